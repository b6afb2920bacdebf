// From the styled spans that a window's methods take, to runs that are ready to write.

import { type Span as TextSpan, withWholeGraphemes } from "@tinfo/text";
import { invalid } from "../arguments.ts";
import { over, type StyleWords } from "../cells/style.ts";
import { type Attributes, readAttributes } from "./attributes.ts";

/** A piece of text, whose style lies over that of the call. */
export type Span = TextSpan<Attributes | undefined>;

/** Whole graphemes in one style. */
export interface Run {
  readonly text: string;
  readonly style: StyleWords;
}

/** Checks every span, so that a bad one draws nothing. A grapheme goes to the run of the span that it starts in. */
export function readSpans(value: unknown, beneath: StyleWords): readonly Run[] {
  if (!Array.isArray(value)) {
    throw invalid("The text, which comes after any y and x, must be a string or an array of spans", value);
  }
  const runs: Run[] = [];
  for (const span of value as Span[]) {
    if (typeof span?.text !== "string")
      throw invalid("A span must be an object whose text property is a string", span);
    const { text, style } = span;
    runs.push({ text, style: style === undefined ? beneath : over(readAttributes(style), beneath) });
  }
  return withWholeGraphemes(runs);
}
