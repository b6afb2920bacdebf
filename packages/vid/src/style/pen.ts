import type { Environment, Terminal } from "@tinfo/terminfo-db";
import { paddedLength } from "@tinfo/tputs";
import { VidError } from "../errors.ts";
import { show } from "./color.ts";
import { type ColorCount, colorWishes } from "./color-model.ts";
import { entryOf } from "./color-pairs.ts";
import { type Dialect, dialectFor } from "./dialect.ts";
import { Prepared, type PreparedStyle } from "./prepared-style.ts";
import { type Look, PLAIN, type Style } from "./style.ts";

export interface PenOptions {
  /** Where COLORTERM and NO_COLOR are read. The default is the terminal's `env`. */
  readonly env?: Environment | undefined;
  /** The most colours to use, as for a `--color` flag. It overrides NO_COLOR, and adds none that the terminal lacks. */
  readonly maxColors?: number | undefined;
}

/**
 * Follows the style that a terminal is in, and gives the fewest bytes that lead to another. It writes nothing itself:
 * what it returns are capabilities, which may hold delays, for `Writer.capability`. It starts out plain.
 */
export class Pen {
  readonly terminal: Terminal;
  readonly #dialect: Dialect;
  #look: Look | undefined = PLAIN;

  constructor(terminal: Terminal, options: PenOptions = {}) {
    const entry = entryOf(terminal);
    checkObject("options", options);
    const { env = terminal.env, maxColors } = options;
    checkObject("env", env);
    if (maxColors !== undefined && !(typeof maxColors === "number" && maxColors >= 0)) {
      throw new VidError(
        "INVALID_ARGUMENT",
        `maxColors must be a count such as 0 or 256, not ${show(maxColors)}.`,
      );
    }
    this.terminal = terminal;
    this.#dialect = dialectFor(entry, colorWishes(env, maxColors));
  }

  /** How many colours it uses: 0, 8, 16, 88, 256 or 2 ** 24. */
  get colors(): ColorCount {
    return this.#dialect.colorCount;
  }

  /** The style that the terminal is in, or `undefined` after `invalidate`. */
  get current(): PreparedStyle | undefined {
    return this.#look && new Prepared(this.#dialect, this.#look);
  }

  /** The bytes that put the terminal in `style`, which the Pen then takes to be sent. */
  to(style: Style): string {
    const look = Prepared.lookOf(style, this.#dialect);
    if (look === this.#look) return "";
    const bytes = this.#dialect.between(this.#look, look);
    this.#look = look;
    return bytes;
  }

  /** Checks and degrades a style once. The result tells what the terminal shows, and is the quickest to pass to `to`. */
  prepare(style: Style): PreparedStyle {
    return new Prepared(this.#dialect, Prepared.lookOf(style, this.#dialect));
  }

  /** The bytes, padding included, that `to(style)` would cost from the present style or from `from`. Changes nothing. */
  cost(style: Style, from?: Style): number {
    const dialect = this.#dialect;
    const start = from === undefined ? this.#look : Prepared.lookOf(from, dialect);
    const bytes = dialect.between(start, Prepared.lookOf(style, dialect));
    return bytes.includes("$") ? paddedLength(this.terminal, bytes) : bytes.length;
  }

  /** The bytes that make the terminal plain whatever state it is in. `to({})` is shorter when the state is known. */
  reset(): string {
    this.invalidate();
    return this.to({});
  }

  /** Declares the terminal's style unknown, as after another program has written to it. The next `to` resets it. */
  invalidate(): void {
    this.#look = undefined;
  }

  /** Declares the terminal to be in `style`, as after sending bytes of your own or discarding the Pen's. */
  assume(style: Style): void {
    this.#look = Prepared.lookOf(style, this.#dialect);
  }
}

function checkObject(name: string, value: unknown): void {
  if (typeof value === "object" && value !== null) return;
  throw new VidError("INVALID_ARGUMENT", `A Pen's ${name} must be an object, not ${show(value)}.`);
}
