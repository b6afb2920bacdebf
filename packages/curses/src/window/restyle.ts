// Changing the background, and the style of what is already drawn: curs_bkgd(3X), and chgat.
import { HEAD, type PackedCell, restyled, sameCell, TAIL, widthOf } from "../cells/cell.ts";
import { colorsOf, over, rebased, type StyleWords, without } from "../cells/style.ts";
import type { WindowState } from "./state.ts";

/** As in ncurses, the window's own style trades the old background's attributes and colour for the new one's. */
export function setBackground(window: WindowState, background: PackedCell): void {
  window.style = over(background.style, without(window.style, window.background.style));
  window.background = background;
}

/** Sets the background, and changes whatever each cell has from the old one. */
export function replaceBackground(window: WindowState, background: PackedCell): void {
  const before = window.background;
  setBackground(window, background);
  if (sameCell(before, background)) return;
  // As in ncurses, the window's own attributes are dropped.
  window.style = over(background.style, colorsOf(window.style));
  const change = (cell: PackedCell): PackedCell =>
    sameCell(cell, before) ? background : restyled(cell, rebased(cell.style, before.style, background.style));
  for (let y = 0; y < window.lines; y++) {
    // Most often the line ends in blanks, which can be changed all at once.
    const rest = Math.min(Math.max(window.line(y).end - window.left, 0), window.columns - 1);
    const last = window.cell(y, rest);
    const isBlank = sameCell(last, before);
    changeCells(window, y, 0, isBlank ? rest : window.columns, change);
    if (isBlank) window.fill(y, rest, window.columns);
  }
}

/** Gives a style to `count` cells from the cursor, or to the rest of the line if it is negative. */
export function changeStyle(window: WindowState, count: number, style: StyleWords): void {
  const { y, x, columns } = window;
  if (count === 0) return;
  const [start, end] = wholeCharacters(window, y, x, count < 0 ? columns : Math.min(x + count, columns));
  window.line(y).restyle(window.left + start, window.left + end, style);
  window.finishWriting(y, start, end);
}

/** Part of a line, widened so as to split no wide character. */
function wholeCharacters(window: WindowState, y: number, from: number, to: number): [number, number] {
  const start = window.character(y, from) & TAIL ? from - 1 : from;
  return [start, window.character(y, to - 1) & HEAD ? to + 1 : to];
}

function changeCells(
  window: WindowState,
  y: number,
  from: number,
  to: number,
  change: (cell: PackedCell) => PackedCell,
): void {
  if (from === to) return;
  const line = window.line(y);
  const [start, end] = wholeCharacters(window, y, from, to);
  for (let x = window.left + start; x < window.left + end; x += widthOf(line.character(x))) {
    line.put(x, change(line.cell(x)));
  }
  window.finishWriting(y, start, end);
}
