import { CursesError } from "../errors.ts";
import { HALF, HEAD, SPACE, TAIL, tailOf } from "./cell.ts";

/** As in ncurses, whose coordinates are shorts. */
const MAX_SIDE = 32_767;
const MAX_CELLS = 1 << 24;

export function checkSize(lines: number, columns: number): void {
  if (!Number.isInteger(lines) || !Number.isInteger(columns) || lines < 1 || columns < 1) {
    const message = `A size must be whole numbers from 1 up, not ${lines} lines by ${columns} columns.`;
    throw new CursesError("INVALID_ARGUMENT", message);
  }
  if (lines > MAX_SIDE || columns > MAX_SIDE || lines * columns > MAX_CELLS) {
    const limits = `${MAX_SIDE} a side and ${MAX_CELLS} cells`;
    throw new CursesError(
      "TOO_LARGE",
      `${lines} lines by ${columns} columns is beyond the limit of ${limits}.`,
    );
  }
}

/** Rows of cells. A cell's index is `row * columns + column`, and ranges leave out their end. */
export class Grid {
  readonly lines: number;
  readonly columns: number;
  /** Packed as cell.ts describes. */
  readonly characters: Int32Array;
  /** Numbers from the screen's `CellStore`. */
  readonly styles: Int32Array;
  /** 1 for each cell that was written since it was last passed on. */
  readonly touched: Uint8Array;

  constructor(lines: number, columns: number) {
    checkSize(lines, columns);
    this.lines = lines;
    this.columns = columns;
    this.characters = new Int32Array(lines * columns).fill(SPACE);
    this.styles = new Int32Array(lines * columns);
    this.touched = new Uint8Array(lines * columns).fill(1);
  }

  /** Writes one character, in two cells if it is wide. */
  put(index: number, character: number, style: number): void {
    let end = index + 1;
    this.#set(index, character, style);
    if (character & HEAD) this.#set(end++, tailOf(character), style);
    this.mend(index);
    this.mend(end);
  }

  fill(start: number, end: number, character: number, style: number): void {
    this.characters.fill(character, start, end);
    this.styles.fill(style, start, end);
    this.finishWriting(start, end);
  }

  /** Copies cells from a grid, which may be this one, to `start`. */
  copy(start: number, source: Grid, sourceStart: number, count: number): void {
    const sourceEnd = sourceStart + count;
    if (source === this) {
      this.characters.copyWithin(start, sourceStart, sourceEnd);
      this.styles.copyWithin(start, sourceStart, sourceEnd);
    } else {
      this.characters.set(source.characters.subarray(sourceStart, sourceEnd), start);
      this.styles.set(source.styles.subarray(sourceStart, sourceEnd), start);
    }
    this.finishWriting(start, start + count);
  }

  /** To be called after writing to the arrays directly. */
  finishWriting(start: number, end: number): void {
    const { touched } = this;
    // A call of fill costs as much as a loop over some thirty cells.
    if (end - start > 32) touched.fill(1, start, end);
    else for (let index = start; index < end; index++) touched[index] = 1;
    this.mend(start);
    this.mend(end);
  }

  /** Blanks any half of a wide character that has lost its other half at the seam before `index`. */
  mend(index: number): void {
    const { characters, styles } = this;
    const left = index > 0 ? (characters[index - 1] as number) : SPACE;
    const right = index < characters.length ? (characters[index] as number) : SPACE;
    if (!((left | right) & HALF)) return;
    const isWhole = right === tailOf(left) && styles[index - 1] === styles[index] && index % this.columns > 0;
    if (isWhole) return;
    if (left & HEAD) this.#set(index - 1, SPACE, styles[index - 1] as number);
    if (right & TAIL) this.#set(index, SPACE, styles[index] as number);
  }

  /** A grid of another size with the same cells in its top left corner. */
  resized(lines: number, columns: number, character: number, style: number): Grid {
    const grid = new Grid(lines, columns);
    grid.fill(0, lines * columns, character, style);
    for (let row = Math.min(lines, this.lines) - 1; row >= 0; row--) {
      grid.copy(row * columns, this, row * this.columns, Math.min(columns, this.columns));
    }
    return grid;
  }

  #set(index: number, character: number, style: number): void {
    this.characters[index] = character;
    this.styles[index] = style;
    this.touched[index] = 1;
  }
}
