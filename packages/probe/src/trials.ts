// Widths that can be learnt only by drawing characters and asking where the cursor went. They are drawn on the
// alternate screen, as Vim's are, so that the user's text is out of reach whatever the terminal does with them.
import type { ReplyEvent } from "@tinfo/input";
import { ASK_POSITION, modeIn, OFF, ON, repliesTo } from "./conversation.ts";
import type { Feature, Verdict } from "./features.ts";

export interface Trial {
  readonly feature: Feature;
  readonly text: string;
  /** Whether so many columns show the feature, or `undefined` if they settle nothing. */
  judge(columns: number): boolean | undefined;
}

const ALTERNATE_SCREEN = 1049;
const SYNCHRONIZED_OUTPUT = 2026;
export const ASK_ALTERNATE_SCREEN = "\x1b[?1049$p";

/** Not the first, where a position looks like Shift+F3. */
const ROW = 1;
/** More than the widest takes on a terminal that joins nothing. */
const WIDTH = 10;

const isTwo = (columns: number): boolean => columns === 2;

export const EMOJI_TRIALS: readonly Trial[] = [
  { feature: "EmojiVS", text: "\u2764\ufe0f", judge: isTwo },
  { feature: "EmojiZWJ", text: "\u{1f469}\u200d\u{1f4bb}", judge: isTwo },
  { feature: "EmojiFlag", text: "\u{1f1ef}\u{1f1f5}", judge: isTwo },
  { feature: "EmojiTone", text: "\u{1f44d}\u{1f3fd}", judge: isTwo },
];

/**
 * α is ambiguous and ä is not, so they take 2 columns or 3. A terminal that does not read UTF-8 gives them 4, and finds
 * no 8-bit control among their bytes, as it would in those of ● or a box line.
 */
export const AMBIGUOUS_TRIAL: Trial = {
  feature: "AmbiguousWide",
  text: "\u03b1\u00e4",
  judge: (columns) => (columns === 2 || columns === 3 ? columns === 3 : undefined),
};

/** Whether the terminal has said that it has an alternate screen, and that no program is using it. */
export function hasRoomForTrials(replies: readonly ReplyEvent[], columns: number): boolean {
  return modeIn(replies, ALTERNATE_SCREEN) === OFF && columns > WIDTH;
}

/** Where a setting has taken the alternate screen away, it is reported as off too. Only a switch to it can tell. */
export function rehearsal(replies: readonly ReplyEvent[]): string {
  return onAlternateScreen(ASK_ALTERNATE_SCREEN, replies);
}

export function hasSwitched(rehearsed: readonly ReplyEvent[]): boolean {
  return modeIn(rehearsed, ALTERNATE_SCREEN) === ON;
}

export function drawTrials(trials: readonly Trial[], replies: readonly ReplyEvent[]): string {
  const drawn = trials.map(({ text }) => `\x1b[${ROW + 1};1H${text}${ASK_POSITION}\r\x1b[K`).join("");
  return drawn && onAlternateScreen(drawn, replies);
}

/** There and back in one write, so that neither a timeout nor a signal can leave the terminal there. */
function onAlternateScreen(requests: string, replies: readonly ReplyEvent[]): string {
  const visit = `\x1b[?1049h${requests}\x1b[?1049l`;
  return modeIn(replies, SYNCHRONIZED_OUTPUT) === OFF ? `\x1b[?2026h${visit}\x1b[?2026l` : visit;
}

/** None, unless the positions are just those asked for. */
export function trialVerdicts(trials: readonly Trial[], replies: readonly ReplyEvent[]): Verdict[] {
  const positions = repliesTo(replies, "CPR");
  if (positions.length !== trials.length || positions.some(({ y, x }) => y !== ROW || x === 0)) return [];
  return trials.flatMap(({ feature, judge }, index): Verdict[] => {
    const supported = judge(positions[index]?.x ?? 0);
    return supported === undefined ? [] : [[feature, supported, "trial"]];
  });
}
