import { ERR, OK, type Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { Display, type DisplayOptions, sizeOf } from "./display.ts";
import { CursesError } from "./errors.ts";
import type { InputEvent } from "./input/events.ts";
import { KeyReader, type ReadOptions } from "./input/reader.ts";
import { type ReportingOptions, reportingSwitches } from "./input/reporting.ts";
import { asStream, checkInput, type Input, type Stop, watchSize } from "./input/source.ts";
import { TtyModes } from "./tty/modes.ts";
import { checkOptions, invalid } from "./window/arguments.ts";

export interface ScreenOptions extends DisplayOptions, ReportingOptions {
  /** How many milliseconds an ESC waits for the rest of a sequence. 50 by default. */
  readonly escapeDelay?: number | undefined;
}

/** One terminal's windows and keys. It touches nothing global, and takes the terminal at its first refresh or key. */
export class Screen extends Display {
  readonly #output: Output;
  readonly #reader: KeyReader | undefined;
  readonly #modes: TtyModes;
  readonly #reporting: { on: string; off: string };
  #stopWatchingSize: Stop | undefined;
  /** The output's size when it was last looked at, so that a `resize` by the program stands until that changes. */
  #outputSize: string;
  #suspensions = 0;
  #resumes = false;
  #hasEnded = false;

  constructor(terminal: Terminal, output: Output, input?: Input | null, options: ScreenOptions = {}) {
    checkOptions(options, "{ mouse: true }");
    super(terminal, output, options);
    this.#output = output;
    this.#outputSize = sizeOf(output).join();
    if (input) {
      checkInput(input);
      const hooks = {
        intercept: (event: InputEvent): boolean => this.intercept(event),
        waitingChanged: (): void => this.onWaitingChanged(),
      };
      this.#reader = new KeyReader(terminal.entry, input, hooks, options.escapeDelay);
    }
    this.#modes = new TtyModes(asStream(input ?? undefined));
    this.#reporting = input ? reportingSwitches(terminal.entry, options) : { on: "", off: "" };
    // The terminal starts blank, and the first `getch` should not wipe other windows with an unused stdscr.
    this.stdscr.untouchwin();
  }

  /**
   * The next key, paste, mouse report or resize, after refreshing `stdscr` if it or its cursor has changed. `undefined` at the
   * timeout, at `endwin` and when the input has ended.
   */
  async getch(options: ReadOptions = {}): Promise<InputEvent | undefined> {
    if (!this.#reader) {
      const message = "This screen has no input. Give it one: new Screen(terminal, output, input).";
      throw new CursesError("NO_INPUT", message);
    }
    checkOptions(options, "{ timeout: 100 }");
    if (this.stdscr.isStale) this.stdscr.noutrefresh();
    this.doupdate();
    return this.#reader.read(options);
  }

  /** Yields what `getch` gives, until `endwin` or the end of the input. */
  async *[Symbol.asyncIterator](): AsyncGenerator<InputEvent, void, undefined> {
    do {
      const event = await this.getch();
      if (!event) return;
      yield event;
    } while (!this.#hasEnded);
  }

  /** Gives the terminal back, until the next refresh or `getch`. ERR if it has been called since the last of those. */
  endwin(): number {
    const hadEnded = this.#hasEnded;
    this.#hasEnded = true;
    this.#resumes = false;
    try {
      this.#giveBack();
    } finally {
      this.#reader?.release();
    }
    return hadEnded ? ERR : OK;
  }

  /** Whether `endwin` has been called, with no refresh since. */
  isendwin(): boolean {
    return this.#hasEnded;
  }

  /** Gives the terminal back while `task` runs, such as an editor, and then repaints. Refreshes meanwhile wait. */
  async suspend<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    if (typeof task !== "function") throw invalid("suspend takes a function that runs the command", task);
    return this.lend(task);
  }

  /** @internal `suspend`, once its task has been checked. */
  protected async lend<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    this.#resumes ||= this.isActive;
    this.#suspensions++;
    try {
      this.#giveBack();
      return await task();
    } finally {
      if (--this.#suspensions === 0 && this.#resumes) {
        this.#resumes = false;
        this.doupdate();
      }
    }
  }

  /** Sends what `noutrefresh` has gathered, in one write. It takes the terminal first if need be. */
  override doupdate(): number {
    if (this.#suspensions === 0) return super.doupdate();
    this.#resumes ||= !this.#hasEnded;
    return OK;
  }

  /** Takes a new size, and tells whoever reads keys. Needed only for an output that does not report its own. */
  override resize(lines: number, columns: number): number {
    const isNew = lines !== this.lines || columns !== this.columns;
    const result = super.resize(lines, columns);
    if (isNew) this.#reader?.deliver({ type: "resize", name: "resize", lines, columns });
    return result;
  }

  /** Saves the tty's present settings as those that curses runs with. ERR if the input is no tty. */
  def_prog_mode(): number {
    return this.#modes.define("program");
  }

  /** Saves the tty's present settings as those that `endwin` restores. */
  def_shell_mode(): number {
    return this.#modes.define("shell");
  }

  /** Gives the tty the settings that curses runs with. */
  reset_prog_mode(): number {
    return this.#modes.reset("program");
  }

  /** Gives the tty the settings that `endwin` restores. */
  reset_shell_mode(): number {
    return this.#modes.reset("shell");
  }

  /** @internal */
  protected override onEnter(): string {
    this.#hasEnded = false;
    this.#modes.reset("program");
    this.#followOutput();
    this.#stopWatchingSize ??= watchSize(this.#output, () => this.#followOutput());
    this.#reader?.start();
    return this.#reporting.on;
  }

  /** @internal */
  protected override onLeave(): string {
    return this.#reporting.off;
  }

  /** @internal Called when the terminal and the tty have been given back. */
  protected onLeft(): void {}

  /** @internal Sees each event as it arrives, and returns true to keep it from readers. */
  protected intercept(_event: InputEvent): boolean {
    return false;
  }

  /** @internal */
  protected onWaitingChanged(): void {}

  /** @internal */
  protected get isWaiting(): boolean {
    return this.#reader?.isWaiting ?? false;
  }

  #giveBack(): void {
    if (!this.isActive) return;
    try {
      this.leave();
    } finally {
      this.#stopWatchingSize?.();
      this.#stopWatchingSize = undefined;
      this.#reader?.stop();
      this.#modes.reset("shell");
      this.onLeft();
    }
  }

  #followOutput(): void {
    const [lines, columns] = sizeOf(this.#output);
    if (!lines || !columns || this.#outputSize === `${lines},${columns}`) return;
    this.#outputSize = `${lines},${columns}`;
    try {
      this.resize(lines, columns);
    } catch (error) {
      // A remote client can claim any size, and an event listener has nobody to throw to. The old size stays.
      if (!(error instanceof CursesError)) throw error;
    }
  }
}
