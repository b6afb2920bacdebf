import type { InputEvent, KeyName, TerminalEvent } from "@tinfo/input";
import { ERR, OK, type Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import type { Input, ReadOptions, Size } from "@tinfo/tty";
import { type ColorPair, ColorPairs } from "@tinfo/vid";
import { checkOptions, checkWait, integer, invalid } from "./arguments.ts";
import { CursesError } from "./errors.ts";
import { asRequested, type Report, type ScreenEvent, toEvent } from "./input/events.ts";
import { NO_PROTOCOLS } from "./input/protocols.ts";
import { isLikeXterm, mouseMode } from "./input/reporting.ts";
import { copyCapability } from "./screen/clipboard.ts";
import type { CursorShape } from "./screen/cursor.ts";
import type { ColorContent } from "./screen/palette.ts";
import { assemble, type Parts, type ScreenOptions, type Start } from "./screen/parts.ts";
import type { StyledText } from "./screen/print.ts";
import { PrintTiming } from "./screen/print-timing.ts";
import { isSameSize } from "./screen/size.ts";
import { titleModes } from "./screen/title.ts";
import { InlineView } from "./screen/views.ts";
import type { Attributes } from "./window/attributes.ts";
import { type LineOptions, readLine } from "./window/getstr.ts";
import type { Panel } from "./window/panel.ts";
import type { Window } from "./window/window.ts";

declare global {
  /** For programs whose `lib` is older than `await using`. */
  interface SymbolConstructor {
    readonly asyncDispose: unique symbol;
  }
}

/** For a program that has set no `maxSize`: a few bytes of input must not cost gigabytes. */
const LARGEST_REPORTED_SIZE = 1000;

/** One terminal's windows and keys. It touches nothing global, and takes the terminal at its first refresh or key. */
export class Screen<Event extends ScreenEvent = InputEvent> {
  readonly terminal: Terminal;
  /** The window that covers the screen. */
  readonly stdscr: Window;
  /** The terminal's colour pairs, which `vidputs` and the C names share. */
  readonly pairs: ColorPairs;
  readonly #parts: Parts;
  readonly #printTiming = new PrintTiming();
  readonly #reports: ReadonlySet<Report>;
  /** The terminal's size, of which the view may use less. */
  #size: Size;
  #colorScheme: "light" | "dark" | undefined;
  /** Whether the terminal may have sent more than keys, and can be asked when it has finished. */
  #expectsReports: boolean;

  /** The size is that of `output` if it has one, and else that of `terminal`. */
  constructor(terminal: Terminal, output: Output, input?: Input | null, options?: ScreenOptions);
  /** @internal */
  constructor(
    terminal: Terminal,
    output: Output,
    input: Input | null | undefined,
    options: ScreenOptions,
    start: Start,
  );
  constructor(
    terminal: Terminal,
    output: Output,
    input?: Input | null,
    options: ScreenOptions = {},
    start: Start = {},
  ) {
    this.#parts = assemble(
      { terminal, output, input, options, ...start },
      {
        doupdate: () => this.doupdate(),
        filter: (event) => this.#filter(event),
        onResize: (size, hasChanged) => (hasChanged ? this.#follow(size) : this.#repaint()),
      },
    );
    const { tty, limitSize } = this.#parts;
    this.#size = limitSize(tty.size);
    this.#reports = (start.protocols ?? NO_PROTOCOLS).reports;
    const mayReport = Boolean(options.mouse) || this.#reports.size > 0;
    this.#expectsReports = start.probed !== undefined || (mayReport && isLikeXterm(terminal.entry));
    this.#colorScheme = start.probed?.scheme;
    this.terminal = terminal;
    this.pairs = ColorPairs.of(terminal);
    this.stdscr = this.#parts.drawing.stdscr;
    // The terminal starts blank, and the first `getch` should not wipe other windows with an unused stdscr.
    this.stdscr.untouchwin();
    if (!start.typed) return;
    for (const event of start.typed.flatMap((typed) => this.#filter(typed) ?? [])) tty.enqueue(event);
    tty.acquire();
  }

  /** The height: C's LINES. */
  get lines(): number {
    return this.#parts.drawing.lines;
  }

  /** The width: C's COLS. */
  get columns(): number {
    return this.#parts.drawing.columns;
  }

  /** The columns that its windows give to a character such as ● or →. Pass it on to `@tinfo/text`. */
  get ambiguousWidth(): 1 | 2 {
    return this.#parts.drawing.ambiguousWidth;
  }

  /** What `openScreen` learnt of the terminal's background, or the last `scheme` event said. */
  get colorScheme(): "light" | "dark" | undefined {
    return this.#colorScheme;
  }

  /** The panels that are shown, from the bottom to the top. */
  get panels(): Panel[] {
    return this.#parts.drawing.panels;
  }

  /** A window with cells of its own, at `y, x` on the screen. A size of 0 reaches to the screen's edge. */
  newwin(lines: number, columns: number, y: number = 0, x: number = 0): Window {
    return this.#parts.drawing.newwin(lines, columns, y, x);
  }

  /** A window of any size, with no place on the screen. Its `refresh` says which part to show, and where. */
  newpad(lines: number, columns: number): Window {
    return this.#parts.drawing.newpad(lines, columns);
  }

  /** Sends what `noutrefresh` has gathered, in one write. It takes the terminal first if need be. */
  doupdate(): number {
    this.#printTiming.noteRefresh();
    this.#noteUnsent();
    this.#parts.tty.redraw();
    return OK;
  }

  /** The rows of the last refresh as the user sees them, without the blanks at their ends. */
  snapshot(): string[] {
    return this.#parts.drawing.rows().map((row) => row.replace(/(?<! ) +$/, ""));
  }

  /**
   * Takes the terminal's new size, and tells whoever reads keys. Needed only for an output that does not report its
   * own. Windows that were as tall or as wide as the screen stay so, and the next refresh paints everything anew.
   */
  resize(lines: number, columns: number): number {
    const size = this.#parts.limitSize({
      lines: integer("lines", lines),
      columns: integer("columns", columns),
    });
    if (isSameSize(size, this.#size)) return OK;
    this.#fit(size);
    this.#reportResize();
    return OK;
  }

  /** Gives an inline screen another height, from the next refresh on. Windows that were as tall as it stay so. */
  setHeight(lines: number): number {
    const { view } = this.#parts;
    if (!(view instanceof InlineView)) return ERR;
    view.setHeight(lines);
    this.#fit(this.#size);
    return OK;
  }

  /**
   * Prints lines for good: above an inline screen, or when a full screen has given the terminal back. Lines that
   * move out of the frame go in one write with the refresh that follows them, so that they never show twice.
   */
  print(text: StyledText, attributes?: Attributes): number {
    const { tty, view, drawing, encode } = this.#parts;
    const lines = encode(text, attributes);
    this.#noteUnsent();
    tty.print(lines, {
      waitsForFrame: view instanceof InlineView && this.#printTiming.expectsFrame(text, drawing),
    });
    return OK;
  }

  /**
   * Leaves the first rows of an inline screen's last refresh on the terminal for good, as if they had been printed, and
   * sends nothing. The next frame starts beneath them. `ERR` unless they are still shown, with at least one row beneath
   * them and nothing else above: then use `print`.
   */
  keepRows(count: number): number {
    const { view, drawing } = this.#parts;
    if (integer("count", count) < 0) throw invalid("The number of rows must be 0 or more", count);
    return view instanceof InlineView && view.followsPrinted && (count === 0 || drawing.keepRows(count))
      ? OK
      : ERR;
  }

  /**
   * Says that a full row of an inline screen goes on in the next, so that the terminal selects and copies both as one
   * line. It holds from the next refresh until the screen's width changes. `ERR` for the last row, and on a full screen.
   */
  setWrapped(y: number, isWrapped: boolean): number {
    const { view, drawing } = this.#parts;
    if (integer("y", y) < 0 || y >= this.lines - 1 || !(view instanceof InlineView)) return ERR;
    drawing.setWrapped(y, Boolean(isWrapped));
    return OK;
  }

  /**
   * The next key, paste, mouse report or resize, after refreshing `stdscr` if it or its cursor has changed.
   * `undefined` at the timeout, at `endwin` and when the input has ended.
   */
  async getch(options: ReadOptions = {}): Promise<Event | undefined> {
    this.#checkInput();
    checkOptions(options, "{ timeout: 100 }");
    if (options.timeout !== undefined && options.timeout !== Infinity) checkWait("timeout", options.timeout);
    if (this.stdscr.isStale) this.stdscr.noutrefresh();
    this.doupdate();
    return this.#parts.tty.read(options) as Promise<Event | undefined>;
  }

  /** Reads a line at a window's cursor, with the usual editing keys. `undefined` if it is given up. */
  getstr(options: LineOptions<Event> = {}): Promise<string | undefined> {
    return readLine<Event>(this, this.#parts.tty, options);
  }

  /** Makes an event the next that `getch` gives. A key can be given by its name, as a character, or by its code. */
  ungetch(key: Event | KeyName | number): number {
    this.#checkInput();
    return this.#parts.tty.enqueue(toEvent(this.terminal.entry, key), { first: true }) ? OK : ERR;
  }

  /** Drops what has been typed and not yet read. */
  flushinp(): number {
    this.#parts.tty.discardInput();
    return OK;
  }

  /** Yields what `getch` gives, until `endwin` or the end of the input. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Event, void, undefined> {
    do {
      const event = await this.getch();
      if (!event) return;
      yield event;
    } while (!this.isendwin());
  }

  /** Gives the terminal back, until the next refresh or `getch`. ERR if it has been called since the last of those. */
  endwin(): number {
    const { tty, alerts } = this.#parts;
    const { isReleased, isActive } = tty;
    try {
      alerts.flush();
    } finally {
      tty.release();
      if (isActive) this.#letInputFlow();
    }
    return isReleased ? ERR : OK;
  }

  /** `endwin`, which also waits for reports that are on their way, so that none lands on the shell's prompt. */
  async close(): Promise<void> {
    const { tty, alerts } = this.#parts;
    const { isActive } = tty;
    try {
      alerts.flush();
    } finally {
      await tty.close({ expectsReports: this.#expectsReports });
      if (isActive) this.#letInputFlow();
    }
  }

  /** For `await using screen = await openScreen()`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Whether `endwin` has been called, with no refresh since. */
  isendwin(): boolean {
    return this.#parts.tty.isReleased;
  }

  /** Gives the terminal back while `task` runs, such as an editor, and then repaints. Refreshes meanwhile wait. */
  async suspend<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    if (typeof task !== "function") throw invalid("suspend takes a function that runs the command", task);
    return this.#parts.tty.suspend(task, { survivesInterrupt: true });
  }

  /** Hides the cursor (0), or makes it normal (1) or very visible (2). Returns what it was, or ERR if it cannot. */
  curs_set(visibility: number): number {
    return this.#parts.cursor.setVisibility(visibility);
  }

  /** Turns mouse reports on or off, as the option `mouse` does. While they are off, the user can select text. */
  setMouse(mouse: boolean | "motion"): number {
    const { entry } = this.terminal;
    const mode = mouseMode(entry, mouse);
    if (!this.#parts.tty.input || !isLikeXterm(entry)) return ERR;
    this.#expectsReports ||= Boolean(mouse);
    this.#parts.tty.setModes({ mouse: mode });
    return OK;
  }

  /** Gives the cursor a shape for as long as we have the terminal. ERR if it has no shapes. */
  setCursorShape(shape: CursorShape, options: { readonly blink?: boolean | undefined } = {}): number {
    checkOptions(options, "{ blink: true }");
    return this.#parts.cursor.setShape(shape, Boolean(options.blink));
  }

  /** Gives the window a title for as long as we have the terminal. ERR if it has none. */
  setTitle(title: string): number {
    const modes = titleModes(this.terminal.entry, title, this.#parts.drawing.isUtf8);
    if (!modes) return ERR;
    this.#parts.tty.setModes(modes);
    return OK;
  }

  /** Asks the terminal to put text on the clipboard, which its user may have forbidden. ERR if it has no way. */
  setClipboard(text: string): number {
    return this.#signal("clipboard", copyCapability(this.terminal.entry, text));
  }

  /** Rings the bell, or failing that flashes the screen. */
  beep(): number {
    return this.#alert("bel", "flash");
  }

  /** Flashes the screen, or failing that rings the bell. */
  flash(): number {
    return this.#alert("flash", "bel");
  }

  /** Whether the terminal has colour. */
  has_colors(): boolean {
    return this.pairs.supported;
  }

  /** Turns colour pairs on. Pair 0 is then white on black, unless `use_default_colors` is called. */
  start_color(): number {
    this.pairs.start();
    return OK;
  }

  /** Lets -1 stand for the terminal's own colours, and gives them to pair 0. */
  use_default_colors(): number {
    return this.assume_default_colors(-1, -1);
  }

  /** Sets the colours of pair 0, which -1 then stands for. */
  assume_default_colors(foreground: number, background: number): number {
    return this.pairs.useDefaultColors(foreground, background) ? OK : ERR;
  }

  /** Defines a pair. Cells that have it already change at the next refresh. */
  init_pair(pair: number, foreground: number, background: number): number {
    return this.pairs.set(pair, foreground, background) ? OK : ERR;
  }

  /** A pair's colours, or `undefined` if it is out of range. */
  pair_content(pair: number): ColorPair | undefined {
    return this.pairs.get(pair);
  }

  /** Whether `init_color` works on this terminal. */
  can_change_color(): boolean {
    return this.#parts.palette.canChange;
  }

  /** Redefines a colour, by parts from 0 to 1000, for as long as we have the terminal. ERR before `start_color`. */
  init_color(color: number, red: number, green: number, blue: number): number {
    return this.#parts.palette.set(color, [red, green, blue]);
  }

  /** A colour's red, green and blue, or `undefined` if it is out of range. */
  color_content(color: number): ColorContent | undefined {
    return this.#parts.palette.get(color);
  }

  /** Saves the tty's present settings as those that curses runs with. ERR if the input is no tty. */
  def_prog_mode(): number {
    return this.#parts.tty.saveSettings("program") ? OK : ERR;
  }

  /** Saves the tty's present settings as those that `endwin` restores. */
  def_shell_mode(): number {
    return this.#parts.tty.saveSettings("shell") ? OK : ERR;
  }

  /** Gives the tty the settings that curses runs with. */
  reset_prog_mode(): number {
    return this.#parts.tty.loadSettings("program") ? OK : ERR;
  }

  /** Gives the tty the settings that `endwin` restores. */
  reset_shell_mode(): number {
    return this.#parts.tty.loadSettings("shell") ? OK : ERR;
  }

  #filter(decoded: TerminalEvent): ScreenEvent | undefined {
    const event = asRequested(decoded, this.#reports);
    if (event.type === "scheme") this.#colorScheme = event.name;
    if (event.type !== "resize") return event;
    const size = this.#parts.limitSize(event);
    if (Math.max(size.lines, size.columns) <= LARGEST_REPORTED_SIZE) this.#follow(size);
    return undefined;
  }

  /** A remote stream tells that it has closed only when it has been read to its end. */
  #letInputFlow(): void {
    const input: { fd?: number; isTTY?: boolean; resume?(): unknown } = Object(this.#parts.tty.input);
    if (typeof input.fd !== "number" && !(input.isTTY && this.#parts.tty.isLocal)) input.resume?.();
  }

  /** The terminal is behind until @tinfo/tty next has the view drawn, which may be much later. */
  #noteUnsent(): void {
    if (this.#parts.view instanceof InlineView) this.#parts.view.followsPrinted = false;
  }

  #repaint(): void {
    this.#reportResize();
    this.doupdate();
  }

  #follow({ lines, columns }: Size): void {
    try {
      this.resize(lines, columns);
    } catch (error) {
      // A remote client can claim any size, and an event listener has nobody to throw to. The old size stays.
      if (!(error instanceof CursesError)) throw error;
    }
  }

  #fit(size: Size): void {
    const { lines, columns } = this.#parts.view.fit(size);
    this.#parts.drawing.resize(lines, columns);
    this.#size = size;
    // For an output that does not tell its size, this is how @tinfo/tty knows it.
    if (this.#parts.view instanceof InlineView) Object.assign(this.terminal, size);
  }

  #reportResize(): void {
    this.#parts.view.invalidate();
    this.#parts.tty.enqueue({ type: "resize", name: "resize", lines: this.lines, columns: this.columns });
  }

  #checkInput(): void {
    if (this.#parts.tty.input) return;
    const message =
      "This screen has no input stream. Pass one when you create it: new Screen(terminal, output, input).";
    throw new CursesError("NO_INPUT", message);
  }

  #alert(first: string, second: string): number {
    return this.#signal(first, this.terminal.entry.string(first) || this.terminal.entry.string(second));
  }

  #signal(kind: string, capability: string | undefined): number {
    if (!capability) return ERR;
    this.#parts.alerts.send(kind, capability);
    return OK;
  }
}
