// How wide emoji are, which can be learnt only by drawing them and asking where the cursor went. They are drawn on the
// alternate screen, as Vim's are, so that the user's text is out of reach whatever the terminal does with them.
import type { ReplyEvent } from "@tinfo/input";
import { ASK_POSITION, repliesTo } from "./conversation.ts";
import type { Feature, Verdict } from "./features.ts";

const ALTERNATE_SCREEN = 1049;
export const ASK_ALTERNATE_SCREEN = "\x1b[?1049$p";
/** DECRQM's value for a mode that exists and is off. */
const OFF = 2;

/** Not the first, where a position looks like Shift+F3. */
const ROW = 1;
/** More than the widest takes on a terminal that joins nothing. */
const WIDTH = 10;

const EMOJI: readonly (readonly [Feature, string])[] = [
  ["EmojiVS", "\u2764\ufe0f"],
  ["EmojiZWJ", "\u{1f469}\u200d\u{1f4bb}"],
  ["EmojiFlag", "\u{1f1ef}\u{1f1f5}"],
  ["EmojiTone", "\u{1f44d}\u{1f3fd}"],
];

/** Nothing, unless the terminal has said that it has an alternate screen and that no program is using it. */
export function emojiTrial(replies: readonly ReplyEvent[], columns: number): string {
  const isFree = repliesTo(replies, "DECRQM").some(
    ({ mode, value }) => mode === ALTERNATE_SCREEN && value === OFF,
  );
  if (!isFree || columns <= WIDTH) return "";
  const trials = EMOJI.map(([, text]) => `\x1b[${ROW + 1};1H${text}${ASK_POSITION}\r\x1b[K`);
  return `\x1b[?1049h${trials.join("")}\x1b[?1049l`;
}

/** None, unless the positions are just those asked for. */
export function emojiVerdicts(replies: readonly ReplyEvent[]): Verdict[] {
  const positions = repliesTo(replies, "CPR");
  if (positions.length !== EMOJI.length || positions.some(({ y, x }) => y !== ROW || x === 0)) return [];
  return EMOJI.map(([feature], index) => [feature, positions[index]?.x === 2, "trial"]);
}
