import type { Canvas } from "./canvas.ts";
import { HEAD, TAIL } from "./cell.ts";
import { Grid } from "./grid.ts";
import type { CellStore } from "./store.ts";

/** The frame that `noutrefresh` builds up and `doupdate` sends: what ncurses calls the virtual screen. */
export class Stage {
  grid: Grid;
  /** For each line, a column from which nothing has changed since the last frame. */
  changedEnds: Int32Array;
  cursorY = 0;
  cursorX = 0;
  /** leaveok: the cursor may stay wherever drawing ends. */
  leavesCursor = false;
  /** clearok: the terminal is to be cleared and painted anew. */
  clears = false;
  /** idlok and idcok. */
  movesLines = true;
  movesCharacters = true;
  /** redrawln: the lines whose picture on the terminal is in doubt. */
  readonly spoiledLines = new Set<number>();
  readonly #store: CellStore;

  constructor(store: CellStore, lines: number, columns: number) {
    this.#store = store;
    this.grid = new Grid(lines, columns);
    this.changedEnds = new Int32Array(lines);
    store.stagedGrid = this.grid;
  }

  /** The frame stays as it is, and new cells take the background of `beneath`. */
  resize(lines: number, columns: number, beneath: Canvas): void {
    this.grid = this.grid.resized(lines, columns, beneath.backgroundCharacter, beneath.backgroundStyle);
    this.changedEnds = new Int32Array(lines);
    this.#store.stagedGrid = this.grid;
    this.clears = true;
    this.#placeCursor(this.cursorY, this.cursorX);
  }

  /** Forgets the wishes that held for one frame. */
  finishFrame(): void {
    this.changedEnds.fill(0);
    this.clears = false;
    this.movesLines = true;
    this.movesCharacters = true;
    if (this.spoiledLines.size > 0) this.spoiledLines.clear();
  }

  /** Takes what was touched in a window, as far as it is on the screen. */
  takeChanges(canvas: Canvas): void {
    const { touched, characters } = canvas.grid;
    const lines = Math.min(canvas.lines, this.grid.lines - canvas.screenY);
    const columns = Math.min(canvas.columns, this.grid.columns - canvas.screenX);
    for (let y = 0; y < lines && columns > 0; y++) {
      const start = canvas.indexOf(y, 0);
      let first = start;
      let end = start + columns;
      while (first < end && !touched[first]) first++;
      if (first === end) continue;
      while (!touched[end - 1]) end--;
      // A subwindow's edge may have passed on just the other half.
      if (first > start && (characters[first] as number) & TAIL) first--;
      if (end < start + columns && (characters[end - 1] as number) & HEAD) end++;
      touched.fill(0, first, end);
      this.#take(canvas.screenY + y, canvas.screenX + first - start, canvas.grid, first, end - first);
    }
    this.#placeCursor(canvas.screenY + canvas.y, canvas.screenX + canvas.x);
  }

  /** Takes part of a pad, touched or not. Returns false if the view does not fit the screen or misses the pad. */
  takeView(canvas: Canvas, view: PadView): boolean {
    const [padY, padX, top, left] = view.map((value) => Math.max(value, 0)) as PadView;
    const lines = Math.min(view[4] - top + 1, canvas.lines - padY);
    const columns = Math.min(view[5] - left + 1, canvas.columns - padX);
    if (lines < 1 || columns < 1 || top + lines > this.grid.lines || left + columns > this.grid.columns) {
      return false;
    }
    for (let y = 0; y < lines; y++) {
      this.#take(top + y, left, canvas.grid, canvas.indexOf(padY + y, padX), columns);
    }
    canvas.touchLines(padY, padY + lines, false);
    const y = canvas.y - padY;
    const x = canvas.x - padX;
    if (y >= 0 && y < lines && x >= 0 && x < columns) this.#placeCursor(top + y, left + x);
    return true;
  }

  /** Copies cells to `y, x`. Programs often redraw what was there, so it first looks for the last that differs. */
  #take(y: number, x: number, source: Grid, sourceStart: number, count: number): void {
    const { grid } = this;
    const { characters, styles, columns } = grid;
    const sourceCharacters = source.characters;
    const sourceStyles = source.styles;
    const start = y * columns + x;
    const offset = sourceStart - start;
    let last = start + count - 1;
    while (
      last >= start &&
      characters[last] === sourceCharacters[last + offset] &&
      styles[last] === sourceStyles[last + offset]
    )
      last--;
    if (last < start) return;
    for (let index = start; index <= last; index++) {
      characters[index] = sourceCharacters[index + offset] as number;
      styles[index] = sourceStyles[index + offset] as number;
    }
    grid.mend(start);
    grid.mend(last + 1);
    // Mending may have blanked one more cell.
    this.changedEnds[y] = Math.max(this.changedEnds[y] as number, Math.min(last + 2 - y * columns, columns));
  }

  #placeCursor(y: number, x: number): void {
    this.cursorY = Math.min(y, this.grid.lines - 1);
    this.cursorX = Math.min(x, this.grid.columns - 1);
  }
}

/** The pad's top left corner, then the screen rectangle to show it in, corners included. */
export type PadView = [padY: number, padX: number, top: number, left: number, bottom: number, right: number];
