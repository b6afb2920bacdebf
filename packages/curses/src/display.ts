import { ERR, OK, type Terminal } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";
import type { Output } from "@tinfo/tputs";
import { type ColorPair, ColorPairs } from "@tinfo/vid";
import { Drawing, type DrawingOptions, speaksEcma48 } from "./drawing.ts";
import { integer, invalid } from "./window/arguments.ts";
import type { Window } from "./window/window.ts";

/** How a screen draws. */
export interface DisplayOptions extends DrawingOptions {
  /** Has the terminal show each frame at once (the entry's `Sync`, or mode 2026), for 16 bytes a frame. */
  readonly synchronizedOutput?: boolean | undefined;
}

/** By the argument of `curs_set`. */
const CURSOR_CAPABILITIES = ["civis", "cnorm", "cvvis"] as const;
const NORMAL_CURSOR = 1;

/** The drawing half of a screen: windows, colour pairs and refresh. It sends nothing until it is first entered. */
export class Display {
  readonly terminal: Terminal;
  /** The window that covers the screen. */
  readonly stdscr: Window;
  /** The terminal's colour pairs, which `vidputs` and the C names share. */
  readonly pairs: ColorPairs;
  readonly #drawing: Drawing;
  readonly #frameMarks: [opening: string, closing: string];
  #isActive = false;
  #cursor = NORMAL_CURSOR;

  /** The size is that of `output` if it has one, and else that of `terminal`. */
  constructor(terminal: Terminal, output: Output, options: DisplayOptions = {}) {
    checkParts(terminal, output);
    const [outputLines, outputColumns] = sizeOf(output);
    const lines = outputLines || terminal.lines;
    const columns = outputColumns || terminal.columns;
    this.#drawing = new Drawing(terminal, whileOpen(output), { lines, columns }, options, () =>
      this.doupdate(),
    );
    this.terminal = terminal;
    this.pairs = ColorPairs.of(terminal);
    this.#frameMarks = options.synchronizedOutput ? synchronizers(terminal) : ["", ""];
    this.stdscr = this.#drawing.stdscr;
  }

  /** The height: C's LINES. */
  get lines(): number {
    return this.#drawing.lines;
  }

  /** The width: C's COLS. */
  get columns(): number {
    return this.#drawing.columns;
  }

  /** @internal Whether it has the terminal: true from a refresh until `leave`. */
  protected get isActive(): boolean {
    return this.#isActive;
  }

  /** A window with cells of its own, at `y, x` on the screen. A size of 0 reaches to the screen's edge. */
  newwin(lines: number, columns: number, y: number = 0, x: number = 0): Window {
    return this.#drawing.newwin(lines, columns, y, x);
  }

  /** A window of any size, with no place on the screen. Its `refresh` says which part to show, and where. */
  newpad(lines: number, columns: number): Window {
    return this.#drawing.newpad(lines, columns);
  }

  /** Sends what `noutrefresh` has gathered, in one write. It enters first if need be. */
  doupdate(): number {
    this.#transmit(() => {
      this.#takeTerminal();
      this.#drawing.render(...this.#frameMarks);
    });
    return OK;
  }

  /**
   * Takes a new size. Windows that were as tall or as wide as the screen stay so, and the next refresh paints
   * everything anew.
   */
  resize(lines: number, columns: number): number {
    this.#drawing.resize(lines, columns);
    return OK;
  }

  /** @internal Gives the terminal back: plain style, whole scrolling region, normal cursor on the last line, and rmcup. */
  protected leave(): void {
    if (!this.#isActive) return;
    this.#isActive = false;
    const { entry } = this.terminal;
    this.#transmit(() => {
      this.#drawing.park();
      if (this.#cursor !== NORMAL_CURSOR) this.#drawing.send(entry.string("cnorm"));
      this.#drawing.send(this.onLeave());
      this.#drawing.send(entry.string("rmcup"));
    });
  }

  /** Hides the cursor (0), or makes it normal (1) or very visible (2). Returns what it was, or ERR if it cannot. */
  curs_set(visibility: number): number {
    const before = this.#cursor;
    if (integer("visibility", visibility) === before) return before;
    const name = CURSOR_CAPABILITIES[visibility];
    const capability = name && this.terminal.entry.string(name);
    if (!capability) return ERR;
    this.#cursor = visibility;
    // On some terminals cvvis only makes the cursor blink, and does not undo civis.
    const reveal = before === 0 && visibility === 2 ? (this.terminal.entry.string("cnorm") ?? "") : "";
    if (this.#isActive) this.#sendCapability(reveal + capability);
    return before;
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
    return status(this.pairs.useDefaultColors(foreground, background));
  }

  /** Defines a pair. Cells that have it already change at the next refresh. */
  init_pair(pair: number, foreground: number, background: number): number {
    return status(this.pairs.set(pair, foreground, background));
  }

  /** A pair's colours, or `undefined` if it is out of range. */
  pair_content(pair: number): ColorPair | undefined {
    return this.pairs.get(pair);
  }

  /** @internal Called on taking the terminal, before anything is sent. Returns capabilities to send after smcup. */
  protected onEnter(): string {
    return "";
  }

  /** @internal Called on giving the terminal back, before anything is sent. Returns capabilities to send before rmcup. */
  protected onLeave(): string {
    return "";
  }

  /** Sends a capability at once. It must not move the cursor or change the style. */
  #sendCapability(capability: string): void {
    this.#transmit(() => this.#drawing.send(capability));
  }

  #takeTerminal(): void {
    if (this.#isActive) return;
    const { entry } = this.terminal;
    const extra = this.onEnter();
    this.#isActive = true;
    this.#drawing.invalidate();
    this.#drawing.send(entry.string("smcup"));
    this.#drawing.send(entry.string("enacs"));
    if (this.#cursor !== NORMAL_CURSOR)
      this.#drawing.send(entry.string(this.#cursor === 0 ? "civis" : "cvvis"));
    this.#drawing.send(extra);
  }

  #transmit(compose: () => void): void {
    try {
      compose();
      this.#drawing.flush();
    } catch (error) {
      // There is no telling how much arrived.
      this.#drawing.invalidate();
      throw error;
    }
  }

  #alert(first: string, second: string): number {
    const capability = this.terminal.entry.string(first) || this.terminal.entry.string(second);
    if (capability) this.#sendCapability(capability);
    return status(Boolean(capability));
  }
}

