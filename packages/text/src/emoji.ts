const EMOJI_SEQUENCE = String.raw`^(?:\p{Emoji}\ufe0f|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}|\p{Extended_Pictographic}\u200d\p{Extended_Pictographic}|\p{Regional_Indicator}{2})`;
let sequence: RegExp | undefined;
let segmenter: Intl.Segmenter | undefined;

/** Where the emoji sequence that starts at `start` ends, by `limit` at the latest. With none there, `start`. */
export function emojiSequenceEnd(text: string, start: number, limit: number): number {
  const ahead = text.slice(start, limit);
  sequence ??= new RegExp(EMOJI_SEQUENCE, "u");
  if (!sequence.test(ahead)) return start;
  segmenter ??= new Intl.Segmenter();
  return start + (segmenter.segment(ahead).containing(0)?.segment.length ?? 0);
}
