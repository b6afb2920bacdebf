import { TextError } from "./errors.ts";

/** A piece of text in one style, which may be of any type. */
export interface Span<Style = unknown> {
  readonly text: string;
  readonly style?: Style;
}

/** Spans are measured as their joined text, so a cluster that lies across two of them is still one. */
export function joined(text: string | readonly Span[]): string {
  return typeof text === "string" ? text : joinSpans(text);
}

function joinSpans(text: readonly Span[]): string {
  if (!Array.isArray(text) || !text.every((span) => typeof span?.text === "string")) {
    throw new TextError("The text must be a string, or an array of spans that each have a string as `text`.");
  }
  // With many spans, the arrays of `map` and `join` outgrow V8's ordinary heap pages, and cost half as much again.
  let source = "";
  for (const span of text) source += span.text;
  return source;
}

/** Cuts spans by places in their joined text. The places must not go back, which keeps the work linear. */
export class SpanCutter {
  readonly #spans: readonly Span[];
  #current = 0;
  #currentStart = 0;

  constructor(spans: readonly Span[]) {
    this.#spans = spans;
  }

  /** The span that holds a place. */
  at(place: number): Span {
    for (;;) {
      const span = this.#spans[this.#current] as Span;
      if (place < this.#currentStart + span.text.length) return span;
      this.#currentStart += span.text.length;
      this.#current++;
    }
  }

  slice(start: number, end: number): Span[] {
    const pieces: Span[] = [];
    for (let place = start; place < end; ) {
      const span = this.at(place);
      const text = span.text.slice(place - this.#currentStart, end - this.#currentStart);
      pieces.push(text.length === span.text.length ? span : { ...span, text });
      place += text.length;
    }
    return pieces;
  }
}
