// Decides which rows of the live texts the window shows, and which leave it for the scrollback.
import type { Size } from "@tinfo/tty";
import { type Block, type CursorPosition, linesOf } from "./block.ts";
import { visibleText } from "./lines.ts";
import { EMPTY_ROW, type Row, type RowCache } from "./rows.ts";

export interface Frame {
  /** The rows that go into the scrollback now. */
  readonly leaving: Row[];
  readonly rows: Row[];
  readonly cursor: { y: number; x: number } | undefined;
}

/** The upper blocks give way to the lower. What leaves is noted in its block, so each frame must be shown. */
export function layOut(blocks: readonly Block[], cache: RowCache, { lines, columns }: Size): Frame {
  let leaving: Row[] = [];
  let rows: Row[] = [];
  let cursor: { fromBottom: number; x: number } | undefined;
  cache.startFrame(columns);
  for (const block of blocks.toReversed()) {
    const room = lines - rows.length;
    const text = block.cursor ? block.text : linesOf(block);
    if (room === 0 || (block.text === "" && !block.cursor)) continue;
    const byLine = cache.linesOf(
      block.scrolls ? block.scrolled.restOf(text) : block.scrolled.clip(text, room),
    );
    const place = block.cursor && placeCursor(block, block.cursor, byLine, cache, columns);
    const all = byLine.flat();
    const gone = all.splice(0, Math.max(all.length - room, 0));
    if (block.scrolls && gone.length > 0) {
      noteLeaving(block, text, gone);
      leaving = gone.concat(leaving);
    }
    rows = all.concat(rows);
    if (place && place.y >= gone.length)
      cursor ??= { fromBottom: rows.length - place.y + gone.length, x: place.x };
  }
  return { leaving, rows, cursor: cursor && { y: rows.length - cursor.fromBottom, x: cursor.x } };
}

function noteLeaving({ scrolled }: Block, text: string, rows: readonly Row[]): void {
  const lines = rows.filter(({ continues }) => !continues).length;
  const head = rows.slice(rows.findLastIndex(({ continues }) => !continues) + 1);
  scrolled.advance(text, lines, visibleText(head.flatMap(({ spans }) => spans)).length);
}

/** The cursor's row among all of `byLine`, which gains one if the cursor is just past a full row. */
function placeCursor(
  { scrolled }: Block,
  { line, column }: CursorPosition,
  byLine: (readonly Row[])[],
  cache: RowCache,
  columns: number,
): { y: number; x: number } | undefined {
  const index = Math.min(line < 0 ? byLine.length + line : line - scrolled.lines, byLine.length - 1);
  const rows = byLine[index];
  if (!rows) return undefined;
  let x = column - (index === 0 ? cache.widthOf([{ text: scrolled.head }]) : 0);
  let y = 0;
  const widthAt = (row: number): number => cache.widthOf((rows[row] as Row).spans);
  for (; y < rows.length - 1 && x >= widthAt(y); y++) x -= widthAt(y);
  if (x >= columns && widthAt(y) === columns) {
    byLine[index] = [...rows.slice(0, -1), { ...(rows[y] as Row), continues: true }, EMPTY_ROW];
    [y, x] = [y + 1, 0];
  }
  return x < 0 ? undefined : { y: byLine.slice(0, index).flat().length + y, x: Math.min(x, columns - 1) };
}
