import { ClusterReader } from "@tinfo/text";
import { columnsOf, cutAfter } from "../cells/graphemes.ts";

/** Cuts text to at most `limit` columns, and tells how many it then takes. C counts bytes, which aligns only ASCII. */
export function fitText(
  text: string,
  ambiguousWidth: 1 | 2,
  limit: number = Infinity,
): { text: string; columns: number } {
  if (!/[^\0-\x7f]/.test(text)) return { text: text.slice(0, limit), columns: Math.min(text.length, limit) };
  const reader = new ClusterReader({ ambiguousWidth });
  let columns = 0;
  for (let start = 0; start < text.length; ) {
    const end = cutAfter(text, start);
    const spelled = columnsOf(reader, text, start, end);
    const width = reader.isControl ? 1 : spelled;
    if (columns + width > limit) return { text: text.slice(0, start), columns };
    columns += width;
    start = end;
  }
  return { text, columns };
}
