import { type Line, LineBreaker } from "./line-breaker.ts";
import { joined, type Span, SpanCutter } from "./spans.ts";
import { type WrapOptions, wrapSettings } from "./wrap-options.ts";

/** A hanging indent is a span with no style, so that no underline, background or link runs into the margin. */
export type Indented<S extends Span> = S | Span<undefined>;

/** Breaks a text into lines of at most `columns`: at its line feeds, between words, and else between graphemes. */
export function wrap(text: string, columns: number, options?: WrapOptions): string[];
export function wrap<S extends Span>(
  text: readonly S[],
  columns: number,
  options: WrapOptions & { readonly hangingIndent: number },
): Indented<S>[][];
export function wrap<S extends Span>(text: readonly S[], columns: number, options?: WrapOptions): S[][];
export function wrap<S extends Span>(
  text: string | readonly S[],
  columns: number,
  options?: WrapOptions,
): string[] | S[][];
export function wrap(
  text: string | readonly Span[],
  columns: number,
  options?: WrapOptions,
): (string | Span[])[] {
  const settings = wrapSettings(columns, options);
  return new LineBreaker(joined(text), settings).lines(lineMaker(text));
}

/** Makes lines of the same kind as the text. They must be asked for in order. */
export function lineMaker(text: string | readonly Span[]): (line: Line, indent: number) => string | Span[] {
  if (typeof text === "string") {
    return ({ start, end }, indent) => (indent > 0 ? " ".repeat(indent) : "") + text.slice(start, end);
  }
  const cutter = new SpanCutter(text);
  return ({ start, end }, indent) => {
    const spans = cutter.slice(start, end);
    return indent > 0 ? [{ text: " ".repeat(indent) }, ...spans] : spans;
  };
}
