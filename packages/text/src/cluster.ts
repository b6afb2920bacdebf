import { EMOJI_SELECTOR, emojiSequenceEnd, JOINER } from "./emoji.ts";
import {
  ambiguousWidthOf,
  codePointWidth,
  FIRST_MARK,
  isAmbiguous,
  isControl,
  unitsOf,
  type WidthOptions,
} from "./width.ts";

/** The most UTF-16 units that a cell holds. The longest emoji sequence has 15. */
export const MAX_CLUSTER_LENGTH = 32;

const SEVERAL = -1;
const REPLACEMENT = 0xfffd;

/**
 * Cuts text into what the cells of a terminal hold: a character or an emoji sequence, with the marks that follow it.
 * `read` allocates nothing, and the fields describe the last cluster that it read.
 */
export class ClusterReader {
  /** 1 or 2. A mark that follows no character has 0, and a control character the 2 of its spelling. */
  width = 0;
  /** The code point, or -1 if there are several. U+FFFD stands for one that cannot be shown. */
  code = 0;
  /** Whether it is a C0 or C1 control character, or DEL. */
  isControl = false;
  #source = "";
  #start = 0;
  #end = 0;
  readonly #widensAmbiguous: boolean;

  constructor(options?: WidthOptions) {
    this.#widensAmbiguous = ambiguousWidthOf(options) === 2;
  }

  /** Reads the cluster at an index that lies within the text, and returns the index after it. */
  read(text: string, index: number): number {
    const unit = text.charCodeAt(index);
    const width = commonWidth(unit);
    if (width === 0) return this.#readAny(text, index);
    const next = index + 1 < text.length ? text.charCodeAt(index + 1) : 0;
    // The three surrogates lead the emoji, which are no marks and make no sequence with a common character.
    const isAlone = next < FIRST_MARK || (next >= 0xd83c && next <= 0xd83e) || commonWidth(next) > 0;
    if (!isAlone) return this.#readAny(text, index);
    this.isControl = false;
    this.code = unit;
    this.width = width;
    return index + 1;
  }

  #readAny(text: string, index: number): number {
    const code = text.codePointAt(index) as number;
    let end = index + unitsOf(code);
    this.isControl = isControl(code);
    this.code = isUnprintable(code) ? REPLACEMENT : code;
    this.width = this.isControl ? 2 : codePointWidth(code);
    if (this.#widensAmbiguous && this.width === 1 && isAmbiguous(this.code)) this.width = 2;
    const next = end < text.length ? text.charCodeAt(end) : 0;
    if (next < FIRST_MARK || this.isControl || this.width === 0) return end;
    const firstEnd = end;
    if (mayContinueEmoji(next)) {
      end = emojiSequenceEnd(text, code, end, index + MAX_CLUSTER_LENGTH);
      if (end > firstEnd) this.width = 2;
    }
    end = marksEnd(text, end);
    if (end > firstEnd) {
      this.code = SEVERAL;
      this.#source = text;
      this.#start = index;
      this.#end = end;
    }
    return end;
  }

  /** What is shown: the cluster without the marks that a cell has no room for, or a spelling such as `^[`. */
  get text(): string {
    const { code } = this;
    if (this.isControl) return String.fromCharCode(code < 0x80 ? 0x5e : 0x7e, (code & 0x7f) ^ 0x40);
    if (code !== SEVERAL) return String.fromCodePoint(code);
    let shown = "";
    for (const part of this.#source.slice(this.#start, this.#end)) {
      if (shown.length + part.length > MAX_CLUSTER_LENGTH) continue;
      shown += isUnprintable(part.codePointAt(0) as number) ? "\ufffd" : part;
    }
    return shown;
  }
}

const sharedReaders: ClusterReader[] = [];

/** For this package's own functions, since making a reader takes as long as measuring a short text. */
export function sharedReader(ambiguousWidth: 1 | 2): ClusterReader {
  sharedReaders[ambiguousWidth - 1] ??= new ClusterReader({ ambiguousWidth });
  return sharedReaders[ambiguousWidth - 1] as ClusterReader;
}

/** The width of the commonest characters, which need no table: ASCII, kana, ideographs and Hangul. Otherwise 0. */
function commonWidth(unit: number): number {
  if (unit < 0x7f) return unit < 0x20 ? 0 : 1;
  if (unit < 0x4e00) return (unit >= 0x3041 && unit <= 0x3096) || (unit >= 0x309b && unit <= 0x30ff) ? 2 : 0;
  return unit <= 0x9fff || (unit >= 0xac00 && unit <= 0xd7a3) ? 2 : 0;
}

/** A joiner, the emoji selector, or the surrogate that leads the skin tones and the letters of flags. */
function mayContinueEmoji(unit: number): boolean {
  return unit === JOINER || unit === EMOJI_SELECTOR || unit === 0xd83c;
}

function marksEnd(text: string, from: number): number {
  let end = from;
  while (end < text.length && text.charCodeAt(end) >= FIRST_MARK) {
    const code = text.codePointAt(end) as number;
    if (codePointWidth(code) > 0) break;
    end += unitsOf(code);
  }
  return end;
}

/** Lone surrogates, and the line and paragraph separators, to which terminals give no agreed width. */
function isUnprintable(code: number): boolean {
  return (code >= 0xd800 && code <= 0xdfff) || code === 0x2028 || code === 0x2029;
}
