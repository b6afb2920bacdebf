import { SPACE } from "./cell.ts";
import type { Grid } from "./grid.ts";
import type { CellStore } from "./store.ts";

/** The state of a window: its part of a grid, its cursor and its styles. The drawing functions act on this. */
export class Canvas {
  readonly store: CellStore;
  /** The window whose cells this one shares. */
  readonly parent: Canvas | undefined;
  grid: Grid;
  lines: number;
  columns: number;
  /** Where it starts in its grid. */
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
  style = 0;
  backgroundCharacter = SPACE;
  backgroundStyle = 0;
  isPad = false;

  constructor(store: CellStore, grid: Grid, parent?: Canvas) {
    this.store = store;
    this.grid = grid;
    this.parent = parent;
    this.lines = grid.lines;
    this.columns = grid.columns;
    this.regionBottom = grid.lines - 1;
    store.track(this);
  }

  indexOf(y: number, x: number): number {
    return (this.top + y) * this.grid.columns + this.left + x;
  }

  get cursorIndex(): number {
    return this.indexOf(this.y, this.x);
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

  /** What a character of the given style is drawn in: its own style over the window's, over the background's. */
  ink(style: number): number {
    const { styles } = this.store;
    return styles.over(styles.over(style, this.style), this.backgroundStyle);
  }

  /** A space with no style of its own shows the background's character. */
  shape(character: number, style: number): number {
    return character === SPACE && style === 0 ? this.backgroundCharacter : character;
  }

  /** Fills part of a line with the background. */
  blank(y: number, from: number, to: number): void {
    const start = this.indexOf(y, 0);
    this.grid.fill(start + from, start + to, this.backgroundCharacter, this.backgroundStyle);
  }

  blankLines(from: number, to: number): void {
    if (this.columns < this.grid.columns) for (let y = from; y < to; y++) this.blank(y, 0, this.columns);
    else this.blank(from, 0, (to - from) * this.columns);
  }

  touchLines(from: number, to: number, touched: boolean): void {
    for (let y = from; y < to; y++) {
      this.grid.touched.fill(touched ? 1 : 0, this.indexOf(y, 0), this.indexOf(y, this.columns));
    }
  }

  isLineTouched(y: number): boolean {
    return this.grid.touched.subarray(this.indexOf(y, 0), this.indexOf(y, this.columns)).includes(1);
  }

  /** Takes a new size, keeping the cursor and the scrolling region inside. */
  setSize(lines: number, columns: number): void {
    if (this.regionBottom === this.lines - 1 || this.regionBottom >= lines) this.regionBottom = lines - 1;
    this.regionTop = Math.min(this.regionTop, this.regionBottom);
    this.lines = lines;
    this.columns = columns;
    this.y = Math.min(this.y, lines - 1);
    this.x = Math.min(this.x, columns - 1);
  }
}
