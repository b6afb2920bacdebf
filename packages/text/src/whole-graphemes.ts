import { cutAtOrAfter } from "./cuts.ts";
import { TextError } from "./errors.ts";
import { endsInPrepend } from "./grapheme.ts";
import { joined, type Span } from "./spans.ts";
import { FIRST_MARK } from "./width.ts";

/** Spans in which each grapheme has gone whole to the one that it starts in, so that no style changes inside it. */
export function withWholeGraphemes<S extends Span>(spans: readonly S[]): readonly S[] {
  if (!Array.isArray(spans)) throw new TextError("withWholeGraphemes takes an array of spans.");
  if (spans.every(isApartFromLast)) return spans;
  const whole = joined(spans);
  let spanEnd = 0;
  let index = 0;
  return spans.map((span: S) => {
    const start = index;
    spanEnd += span.text.length;
    if (index < spanEnd) index = cutAtOrAfter(whole, spanEnd);
    const isSame = index === spanEnd && index - start === span.text.length;
    return isSame ? span : { ...span, text: whole.slice(start, index) };
  });
}

/** A quick test, which most spans of most programs pass. */
function isApartFromLast(span: Span, place: number, spans: readonly Span[]): boolean {
  if (typeof span?.text !== "string") return false;
  return (
    place === 0 || (span.text.charCodeAt(0) < FIRST_MARK && !endsInPrepend((spans[place - 1] as Span).text))
  );
}
