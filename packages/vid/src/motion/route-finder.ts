// The contest among routes. A route is cup alone, or an opening, a vertical leg and a horizontal leg.
import type { Terminal } from "@tinfo/terminfo-db";
import { type Axis, UNKNOWN } from "./axis.ts";
import { type MotionSet, readMotionSet } from "./motion-set.ts";
import { type Motion, MotionPricer, NO_STEP, type Passes, type Step, UNREACHABLE } from "./motions.ts";

const STAY: Step = { bytes: "", price: 0 };

/** Tab and line feed are neighbours, so a safe address on a given side can be two places off. */
const DETOUR_REACH = 2;

/** Finds routes on one terminal, for as long as it keeps its size and speed. Targets must be on the screen. */
export class RouteFinder {
  readonly #pricer: MotionPricer;
  readonly #motions: MotionSet;
  readonly #lines: number;
  readonly #columns: number;
  readonly #wraps: boolean;

  // The best route of the last contest. Fields, so that a contest allocates nothing.
  #best = UNREACHABLE;
  /** NO_STEP stands for cup. */
  #opening = NO_STEP;
  #opensAtMargin = false;
  /** Where the opening leaves the cursor. */
  #row = UNKNOWN;
  #column = UNKNOWN;
  /** The place that the last call of `price` chose to go by, if any. */
  #detourRow = UNKNOWN;
  #detourColumn = UNKNOWN;

  constructor(terminal: Terminal, passes: Passes) {
    this.#pricer = new MotionPricer(terminal, passes);
    this.#motions = readMotionSet(this.#pricer, passes === "both");
    this.#lines = terminal.lines;
    this.#columns = terminal.columns;
    this.#wraps = terminal.entry.flag("am");
  }

