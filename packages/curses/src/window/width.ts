import { eastAsianWidth } from "get-east-asian-width";

/** Marks, format characters, and the vowels and finals of decomposed Hangul. */
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]/u;
const FIRST_MARK = 0x300;
const REMEMBERED = 0x20000;

/** Each width plus one, or 0 where it has not been asked for yet. */
let knownWidths: Uint8Array | undefined;

/** The columns that a printable code point takes: 0, 1 or 2. */
export function codePointWidth(code: number): number {
  if (code < FIRST_MARK) return 1;
  if (code >= REMEMBERED) return lookUp(code);
  knownWidths ??= new Uint8Array(REMEMBERED);
  knownWidths[code] ||= lookUp(code) + 1;
  return (knownWidths[code] as number) - 1;
}

function lookUp(code: number): number {
  return ZERO_WIDTH.test(String.fromCodePoint(code)) ? 0 : eastAsianWidth(code);
}

/**
 * Some terminals draw an emoji sequence in two columns, and others draw each of its parts. Returns the most columns
 * that such a cluster may take, or 0 for one that all agree on.
 */
export function disputedReach(cluster: string): number {
  if (!/^\p{Emoji}./su.test(cluster)) return 0;
  if (!/\u200d|\ufe0e|\ufe0f|\p{Emoji_Modifier}|\p{Regional_Indicator}/u.test(cluster)) return 0;
  let columns = 0;
  // Any part may be drawn as a wide emoji.
  for (const part of cluster) {
    if (codePointWidth(part.codePointAt(0) as number) > 0)
      columns += /\p{Regional_Indicator}/u.test(part) ? 1 : 2;
  }
  return columns;
}
