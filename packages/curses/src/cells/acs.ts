// The line-drawing characters of curs_addch(3X). Each is a VT100 letter with A_ALTCHARSET, as in ncurses.
import { A_ALTCHARSET } from "@tinfo/vid";
import { type PackedCell, TAIL, textOf } from "./cell.ts";

export const ACS_ULCORNER = 0x40006c;
export const ACS_LLCORNER = 0x40006d;
export const ACS_URCORNER = 0x40006b;
export const ACS_LRCORNER = 0x40006a;
export const ACS_LTEE = 0x400074;
export const ACS_RTEE = 0x400075;
export const ACS_BTEE = 0x400076;
export const ACS_TTEE = 0x400077;
export const ACS_HLINE = 0x400071;
export const ACS_VLINE = 0x400078;
export const ACS_PLUS = 0x40006e;
export const ACS_S1 = 0x40006f;
export const ACS_S3 = 0x400070;
export const ACS_S7 = 0x400072;
export const ACS_S9 = 0x400073;
export const ACS_DIAMOND = 0x400060;
export const ACS_CKBOARD = 0x400061;
export const ACS_DEGREE = 0x400066;
export const ACS_PLMINUS = 0x400067;
export const ACS_BULLET = 0x40007e;
export const ACS_LARROW = 0x40002c;
export const ACS_RARROW = 0x40002b;
export const ACS_DARROW = 0x40002e;
export const ACS_UARROW = 0x40002d;
export const ACS_BOARD = 0x400068;
export const ACS_LANTERN = 0x400069;
export const ACS_BLOCK = 0x400030;
export const ACS_LEQUAL = 0x400079;
export const ACS_GEQUAL = 0x40007a;
export const ACS_PI = 0x40007b;
export const ACS_NEQUAL = 0x40007c;
export const ACS_STERLING = 0x40007d;

// Three spellings of each character, in the same order.
const LETTERS = "lmkjtuvwqxnoprs`afg~,+.-hi0yz{|}";
const UNICODE = "┌└┐┘├┤┴┬─│┼⎺⎻⎼⎽◆▒°±·←→↓↑▒☃▮≤≥π≠£";
const ASCII = "++++++++-|+~--_+:'#o<>v^###<>*!f";

const LIKENESSES: [RegExp, string][] = [
  [/[━┄┅┈┉═–—―]/, "-"],
  [/[┃┆┇┊┋║]/, "|"],
  [/[─-╿]/, "+"],
  [/[▀-■]/, "#"],
  [/[•○●]/, "o"],
];

function translate(code: number, from: string, to: string): number | undefined {
  const place = from.indexOf(String.fromCodePoint(code));
  return place < 0 ? undefined : to.charCodeAt(place);
}

export function letterToUnicode(letter: number): number | undefined {
  return translate(letter, LETTERS, UNICODE);
}

export function letterToAscii(letter: number): number | undefined {
  return translate(letter, LETTERS, ASCII);
}

export function unicodeToLetter(code: number): number | undefined {
  return translate(code, UNICODE, LETTERS);
}

/** What stands in a line or a background for a character that is too wide for it. */
export function asciiFor(code: number): number {
  const character = String.fromCodePoint(code);
  const likeness = LIKENESSES.find(([pattern]) => pattern.test(character))?.[1] ?? "?";
  return translate(code, UNICODE, ASCII) ?? likeness.charCodeAt(0);
}

/** What a cell shows: its text, with line drawing in Unicode, or "" in the right half of a wide character. */
export function glyphOf(cell: PackedCell): string {
  if (cell.character & TAIL) return "";
  const isLetter =
    cell.style.attributes & A_ALTCHARSET && cell.character < 0x80 && cell.cluster === undefined;
  const line = isLetter ? letterToUnicode(cell.character) : undefined;
  return line === undefined ? textOf(cell) : String.fromCharCode(line);
}
