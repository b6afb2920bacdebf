// Emoji sequences, which end where a grapheme of Unicode's annex 29 does.
import { EMOJI_RUNS } from "./generated/runs.ts";
import { CodePointTable, EMOJI_PROPERTY } from "./table.ts";
import { unitsOf } from "./width.ts";

export const JOINER = 0x200d;
export const TEXT_SELECTOR = 0xfe0e;
export const EMOJI_SELECTOR = 0xfe0f;
const FIRST_PICTOGRAPH = 0xa9;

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

/** Where the emoji sequence ends, by `limit`, that goes on at `from` after `first`. With none there, `from`. */
export function emojiSequenceEnd(text: string, first: number, from: number, limit: number): number {
  const second = text.codePointAt(from) as number;
  if (isFlagLetter(second)) return isFlagLetter(first) ? graphemeEnd(text, from + 2, limit, false) : from;
  const property = properties.get(first);
  const isPictograph = (property & EMOJI_PROPERTY.pictographic) !== 0;
  if (second === JOINER) {
    const third = text.codePointAt(from + 1) ?? 0;
    const isJoined = isPictograph && has(third, EMOJI_PROPERTY.pictographic);
    return isJoined ? graphemeEnd(text, from + 1 + unitsOf(third), limit, true) : from;
  }
  const needed =
    second === EMOJI_SELECTOR ? EMOJI_PROPERTY.emoji : isTone(second) ? EMOJI_PROPERTY.takesTone : 0;
  return property & needed ? graphemeEnd(text, from + unitsOf(second), limit, isPictograph) : from;
}

function graphemeEnd(text: string, from: number, limit: number, followsPictograph: boolean): number {
  let mayJoin = followsPictograph;
  let followsJoiner = false;
  let end = from;
  while (end < text.length && text.charCodeAt(end) >= FIRST_PICTOGRAPH) {
    const code = text.codePointAt(end) as number;
    if (end + unitsOf(code) > limit) break;
    const property = code === JOINER ? 0 : properties.get(code);
    if (code === JOINER || property & EMOJI_PROPERTY.extend) mayJoin &&= !followsJoiner;
    else if (property & EMOJI_PROPERTY.spacingMark) mayJoin = false;
    else if (!(mayJoin && followsJoiner && property & EMOJI_PROPERTY.pictographic)) break;
    followsJoiner = code === JOINER;
    end += unitsOf(code);
  }
  return end;
}
