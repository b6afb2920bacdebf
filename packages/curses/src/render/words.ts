// The words that have a grapheme of several cells. Neovim and Ghostty draw such a grapheme in fewer columns, so a
// cursor address after it would tear the word apart.
import { widthDispute } from "@tinfo/text";
import { A_ALTCHARSET } from "@tinfo/vid";
import { ATTRIBUTES, CODE, SPACE, TAIL, WORDS, widthOf } from "../cells/cell.ts";
import { isInGrapheme } from "../cells/graphemes.ts";
import type { Line } from "../cells/line.ts";
import { sentText } from "./sent-text.ts";

/** The columns from `start` to before `end`. */
export interface Word {
  readonly start: number;
  readonly end: number;
}

const LETTER = /^[\p{L}\p{M}]/u;
const PUNCTUATION = /^(?:[,.;!?]|(?![\0-\x7f])\p{Po})$/u;
const JOINER = "\u200d";
/** Arabic's lam and an alef, which Neovim draws in one column. */
const LAM_ALEF = /^\u0644\p{M}*[\u0622\u0623\u0625\u0627]/u;

/**
 * Whether a cell's character is in the blocks that have spacing marks, conjuncts and ligatures: Arabic, those of South and
 * South-East Asia, Hangul's jamo and tone marks, half-width kana, and the historic scripts.
 */
export function isComplexScript(character: number): boolean {
  const code = character & CODE;
  if (code < 0x1d00) return code >= 0x900 || (code >= 0x620 && code <= 0x6d3);
  if (code < 0xac00) return code >= 0xa800 || code === 0x302e || code === 0x302f;
  return (code >= 0xff66 && code <= 0xff9f) || (code >= 0x10a00 && code < 0x1f000);
}

/** A word is a run of such letters. Anything else may be a border or a column, and so keeps its place. */
export function wordsOf(line: Line): Word[] {
  const words: Word[] = [];
  for (let x = 0; x < line.columns; x++) {
    if (!isComplexScript(line.character(x))) continue;
    const start = x > 0 && continuesGrapheme(line, x) ? cellBefore(line, x) : x;
    let isJoined = start < x;
    let end = x + widthOf(line.character(x));
    for (; end < line.columns; end += widthOf(line.character(end))) {
      if (continuesGrapheme(line, end)) isJoined = true;
      else if (!isLetter(line, end) || !isLetter(line, cellBefore(line, end))) break;
      // tmux joins what follows a joiner, as in Sinhala's conjuncts.
      else isJoined ||= textAt(line, end - 1).endsWith(JOINER);
    }
    if (isJoined && endsClause(line, end)) end += widthOf(line.character(end));
    if (isJoined) words.push({ start, end });
    x = end - 1;
  }
  return words;
}

/** The column after the grapheme that starts at `start`. */
export function graphemeEnd(line: Line, start: number): number {
  let end = start;
  do end += widthOf(line.character(end));
  while (end < line.columns && continuesGrapheme(line, end));
  return end;
}

function continuesGrapheme(line: Line, x: number): boolean {
  if (line.character(x) < 0x80) return false;
  if (!isComplexScript(line.character(x - 1)) && !isComplexScript(line.character(x))) return false;
  if (!mayJoin(line, x - 1) || !mayJoin(line, x)) return false;
  const before = textAt(line, x - 1);
  const both = before + textAt(line, x);
  return isInGrapheme(both, before.length) || LAM_ALEF.test(both);
}

/** Blanks, lines and emoji are painted in ways of their own, even with a stray vowel sign after them. */
function mayJoin(line: Line, x: number): boolean {
  const character = line.character(x);
  if (isComplexScript(character)) return true;
  return (character & CODE) > SPACE && !isLineDrawing(line, x) && widthDispute(textAt(line, x)) === undefined;
}

function isLetter(line: Line, x: number): boolean {
  return isComplexScript(line.character(x)) && LETTER.test(textAt(line, x));
}

/** Whether the cell is a comma or the like, with nothing after it that it could be part of. */
function endsClause(line: Line, x: number): boolean {
  if (x >= line.columns || isLineDrawing(line, x) || !PUNCTUATION.test(textAt(line, x))) return false;
  return x + 1 === line.columns || line.character(x + 1) === SPACE;
}

function isLineDrawing(line: Line, x: number): boolean {
  return ((line.words[x * WORDS + ATTRIBUTES] as number) & A_ALTCHARSET) !== 0;
}

function cellBefore(line: Line, x: number): number {
  return line.character(x - 1) & TAIL ? x - 2 : x - 1;
}

function textAt(line: Line, x: number): string {
  const cluster = line.rare(x)?.cluster;
  return cluster === undefined ? String.fromCodePoint(line.character(x) & CODE) : sentText(cluster);
}
