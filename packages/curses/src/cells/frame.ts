import { CellBuffer } from "./buffer.ts";
import type { PackedCell } from "./cell.ts";
import type { Line } from "./line.ts";

/** What the terminal is to show next, which ncurses calls the virtual screen. Windows fill it, and the renderer sends it. */
export class Frame {
  cells: CellBuffer;
  /** 1 for each line that the terminal may not show as it is. */
  changed: Uint8Array;
  cursorY = 0;
  cursorX = 0;
  /** leaveok: the cursor may stay wherever drawing ends. */
  leavesCursor = false;
  /** clearok: the terminal is to be cleared and painted anew. */
  clears = false;
  /** idlok and idcok. */
  movesLines = true;
  movesCharacters = true;
  /** redrawln: the lines that something else has written over. */
  readonly damagedLines = new Set<number>();
  /** The rows of an inline screen whose line goes on in the next row. */
  readonly wrappedRows = new Set<number>();

  constructor(lines: number, columns: number) {
    this.cells = new CellBuffer(lines, columns);
    this.changed = new Uint8Array(lines);
  }

  /** Copies `count` cells of a line, from its column `from`, to `y, x`. */
  draw(y: number, x: number, source: Line, from: number, count: number): void {
    const line = this.cells.line(y);
    if (!line.update(x, source, from, count)) return;
    line.mend(x);
    line.mend(x + count);
    line.trim();
    this.changed[y] = 1;
  }

  placeCursor(y: number, x: number): void {
    this.cursorY = Math.min(y, this.cells.lines - 1);
    this.cursorX = Math.min(x, this.cells.columns - 1);
  }

  /** What fits stays as it is. */
  resize(lines: number, columns: number, background: PackedCell): void {
    for (const y of this.wrappedRows)
      if (y >= lines - 1 || columns !== this.cells.columns) this.wrappedRows.delete(y);
    this.cells = this.cells.resized(lines, columns, background);
    this.changed = new Uint8Array(lines).fill(1);
    this.damagedLines.clear();
    this.placeCursor(this.cursorY, this.cursorX);
  }

  /** Forgets the settings that held for one frame. */
  finish(): void {
    this.clears = false;
    this.movesLines = true;
    this.movesCharacters = true;
    if (this.damagedLines.size > 0) this.damagedLines.clear();
  }
}
