import { CursesError } from "../errors.ts";
import { BLANK, type PackedCell, WORDS } from "./cell.ts";
import { Line } from "./line.ts";

/** As in ncurses, whose coordinates are shorts. */
const MAX_SIDE = 32_767;
const MAX_CELLS = 1 << 24;

export interface Size {
  readonly lines: number;
  readonly columns: number;
}

export function checkSize(lines: number, columns: number): void {
  if (!Number.isInteger(lines) || !Number.isInteger(columns) || lines < 1 || columns < 1) {
    const message = `A size must be given in whole numbers of at least 1, not ${lines} lines by ${columns} columns.`;
    throw new CursesError("INVALID_ARGUMENT", message);
  }
  if (lines > MAX_SIDE || columns > MAX_SIDE || lines * columns > MAX_CELLS) {
    const limits = `${MAX_SIDE} lines or columns, and ${MAX_CELLS} cells in total`;
    throw new CursesError(
      "TOO_LARGE",
      `A size of ${lines} lines by ${columns} columns is too large. The limit is ${limits}.`,
    );
  }
}

/** A rectangle of cells. A window has one, the next frame is one, and so is what the terminal shows. */
export class CellBuffer implements Size {
  readonly lines: number;
  readonly columns: number;
  readonly #lines: Line[] = [];

  constructor(lines: number, columns: number, background: PackedCell = BLANK) {
    checkSize(lines, columns);
    // After one Infinity in any object shaped like a size, V8 hands out all sizes as floats, which slows every loop.
    this.lines = lines | 0;
    this.columns = columns | 0;
    const memory = new ArrayBuffer(lines * columns * WORDS * Int32Array.BYTES_PER_ELEMENT);
    const first = new Line(memory, 0, this.columns);
    first.fill(0, this.columns, background);
    this.#lines.push(first);
    for (let y = 1; y < lines; y++) {
      const line = new Line(memory, y, this.columns);
      line.assign(first);
      this.#lines.push(line);
    }
  }

  line(y: number): Line {
    return this.#lines[y] as Line;
  }

  /** Moves the lines from `top` to before `bottom` up, or down if `distance` is negative. Those that leave come round. */
  rotate(top: number, bottom: number, distance: number): void {
    const moved = this.#lines.slice(top, bottom);
    const count = moved.length;
    for (let place = 0; place < count; place++) {
      this.#lines[top + place] = moved[(place + distance + count) % count] as Line;
    }
  }

  /** A buffer of another size with the same cells in its top left corner. */
  resized(lines: number, columns: number, background: PackedCell): CellBuffer {
    const buffer = new CellBuffer(lines, columns, background);
    const kept = Math.min(columns, this.columns);
    for (let y = Math.min(lines, this.lines) - 1; y >= 0; y--) {
      buffer.line(y).copy(0, this.line(y), 0, kept);
      buffer.line(y).mend(kept);
    }
    return buffer;
  }
}
