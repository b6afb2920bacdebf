import { formatAnsi } from "../ansi/format-ansi.ts";

/** A styler's arguments as one text: joined by spaces, or as a tagged template reads. */
export function textOf(values: readonly unknown[]): string {
  const [first] = values;
  if (!Array.isArray(first) || !("raw" in first)) return values.map(toText).join(" ");
  return String.raw({ raw: first }, ...values.slice(1).map(toText));
}

function toText(value: unknown): string {
  const isSpans = Array.isArray(value) && value.every((span) => typeof span?.text === "string");
  return isSpans ? formatAnsi(value) : String(value);
}
