import { A_ALTCHARSET } from "@tinfo/vid";
import { CellBuffer } from "../cells/buffer.ts";
import { ATTRIBUTES, CHARACTER, cellOf, type PackedCell, RARE, SPACE, TAIL, WORDS } from "../cells/cell.ts";
import type { Frame } from "../cells/frame.ts";
import type { Line } from "../cells/line.ts";
import { PLAIN, sameStyle } from "../cells/style.ts";
import type { TerminalStyle, TerminalStyles } from "./styles.ts";

/** A cell whose content is not known. No window holds it, so it always differs. */
export const UNKNOWN: PackedCell = /* @__PURE__ */ cellOf(0, PLAIN);

// What estimates count for a move of the cursor, a change of style, an erasure and a run of blanks.
const MOVE = 5;
const RESTYLE = 5;
const ERASE = 3;
const RUN = 8;

/** What the terminal should show, what it does show, and where the two differ. */
export class Diff {
  readonly lines: number;
  readonly columns: number;
  readonly wanted: CellBuffer;
  /** The cells as they were when they were sent. Their styles are looked up only where they differ. */
  readonly shown: CellBuffer;
  /** 1 for each line that may differ. */
  readonly changed: Uint8Array;
  /** A line to try things out on. */
  readonly scratch: Line;
  /** Whether `shown` claims a last character that could not be written, so as not to try again in each frame. */
  lacksCorner = false;
  /** Whether lines have ever been scrolled. Frames can arrive together, so any later one may come just after that. */
  hasScrolled = false;
  readonly #styles: TerminalStyles;

  constructor(frame: Frame, styles: TerminalStyles, shown?: CellBuffer) {
    const { lines, columns } = frame.cells;
    this.lines = lines;
    this.columns = columns;
    this.wanted = frame.cells;
    this.shown = shown ?? new CellBuffer(lines, columns);
    this.changed = frame.changed;
    this.scratch = new CellBuffer(1, columns).line(0);
    this.#styles = styles;
  }

  /** The first column whose cell is not the very one that was sent, or the number of columns. */
  firstMismatch(y: number): number {
    const wanted = this.wanted.line(y);
    const shown = this.shown.line(y);
    const end = Math.min(Math.max(wanted.end, shown.end) + 1, this.columns);
    const x = wanted.mismatch(0, end, shown, 0);
    return x < end ? x : this.columns;
  }

  /** The first column from `from` on that the terminal does not show as it should, or the number of columns. */
  nextDifference(y: number, from: number): number {
    const wanted = this.wanted.line(y);
    const shown = this.shown.line(y);
    // One cell stands for all those beyond both ends.
    const end = Math.min(Math.max(wanted.end, shown.end, from) + 1, this.columns);
    for (let x = from; x < end; x++) {
      x = wanted.mismatch(x, end, shown, 0);
      if (x < end && !this.#looksAlike(wanted, shown, x)) return x;
    }
    return this.columns;
  }

  differsAt(y: number, x: number): boolean {
    return !this.#looksAlike(this.wanted.line(y), this.shown.line(y), x);
  }

  /** One past the last column before `to` that differs. There must be one. */
  differenceEnd(y: number, to: number): number {
    const wanted = this.wanted.line(y);
    const shown = this.shown.line(y);
    if (!this.#looksAlike(wanted, shown, to - 1)) return to;
    let end = Math.min(to, Math.max(wanted.end, shown.end));
    while (this.#looksAlike(wanted, shown, end - 1)) end--;
    return end;
  }

  /** The style of the blanks at the end of a wanted line, if one erasure could make them. */
  restStyle(y: number): TerminalStyle | undefined {
    const line = this.wanted.line(y);
    if (line.character(this.columns - 1) !== SPACE) return undefined;
    const style = this.#styles.at(line, this.columns - 1);
    return style.isErasable ? style : undefined;
  }

  /** Where those blanks start, or the number of columns. */
  textEnd(y: number): number {
    const style = this.restStyle(y);
    if (style === undefined) return this.columns;
    const line = this.wanted.line(y);
    let { end } = line;
    while (end > 0 && line.character(end - 1) === SPACE && sameStyle(this.#styles.at(line, end - 1), style))
      end--;
    return end;
  }

  /** Records that the terminal shows a line as it should. */
  markPainted(y: number): void {
    this.shown.line(y).assign(this.wanted.line(y));
    this.changed[y] = 0;
  }

  /** Records that lines now hold just one cell, which is a blank or UNKNOWN. */
  fillShown(from: number, to: number, cell: PackedCell): void {
    for (let y = from; y < to; y++) this.shown.line(y).fill(0, this.columns, cell);
    this.changed.fill(1, from, to);
  }

  /** Records that some cells of a line are not known. */
  forget(y: number, from: number, to: number): void {
    this.shown.line(y).fill(from, to, UNKNOWN);
    this.changed[y] = 1;
  }

  /** Takes back the claim of `lacksCorner`, before the last line is moved or painted. */
  forgetCorner(): void {
    if (!this.lacksCorner) return;
    const { lines, columns } = this;
    this.forget(
      lines - 1,
      columns - (this.shown.line(lines - 1).character(columns - 1) & TAIL ? 2 : 1),
      columns,
    );
    this.lacksCorner = false;
  }

  /** Roughly how many bytes it takes to paint line `y` over `under`. It stops counting at `limit`. */
  estimate(y: number, under: Line, limit: number = 1 << 24): number {
    const line = this.wanted.line(y);
    const { words, doubles } = line;
    const underWords = under.words;
    const length = this.textEnd(y);
    let bytes = 0;
    let gap = MOVE;
    let attributes = 0;
    let colors = 0;
    let blanks = 0;
    for (let x = 0; x < length && bytes < limit; x++) {
      const character = words[x * WORDS + CHARACTER] as number;
      if (character === underWords[x * WORDS + CHARACTER]) {
        const next = line.mismatch(x, length, under, 0);
        if (next > x || (character === SPACE && this.#looksAlike(line, under, x))) {
          gap += Math.max(next - x, 1);
          x = Math.max(next - 1, x);
          continue;
        }
      }
      blanks = character === SPACE && gap === 0 ? blanks + 1 : 0;
      bytes += Math.min(gap, MOVE) + (character >= 0x80 ? 2 : blanks < RUN ? 1 : 0);
      gap = 0;
      if (character === SPACE) continue;
      if (words[x * WORDS + ATTRIBUTES] === attributes && doubles[2 * x + 1] === colors) continue;
      attributes = words[x * WORDS + ATTRIBUTES] as number;
      colors = doubles[2 * x + 1] as number;
      bytes += RESTYLE;
    }
    if (length === this.columns) return bytes;
    const isRestBlank =
      under.end <= Math.max(length, line.end) && this.#looksAlike(line, under, this.columns - 1);
    return isRestBlank ? bytes : bytes + Math.min(gap, MOVE) + ERASE;
  }

  #looksAlike(one: Line, other: Line, x: number): boolean {
    const character = one.character(x);
    if (character !== other.character(x)) return false;
    if (character !== SPACE) {
      const at = x * WORDS + ATTRIBUTES;
      if (((one.words[at] as number) ^ (other.words[at] as number)) & A_ALTCHARSET) return false;
      if (this.#styles.isOtherColor(one, other, x)) return false;
      if (character & RARE && one.rare(x)?.cluster !== other.rare(x)?.cluster) return false;
    }
    return sameStyle(this.#styles.at(one, x), this.#styles.at(other, x));
  }
}
