// The C name, which acts on cur_term: curs_terminfo(3X).
import { cur_term, ERR, type Terminal } from "@tinfo/terminfo-db";
import { putp } from "@tinfo/tputs";
import { VidError } from "../errors.ts";
import { stateOf } from "../vidputs/video-state.ts";
import { UNKNOWN } from "./axis.ts";
import { CursorPlanner } from "./planner.ts";

const planners = /* @__PURE__ */ new WeakMap<Terminal, CursorPlanner>();

/**
 * Moves the cursor of the current terminal at once, by writing to standard output. An old row or column of -1 is
 * unknown. Returns ERR, and writes nothing, if there is no terminal or no route. Attributes from `vidputs` that
 * the terminal cannot move in are turned off for the move.
 */
export function mvcur(oldrow: number, oldcol: number, newrow: number, newcol: number): number {
  if (![oldrow, oldcol, newrow, newcol].every(Number.isInteger)) {
    throw new VidError(
      "INVALID_ARGUMENT",
      "mvcur takes four whole numbers: old row and column, new row and column.",
    );
  }
  if (!cur_term || Math.min(oldrow, oldcol) < UNKNOWN || Math.min(newrow, newcol) < 0) return ERR;
  const { lines, columns } = cur_term;
  // As in ncurses, a target beyond the right margin wraps, and one below the screen stops at the last row.
  const row = Math.min(newrow + Math.floor(newcol / columns), lines - 1);
  const column = newcol % columns;
  const planner = planners.get(cur_term) ?? new CursorPlanner(cur_term);
  planners.set(cur_term, planner);
  if (planner.cost(oldrow, oldcol, row, column) === Number.POSITIVE_INFINITY) return ERR;
  return putp(stateOf(cur_term).around(planner.move(oldrow, oldcol, row, column)));
}
