import { widthOf } from "../window/cell.ts";
import { CellStore } from "../window/store.ts";
import { MARK, TextReader } from "../window/text.ts";

/** Cuts text to at most `limit` columns, and tells how many it then takes. C counts bytes, which aligns only ASCII. */
export function fitText(text: string, limit: number = Infinity): { text: string; columns: number } {
  if (!/[^\0-\x7f]/.test(text)) return { text: text.slice(0, limit), columns: Math.min(text.length, limit) };
  // The windows' own reader, so that the two agree on every width. What it stores is thrown away.
  const reader = new TextReader(text, new CellStore());
  let columns = 0;
  while (!reader.done) {
    const start = reader.index;
    const character = reader.next();
    const width = character & MARK ? 0 : widthOf(character);
    if (columns + width > limit) return { text: text.slice(0, start), columns };
    columns += width;
  }
  return { text, columns };
}
