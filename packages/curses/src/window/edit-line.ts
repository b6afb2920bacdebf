// The usual keys for editing a line, with no screen and no input.
import { reader } from "./characters.ts";

/** The text on each side of the cursor. */
export interface EditedLine {
  readonly before: string;
  readonly after: string;
  /** How many code points both have. Counting them at each key would take quadratic time. */
  readonly length: number;
}

export const EMPTY_LINE: EditedLine = { before: "", after: "", length: 0 };

/** Where in a line's text a key leads, from the cursor. */
type Motion = (before: string, after: string) => number;

const toStart: Motion = () => 0;
const toEnd: Motion = (before, after) => before.length + after.length;
const back: Motion = (before) => clusterStarts(before).at(-1) ?? 0;
const forward: Motion = (before, after) => before.length + (after === "" ? 0 : reader.read(after, 0));
const wordBack: Motion = (before) => before.trimEnd().lastIndexOf(" ") + 1;
const wordForward: Motion = (before, after) => before.length + (/^ *[^ ]*/.exec(after)?.[0].length ?? 0);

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
  const place = motion(before, after);
  const cursor = moves?.includes(key) ? place : before.length;
  const [start, end] = [Math.min(place, cursor), Math.max(place, cursor)];
  return {
    before: text.slice(0, start),
    after: text.slice(end),
    length: length - countOf(text.slice(start, end)),
  };
}

/** The line with as much of a text before its cursor as `limit` code points allow. Breaks and tabs become spaces. */
export function insertInLine({ before, after, length }: EditedLine, text: string, limit: number): EditedLine {
  const typed = text.replace(/\r\n|[\t\n\r]/g, " ").replace(/\p{Cc}/gu, "");
  let count = length;
  let end = 0;
  while (end < typed.length) {
    const next = reader.read(typed, end);
    const more = countOf(typed.slice(end, next));
    if (count + more > limit) break;
    count += more;
    end = next;
  }
  return { before: before + typed.slice(0, end), after, length: count };
}

function countOf(text: string): number {
  return [...text].length;
}

function clusterStarts(text: string): number[] {
  const starts = [];
  for (let index = 0; index < text.length; index = reader.read(text, index)) starts.push(index);
  return starts;
}
