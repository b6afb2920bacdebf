import type { Entry, Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { show } from "./arguments.ts";
import { CellBuffer, checkSize, type Size } from "./cells/buffer.ts";
import { Frame } from "./cells/frame.ts";
import { CursesError } from "./errors.ts";
import { type DrawingOptions, Renderer } from "./render/renderer.ts";
import { followScreen, newWindow } from "./window/layout.ts";
import { WindowList } from "./window/list.ts";
import type { Panel } from "./window/panel.ts";
import { PanelStack } from "./window/stack.ts";
import { WindowState } from "./window/state.ts";
import { Window, type WindowHost } from "./window/window.ts";

export { speaksEcma48 } from "./render/controls.ts";
export type { DrawingOptions } from "./render/renderer.ts";

/** A screen's windows, and the renderer that shows them. Nothing reaches the output before `flush`. */
export class Drawing {
  readonly stdscr: Window;
  readonly ambiguousWidth: 1 | 2;
  readonly #terminal: Terminal;
  readonly #frame: Frame;
  readonly #renderer: Renderer;
  readonly #host: WindowHost;

  /**
   * A window's `refresh` calls `doupdate`. With `isRelative`, the screen is `size.lines` rows from the one that the
   * cursor is in at the first frame, and must never be taller than the terminal.
   */
  constructor(
    terminal: Terminal,
    output: Output,
    size: Size,
    options: DrawingOptions,
    doupdate: () => number,
    isRelative: boolean = false,
  ) {
    this.#terminal = terminal;
    this.#frame = new Frame(size.lines, size.columns);
    this.#renderer = new Renderer(terminal, output, this.#frame, options, isRelative);
    this.ambiguousWidth = this.#renderer.ambiguousWidth;
    this.#assertSize();
    if (terminal.entry.flag("hc") || !this.#renderer.isSupported) throw unsupported(terminal.entry);
    const stdscr = newWindow(this, size, 0, 0);
    this.#host = {
      frame: this.#frame,
      stdscr,
      windows: new WindowList(),
      panels: new PanelStack(),
      doupdate,
    };
    this.stdscr = new Window(stdscr, this.#host);
  }

  get lines(): number {
    return this.#frame.cells.lines;
  }

  get columns(): number {
    return this.#frame.cells.columns;
  }

  get isUtf8(): boolean {
    return this.#renderer.charset.isUtf8;
  }

  get panels(): Panel[] {
    return [...this.#host.panels.shown] as Panel[];
  }

  newwin(lines: number, columns: number, y: number, x: number): Window {
    return new Window(newWindow(this, { lines, columns }, y, x), this.#host);
  }

  newpad(lines: number, columns: number): Window {
    const pad = new WindowState(new CellBuffer(lines, columns), this.ambiguousWidth);
    pad.isPad = true;
    return new Window(pad, this.#host);
  }

  /**
   * Windows that were as tall or as wide as the screen stay so, and the next frame paints everything anew. Relative
   * rows that only change in number are kept.
   */
  resize(lines: number, columns: number): void {
    checkSize(lines, columns);
    if (lines === this.lines && columns === this.columns) return;
    const hadChanges = this.stdscr.is_wintouched();
    followScreen(this.#host.windows, this, { lines, columns });
    this.#frame.resize(lines, columns, this.#host.stdscr.background);
    // Were stdscr to count as changed, the next getch would paint it over the other windows.
    if (!hadChanges) this.stdscr.untouchwin();
    this.#assertSize();
  }

  /** The rows of the last frame that was rendered, as text. */
  rows(): string[] {
    return this.#renderer.shownRows();
  }

  /** Declares what the terminal shows unknown, so that the next frame clears it and paints everything. */
  invalidate(): void {
    this.#frame.clears = true;
  }

  /** Adds the difference from the last frame, between `opening` and `closing` if there is any. */
  render(opening: string, closing: string): void {
    this.#assertSize();
    const render = (): void => this.#host.panels.compose(this.#frame, () => this.#renderer.render());
    this.#renderer.encoder.bracket(opening, closing, render);
  }

  /**
   * Adds what leaves the terminal fit for a shell: plain style, whole scrolling region, cursor on the last line. Relative
   * rows stay as they are, with the cursor at the start of a line beneath them, and the next frame starts anew.
   */
  park(): void {
    this.#assertSize();
    this.#renderer.park();
  }

  /**
   * Adds what erases relative rows and puts the cursor where they began. Any whole lines may then be sent, and the next
   * frame starts anew at the cursor.
   */
  eraseRows(): void {
    this.#renderer.eraseRows();
  }

  /** Leaves the first relative rows of the last frame on the terminal, if it still shows them. */
  keepRows(count: number): boolean {
    return this.#renderer.keepRows(count);
  }

  /** Says whether a relative row's line goes on in the next row. */
  setWrapped(y: number, isWrapped: boolean): void {
    if (isWrapped) this.#frame.wrappedRows.add(y);
    else this.#frame.wrappedRows.delete(y);
  }

  /** Adds the move to the start of a new line beneath relative rows, which stay ours. */
  moveBelow(): void {
    this.#renderer.moveBelow();
  }

  /** Hands all that was added to the output, in one write. */
  flush(): void {
    this.#renderer.encoder.flush();
  }

  /** Moves on a whole screen are planned by the terminal's size, which others can assign. */
  #assertSize(): void {
    if (this.#renderer.isRelative) return;
    this.#terminal.lines = this.lines;
    this.#terminal.columns = this.columns;
  }
}

function unsupported({ name, origin }: Entry): CursesError {
  const role =
    origin.standsInFor === undefined ? "" : `, which is the fallback for ${show(origin.standsInFor)},`;
  const message = `The terminal ${show(name)}${role} does not support cursor addressing, which a screen needs. Check that TERM is correct.`;
  return new CursesError("UNSUPPORTED_TERMINAL", message);
}
