import {
  ATTRIBUTES,
  BACKGROUND,
  CHARACTER,
  cellOf,
  FOREGROUND,
  HALF,
  HEAD,
  type PackedCell,
  RARE,
  type Rare,
  rareOf,
  SPACE,
  TAIL,
  WORDS,
} from "./cell.ts";
import { type StyleWords, styleOf } from "./style.ts";

/** A row of cells. Ranges of columns leave out their end. */
export class Line {
  readonly columns: number;
  /** Laid out as cell.ts describes. */
  readonly words: Int32Array;
  /**
   * The same memory, two elements to a cell, which halves the work of comparing and copying. Neither is ever NaN or
   * -0, since the top two bits of a character and of a colour are clear.
   */
  readonly doubles: Float64Array;
  /** From this column on, all cells are alike and none is rare. Passes over the line can stop there. */
  end = 0;
  /** False only if no cell is half of a wide character. Most lines then need no search for one. */
  mayHaveWide = false;
  /** By column. An entry counts only while its cell is flagged RARE. */
  #rare: (Rare | undefined)[] | undefined = undefined;
  /** 0 while it is not known. */
  #hash = 0;

  /** Takes its cells from `memory`, where it is line number `place`. They must then be filled. */
  constructor(memory: ArrayBuffer, place: number, columns: number) {
    const offset = place * columns * WORDS * Int32Array.BYTES_PER_ELEMENT;
    this.columns = columns;
    this.words = new Int32Array(memory, offset, columns * WORDS);
    this.doubles = new Float64Array(memory, offset, columns * 2);
  }

  /** The CHARACTER word. */
  character(x: number): number {
    return this.words[x * WORDS + CHARACTER] as number;
  }

  rare(x: number): Rare | undefined {
    return this.character(x) & RARE ? this.#rare?.[x] : undefined;
  }

  style(x: number): StyleWords {
    const { words } = this;
    const at = x * WORDS;
    const rare = this.rare(x);
    return styleOf(
      words[at + ATTRIBUTES] as number,
      words[at + FOREGROUND] as number,
      words[at + BACKGROUND] as number,
      rare?.decoration ?? 0,
      rare?.link,
    );
  }

  cell(x: number): PackedCell {
    return cellOf(this.character(x) & ~RARE, this.style(x), this.rare(x)?.cluster);
  }

  /** Writes one character, in two cells if it is wide. */
  put(x: number, { character, style, cluster }: PackedCell): void {
    let end = x;
    this.write(end++, character, style);
    if (character & HEAD) this.write(end++, character ^ HALF, style);
    this.finishWriting(x, end, rareOf(style, cluster));
  }

  /** Sets a cell's four words. `finishWriting` must follow. */
  write(x: number, character: number, style: StyleWords): void {
    const { words } = this;
    const at = x * WORDS;
    words[at + ATTRIBUTES] = style.attributes;
    words[at + CHARACTER] = character;
    words[at + FOREGROUND] = style.foreground;
    words[at + BACKGROUND] = style.background;
    if (character & HALF) this.mayHaveWide = true;
  }

  /** `write` for as many of `count` units of a text as are printable ASCII, with `blank` for a space. Returns how many. */
  writeAscii(x: number, text: string, from: number, count: number, style: StyleWords, blank: number): number {
    const { words } = this;
    const { attributes, foreground, background } = style;
    let written = 0;
    for (let at = x * WORDS; written < count; written++, at += WORDS) {
      const code = text.charCodeAt(from + written);
      if (code < SPACE || code >= 0x7f) break;
      words[at + ATTRIBUTES] = attributes;
      words[at + CHARACTER] = code === SPACE ? blank : code;
      words[at + FOREGROUND] = foreground;
      words[at + BACKGROUND] = background;
    }
    return written;
  }

  finishWriting(from: number, to: number, rare: Rare | undefined): void {
    if (rare !== undefined) for (let x = from; x < to; x++) this.#setRare(x, rare);
    if (to > this.end) this.end = to;
    this.#hash = 0;
  }

  /** Writes a narrow cell many times. */
  fill(from: number, to: number, { character, style, cluster }: PackedCell): void {
    if (from >= to) return;
    const { doubles, columns, end } = this;
    const rare = rareOf(style, cluster);
    const lastLow = doubles[2 * columns - 2];
    const lastHigh = doubles[2 * columns - 1];
    this.write(from, character, style);
    const low = doubles[2 * from] as number;
    const high = doubles[2 * from + 1] as number;
    const isLikeRest = rare === undefined && low === lastLow && high === lastHigh;
    for (let at = 2 * from, stop = 2 * (isLikeRest ? Math.min(to, end) : to); at < stop; at += 2) {
      doubles[at] = low;
      doubles[at + 1] = high;
    }
    this.finishWriting(from, to, rare);
    if (to < columns || rare !== undefined) return;
    this.end = isLikeRest ? Math.min(from, end) : from;
    if (from > 0) return;
    this.#rare = undefined;
    this.mayHaveWide = false;
  }

  /** Gives cells another style, and keeps their text. */
  restyle(from: number, to: number, style: StyleWords): void {
    const shared = rareOf(style);
    for (let x = from; x < to; x++) {
      const cluster = this.rare(x)?.cluster;
      const rare = cluster === undefined ? shared : rareOf(style, cluster);
      this.write(x, this.character(x) & ~RARE, style);
      if (rare !== undefined) this.#setRare(x, rare);
    }
    this.finishWriting(from, to, undefined);
  }

