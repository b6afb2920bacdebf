/** Arguments as one text: joined by spaces, or as a tagged template reads. */
export function textOf(values: readonly unknown[]): string {
  const [first] = values;
  if (!Array.isArray(first) || !("raw" in first)) return values.map(String).join(" ");
  return String.raw({ raw: first }, ...values.slice(1).map(String));
}
