import type { Entry } from "./entry.ts";
import { checkObject, TerminfoError } from "./errors.ts";
import { type Environment, hostEnvironment } from "./host.ts";
import { lineSpeed, windowSize } from "./tty.ts";

export interface TerminalOptions {
  /** The descriptor that output goes to. If it is a tty, it gives the size and the speed. */
  readonly fd?: number | undefined;
  readonly lines?: number | undefined;
  readonly columns?: number | undefined;
  readonly baudRate?: number | undefined;
  /** The terminal's own environment, such as an SSH client's. The default is the process's. */
  readonly env?: Environment | undefined;
}

export const DEFAULT_LINES = 24;
export const DEFAULT_COLUMNS = 80;

/** All the state of one terminal. */
export class Terminal {
  readonly entry: Entry;
  readonly fd: number | undefined;
  /** Where NCURSES_NO_PADDING, COLORTERM, NO_COLOR and the locale are read. */
  readonly env: Environment;
  /** The variables %PA to %PZ, to hand to tparm's `compile`. */
  readonly staticVariables: Int32Array = new Int32Array(26);
  lines: number;
  columns: number;
  #baudRate: number | undefined;

  /** The size is that of the options, else of the window behind `fd`, else of the entry, else 24 by 80. */
  constructor(entry: Entry, options: TerminalOptions = {}) {
    if (typeof entry?.flag !== "function") {
      throw new TerminfoError(
        "INVALID_ARGUMENT",
        "A Terminal needs a terminfo entry, as in new Terminal(loadEntry(name)).",
      );
    }
    checkObject(options, "A Terminal's options must be an object, such as { fd: 1 }.");
    const { fd, lines, columns, baudRate } = options;
    for (const [name, value] of Object.entries({ fd, lines, columns })) checkCount(name, value);
    const window = fd === undefined || (lines && columns) ? {} : windowSize(fd);
    this.entry = entry;
    this.fd = fd;
    this.env = options.env ?? hostEnvironment();
    // An SSH client with no window sends 0, so 0 means unknown here too.
    this.lines = lines || window.lines || entry.number("lines") || DEFAULT_LINES;
    this.columns = columns || window.columns || entry.number("cols") || DEFAULT_COLUMNS;
    if (baudRate !== undefined) this.baudRate = baudRate;
  }

  /** Bits a second. Unless it was given, a tty is asked on first use; off a tty it is 0. */
  get baudRate(): number {
    this.#baudRate ??= this.fd === undefined ? 0 : lineSpeed(this.fd);
    return this.#baudRate;
  }

  set baudRate(rate: number) {
    checkCount("baudRate", rate);
    this.#baudRate = rate;
  }
}

function checkCount(name: string, value: number | undefined): void {
  if (value === undefined || (Number.isInteger(value) && value >= 0 && value <= 0x7fffffff)) return;
  const found = typeof value === "number" ? value : `a value of type ${typeof value}`;
  throw new TerminfoError(
    "INVALID_ARGUMENT",
    `${name} must be a whole number that is not negative, not ${found}.`,
  );
}
