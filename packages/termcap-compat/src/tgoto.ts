import { TparmError, tparm } from "@tinfo/tparm";
import { TermcapError } from "./errors.ts";
import { expandTermcap, isTermcapNotation } from "./notation.ts";
import { variables } from "./variables.ts";

/**
 * Fills in a capability, in terminfo's notation or termcap's, for `tputs`. The column comes first, though the row is
 * the capability's first parameter: pass a lone parameter as `row`. Returns null if `cap` is null, or takes text or
 * more than two parameters.
 */
export function tgoto(cap: string | null | undefined, col: number, row: number): string | null {
  if (typeof cap !== "string") return null;
  if (!isInt(col) || !isInt(row)) {
    const found = [col, row].map((value) => (typeof value === "number" ? value : typeof value)).join(" and ");
    const message = `tgoto takes a column and a row as 32-bit whole numbers, not ${found}.`;
    throw new TermcapError("INVALID_ARGUMENT", message);
  }
  if (isTermcapNotation(cap)) return expandTermcap(cap, col, row, variables.UP, variables.BC ?? "\b");
  if (/%p[3-9]/.test(cap.replaceAll("%%", ""))) return null;
  try {
    return tparm(cap, row, col);
  } catch (error) {
    // Both arguments are good numbers, so the capability wants text.
    if (error instanceof TparmError && error.code === "INVALID_ARGUMENT") return null;
    throw error;
  }
}

function isInt(value: number): boolean {
  return typeof value === "number" && value === (value | 0);
}
