// Where a streamed text goes on, after the program has changed the part that is in the scrollback. Nothing marks that
// place, so it is found by comparing the texts. In doubt it is too early: a row twice does less harm than a row never.
import { countLineFeeds, lineStart } from "./lines.ts";

/** After so many lines, and so many characters of the next. */
export interface Place {
  readonly lines: number;
  readonly characters: number;
}

/** What stays when a text is rendered anew. Spaces, Markdown's marks and the bar beside a quotation do not. */
const CONTENT = /[\p{L}\p{N}\p{Extended_Pictographic}]/gu;
/** The most content before a place that is compared, and the least that is no match by chance. */
const ANCHOR_LENGTHS = [64, 32, 16];
/** How far up a line is looked for, whose words have changed. */
const NEARBY_LINES = 4;
/** So many pieces of content, each of this length, tell whether two texts are mostly the same. */
const SAMPLES = 32;
const SAMPLE_LENGTH = 12;

/** Both texts are plain. `text` ends with a line feed. `hasShrunk` says that it has fewer lines than the one before. */
export function findPlace(left: string, text: string, hasShrunk: boolean): Place {
  const before = contentOf(left);
  const length = findWords(before, text);
  const place =
    length === undefined
      ? findLastLine(left, text)
      : placeAfter(text, length, left.slice(indexAfter(left, before.length)));
  return place && isMostlyOld(before, text, place) ? place : compareLines(left, text, hasShrunk);
}

/** Another text may quote the last words that have left. What precedes them must not be passed over then. */
function isMostlyOld(before: string, text: string, { lines, characters }: Place): boolean {
  const passed = contentOf(text.slice(0, lineStart(text, lines) + characters));
  const step = Math.max(Math.ceil(passed.length / SAMPLES), SAMPLE_LENGTH);
  let lead = 0;
  for (let end = passed.length; end >= SAMPLE_LENGTH; end -= step)
    lead += before.includes(passed.slice(end - SAMPLE_LENGTH, end)) ? 1 : -1;
  return lead >= 0;
}

function contentOf(text: string): string {
  return text.match(CONTENT)?.join("") ?? "";
}

/**
 * How much of a text's content ends with the last words of `before`, the content that has left. The text may be wrapped
 * or decorated anew, or have gained or lost lines.
 */
function findWords(before: string, text: string): number | undefined {
  if (before === "") return undefined;
  const content = contentOf(text);
  // A few characters are found by chance, as "1" is in "10", unless a word ends with them.
  if (content.startsWith(before) && contentOf(text.charAt(indexAfter(text, before.length))) === "")
    return before.length;
  for (const length of ANCHOR_LENGTHS.filter((length) => length <= before.length)) {
    const anchor = before.slice(-length);
    const expected = before.length - length;
    const [found] = [content.lastIndexOf(anchor, expected), content.indexOf(anchor, expected)]
      .filter((at) => at >= 0)
      .sort((one, other) => Math.abs(one - expected) - Math.abs(other - expected));
    if (found !== undefined) return found + length;
  }
  return undefined;
}

/** The index after so much content. */
function indexAfter(text: string, contentLength: number): number {
  let seen = 0;
  for (const { 0: character, index } of text.matchAll(CONTENT)) {
    seen += character.length;
    if (seen >= contentLength) return index + character.length;
  }
  return 0;
}

/** The place after so much of the text's content, and after `trailer`: the punctuation and rules that left with it. */
function placeAfter(text: string, contentLength: number, trailer: string): Place {
  let end = indexAfter(text, contentLength);
  const lines = countLineFeeds(text.slice(0, end));
  const following = text.slice(end).split("\n").slice(0, -1).slice(0, countLineFeeds(trailer));
  const withContent = following.findIndex((line) => contentOf(line) !== "");
  const passed = withContent < 0 ? following.length : withContent;
  if (passed > 0) return { lines: lines + passed, characters: 0 };

  // The line goes on, as it does when the text is wrapped anew.
  for (const character of trailer.split("\n", 1)[0] as string)
    if (text.startsWith(character, end)) end += character.length;
  while (text[end] === " ") end++;
  if (text[end] === "\n") return { lines: lines + 1, characters: 0 };
  return { lines, characters: end - text.lastIndexOf("\n", end - 1) - 1 };
}

/** After the last line that has left, if each text has it just once. It may be too short for `findWords`. */
function findLastLine(left: string, text: string): Place | undefined {
  const [old, lines] = [left.split("\n"), text.split("\n")];
  const last = old.pop() === "" ? (old.pop() ?? "") : "";
  const index = lines.indexOf(last);
  if (contentOf(last) === "" || old.includes(last) || index < 0 || lines.lastIndexOf(last) > index)
    return undefined;
  return { lines: index + 1, characters: 0 };
}

/**
 * The last words are gone, so the text goes on after the last line that is still where it was. Lines that change in place,
 * as counters do, count as the same, unless the text has shrunk. If most lines differ, it is another text.
 */
function compareLines(left: string, text: string, hasShrunk: boolean): Place {
  const [old, lines] = [left.split("\n"), text.split("\n").slice(0, -1)];
  const head = old.pop() as string;
  const isSame = (was: string, is: string | undefined): boolean =>
    is !== undefined && (was === is || (!hasShrunk && resembles(was, is)));
  let [count, lead] = [0, 0];
  for (const [index, line] of old.entries()) {
    // A blank line or a rule is in any text, so it says nothing.
    const isTelling = contentOf(line) !== "";
    const hasStayed = isSame(line, lines[index]);
    if (isTelling) lead += hasStayed ? 1 : -1;
    if (hasStayed && (isTelling ? lead >= 0 : count === index)) count = index + 1;
  }
  // A line that has moved up a little resembles the one that took its place, if only a number tells them apart.
  const last = contentOf(old[count - 1] ?? "");
  const moved = lines.slice(0, count).findLastIndex((line) => contentOf(line).includes(last));
  if (moved >= 0 && moved >= count - NEARBY_LINES) count = moved + 1;
  const keepsHead = count === old.length && isSame(head, lines[count]?.slice(0, head.length));
  return { lines: count, characters: keepsHead ? Math.min(head.length, (lines[count] as string).length) : 0 };
}

/** Whether most words are the same, with all numbers taken for one. Lines without words, such as bars, are all alike. */
function resembles(one: string, other: string): boolean {
  const wordsOf = (line: string): string[] => line.replace(/\d+/g, "0").match(/\p{L}+|0/gu) ?? [];
  const [words, otherWords] = [wordsOf(one), wordsOf(other)];
  const others = new Set(otherWords);
  const most = Math.max(words.length, otherWords.length);
  return most === 0 || 2 * words.filter((word) => others.has(word)).length > most;
}
