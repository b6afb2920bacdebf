import type { Terminal } from "@tinfo/terminfo-db";
import { VidError } from "../errors.ts";
import type { Pen } from "../pen/pen.ts";
import { UNKNOWN } from "./axis.ts";
import { UNREACHABLE } from "./motions.ts";
import { Router } from "./router.ts";
import { StyleGuard } from "./style-guard.ts";

export interface CursorPlannerOptions {
  /**
   * Says that bare line feeds and tabs are safe: nothing between the program and the terminal rewrites them, and the
   * tab stops are where the entry's `it` puts them. A tty rewrites line feeds even in Node's raw mode.
   */
  readonly rawOutput?: boolean | undefined;
  /** The terminal's Pen. Where the terminal cannot move in its style, as without msgr, a route leaves it and returns. */
  readonly pen?: Pen | undefined;
}

/**
 * Finds the cheapest way to move the cursor. It follows changes of the terminal's size and speed.
 *
 * Rows and columns count from 0. An old row or column of -1 is unknown. After writing in the last column, give
 * `terminal.columns` as the old column. Give a `pen`, or else turn the attributes off yourself without msgr.
 */
export class CursorPlanner {
  readonly terminal: Terminal;
  readonly #rawOutput: boolean;
  readonly #guard: StyleGuard | undefined;
  #router: Router | undefined;
  /** Few ttys expand tabs, so a capability that holds one is better than no route. */
  #lastResort: Router | undefined;

  constructor(terminal: Terminal, options: CursorPlannerOptions = {}) {
    if (typeof terminal?.entry?.string !== "function") {
      const message = "A CursorPlanner needs a Terminal, as in new CursorPlanner(new Terminal(loadEntry())).";
      throw new VidError("INVALID_ARGUMENT", message);
    }
    this.terminal = terminal;
    this.#rawOutput = options?.rawOutput === true;
    this.#guard = options?.pen === undefined ? undefined : new StyleGuard(terminal, options.pen);
  }

  /**
   * The route as a byte string, which may hold `$<…>` delays: send it with `Writer.capability` or `tputs`.
   * Throws NO_ROUTE if the terminal cannot make the move.
   */
  move(oldrow: number, oldcol: number, newrow: number, newcol: number): string {
    this.#check(oldrow, oldcol, newrow, newcol);
    const route =
      this.#currentRouter().route(oldrow, oldcol, newrow, newcol) ??
      this.#currentLastResort()?.route(oldrow, oldcol, newrow, newcol);
    if (route !== undefined) return this.#guard && route !== "" ? this.#guard.around(route) : route;
    const origin = oldrow === UNKNOWN || oldcol === UNKNOWN ? "an unknown position" : place(oldrow, oldcol);
    throw new VidError(
      "NO_ROUTE",
      `The terminal has no safe way to move the cursor from ${origin} to ${place(newrow, newcol)}. ` +
        "Check the move with cost() first, or use a terminal that has cursor addressing (cup).",
    );
  }

  /** How many bytes `move` would send, padding included, or Infinity if there is no route. It builds no string. */
  cost(oldrow: number, oldcol: number, newrow: number, newcol: number): number {
    this.#check(oldrow, oldcol, newrow, newcol);
    let price = this.#currentRouter().price(oldrow, oldcol, newrow, newcol);
    if (price === UNREACHABLE)
      price = this.#currentLastResort()?.price(oldrow, oldcol, newrow, newcol) ?? price;
    if (price === UNREACHABLE) return Number.POSITIVE_INFINITY;
    return this.#guard && price > 0 ? price + this.#guard.cost() : price;
  }

  #currentRouter(): Router {
    if (!this.#router || this.#router.isStale) {
      this.#router = new Router(this.terminal, this.#rawOutput ? "both" : "neither");
    }
    return this.#router;
  }

  #currentLastResort(): Router | undefined {
    if (this.#rawOutput) return undefined;
    if (!this.#lastResort || this.#lastResort.isStale) this.#lastResort = new Router(this.terminal, "tab");
    return this.#lastResort;
  }

  #check(oldrow: number, oldcol: number, newrow: number, newcol: number): void {
    const { lines, columns } = this.terminal;
    if (!(isFrom(UNKNOWN, oldrow) && isFrom(UNKNOWN, oldcol))) {
      const message = `The cursor cannot be at ${place(oldrow, oldcol)}. Pass whole numbers of at least 0, or -1 if the position is unknown.`;
      throw new VidError("INVALID_ARGUMENT", message);
    }
    if (!(isFrom(0, newrow) && isFrom(0, newcol) && newrow < lines && newcol < columns)) {
      const message = `The screen has no ${place(newrow, newcol)}. Its rows are 0 to ${lines - 1} and its columns 0 to ${columns - 1}.`;
      throw new VidError("INVALID_ARGUMENT", message);
    }
  }
}

function isFrom(least: number, value: number): boolean {
  return Number.isInteger(value) && value >= least;
}

function place(row: number, column: number): string {
  return `row ${String(row)}, column ${String(column)}`;
}
