// Reading cells back: curs_inch(3X) and curs_instr(3X).
import { glyphOf } from "../cells/acs.ts";
import { CODE, HEAD, type PackedCell, QUESTION_MARK, TAIL } from "../cells/cell.ts";
import { type CellStyle, toAttributeWord, toCellStyle } from "./attributes.ts";
import type { WindowState } from "./state.ts";

/** What one cell of a window holds. */
export interface Cell {
  /** The character with its marks, or "" in the right half of a wide one. Line-drawing characters are in Unicode. */
  readonly text: string;
  /** 2 in the left half of a wide character and 0 in its right half. */
  readonly width: 0 | 1 | 2;
  readonly style: CellStyle;
}

export function toCell(cell: PackedCell): Cell {
  const width = cell.character & TAIL ? 0 : cell.character & HEAD ? 2 : 1;
  return { text: glyphOf(cell), width, style: toCellStyle(cell.style) };
}

/** A `chtype` has room for Latin-1 only, and shows anything else as a question mark. */
export function toChtype({ character, style }: PackedCell): number {
  const code = character & CODE;
  return (toAttributeWord(style) | (code > 0xff ? QUESTION_MARK : code)) >>> 0;
}

/** Up to `count` characters from the cursor, or the rest of the line if it is negative. */
export function textAtCursor(window: WindowState, count: number): string {
  let text = "";
  let left = count;
  for (let x = window.x; x < window.columns && left !== 0; x++) {
    const glyph = glyphOf(window.cell(window.y, x));
    text += glyph;
    if (glyph !== "") left--;
  }
  return text;
}
