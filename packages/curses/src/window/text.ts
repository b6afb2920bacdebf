// Cuts text into the characters that cells hold.
import { HEAD } from "./cell.ts";
import type { CellStore } from "./store.ts";
import { codePointWidth } from "./width.ts";

/** Flags a code point that takes no column and joins the character before it. */
export const MARK = 0x40000000;
/** In UTF-16 units. The longest emoji sequence has 15. */
export const MAX_CLUSTER_LENGTH = 32;
export const EMOJI_SELECTOR = 0xfe0f;

const JOINER = 0x200d;
const REPLACEMENT = 0xfffd;
const EMOJI_SEQUENCE =
  /^(?:\p{Emoji}\ufe0f|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}|\p{Extended_Pictographic}\u200d\p{Extended_Pictographic}|\p{Regional_Indicator}{2})/u;

let segmenter: Intl.Segmenter | undefined;

export class TextReader {
  readonly #text: string;
  readonly #store: CellStore;
  index = 0;

  constructor(text: string, store: CellStore) {
    this.#text = text;
    this.#store = store;
  }

  get done(): boolean {
    return this.index >= this.#text.length;
  }

  /** The next character, packed as in a cell; or a control character; or a code point flagged as a MARK. */
  next(): number {
    const code = this.#text.codePointAt(this.index) as number;
    const end = this.index + (code > 0xffff ? 2 : 1);
    const sequence = this.#mayJoin(end) ? this.#emojiSequence() : undefined;
    if (sequence !== undefined) {
      this.index += sequence.length;
      return this.#store.cluster(sequence) | HEAD;
    }
    this.index = end;
    if (isUnprintable(code)) return REPLACEMENT;
    const width = codePointWidth(code);
    return width === 1 ? code : code | (width === 2 ? HEAD : MARK);
  }

  /** Joins to a printable character that was just read the marks that follow it, as far as a cell has room. */
  withMarks(character: number): number {
    if (isControl(character) || character & MARK) return character;
    const base = this.#store.textOf(character);
    let text = base;
    while (!this.done) {
      const code = this.#text.codePointAt(this.index) as number;
      if (codePointWidth(code) > 0) break;
      const mark = String.fromCodePoint(code);
      if (text.length + mark.length <= MAX_CLUSTER_LENGTH) text += mark;
      this.index += mark.length;
    }
    return text === base ? character : this.#store.cluster(text) | (character & HEAD);
  }

  /** The segmenter is slow, so it is asked only where an emoji sequence could go on. */
  #mayJoin(index: number): boolean {
    if (index >= this.#text.length) return false;
    const unit = this.#text.charCodeAt(index);
    // 0xd83c leads the skin tones and the letters of flags.
    return unit === JOINER || unit === EMOJI_SELECTOR || unit === 0xd83c;
  }

  #emojiSequence(): string | undefined {
    const ahead = this.#text.slice(this.index, this.index + MAX_CLUSTER_LENGTH);
    if (!EMOJI_SEQUENCE.test(ahead)) return undefined;
    segmenter ??= new Intl.Segmenter();
    return segmenter.segment(ahead).containing(0)?.segment;
  }
}

/** Lone surrogates, and the line and paragraph separators, to which terminals give no agreed width. */
function isUnprintable(code: number): boolean {
  return (code >= 0xd800 && code <= 0xdfff) || code === 0x2028 || code === 0x2029;
}

export function isControl(character: number): boolean {
  return character < 0x20 || (character >= 0x7f && character < 0xa0);
}

/** The two characters that stand for a control character: ^[ for ESC, ^? for DEL, ~[ for CSI. */
export function spellControl(code: number): [number, number] {
  return [code < 0x80 ? 0x5e : 0x7e, (code & 0x7f) ^ 0x40];
}

/** The first `count` characters of a text. Marks stay with their character, and an emoji sequence is one. */
export function firstCharacters(text: string, count: number, store: CellStore): string {
  if (count < 0 || count >= text.length) return text;
  const reader = new TextReader(text, store);
  for (let taken = 0; !reader.done; ) {
    const start = reader.index;
    if (!(reader.next() & MARK) && taken++ === count) return text.slice(0, start);
  }
  return text;
}
