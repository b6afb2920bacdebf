import type { Style } from "@tinfo/style";
import type { Terminal } from "@tinfo/terminfo-db";
import { stripPadding } from "@tinfo/tputs";
import { VidError } from "../errors.ts";
import type { Pen } from "../pen/pen.ts";

/** The ways into the VT100's alternate set, which changes only letters. Others may remap CR and LF too: terminfo(5). */
const HARMLESS_SETS = ["\x1b(0", "\x0e"];

/** Takes a Pen out of a style that the terminal cannot move in, for the length of a move. */
export class StyleGuard {
  readonly #pen: Pen;
  readonly #movesInStyle: boolean;
  readonly #movesInAlternateSet: boolean;

  constructor(terminal: Terminal, pen: Pen) {
    if (pen?.terminal !== terminal || typeof pen.to !== "function") {
      throw new VidError(
        "INVALID_ARGUMENT",
        "pen must be a Pen that was created for the same Terminal as the planner.",
      );
    }
    const smacs = terminal.entry.string("smacs");
    this.#pen = pen;
    this.#movesInStyle = terminal.entry.flag("msgr");
    this.#movesInAlternateSet = smacs === undefined || HARMLESS_SETS.includes(stripPadding(smacs));
  }

  around(route: string): string {
    const safe = this.#safeStyle();
    if (!safe) return route;
    const pen = this.#pen;
    const style = pen.current ?? safe;
    return pen.to(safe) + route + pen.to(style);
  }

  /** What `around` adds to a route. */
  cost(): number {
    const safe = this.#safeStyle();
    const pen = this.#pen;
    return safe ? pen.cost(safe) + pen.cost(pen.current ?? safe, safe) : 0;
  }

  /** The style to move in, or `undefined` if any will do. */
  #safeStyle(): Style | undefined {
    if (!this.#movesInStyle) return {};
    return this.#movesInAlternateSet ? undefined : { ...this.#pen.current, alternateCharset: false };
  }
}
