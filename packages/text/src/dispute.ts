// Where the width tables of terminals disagree, with each other or with ours.
import { EMOJI_SELECTOR, isEmoji, isFlagLetter, isTone, JOINER, TEXT_SELECTOR } from "./emoji.ts";
import { DISPUTE_RUNS } from "./generated/runs.ts";
import { CodePointTable, disputeNumber, MOST_COLUMNS } from "./table.ts";
import { codePointWidth } from "./width.ts";

/** What makes an emoji sequence: the variation selector U+FE0F, a joiner, a pair of flag letters, or a skin tone. */
export type EmojiKind = "VS" | "ZWJ" | "Flag" | "Tone";

/** How far terminals disagree on the width of a character. */
export interface WidthDispute {
  /** The fewest columns that a terminal may give it. At 0, it may be dropped or joined to a neighbour. */
  readonly least: number;
  /** The most columns that a terminal may give it. */
  readonly most: number;
  /**
   * For an emoji sequence, its kinds: a terminal that draws each of those kinds in two columns draws this in two.
   * Empty for anything else, and for a sequence with a part that such a terminal might not know.
   */
  readonly emoji: readonly EmojiKind[];
}

const FIRST_DISPUTED = 0xad;
const KEYCAP = 0x20e3;

const disputes = /* @__PURE__ */ new CodePointTable(DISPUTE_RUNS);
const BY_NUMBER = /* @__PURE__ */ sharedDisputes();

function sharedDisputes(): (WidthDispute | undefined)[] {
  const list = new Array<WidthDispute | undefined>(disputeNumber(2, MOST_COLUMNS) + 1).fill(undefined);
  for (let most = 1; most <= MOST_COLUMNS; most++) {
    for (let least = 0; least < Math.min(most, 3); least++) {
      list[disputeNumber(least, most)] = Object.freeze({ least, most, emoji: Object.freeze([]) });
    }
  }
  return list;
}

/**
 * Whether terminals disagree on the width of a code point, or of the text of one cluster. `undefined` if they all give
 * it the width that we do. For a code point it is one look-up, and allocates nothing.
 */
export function widthDispute(character: number | string): WidthDispute | undefined {
  if (typeof character === "string") return clusterDispute(Array.from(character, codeOf));
  return character < FIRST_DISPUTED ? undefined : BY_NUMBER[disputes.get(character)];
}

function codeOf(character: string): number {
  return character.codePointAt(0) as number;
}

function leastOf(code: number): number {
  return widthDispute(code)?.least ?? codePointWidth(code);
}

function mostOf(code: number): number {
  return widthDispute(code)?.most ?? codePointWidth(code);
}

function clusterDispute(codes: number[]): WidthDispute | undefined {
  const [first] = codes;
  if (first === undefined) return undefined;
  if (codes.length === 1) return widthDispute(first);
  const isSequence = codes.some((code, index) => index > 0 && continuesEmoji(code)) && isEmoji(first);
  let least = leastOf(first);
  let most = 0;
  // Some terminals draw each part of a sequence, and any part may come out as a wide emoji.
  for (const code of codes) most += isSequence && isEmoji(code) ? 2 : mostOf(code);
  // tmux 3.6 widens any character that has the emoji selector, and an emoji is counted as wide already.
  if (isSequence) most -= codes.filter((code) => code === EMOJI_SELECTOR).length * mostOf(EMOJI_SELECTOR);
  // kitty narrows any character that has the text selector.
  if (isSequence || codes.includes(TEXT_SELECTOR)) least = Math.min(least, 1);
  // tmux joins the next character to one that ends in a joiner.
  if (codes.at(-1) === JOINER) least = 0;
  return least === most ? undefined : { least, most, emoji: isSequence ? emojiKinds(codes) : [] };
}

function continuesEmoji(code: number): boolean {
  return code === TEXT_SELECTOR || kindOf(code) !== undefined;
}

function kindOf(code: number): EmojiKind | undefined {
  if (code === EMOJI_SELECTOR) return "VS";
  if (code === JOINER) return "ZWJ";
  if (isTone(code)) return "Tone";
  return isFlagLetter(code) ? "Flag" : undefined;
}

function emojiKinds(codes: number[]): EmojiKind[] {
  const isKnown = (code: number): boolean =>
    kindOf(code) !== undefined || code === KEYCAP || (isEmoji(code) && leastOf(code) > 0);
  if (!codes.every(isKnown) || codes.at(-1) === JOINER) return [];
  return [...new Set(codes.slice(1).flatMap((code) => kindOf(code) ?? []))];
}
