import { WIDTH_RUNS } from "./generated/runs.ts";
import { CodePointTable } from "./table.ts";

/** Every printable character below this takes one column, and joins nothing before it. */
export const FIRST_MARK = 0x300;

const widths = /* @__PURE__ */ new CodePointTable(WIDTH_RUNS);

/** The columns that a printable code point takes: 0, 1 or 2. */
export function codePointWidth(code: number): number {
  return code < FIRST_MARK ? 1 : widths.get(code);
}

/** The UTF-16 units of a code point. */
export function unitsOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}
