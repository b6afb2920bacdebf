// The functions of @tinfo/text, for strings that have styles and links in them.
import {
  textWidth as plainWidth,
  type TruncateOptions,
  truncate as truncatePlain,
  type WidthOptions,
  type WrapOptions,
  wrap as wrapPlain,
} from "@tinfo/text";
import { over } from "../model/rendition.ts";
import type { Span } from "../model/style.ts";
import { hasControls } from "../sgr/controls.ts";
import { type SgrSyntax, USUAL_SYNTAX } from "../sgr/writer.ts";
import { writeAnsi } from "./format-ansi.ts";
import { readAnsi } from "./read.ts";

const SGR = /\x1b\[[\d:;]*m/g;
/** Invisible and of no width. It tells a styled ellipsis from the text around it. */
const ELLIPSIS_MARK = "\u2064";
const WITH_RESETS: SgrSyntax = { ...USUAL_SYNTAX, removable: 0, restoresColors: false };

/** The columns that a text takes on a terminal. Styles and links take none, and several lines are as wide as the widest. */
export function textWidth(text: string | readonly Span[], options?: WidthOptions): number;
/** This form lets it be passed to `Array.map`, whose index it ignores. */
export function textWidth(text: string | readonly Span[]): number;
export function textWidth(text: string | readonly Span[], options?: WidthOptions): number {
  if (typeof text !== "string") return plainWidth(text, options);
  const stripped = text.replace(SGR, "");
  return plainWidth(hasControls(stripped) ? readAnsi(text).runs : stripped, options);
}

/** Cuts each line to at most `columns`. Any `ellipsis` has the style of the text that it stands for, beneath its own. */
export function truncate(text: string, columns: number, options?: TruncateOptions): string;
export function truncate(text: readonly Span[], columns: number, options?: TruncateOptions): Span[];
export function truncate(
  text: string | readonly Span[],
  columns: number,
  options?: TruncateOptions,
): string | Span[];
export function truncate(
  text: string | readonly Span[],
  columns: number,
  options?: TruncateOptions,
): string | Span[] {
  const ellipsis = options?.ellipsis;
  if (typeof text !== "string") return truncatePlain(text, columns, options);
  if (!isStyled(text) && !isStyled(ellipsis)) return truncatePlain(text, columns, options);
  const { runs, hasReset } = readAnsi(text);
  if (!isStyled(ellipsis)) return writeAnsi(truncatePlain(runs, columns, options), syntaxFor(hasReset));
  const own = readAnsi(ellipsis);
  const marked = own.runs.map((run) => run.text).join("") + ELLIPSIS_MARK;
  const kept = truncatePlain(runs, columns, { ...options, ellipsis: marked }).flatMap((piece) =>
    piece.text === marked
      ? own.runs.map((run) => ({ text: run.text, style: over(run.style, piece.style) }))
      : piece,
  );
  return writeAnsi(kept, syntaxFor(hasReset || own.hasReset));
}

/** Breaks a text into lines of at most `columns`. Each opens and closes its own styles and links. */
export function wrap(text: string, columns: number, options?: WrapOptions): string[];
export function wrap(text: readonly Span[], columns: number, options?: WrapOptions): Span[][];
export function wrap(
  text: string | readonly Span[],
  columns: number,
  options?: WrapOptions,
): string[] | Span[][];
export function wrap(
  text: string | readonly Span[],
  columns: number,
  options?: WrapOptions,
): string[] | Span[][] {
  if (!isStyled(text)) return wrapPlain(text, columns, options);
  const { runs, hasReset } = readAnsi(text);
  return wrapPlain(runs, columns, options).map((line) => writeAnsi(line, syntaxFor(hasReset)));
}

/** A text that has resets may be meant for a terminal that knows no other way to end a style. */
function syntaxFor(hasReset: boolean): SgrSyntax {
  return hasReset ? WITH_RESETS : USUAL_SYNTAX;
}

function isStyled(text: unknown): text is string {
  return typeof text === "string" && hasControls(text);
}