export function sizeOf(output: Output): [lines: number | undefined, columns: number | undefined] {
  return [output.rows, output.columns || output.cols];
}

function status(succeeded: boolean): number {
  return succeeded ? OK : ERR;
}

/** To write to a stream that has ended raises an error event, with which one client would end a whole server. */
function whileOpen(output: Output & { readonly writableEnded?: boolean; readonly fd?: number }): Output {
  // The Writer has to recognise the process's own streams, which never end.
  if (output.fd === 1 || output.fd === 2) return output;
  return { write: (bytes: Uint8Array): unknown => output.writableEnded || output.write(bytes) };
}

function checkParts(terminal: Terminal, output: Output): void {
  if (typeof terminal?.entry?.string !== "function") {
    throw invalid("A screen needs a Terminal, such as new Terminal(loadEntry())", terminal);
  }
  if (typeof output?.write !== "function") {
    throw invalid("A screen needs an output with a write method, such as process.stdout", output);
  }
}

/** Terminals that speak ECMA-48 ignore a mode that they do not know, and others would print it. */
function synchronizers({ entry, staticVariables }: Terminal): [string, string] {
  const format: string | undefined = entry.string("Sync");
  if (!format) return speaksEcma48(entry) ? ["\x1b[?2026h", "\x1b[?2026l"] : ["", ""];
  const sync = compile(format, { staticVariables });
  return [sync(1), sync(2)];
}
