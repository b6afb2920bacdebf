import { ERR, OK, type Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { type ColorPair, ColorPairs } from "@tinfo/vid";
import { Drawing, type DrawingOptions } from "./drawing.ts";
import { CursesError } from "./errors.ts";
import type { InputEvent } from "./input/events.ts";
import { EventQueue, type ReadOptions } from "./input/queue.ts";
import { KeyReader, type ReaderOptions } from "./input/reader.ts";
import { type ReportingOptions, reportingMode } from "./input/reporting.ts";
import { asStream, type Input } from "./input/source.ts";
import { Connection, type ConnectionOptions } from "./screen/connection.ts";
import { Cursor } from "./screen/cursor.ts";
import { type FrameOptions, frameMarks } from "./screen/frame-marks.ts";
import { type Host, type Hosted, NO_HOST } from "./screen/host.ts";
import { Modes } from "./screen/modes.ts";
import { fullScreen, type Placement } from "./screen/placement.ts";
import { Session } from "./screen/session.ts";
import { isSameSize, type Size, SizeWatcher, sizeOf } from "./screen/size.ts";
import { TtySettings } from "./tty/settings.ts";
import { checkOptions, integer, invalid } from "./window/arguments.ts";
import type { Window } from "./window/window.ts";

export interface ScreenOptions
  extends DrawingOptions,
    FrameOptions,
    ConnectionOptions,
    ReaderOptions,
    ReportingOptions {}

/** The parts that differ with the way in which a screen was started. */
export interface ScreenParts {
  readonly host?: ((screen: Hosted) => Host) | undefined;
}

/** One terminal's windows and keys. It touches nothing global, and takes the terminal at its first refresh or key. */
export class Screen {
  readonly terminal: Terminal;
  /** The window that covers the screen. */
  readonly stdscr: Window;
  /** The terminal's colour pairs, which `vidputs` and the C names share. */
  readonly pairs: ColorPairs;
  readonly #drawing: Drawing;
  readonly #placement: Placement;
  readonly #session: Session;
  readonly #host: Host;
  readonly #tty: TtySettings;
  readonly #cursor: Cursor;
  readonly #events: EventQueue<InputEvent>;
  readonly #reader: KeyReader | undefined;
  /** The terminal's size, of which the placement may use less. */
  #size: Size;

  /** The size is that of `output` if it has one, and else that of `terminal`. */
  constructor(terminal: Terminal, output: Output, input?: Input | null, options?: ScreenOptions);
  /** @internal */
  constructor(
    terminal: Terminal,
    output: Output,
    input: Input | null | undefined,
    options: ScreenOptions,
    parts: ScreenParts,
  );
  constructor(
    terminal: Terminal,
    output: Output,
    input?: Input | null,
    options: ScreenOptions = {},
    parts: ScreenParts = {},
  ) {
    checkArguments(terminal, output, options);
    const { entry } = terminal;
    const connection = new Connection(output, options);
    const placement = fullScreen(entry);
    const { lines, columns } = sizeOf(output);
    this.#size = { lines: lines || terminal.lines, columns: columns || terminal.columns };
    const size = placement.fit(this.#size);
    const drawing = new Drawing(terminal, connection, size, options, () => this.doupdate());
    const host = parts.host?.(this.#hosted()) ?? NO_HOST;
    const queue = new EventQueue<InputEvent>((isWaiting) => host.setWaiting(isWaiting));
    const intercept = (event: InputEvent): boolean => event.type === "key" && host.intercept(event);
    const reader = input ? new KeyReader({ entry, input, queue, intercept }, options) : undefined;
    const tty = new TtySettings(asStream(input ?? undefined));
    const sizeWatcher = new SizeWatcher(output, (size) => this.#follow(size));
    const modes = new Modes({
      placement: placement.mode,
      lineDrawing: { on: entry.string("enacs") },
      reporting: input ? reportingMode(entry, options) : {},
    });
    // The tty comes first: setting it stops a background job, which until then a signal should simply end.
    const resources = [tty, host, sizeWatcher, ...(reader ? [reader] : [])];
    const marks = frameMarks(terminal, options);
    this.#session = new Session({ drawing, connection, placement, modes, resources, frameMarks: marks });
    this.#cursor = new Cursor(entry, this.#session);
    this.#drawing = drawing;
    this.#placement = placement;
    this.#host = host;
    this.#tty = tty;
    this.#events = queue;
    this.#reader = reader;
    this.terminal = terminal;
    this.pairs = ColorPairs.of(terminal);
    this.stdscr = drawing.stdscr;
    // The terminal starts blank, and the first `getch` should not wipe other windows with an unused stdscr.
    this.stdscr.untouchwin();
  }

  /** The height: C's LINES. */
  get lines(): number {
    return this.#drawing.lines;
  }

  /** The width: C's COLS. */
  get columns(): number {
    return this.#drawing.columns;
  }

  /** A window with cells of its own, at `y, x` on the screen. A size of 0 reaches to the screen's edge. */
  newwin(lines: number, columns: number, y: number = 0, x: number = 0): Window {
    return this.#drawing.newwin(lines, columns, y, x);
  }

  /** A window of any size, with no place on the screen. Its `refresh` says which part to show, and where. */
  newpad(lines: number, columns: number): Window {
    return this.#drawing.newpad(lines, columns);
  }

  /** Sends what `noutrefresh` has gathered, in one write. It takes the terminal first if need be. */
  doupdate(): number {
    this.#session.update();
    return OK;
  }

  /**
   * Takes the terminal's new size, and tells whoever reads keys. Needed only for an output that does not report its
   * own. Windows that were as tall or as wide as the screen stay so, and the next refresh paints everything anew.
   */
  resize(lines: number, columns: number): number {
    const size = { lines: integer("lines", lines), columns: integer("columns", columns) };
    if (isSameSize(size, this.#size)) return OK;
    const fitted = this.#placement.fit(size);
    this.#drawing.resize(fitted.lines, fitted.columns);
    this.#size = size;
    this.#reportResize();
    return OK;
  }

  /**
   * The next key, paste, mouse report or resize, after refreshing `stdscr` if it or its cursor has changed.
   * `undefined` at the timeout, at `endwin` and when the input has ended.
   */
  async getch(options: ReadOptions = {}): Promise<InputEvent | undefined> {
    const reader = this.#needReader();
    checkOptions(options, "{ timeout: 100 }");
    if (this.stdscr.isStale) this.stdscr.noutrefresh();
    this.doupdate();
    return reader.read(options);
  }

  /** Yields what `getch` gives, until `endwin` or the end of the input. */
  async *[Symbol.asyncIterator](): AsyncGenerator<InputEvent, void, undefined> {
    do {
      const event = await this.getch();
      if (!event) return;
      yield event;
    } while (!this.#session.hasEnded);
  }

  /** Gives the terminal back, until the next refresh or `getch`. ERR if it has been called since the last of those. */
  endwin(): number {
    const { hasEnded } = this.#session;
    try {
      this.#session.end();
    } finally {
      this.#reader?.finish();
    }
    return hasEnded ? ERR : OK;
  }

  /** Whether `endwin` has been called, with no refresh since. */
  isendwin(): boolean {
    return this.#session.hasEnded;
  }

  /** Gives the terminal back while `task` runs, such as an editor, and then repaints. Refreshes meanwhile wait. */
  async suspend<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    if (typeof task !== "function") throw invalid("suspend takes a function that runs the command", task);
    return this.#session.suspend(() => this.#host.run(task));
  }

  /** Hides the cursor (0), or makes it normal (1) or very visible (2). Returns what it was, or ERR if it cannot. */
  curs_set(visibility: number): number {
    return this.#cursor.setVisibility(visibility);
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

  /** Saves the tty's present settings as those that curses runs with. ERR if the input is no tty. */
  def_prog_mode(): number {
    return this.#tty.define("program");
  }

  /** Saves the tty's present settings as those that `endwin` restores. */
  def_shell_mode(): number {
    return this.#tty.define("shell");
  }

  /** Gives the tty the settings that curses runs with. */
  reset_prog_mode(): number {
    return this.#tty.reset("program");
  }

  /** Gives the tty the settings that `endwin` restores. */
  reset_shell_mode(): number {
    return this.#tty.reset("shell");
  }

  #hosted(): Hosted {
    return {
      end: (): void => void this.endwin(),
      stepAside: (): void => void this.#session.suspend(() => new Promise((resolve) => setTimeout(resolve))),
      repaint: (): void => {
        this.#reportResize();
        this.doupdate();
      },
    };
  }

  #follow({ lines, columns }: Size): void {
    try {
      this.resize(lines, columns);
    } catch (error) {
      // A remote client can claim any size, and an event listener has nobody to throw to. The old size stays.
      if (!(error instanceof CursesError)) throw error;
    }
  }

  #reportResize(): void {
    this.#session.invalidate();
    this.#events.push({ type: "resize", name: "resize", lines: this.lines, columns: this.columns });
  }

  #needReader(): KeyReader {
    if (this.#reader) return this.#reader;
    const message = "This screen has no input. Give it one: new Screen(terminal, output, input).";
    throw new CursesError("NO_INPUT", message);
  }

  #alert(first: string, second: string): number {
    const capability = this.terminal.entry.string(first) || this.terminal.entry.string(second);
    if (!capability) return ERR;
    this.#session.signal(first, capability);
    return OK;
  }
}

function checkArguments(terminal: Terminal, output: Output, options: ScreenOptions): void {
  checkOptions(options, "{ mouse: true }");
  if (typeof terminal?.entry?.string !== "function") {
    throw invalid("A screen needs a Terminal, such as new Terminal(loadEntry())", terminal);
  }
  if (typeof output?.write !== "function") {
    throw invalid("A screen needs an output with a write method, such as process.stdout", output);
  }
}
