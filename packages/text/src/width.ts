import { checkChoice } from "./errors.ts";
import { AMBIGUOUS_RUNS } from "./generated/properties.ts";
import { WIDTH_RUNS } from "./generated/runs.ts";
import { CodePointTable } from "./table.ts";

export interface WidthOptions {
  /** The columns of an East Asian Ambiguous character, such as ● or →. It is 1 by default. */
  readonly ambiguousWidth?: 1 | 2 | undefined;
}

/** Every printable character below this takes one column, and joins nothing before it. */
export const FIRST_MARK = 0x300;

const widths = /* @__PURE__ */ new CodePointTable(WIDTH_RUNS);
const ambiguous = /* @__PURE__ */ new CodePointTable(AMBIGUOUS_RUNS);
const AMBIGUOUS_WIDTHS = [1, 2] as const;

export function ambiguousWidthOf(options: WidthOptions | undefined): 1 | 2 {
  const width = options?.ambiguousWidth;
  return width === undefined ? 1 : checkChoice("ambiguousWidth", width, AMBIGUOUS_WIDTHS);
}

export function isAmbiguous(code: number): boolean {
  return ambiguous.get(code) === 1;
}

/** The columns that a printable code point takes: 0, 1 or 2. */
export function codePointWidth(code: number): number {
  return code < FIRST_MARK ? 1 : widths.get(code);
}

/** The UTF-16 units of a code point. */
export function unitsOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

/** The code point that ends at an index above 0. */
export function codePointBefore(text: string, index: number): number {
  const pair = index > 1 ? (text.codePointAt(index - 2) as number) : 0;
  return pair > 0xffff ? pair : text.charCodeAt(index - 1);
}

/** Whether it is a C0 or C1 control character, or DEL. */
export function isControl(code: number): boolean {
  return code < 0x20 || (code >= 0x7f && code < 0xa0);
}
