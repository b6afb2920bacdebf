import { codePointWidth } from "./width.ts";

export type EmojiKind = "VS" | "ZWJ" | "Flag" | "Tone";

/** How far terminals disagree on the width of a character. */
export interface WidthDispute {
  readonly least: number;
  readonly most: number;
  readonly emoji: readonly EmojiKind[];
}

export function widthDispute(character: number | string): WidthDispute | undefined {
  if (typeof character === "number" || !/^\p{Emoji}./su.test(character)) return undefined;
  if (!/\u200d|\ufe0e|\ufe0f|\p{Emoji_Modifier}|\p{Regional_Indicator}/u.test(character)) return undefined;
  let most = 0;
  for (const part of character) {
    if (codePointWidth(part.codePointAt(0) as number) > 0)
      most += /\p{Regional_Indicator}/u.test(part) ? 1 : 2;
  }
  return { least: 1, most, emoji: [] };
}
