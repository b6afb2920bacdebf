import type { InputEvent, KeyName } from "@tinfo/input";
import { ERR, OK, type Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { type ColorPair, ColorPairs } from "@tinfo/vid";
import { CursesError } from "./errors.ts";
import type { StyledText } from "./inline/lines.ts";
import { InlinePlacement } from "./inline/placement.ts";
import { type ScreenEvent, toEvent } from "./input/events.ts";
import type { ReadOptions } from "./input/queue.ts";
import type { KeyReader } from "./input/reader.ts";
import type { Input } from "./input/source.ts";
import { copyCapability } from "./screen/clipboard.ts";
import type { CursorShape } from "./screen/cursor.ts";
import type { ColorContent } from "./screen/palette.ts";
import { assemble, type Owner, type Parts, type ScreenOptions, type Start } from "./screen/parts.ts";
import { isSameSize, type Size } from "./screen/size.ts";
import { titleModes } from "./screen/title.ts";
import { checkOptions, integer, invalid } from "./window/arguments.ts";
import { type LineOptions, readLine } from "./window/getstr.ts";
import type { Panel } from "./window/panel.ts";
import type { Window } from "./window/window.ts";

declare global {
  /** For programs whose `lib` is older than `await using`. */
  interface SymbolConstructor {
    readonly asyncDispose: unique symbol;
  }
}

/** A size in the input gets past whatever limit a server puts on the sizes that its clients claim. */
const LARGEST_REPORTED_SIZE = 1000;

/** One terminal's windows and keys. It touches nothing global, and takes the terminal at its first refresh or key. */
export class Screen<Event extends ScreenEvent = InputEvent> {
  readonly terminal: Terminal;
  /** The window that covers the screen. */
  readonly stdscr: Window;
  /** The terminal's colour pairs, which `vidputs` and the C names share. */
  readonly pairs: ColorPairs;
  readonly #parts: Parts;
  /** The terminal's size, of which the placement may use less. */
  #size: Size;
  #colorScheme: "light" | "dark" | undefined;
  #closing: Promise<void> | undefined;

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
    this.#parts = assemble({ terminal, output, input, options, ...start }, this.#asOwner());
    this.#size = this.#parts.firstSize;
    this.#colorScheme = start.probed?.scheme;
    this.terminal = terminal;
    this.pairs = ColorPairs.of(terminal);
    this.stdscr = this.#parts.drawing.stdscr;
    // The terminal starts blank, and the first `getch` should not wipe other windows with an unused stdscr.
    this.stdscr.untouchwin();
    const { reader, session, tty, host } = this.#parts;
    if (!start.probed || !reader) return;
    reader.takeOver(start.probed);
    // Until the first refresh, a tty that went back to its line editing would echo keys and change them.
    if (start.host && start.probed.status !== "skipped") session.acquire([tty, host, reader]);
  }

  /** The height: C's LINES. */
  get lines(): number {
    return this.#parts.drawing.lines;
  }

  /** The width: C's COLS. */
  get columns(): number {
    return this.#parts.drawing.columns;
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
    this.#parts.session.update();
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
    const size = { lines: integer("lines", lines), columns: integer("columns", columns) };
    if (isSameSize(size, this.#size)) return OK;
    this.#fit(size);
    this.#reportResize();
    return OK;
  }

  /** Gives an inline screen another height, from the next refresh on. Windows that were as tall as it stay so. */
  setHeight(lines: number): number {
    const { placement } = this.#parts;
    if (!(placement instanceof InlinePlacement)) return ERR;
    placement.setHeight(lines);
    this.#fit(this.#size);
    return OK;
  }

  /** Prints lines for good: above an inline screen, or when a full screen has given the terminal back. */
  print(text: StyledText): number {
    this.#parts.printer.print(text);
    return OK;
  }

  /**
   * The next key, paste, mouse report or resize, after refreshing `stdscr` if it or its cursor has changed.
   * `undefined` at the timeout, at `endwin` and when the input has ended.
   */
  async getch(options: ReadOptions = {}): Promise<Event | undefined> {
    const reader = this.#needReader();
    checkOptions(options, "{ timeout: 100 }");
    if (this.stdscr.isStale) this.stdscr.noutrefresh();
    this.doupdate();
    return reader.read(options) as Promise<Event | undefined>;
  }

  /** Reads a line at a window's cursor, with the usual editing keys. `undefined` if it is given up. */
  getstr(options: LineOptions<Event> = {}): Promise<string | undefined> {
    return readLine<Event>(this, options);
  }

  /** Makes an event the next that `getch` gives. A key can be given by its name, as a character, or by its code. */
  ungetch(key: Event | KeyName | number): number {
    this.#needReader();
    const event = toEvent(this.terminal.entry, key);
    if (this.#parts.events.isFull) return ERR;
    this.#parts.events.unshift(event);
    return OK;
  }

  /** Drops what has been typed and not yet read. */
  flushinp(): number {
    this.#parts.reader?.discard();
    return OK;
  }

  /** Yields what `getch` gives, until `endwin` or the end of the input. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Event, void, undefined> {
    do {
      const event = await this.getch();
      if (!event) return;
      yield event;
    } while (!this.#parts.session.hasEnded);
  }

  /** Gives the terminal back, until the next refresh or `getch`. ERR if it has been called since the last of those. */
  endwin(): number {
    const { hasEnded } = this.#parts.session;
    try {
      this.#parts.session.end();
    } finally {
      this.#parts.reader?.finish();
    }
    return hasEnded ? ERR : OK;
  }

  /** `endwin`, which also waits for reports that are on their way, so that none lands on the shell's prompt. */
  async close(): Promise<void> {
    const { reader, session, events, sendsReports } = this.#parts;
    if (reader && sendsReports && session.isActive) {
      const { question, answer } = reader.askLastQuestion();
      this.#closing = session.endAfter(question, answer);
      events.dismiss();
    }
    try {
      await this.#closing;
    } finally {
      this.#closing = undefined;
      this.endwin();
    }
  }

  /** For `await using screen = await openScreen()`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Whether `endwin` has been called, with no refresh since. */
  isendwin(): boolean {
    return this.#parts.session.hasEnded;
  }

  /** Gives the terminal back while `task` runs, such as an editor, and then repaints. Refreshes meanwhile wait. */
  async suspend<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    if (typeof task !== "function") throw invalid("suspend takes a function that runs the command", task);
    return this.#parts.session.suspend(() => this.#parts.host.run(task));
  }

  /** Hides the cursor (0), or makes it normal (1) or very visible (2). Returns what it was, or ERR if it cannot. */
  curs_set(visibility: number): number {
    return this.#parts.cursor.setVisibility(visibility);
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
    this.#parts.session.setModes(modes);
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
    return this.#parts.tty.define("program");
  }

  /** Saves the tty's present settings as those that `endwin` restores. */
  def_shell_mode(): number {
    return this.#parts.tty.define("shell");
  }

  /** Gives the tty the settings that curses runs with. */
  reset_prog_mode(): number {
    return this.#parts.tty.reset("program");
  }

  /** Gives the tty the settings that `endwin` restores. */
  reset_shell_mode(): number {
    return this.#parts.tty.reset("shell");
  }

  #asOwner(): Owner {
    return {
      doupdate: (): number => this.doupdate(),
      follow: (size: Size): void => this.#follow(size),
      intercept: (event: ScreenEvent): boolean => this.#intercept(event),
      end: (): void => void this.endwin(),
      stepAside: (): void =>
        void this.#parts.session.suspend(() => new Promise((resolve) => setTimeout(resolve))),
      repaint: (): void => {
        this.#reportResize();
        if (this.#parts.session.isActive) this.doupdate();
      },
    };
  }

  #intercept(event: ScreenEvent): boolean {
    if (event.type === "scheme") this.#colorScheme = event.name;
    if (event.type !== "resize") return event.type === "key" && this.#parts.host.intercept(event);
    if (Math.max(event.lines, event.columns) <= LARGEST_REPORTED_SIZE) this.#follow(event);
    return true;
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
    const { lines, columns } = this.#parts.placement.fit(size);
    this.#parts.drawing.resize(lines, columns);
    this.#size = size;
  }

  #reportResize(): void {
    this.#parts.session.invalidate();
    this.#parts.events.push({ type: "resize", name: "resize", lines: this.lines, columns: this.columns });
  }

  #needReader(): KeyReader {
    if (this.#parts.reader) return this.#parts.reader;
    const message = "This screen has no input. Give it one: new Screen(terminal, output, input).";
    throw new CursesError("NO_INPUT", message);
  }

  #alert(first: string, second: string): number {
    return this.#signal(first, this.terminal.entry.string(first) || this.terminal.entry.string(second));
  }

  #signal(kind: string, capability: string | undefined): number {
    if (!capability) return ERR;
    this.#parts.session.signal(kind, capability);
    return OK;
  }
}