  /** Copies cells to `x` from a line, which may be this one. */
  copy(x: number, source: Line, from: number, count: number): void {
    const rare = source.#rare?.slice(from, from + count);
    if (source === this) this.words.copyWithin(x * WORDS, from * WORDS, (from + count) * WORDS);
    else this.words.set(source.words.subarray(from * WORDS, (from + count) * WORDS), x * WORDS);
    if (rare !== undefined) this.#takeRare(x, x + count, rare, -x);
    this.mayHaveWide ||= source.mayHaveWide;
    this.finishWriting(x, x + count, undefined);
  }

  /** `copy` from another line, for where most cells may be the same already. Returns whether any was not. */
  update(x: number, source: Line, from: number, count: number): boolean {
    const offset = from - x;
    let stop = Math.max(this.end, source.end - offset, x);
    if (stop >= x + count || this.mismatch(stop, stop + 1, source, offset) === stop) stop = x + count;
    const first = this.mismatch(x, stop, source, offset);
    if (first === stop) return false;
    if (count === this.columns && count === source.columns) {
      this.assign(source);
      return true;
    }
    const { doubles } = this;
    const sourceDoubles = source.doubles;
    for (let at = 2 * first, end = 2 * stop, shift = 2 * offset; at < end; at += 2) {
      doubles[at] = sourceDoubles[at + shift] as number;
      doubles[at + 1] = sourceDoubles[at + shift + 1] as number;
    }
    if (source.#rare !== undefined) this.#takeRare(first, stop, source.#rare, offset);
    this.mayHaveWide ||= source.mayHaveWide;
    this.finishWriting(first, stop, undefined);
    return true;
  }

  /** Makes the line like another of its length. */
  assign(source: Line): void {
    this.words.set(source.words);
    this.end = source.end;
    this.mayHaveWide = source.mayHaveWide;
    this.#hash = source.#hash;
    this.#rare = source.#rare?.slice();
  }

  /** The first column from `from` whose cell is not that of `other`, `offset` columns on. If there is none, `to`. */
  mismatch(from: number, to: number, other: Line, offset: number): number {
    const { doubles } = this;
    const otherDoubles = other.doubles;
    const shift = 2 * offset;
    const end = 2 * to;
    let at = 2 * from;
    while (
      at < end &&
      doubles[at] === otherDoubles[at + shift] &&
      doubles[at + 1] === otherDoubles[at + shift + 1]
    ) {
      at += 2;
    }
    if (this.#rare !== undefined) {
      for (let x = from; x < at >> 1; x++) {
        if (this.character(x) & RARE && !sameRare(this.#rare[x], other.#rare?.[x + offset])) return x;
      }
    }
    return at >> 1;
  }

  /** Blanks any half of a wide character that has lost its other half at the seam before `x`, and says if it did. */
  mend(x: number): boolean {
    return this.mayHaveWide && this.#mendWide(x);
  }

  #mendWide(x: number): boolean {
    const left = x > 0 ? this.character(x - 1) : SPACE;
    const right = x < this.columns ? this.character(x) : SPACE;
    if (!((left | right) & HALF) || (left & HEAD && right === (left ^ HALF) && this.#isOneCharacter(x))) {
      return false;
    }
    if (left & HEAD) this.put(x - 1, cellOf(SPACE, this.style(x - 1)));
    if (right & TAIL) this.put(x, cellOf(SPACE, this.style(x)));
    return ((left & HEAD) | (right & TAIL)) !== 0;
  }

  /** Makes `end` as small as it can be. */
  trim(): void {
    const { doubles, columns } = this;
    if (this.character(columns - 1) & RARE) return;
    const low = doubles[2 * columns - 2];
    const high = doubles[2 * columns - 1];
    let { end } = this;
    while (end > 0 && doubles[2 * end - 2] === low && doubles[2 * end - 1] === high) end--;
    this.end = end;
  }

  /** Equal lines have equal hashes. It only guides the search for scrolls: painting compares the cells. */
  get hash(): number {
    if (this.#hash === 0) this.#hash = this.#computeHash();
    return this.#hash;
  }

  #computeHash(): number {
    this.trim();
    const { words } = this;
    let hash = 0;
    for (let at = 0, end = Math.min(this.end + 1, this.columns) * WORDS; at < end; at += WORDS) {
      const colors = (words[at + FOREGROUND] as number) + ((words[at + BACKGROUND] as number) << 3);
      const mixed = ((words[at + CHARACTER] as number) << 7) + (words[at + ATTRIBUTES] as number) + colors;
      hash = (((hash << 5) | (hash >>> 27)) + hash + mixed) | 0;
    }
    return hash || 1;
  }

  /** Whether the two halves at a seam have one style and one text. */
  #isOneCharacter(x: number): boolean {
    const { words, doubles } = this;
    return (
      words[(x - 1) * WORDS + ATTRIBUTES] === words[x * WORDS + ATTRIBUTES] &&
      doubles[2 * x - 1] === doubles[2 * x + 1] &&
      sameRare(this.rare(x - 1), this.rare(x))
    );
  }

  /** Completes a copy of cells, whose entries in `rare` are `offset` columns on. */
  #takeRare(from: number, to: number, rare: (Rare | undefined)[], offset: number): void {
    for (let x = from; x < to; x++) if (this.character(x) & RARE) this.#setRare(x, rare[x + offset]);
  }

  #setRare(x: number, rare: Rare | undefined): void {
    this.#rare ??= new Array(this.columns).fill(undefined);
    this.#rare[x] = rare;
    this.words[x * WORDS + CHARACTER] = this.character(x) | RARE;
  }
}

function sameRare(one: Rare | undefined, other: Rare | undefined): boolean {
  return (
    one === other ||
    (one?.cluster === other?.cluster && one?.decoration === other?.decoration && one?.link === other?.link)
  );
}
