// Reading cells back: curs_inch(3X) and curs_instr(3X).
import { letterToUnicode } from "./acs.ts";
import type { Canvas } from "./canvas.ts";
import { HEAD, TAIL } from "./cell.ts";
import type { CellStore } from "./store.ts";
import type { CellStyle } from "./styles.ts";

/** What one cell of a window holds. */
export interface Cell {
  /** The character with its marks, or "" in the right half of a wide one. Line-drawing characters are in Unicode. */
  readonly text: string;
  /** 2 in the left half of a wide character and 0 in its right half. */
  readonly width: 0 | 1 | 2;
  readonly style: CellStyle;
}

const QUESTION_MARK = 0x3f;

export function cellAt(canvas: Canvas, index: number): Cell {
  const { grid, store } = canvas;
  const character = grid.characters[index] as number;
  const style = store.styles.get(grid.styles[index] as number);
  if (character & TAIL) return { text: "", width: 0, style };
  const line = style.alternateCharset && character < 0x80 ? letterToUnicode(character) : undefined;
  return { text: store.textOf(line ?? character), width: character & HEAD ? 2 : 1, style };
}

/** A `chtype` has room for Latin-1 only, and shows anything else as a question mark. */
export function toChtype(store: CellStore, character: number, style: number): number {
  const code = store.textOf(character).charCodeAt(0);
  return (store.styles.toNumber(style) | (code > 0xff ? QUESTION_MARK : code)) >>> 0;
}

/** Up to `count` characters from the cursor, or the rest of the line if it is negative. */
export function textAtCursor(canvas: Canvas, count: number): string {
  let text = "";
  let left = count;
  for (let x = canvas.x; x < canvas.columns && left !== 0; x++) {
    const cell = cellAt(canvas, canvas.indexOf(canvas.y, x));
    text += cell.text;
    if (cell.width > 0) left--;
  }
  return text;
}
