// The form of the generated tables. They take the place of Unicode's regular expressions and Intl.Segmenter, which are
// slow to start, and whose answers change with the runtime's version.

/** "A", which stands for the value 0. */
export const FIRST_VALUE_LETTER = 0x41;

/** The bits of a value in the table of emoji: Unicode's properties, and two classes of its grapheme rules. */
export const EMOJI_PROPERTY = {
  emoji: 1,
  takesTone: 2,
  pictographic: 4,
  extend: 8,
  spacingMark: 16,
} as const;

/** The values of the table of graphemes: the classes of UAX #29, divided by Indic_Conjunct_Break. */
export const GRAPHEME_CLASS = {
  other: 0,
  control: 1,
  prepend: 2,
  consonant: 3,
  pictographic: 4,
  flagLetter: 5,
  hangulL: 6,
  hangulV: 7,
  hangulT: 8,
  hangulSyllable: 9,
  // Each class from here on joins the character before it, and each after this one is Extend or ZWJ.
  spacingMark: 10,
  extend: 11,
  conjunctExtend: 12,
  linker: 13,
  joiner: 14,
} as const;

/** The bits of a value in the table of line breaks. */
export const LINE_BREAK_PROPERTY = { cjk: 1, noBreakBefore: 2, noBreakAfter: 4 } as const;

/** The terminals of Vim and Neovim spell a format character out, as in `<200e>`. */
export const MOST_COLUMNS = 6;

/** A value in the table of disputes, where 0 means none. */
export function disputeNumber(least: number, most: number): number {
  return least * MOST_COLUMNS + most;
}

const CODES = 0x110000;
const DIGIT_ZERO = 0x30;

/** A small number for each code point. It is unpacked only as far as it is read. */
export class CodePointTable {
  /** Each run of equal values, as its length in decimal and a letter for the value. */
  readonly #runs: string;
  #runsRead = 0;
  #values = new Uint8Array(0);
  #known = 0;

  constructor(runs: string) {
    this.#runs = runs;
  }

  get(code: number): number {
    if (code >= this.#known) this.#unpackThrough(code);
    return this.#values[code] as number;
  }

  #unpackThrough(code: number): void {
    // Most programs never leave the first plane, and few the second.
    const size = code < 0x10000 ? 0x10000 : code < 0x20000 ? 0x20000 : CODES;
    if (size > this.#values.length) {
      this.#values = new Uint8Array(size);
      this.#known = this.#runsRead = 0;
    }
    for (let length = 0; this.#known <= code && this.#runsRead < this.#runs.length; ) {
      const unit = this.#runs.charCodeAt(this.#runsRead++);
      if (unit < FIRST_VALUE_LETTER) {
        length = length * 10 + unit - DIGIT_ZERO;
        continue;
      }
      this.#values.fill(unit - FIRST_VALUE_LETTER, this.#known, this.#known + length);
      this.#known = Math.min(this.#known + length, size);
      length = 0;
    }
  }
}
