// Emoji sequences, which end where a grapheme of Unicode's annex 29 does.
import { EMOJI_RUNS } from "./generated/runs.ts";
import { CodePointTable, EMOJI_PROPERTY } from "./table.ts";
import { unitsOf } from "./width.ts";

export const JOINER = 0x200d;
export const TEXT_SELECTOR = 0xfe0e;
export const EMOJI_SELECTOR = 0xfe0f;

const properties = /* @__PURE__ */ new CodePointTable(EMOJI_RUNS);

function has(code: number, property: number): boolean {
  return (properties.get(code) & property) !== 0;
}

export function isEmoji(code: number): boolean {
  return has(code, EMOJI_PROPERTY.emoji);
}

export function isTone(code: number): boolean {
  return code >= 0x1f3fb && code <= 0x1f3ff;
}

export function isFlagLetter(code: number): boolean {
  return code >= 0x1f1e6 && code <= 0x1f1ff;
}

/** Where the emoji sequence that starts at `start` ends, by `limit` at the latest. With none there, `start`. */
export function emojiSequenceEnd(text: string, start: number, limit: number): number {
  const first = text.codePointAt(start) as number;
  const afterFirst = start + unitsOf(first);
  const second = text.codePointAt(afterFirst) ?? 0;
  if (isFlagLetter(first) && isFlagLetter(second)) return graphemeEnd(text, afterFirst + 2, limit, false);
  const isSequence =
    second === JOINER
      ? has(first, EMOJI_PROPERTY.pictographic) &&
        has(text.codePointAt(afterFirst + 1) ?? 0, EMOJI_PROPERTY.pictographic)
      : (second === EMOJI_SELECTOR && isEmoji(first)) ||
        (isTone(second) && has(first, EMOJI_PROPERTY.takesTone));
  return isSequence ? graphemeEnd(text, afterFirst, limit, has(first, EMOJI_PROPERTY.pictographic)) : start;
}

function graphemeEnd(text: string, from: number, limit: number, followsPictograph: boolean): number {
  let mayJoin = followsPictograph;
  let followsJoiner = false;
  let end = from;
  while (end < text.length) {
    const code = text.codePointAt(end) as number;
    if (end + unitsOf(code) > limit) break;
    const property = properties.get(code);
    if (code === JOINER || property & EMOJI_PROPERTY.extend) mayJoin &&= !followsJoiner;
    else if (property & EMOJI_PROPERTY.spacingMark) mayJoin = false;
    else if (!(mayJoin && followsJoiner && property & EMOJI_PROPERTY.pictographic)) break;
    followsJoiner = code === JOINER;
    end += unitsOf(code);
  }
  return end;
}