  get isStale(): boolean {
    const { terminal, baudRate } = this.#pricer;
    if (terminal.lines !== this.#lines || terminal.columns !== this.#columns) return true;
    return baudRate >= 0 && terminal.baudRate !== baudRate;
  }

  /** UNREACHABLE if there is no route. */
  price(oldrow: number, oldcol: number, newrow: number, newcol: number): number {
    this.#detourRow = UNKNOWN;
    let best = this.#contest(oldrow, oldcol, newrow, newcol);
    if (!this.#hasGapAt(newrow, newcol)) return best;
    const lastRow = Math.min(newrow + DETOUR_REACH, this.#lines - 1);
    const lastColumn = Math.min(newcol + DETOUR_REACH, this.#columns - 1);
    for (let row = Math.max(newrow - DETOUR_REACH, 0); row <= lastRow; row++) {
      for (let column = Math.max(newcol - DETOUR_REACH, 0); column <= lastColumn; column++) {
        const price = this.#contest(oldrow, oldcol, row, column) + this.#contest(row, column, newrow, newcol);
        if (price >= best) continue;
        best = price;
        this.#detourRow = row;
        this.#detourColumn = column;
      }
    }
    return this.#detourRow === UNKNOWN ? this.#contest(oldrow, oldcol, newrow, newcol) : best;
  }

  route(oldrow: number, oldcol: number, newrow: number, newcol: number): string | undefined {
    if (this.price(oldrow, oldcol, newrow, newcol) === UNREACHABLE) return undefined;
    const row = this.#detourRow;
    const column = this.#detourColumn;
    if (row === UNKNOWN) return this.#winner(oldcol, newrow, newcol);
    this.#contest(oldrow, oldcol, row, column);
    const approach = this.#winner(oldcol, row, column);
    this.#contest(row, column, newrow, newcol);
    return approach + this.#winner(column, newrow, newcol);
  }

  #hasGapAt(row: number, column: number): boolean {
    const { cup, vertical, horizontal } = this.#motions;
    if (cup && this.#cupPrice(row, column) === UNREACHABLE) return true;
    return vertical.hasGapAt(row) || horizontal.hasGapAt(column);
  }

  #cupPrice(row: number, column: number): number {
    return this.#motions.cup?.price(row * this.#columns + column, row, column) ?? UNREACHABLE;
  }

  /** Of routes at one price the earlier wins, so cup is first: it is right even if the origin is not. */
  #contest(oldrow: number, oldcol: number, newrow: number, newcol: number): number {
    const { home, ll, wrapBack, finishWrap, feeding, vertical } = this.#motions;
    // Beyond the right margin, whether the cursor has wrapped yet depends on the terminal.
    const row = oldrow >= this.#lines || (oldcol >= this.#columns && this.#wraps) ? UNKNOWN : oldrow;
    const column = this.#knownColumn(oldcol);
    this.#best = this.#cupPrice(newrow, newcol);
    this.#opening = NO_STEP;
    // From nowhere, ncurses and Vim go in one step, and so never send a relative move or vpa at a pending wrap.
    if (oldrow === UNKNOWN && column === UNKNOWN && this.#best < UNREACHABLE) {
      if (newrow === 0 && newcol === 0) this.#enter(0, home, 0, 0, 0, 0);
      return this.#best;
    }
    this.#enter(0, STAY, row, column, newrow, newcol);
    if (column > 0 && row !== UNKNOWN && newrow > row && feeding !== vertical) {
      this.#enter(0, STAY, row, UNKNOWN, newrow, newcol);
    }
    const toMargin = this.#marginPrice(column);
    if (column !== 0) this.#enter(toMargin, STAY, row, 0, newrow, newcol);
    this.#enter(0, home, 0, 0, newrow, newcol);
    this.#enter(0, ll, this.#lines - 1, 0, newrow, newcol);
    if (row > 0) this.#enter(toMargin, wrapBack, row - 1, this.#columns - 1, newrow, newcol);
    // Never beyond the target's row, where a line feed might scroll.
    if (oldcol === this.#columns && oldrow !== UNKNOWN && oldrow < newrow) {
      this.#enter(0, finishWrap, oldrow + 1, 0, newrow, newcol);
    }
    return this.#best;
  }

  /** Enters the route that pays `toMargin` to reach column 0, if anything, and is then taken by `opening` to a place. */
  #enter(toMargin: number, opening: Step, row: number, column: number, newrow: number, newcol: number): void {
    let price = toMargin + opening.price;
    if (price >= this.#best) return;
    price += this.#verticalAt(column).price(row, newrow);
    if (price >= this.#best) return;
    price += this.#motions.horizontal.price(column, newcol);
    if (price >= this.#best) return;
    this.#best = price;
    this.#opensAtMargin = toMargin > 0;
    this.#opening = opening;
    this.#row = row;
    this.#column = column;
  }

  /** The bytes of the route that won the last contest. */
  #winner(oldcol: number, newrow: number, newcol: number): string {
    const { cup, horizontal } = this.#motions;
    if (this.#opening === NO_STEP) return (cup as Motion).expand(newrow, newcol);
    return (
      (this.#opensAtMargin ? this.#marginRoute(this.#knownColumn(oldcol)) : "") +
      this.#opening.bytes +
      this.#verticalAt(this.#column).route(this.#row, newrow) +
      horizontal.route(this.#column, newcol)
    );
  }

  #knownColumn(column: number): number {
    return column < this.#columns ? column : UNKNOWN;
  }

  /** A line feed that becomes CR LF does no harm in column 0, or where the column is yet to be set. */
  #verticalAt(column: number): Axis {
    return column > 0 ? this.#motions.vertical : this.#motions.feeding;
  }

  #marginPrice(column: number): number {
    const { cr, horizontal } = this.#motions;
    if (column === 0) return 0;
    return cr.price === 1 ? 1 : Math.min(cr.price, horizontal.price(column, 0));
  }

  #marginRoute(column: number): string {
    const { cr, horizontal } = this.#motions;
    return this.#marginPrice(column) === cr.price ? cr.bytes : horizontal.route(column, 0);
  }
}
