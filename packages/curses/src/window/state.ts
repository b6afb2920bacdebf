import { ClusterReader } from "@tinfo/text";
import type { CellBuffer } from "../cells/buffer.ts";
import { BLANK, cellOf, type PackedCell, SPACE, widthOf } from "../cells/cell.ts";
import type { Line } from "../cells/line.ts";
import { over, PLAIN } from "../cells/style.ts";

/** A window's part of a buffer, its cursor and its styles. The drawing functions act on this. */
export class WindowState {
  /** The window whose cells this one shares. */
  readonly parent: WindowState | undefined;
  readonly ambiguousWidth: 1 | 2;
  /** Cuts text into this window's cells. */
  readonly reader: ClusterReader;
  cells: CellBuffer;
  /** Line after line, 1 for each cell of the buffer that was written since it was last passed on. */
  touched: Uint8Array;
  lines: number;
  columns: number;
  /** Where it starts in its buffer. */
  top = 0;
  left = 0;
  /** Where it starts on the screen. */
  screenY = 0;
  screenX = 0;
  y = 0;
  x = 0;
  /** Whether the cursor got here by running off the right edge. */
  wrapped = false;
  scrolls = false;
  regionTop = 0;
  regionBottom: number;
  /** What `attrset` set. */
  style = PLAIN;
  background = BLANK;
  isPad = false;
  /** Whether a panel shows it, and not its own refresh. */
  isPanel = false;
  /** What `leaveok` set. */
  leavesCursor = false;

  constructor(cells: CellBuffer, ambiguousWidth: 1 | 2, parent?: WindowState) {
    this.parent = parent;
    this.ambiguousWidth = ambiguousWidth;
    this.reader = parent?.reader ?? new ClusterReader({ ambiguousWidth });
    this.cells = cells;
    this.touched = parent?.touched ?? new Uint8Array(cells.lines * cells.columns).fill(1);
    this.lines = cells.lines;
    this.columns = cells.columns;
    this.regionBottom = cells.lines - 1;
  }

  /** The buffer's line, in which the window's columns start at `left`. */
  line(y: number): Line {
    return this.cells.line(this.top + y);
  }

  cell(y: number, x: number): PackedCell {
    return this.line(y).cell(this.left + x);
  }

  /** The CHARACTER word of a cell. */
  character(y: number, x: number): number {
    return this.line(y).character(this.left + x);
  }

  contains(y: number, x: number): boolean {
    return y >= 0 && x >= 0 && y < this.lines && x < this.columns;
  }

  /** Returns false, and stays, if the place is outside the window. */
  moveTo(y: number, x: number): boolean {
    if (!this.contains(y, x)) return false;
    this.y = y;
    this.x = x;
    this.wrapped = false;
    return true;
  }

  /** A character in its own style over the window's, over the background's. A plain space is the background's character. */
  styled(cell: PackedCell): PackedCell {
    const { background } = this;
    const isBlank = cell.character === SPACE && cell.style === PLAIN && cell.cluster === undefined;
    const { character, cluster } = isBlank ? background : cell;
    return cellOf(character, over(over(cell.style, this.style), background.style), cluster);
  }

  put(y: number, x: number, cell: PackedCell): void {
    this.line(y).put(this.left + x, cell);
    this.finishWriting(y, x, x + widthOf(cell.character));
  }

  /** Fills part of a line, by default with the background. */
  fill(y: number, from: number, to: number, cell: PackedCell = this.background): void {
    this.line(y).fill(this.left + from, this.left + to, cell);
    this.finishWriting(y, from, to);
  }

  blankLines(from: number, to: number): void {
    for (let y = from; y < to; y++) this.fill(y, 0, this.columns);
  }

  /** Copies `count` cells to `y, x` from another place in the window. */
  copy(y: number, x: number, fromY: number, fromX: number, count: number): void {
    this.line(y).copy(this.left + x, this.line(fromY), this.left + fromX, count);
    this.finishWriting(y, x, x + count);
  }

  /** To be called after writing to a line. It mends the wide characters that were cut, and records the change. */
  finishWriting(y: number, from: number, to: number): void {
    const line = this.line(y);
    const { left, touched } = this;
    const first = line.mend(left + from) ? Math.max(from - 1, -left) : from;
    const last = line.mend(left + to) ? Math.min(to + 1, line.columns - left) : to;
    const start = this.touchedIndex(y);
    // A call of fill costs as much as a loop over some thirty cells.
    if (last - first > 32) touched.fill(1, start + first, start + last);
    else for (let index = start + first; index < start + last; index++) touched[index] = 1;
  }

  /** Where a line of the window starts in `touched`. */
  touchedIndex(y: number): number {
    return (this.top + y) * this.cells.columns + this.left;
  }

  touchLines(from: number, to: number, isTouched: boolean): void {
    for (let y = from; y < to; y++) {
      this.touched.fill(isTouched ? 1 : 0, this.touchedIndex(y), this.touchedIndex(y) + this.columns);
    }
  }

  isLineTouched(y: number): boolean {
    return this.touched.subarray(this.touchedIndex(y), this.touchedIndex(y) + this.columns).includes(1);
  }

  /** Takes a new size, keeping the cursor and the scrolling region inside. */
  setSize(lines: number, columns: number): void {
    if (this.regionBottom === this.lines - 1 || this.regionBottom >= lines) this.regionBottom = lines - 1;
    this.regionTop = Math.min(this.regionTop, this.regionBottom);
    this.lines = lines | 0;
    this.columns = columns | 0;
    this.y = Math.min(this.y, lines - 1);
    this.x = Math.min(this.x, columns - 1);
  }
}
