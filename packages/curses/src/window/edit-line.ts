// The usual keys for editing a line, with no screen and no input.
import { cutAfter, cutBefore, isInGrapheme } from "../cells/graphemes.ts";

/** The text on each side of the cursor. */
export interface EditedLine {
  readonly before: string;
  readonly after: string;
  /** How many code points both have. Counting them at each key would take quadratic time. */
  readonly length: number;
  /** Whether the limit has refused text since the last editing key. What is typed next is the rest of that text. */
  readonly isFull?: boolean;
}

export const EMPTY_LINE: EditedLine = { before: "", after: "", length: 0 };

/** Where in a line's text a key leads, from the cursor. */
type Motion = (text: string, cursor: number) => number;

const toStart: Motion = () => 0;
const toEnd: Motion = (text) => text.length;
const back: Motion = cutBefore;
const forward: Motion = (text, cursor) => (cursor < text.length ? cutAfter(text, cursor) : cursor);
const wordBack: Motion = (text, cursor) => {
  const start = text.slice(0, cursor).trimEnd().lastIndexOf(" ") + 1;
  return start > 0 && isInGrapheme(text, start) ? cutBefore(text, start) : start;
};
const wordForward: Motion = (text, cursor) => {
  const end = cursor + (/^ *[^ ]*/.exec(text.slice(cursor))?.[0].length ?? 0);
  return end > 0 && isInGrapheme(text, end) ? cutAfter(text, end) : end;
};

/** Each motion, the keys that move by it, and the keys that delete by it. */
const KEYS: [motion: Motion, moves: string[], deletes: string[]][] = [
  [back, ["left", "ctrl+b"], ["backspace", "shift+backspace", "ctrl+h"]],
  [forward, ["right", "ctrl+f"], ["delete", "ctrl+d"]],
  [wordBack, ["ctrl+left", "alt+left", "alt+b"], ["ctrl+w", "alt+backspace", "ctrl+backspace"]],
  [wordForward, ["ctrl+right", "alt+right", "alt+f"], ["alt+d", "ctrl+delete"]],
  [toStart, ["home", "ctrl+a"], ["ctrl+u"]],
  [toEnd, ["end", "ctrl+e"], ["ctrl+k"]],
];

/** The line after a key that moves or deletes, or `undefined` for any other. */
export function editLine({ before, after, length }: EditedLine, key: string): EditedLine | undefined {
  const [motion, moves] =
    KEYS.find(([, moves, deletes]) => moves.includes(key) || deletes.includes(key)) ?? [];
  if (!motion) return undefined;
  const text = before + after;
  const place = motion(text, before.length);
  const cursor = moves?.includes(key) ? place : before.length;
  const [start, end] = [Math.min(place, cursor), Math.max(place, cursor)];
  return {
    before: text.slice(0, start),
    after: text.slice(end),
    length: length - countOf(text.slice(start, end)),
  };
}

/** The line with as much of a text before its cursor as `limit` code points allow. Breaks and tabs become spaces. */
export function insertInLine(line: EditedLine, text: string, limit: number): EditedLine {
  if (line.isFull) return line;
  const typed = text.replace(/\r\n|[\t\n\r]/g, " ").replace(/\p{Cc}/gu, "");
  const { before, after } = line;
  const length = line.length + countOf(typed);
  if (length <= limit) return { before: before + typed, after, length };
  const all = before + typed;
  const fit = before.length + [...typed].slice(0, limit - line.length).join("").length;
  // A grapheme that is typed key by key may have begun before this text.
  const end = cutBefore(all, fit + 1);
  return { before: all.slice(0, end), after, length: length - countOf(all.slice(end)), isFull: true };
}

function countOf(text: string): number {
  return [...text].length;
}
