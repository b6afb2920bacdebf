import { formatAnsi, type Span } from "@tinfo/style";

/** Arguments as one text: joined by spaces, or as a tagged template reads. An array of spans counts as its text. */
export function textOf(values: readonly unknown[]): string {
  const [first] = values;
  const isTemplate = Array.isArray(first) && "raw" in first;
  const texts = values
    .slice(isTemplate ? 1 : 0)
    .map((value) => (isSpans(value) ? formatAnsi(value) : String(value)));
  return isTemplate ? String.raw({ raw: first }, ...texts) : texts.join(" ");
}

function isSpans(value: unknown): value is Span[] {
  return Array.isArray(value) && value.every((span) => typeof span?.text === "string");
}

/** Whether no style runs on past the last span. */
export function endsPlain(spans: readonly Span[]): boolean {
  return Object.keys(spans.at(-1)?.style ?? {}).length === 0;
}
