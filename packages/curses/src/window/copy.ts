// Copying cells between windows: curs_overlay(3X), and dupwin.
import { CellBuffer } from "../cells/buffer.ts";
import { restyled, SPACE, sameCell, widthOf } from "../cells/cell.ts";
import { over } from "../cells/style.ts";
import { WindowState } from "./state.ts";

/** The source's top left corner, then the rectangle of the target to copy to, corners included. */
export type Area = [fromY: number, fromX: number, top: number, left: number, bottom: number, right: number];

/** Where two windows overlap on the screen. It is empty if they do not. */
export function overlapOf(source: WindowState, target: WindowState): Area {
  const down = source.screenY - target.screenY;
  const right = source.screenX - target.screenX;
  return [
    Math.max(-down, 0),
    Math.max(-right, 0),
    Math.max(down, 0),
    Math.max(right, 0),
    Math.min(down + source.lines, target.lines) - 1,
    Math.min(right + source.columns, target.columns) - 1,
  ];
}

/** Returns false, and copies nothing, unless the area lies within both windows. */
export function copyArea(
  source: WindowState,
  target: WindowState,
  area: Area,
  skipsBlanks: boolean,
): boolean {
  const [fromY, fromX, top, left, bottom, right] = area;
  const lines = bottom - top + 1;
  const columns = right - left + 1;
  if (lines < 1 || columns < 1 || !target.contains(top, left) || !target.contains(bottom, right))
    return false;
  if (!source.contains(fromY, fromX) || !source.contains(fromY + lines - 1, fromX + columns - 1))
    return false;

  // The two may share cells, so all is read before any is written.
  const copied = cellsOf(source, fromY, fromX, lines, columns);
  const { style: beneath } = target.background;
  for (let y = 0; y < lines; y++) {
    const line = copied.line(y);
    if (!skipsBlanks) {
      target.line(top + y).copy(target.left + left, line, 0, columns);
      target.finishWriting(top + y, left, left + columns);
      continue;
    }
    for (let x = 0; x < columns; x += widthOf(line.character(x))) {
      const cell = line.cell(x);
      if (cell.character === SPACE && cell.cluster === undefined) continue;
      // As in ncurses, a cell that is there already does not take on the background.
      if (sameCell(cell, target.cell(top + y, left + x))) continue;
      target.put(top + y, left + x, restyled(cell, over(cell.style, beneath)));
    }
  }
  return true;
}

/** A window like another in all, but with cells of its own. */
export function duplicate(window: WindowState): WindowState {
  const copy = new WindowState(cellsOf(window, 0, 0, window.lines, window.columns), window.ambiguousWidth);
  const { cells, touched } = copy;
  return Object.assign(copy, window, { cells, touched, parent: undefined, top: 0, left: 0, isPanel: false });
}

/** A rectangle of a window, with blanks for the wide characters that its edges cut. */
function cellsOf(window: WindowState, top: number, left: number, lines: number, columns: number): CellBuffer {
  const cells = new CellBuffer(lines, columns);
  for (let y = 0; y < lines; y++) {
    const line = cells.line(y);
    line.copy(0, window.line(top + y), window.left + left, columns);
    line.mend(0);
    line.mend(columns);
  }
  return cells;
}
