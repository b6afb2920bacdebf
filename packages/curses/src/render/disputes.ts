import type { Entry } from "@tinfo/terminfo-db";
import { type WidthDispute, widthDispute } from "@tinfo/text";
import { CODE, HALF, HEAD, RARE, widthOf } from "../cells/cell.ts";
import type { Line } from "../cells/line.ts";
import { type Word, wordsOf } from "./words.ts";

/** The soft hyphen. */
const FIRST_DISPUTED = 0xad;
const NO_WORDS: readonly Word[] = [];

/** Tells the characters that this terminal may draw in another width than a window gives them. */
export class Disputes {
  /** Whether one has been sent that the terminal may give no width. */
  mayHaveJoined = false;
  /** Whether a script has been sent whose graphemes can fill several cells. Until then, no line is searched for words. */
  mayHaveWords = false;
  readonly #entry: Entry;
  readonly #isUtf8: boolean;
  readonly #isAmbiguousWide: boolean;

  constructor(entry: Entry, isUtf8: boolean, isAmbiguousWide: boolean) {
    this.#entry = entry;
    this.#isUtf8 = isUtf8;
    this.#isAmbiguousWide = isAmbiguousWide;
  }

  at(line: Line, x: number): WidthDispute | undefined {
    const character = line.character(x);
    if (character < FIRST_DISPUTED || !this.#isUtf8) return undefined;
    const cluster = line.rare(x)?.cluster;
    const dispute = widthDispute(cluster ?? character & CODE);
    if (dispute === undefined || (character & HEAD && this.#wasMeasured(dispute))) return undefined;
    // The Linux console gives each code point a column.
    const parts = cluster === undefined ? 1 : [...cluster].length;
    // Any part may then take a column more: in that mode, xterm gives one even to a joiner.
    if (this.#isAmbiguousWide && (parts > 1 || character & HEAD)) {
      return { ...dispute, most: parts > 1 ? dispute.most + parts : 2 };
    }
    return parts > dispute.most ? { ...dispute, most: parts } : dispute;
  }

  /** How many combining marks a cell has, unless it is an emoji sequence or disputed. */
  marksAt(line: Line, x: number): number {
    const cluster = this.#isUtf8 && line.character(x) & RARE ? line.rare(x)?.cluster : undefined;
    return cluster === undefined || widthDispute(cluster) ? 0 : [...cluster].length - 1;
  }

  /** The most columns that the terminal may give a cell. */
  mostAt(line: Line, x: number): number {
    return this.at(line, x)?.most ?? widthOf(line.character(x)) + this.marksAt(line, x);
  }

  /** The words that must be written in one piece, from left to right. */
  wordsIn(line: Line): readonly Word[] {
    return this.mayHaveWords && this.#isUtf8 ? wordsOf(line) : NO_WORDS;
  }

  /** Whether a cell from `from` to before `to` is disputed, has marks, or is in such a word. */
  isAnyIn(line: Line, from: number, to: number): boolean {
    for (let x = from; x < to; x++) if (this.marksAt(line, x) > 0 || this.at(line, x)) return true;
    return this.wordsIn(line).some(({ start, end }) => start < to && end > from);
  }

  /** Whether each cell from `from` on is one code point, to which every terminal gives one column. */
  isSimpleFrom(line: Line, from: number): boolean {
    const end = Math.min(line.end + 1, line.columns);
    for (let x = from; x < end && this.#isUtf8; x++) if (line.character(x) & HALF) return false;
    return !this.isAnyIn(line, from, end);
  }

  #wasMeasured({ emoji }: WidthDispute): boolean {
    return emoji.length > 0 && emoji.every((kind) => this.#entry.flag(`Emoji${kind}`));
  }
}
