// What can be learnt only by drawing it and asking where the cursor went. That is done in a few blanks inserted at the
// cursor and deleted again, so it needs no alternate screen, and scrolls nothing.
import type { ReplyEvent } from "@tinfo/input";
import { ASK_POSITION, repliesTo } from "./conversation.ts";
import type { Feature, Verdict } from "./features.ts";

export interface Place {
  readonly y: number;
  readonly x: number;
}

/** Where trials are drawn, and the way there from the cursor. */
export interface Scratch extends Place {
  readonly motion: string;
}

/** More than the widest trial takes on a terminal that joins nothing. */
const WIDTH = 6;

const REPEATED = "x\x1b[2b";
/** Its UTF-8 has no byte that a Latin-1 terminal would take for a control, as every emoji's has. */
const ACCENTED = "\u00e9";

export const FIRST_TRIALS: readonly string[] = [REPEATED, ACCENTED];

const EMOJI: readonly (readonly [Feature, string])[] = [
  ["EmojiVS", "\u2764\ufe0f"],
  ["EmojiZWJ", "\u{1f469}\u200d\u{1f4bb}"],
  ["EmojiFlag", "\u{1f1ef}\u{1f1f5}"],
  ["EmojiTone", "\u{1f44d}\u{1f3fd}"],
];

export const EMOJI_TRIALS: readonly string[] = /* @__PURE__ */ EMOJI.map(([, text]) => text);

/** At the cursor if there is room, and else at the start of the next row, if there is one. */
export function findScratch({ y, x }: Place, lines: number, columns: number): Scratch | undefined {
  if (x + WIDTH < columns) return { y, x, motion: "" };
  const canLeave = x < columns - 1 && y < lines - 1 && WIDTH < columns;
  return canLeave ? { y: y + 1, x: 0, motion: "\x1b[B\r" } : undefined;
}

export function tryOut(texts: readonly string[], { motion }: Scratch): string {
  // Restoring the cursor restores its colours, with which blanks would be filled.
  const toStart = `\x1b8${motion}\x1b[m`;
  const trials = texts.map((text) => `${toStart}\x1b[8m${text}${ASK_POSITION}`);
  const cleanUp = `${toStart}${" ".repeat(WIDTH)}${toStart}\x1b[${WIDTH}P`;
  return `\x1b7${toStart}\x1b[${WIDTH}@${trials.join("")}${cleanUp}\x1b8`;
}

export function repeatVerdict(replies: readonly ReplyEvent[], scratch: Scratch): Verdict[] {
  const [width] = widths(replies, FIRST_TRIALS, scratch);
  return width === undefined ? [] : [["rep", width === 3, "trial"]];
}

export function readsUtf8(replies: readonly ReplyEvent[], scratch: Scratch): boolean {
  return widths(replies, FIRST_TRIALS, scratch)[1] === 1;
}

export function emojiVerdicts(replies: readonly ReplyEvent[], scratch: Scratch): Verdict[] {
  const measured = widths(replies, EMOJI_TRIALS, scratch);
  return measured.length > 0
    ? EMOJI.map(([feature], index) => [feature, measured[index] === 2, "trial"])
    : [];
}

/** None, unless the positions are just those asked for: Shift+F3 looks like one, and the line may have wrapped. */
function widths(replies: readonly ReplyEvent[], texts: readonly string[], scratch: Scratch): number[] {
  const positions = repliesTo(replies, "CPR");
  const isSound =
    positions.length === texts.length && positions.every(({ y, x }) => y === scratch.y && x > scratch.x);
  return isSound ? positions.map(({ x }) => x - scratch.x) : [];
}
