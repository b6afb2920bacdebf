import { openTty, type Tty } from "@tinfo/tty";
import { forcedLevelOf } from "../level.ts";
import { Printer } from "../printer.ts";
import type { Stream } from "../terminal.ts";

export interface TargetOptions {
  /**
   * Whether frames are drawn. With `false`, only the logged lines and the last text are written. By default that is so
   * for a pipe, and for the process's own terminal when the variable CI is set.
   */
  readonly animate?: boolean | undefined;
  /** With `false`, what is typed under the text is shown and kept for the next reader, as it would be without us. */
  readonly discardInput?: boolean | undefined;
  /** The columns that the terminal gives to characters such as ● and →. By default 2 if its entry has `AmbiguousWide`. */
  readonly ambiguousWidth?: 1 | 2 | undefined;
}

/** The output of one `live()`. */
export class Target {
  readonly output: Stream;
  readonly options: TargetOptions;
  #tty: Tty | undefined;
  #printer: Printer | undefined;
  #level: number | undefined;

  constructor(output: Stream, options: TargetOptions) {
    this.output = output;
    this.options = options;
  }

  /** It is never acquired: the display has a share of the terminal of its own. */
  get tty(): Tty {
    this.#tty ??= openTty({ output: this.output, input: null });
    return this.#tty;
  }

  get wantsFrames(): boolean {
    return this.options.animate ?? (Boolean(this.output.isTTY) && !(this.tty.isLocal && isCi()));
  }

  /** Prints a text for good, above whatever is shown. */
  print(text: string): void {
    const level = forcedLevelOf(this.output);
    if (level !== this.#level) this.#printer = undefined;
    this.#level = level;
    this.#printer ??= new Printer(this.output, { write: (lines) => this.tty.print(lines) });
    this.#printer.print(text);
  }
}

/** Many CI services give a job a pseudo-terminal, and keep every frame in its log. */
function isCi(): boolean {
  return !/^(0|false|)$/i.test(process.env.CI ?? "");
}
