import { ClusterReader } from "@tinfo/text";

/** Cuts text to at most `limit` columns, and tells how many it then takes. C counts bytes, which aligns only ASCII. */
export function fitText(text: string, limit: number = Infinity): { text: string; columns: number } {
  if (!/[^\0-\x7f]/.test(text)) return { text: text.slice(0, limit), columns: Math.min(text.length, limit) };
  const reader = new ClusterReader();
  let columns = 0;
  for (let start = 0; start < text.length; ) {
    const end = reader.read(text, start);
    const width = reader.isControl ? 1 : reader.width;
    if (columns + width > limit) return { text: text.slice(0, start), columns };
    columns += width;
    start = end;
  }
  return { text, columns };
}
