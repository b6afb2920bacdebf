import type { Entry, Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { ColorPairs, Pen } from "@tinfo/vid";
import { CursesError } from "./errors.ts";
import { Renderer } from "./render/renderer.ts";
import { NOWHERE } from "./render/wire.ts";
import { show } from "./window/arguments.ts";
import { Canvas } from "./window/canvas.ts";
import { TAIL } from "./window/cell.ts";
import { checkSize, Grid } from "./window/grid.ts";
import { followScreen, newCanvas, type Size } from "./window/layout.ts";
import { Stage } from "./window/stage.ts";
import { CellStore } from "./window/store.ts";
import { Window, type WindowHost } from "./window/window.ts";

export { speaksEcma48 } from "./render/controls.ts";

/** How a screen draws. */
export interface DrawingOptions {
  /** Such as "en_US.UTF-8" or "C". By default LC_ALL, LC_CTYPE or LANG of the terminal's `env`, else UTF-8. */
  readonly locale?: string | undefined;
  /** The most colours to use, as for a `--color` flag. It overrides NO_COLOR. */
  readonly maxColors?: number | undefined;
  /** Says that no tty rewrites line feeds and tabs on their way to the terminal, which allows shorter moves. */
  readonly rawOutput?: boolean | undefined;
}

/** A screen's windows, and the renderer that shows them. Nothing reaches the output before `flush`. */
export class Drawing {
  readonly stdscr: Window;
  readonly #terminal: Terminal;
  readonly #store: CellStore;
  /** The cells of `stdscr`. */
  readonly #canvas: Canvas;
  readonly #stage: Stage;
  readonly #renderer: Renderer;
  readonly #host: WindowHost;

  /** A window's `refresh` calls `doupdate`. */
  constructor(
    terminal: Terminal,
    output: Output,
    size: Size,
    options: DrawingOptions,
    doupdate: () => number,
  ) {
    const { locale, maxColors, rawOutput } = options;
    const pen = new Pen(terminal, { maxColors });
    const pairs = ColorPairs.of(terminal);
    const store = new CellStore(pen);
    this.#terminal = terminal;
    this.#store = store;
    this.#stage = new Stage(store, size.lines, size.columns);
    this.#assertSize();
    this.#renderer = new Renderer({ terminal, output, store, pen, pairs, locale, rawOutput });
    if (terminal.entry.flag("hc") || !this.#canAddress()) throw unsupported(terminal.entry);
    this.#host = { stage: this.#stage, doupdate };
    this.#canvas = newCanvas(store, this, size, 0, 0);
    this.stdscr = new Window(this.#canvas, this.#host);
  }

  get lines(): number {
    return this.#stage.grid.lines;
  }

  get columns(): number {
    return this.#stage.grid.columns;
  }

  newwin(lines: number, columns: number, y: number, x: number): Window {
    return new Window(newCanvas(this.#store, this, { lines, columns }, y, x), this.#host);
  }

  newpad(lines: number, columns: number): Window {
    const canvas = new Canvas(this.#store, new Grid(lines, columns));
    canvas.isPad = true;
    return new Window(canvas, this.#host);
  }

  /** Windows that were as tall or as wide as the screen stay so, and the next frame paints everything anew. */
  resize(lines: number, columns: number): void {
    checkSize(lines, columns);
    if (lines === this.lines && columns === this.columns) return;
    const hadChanges = this.stdscr.is_wintouched();
    followScreen(this.#store, this, { lines, columns });
    this.#stage.resize(lines, columns, this.#canvas);
    // Were stdscr to count as changed, the next getch would paint it over the other windows.
    if (!hadChanges) this.stdscr.untouchwin();
    this.#renderer.resize(lines, columns);
    this.#assertSize();
  }

  /** The rows that `noutrefresh` has gathered, as text. */
  rows(): string[] {
    const { characters, lines, columns } = this.#stage.grid;
    return Array.from({ length: lines }, (_, y) => {
      let row = "";
      for (const character of characters.subarray(y * columns, (y + 1) * columns)) {
        if (!(character & TAIL)) row += this.#store.textOf(character);
      }
      return row;
    });
  }

  /** Declares what the terminal shows unknown, so that the next frame clears it and paints everything. */
  invalidate(): void {
    this.#stage.clears = true;
  }

  /** Adds a capability, which must not move the cursor or change the style. One that is absent adds nothing. */
  send(capability: string | undefined): void {
    this.#renderer.wire.send(capability);
  }

  /** Adds the difference from the last frame, between `opening` and `closing` if there is any. */
  render(opening: string, closing: string): void {
    this.#assertSize();
    this.#renderer.wire.bracket(opening, closing, () => this.#renderer.render(this.#stage));
  }

  /** Adds what leaves the terminal fit for a shell: plain style, whole scrolling region, cursor on the last line. */
  park(): void {
    const { wire, looks, controls } = this.#renderer;
    this.#assertSize();
    wire.send(looks.reset());
    // The bare form is right even if the window has grown unnoticed.
    const region = controls.region(0, this.lines - 1).bytes;
    wire.send(region.startsWith(`\x1b[1;${this.lines}r`) ? "\x1b[r" : region);
    wire.loseCursor();
    wire.moveTo(this.lines - 1, 0);
  }

  /** Hands all that was added to the output, in one write. */
  flush(): void {
    this.#renderer.wire.flush();
  }

  /** Moves are planned by the terminal's size, which others can assign. */
  #assertSize(): void {
    this.#terminal.lines = this.lines;
    this.#terminal.columns = this.columns;
  }

  #canAddress(): boolean {
    const { wire } = this.#renderer;
    const far = wire.distance(NOWHERE, NOWHERE, this.lines - 1, this.columns - 1);
    return Number.isFinite(far + wire.distance(NOWHERE, NOWHERE, 0, 0));
  }
}

function unsupported({ name, origin }: Entry): CursesError {
  const role = origin.standsInFor === undefined ? "" : `, which stands in for ${show(origin.standsInFor)},`;
  const message = `The terminal ${show(name)}${role} cannot address its cursor. Check TERM.`;
  return new CursesError("UNSUPPORTED_TERMINAL", message);
}
