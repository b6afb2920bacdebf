// Making, placing and resizing windows: curs_window(3X) and wresize(3X).

import { integer } from "../arguments.ts";
import { CellBuffer, checkSize, type Size } from "../cells/buffer.ts";
import { CursesError } from "../errors.ts";
import type { WindowList } from "./list.ts";
import { WindowState } from "./state.ts";

/** A size of 0 reaches to the edge of `outer`. */
function extent(outer: Size, lines: number, columns: number, y: number, x: number): Size {
  if (integer("y", y) < 0 || integer("x", x) < 0) {
    throw new CursesError(
      "INVALID_ARGUMENT",
      `A window cannot start at line ${y}, column ${x}, because that is outside the screen or the parent window.`,
    );
  }
  const size = {
    lines: lines === 0 ? outer.lines - y : lines,
    columns: columns === 0 ? outer.columns - x : columns,
  };
  checkSize(size.lines, size.columns);
  return size;
}

export function newWindow(
  screen: Size & Pick<WindowState, "ambiguousWidth">,
  size: Size,
  y: number,
  x: number,
): WindowState {
  const { lines, columns } = extent(screen, size.lines, size.columns, y, x);
  const window = new WindowState(new CellBuffer(lines, columns), screen.ambiguousWidth);
  window.screenY = y;
  window.screenX = x;
  return window;
}

/** A window that shares the cells of `parent` from its line `y` and column `x`. */
export function derivedWindow(parent: WindowState, size: Size, y: number, x: number): WindowState {
  const { lines, columns } = extent(parent, size.lines, size.columns, y, x);
  if (y + lines > parent.lines || x + columns > parent.columns) {
    const wanted = `A subwindow of ${lines} lines by ${columns} columns at line ${y}, column ${x}`;
    throw new CursesError(
      "INVALID_ARGUMENT",
      `${wanted} does not fit in its parent, which has ${parent.lines} lines by ${parent.columns} columns.`,
    );
  }
  const window = new WindowState(parent.cells, parent.ambiguousWidth, parent);
  window.setSize(lines, columns);
  window.top = parent.top + y;
  window.left = parent.left + x;
  window.screenY = parent.screenY + y;
  window.screenX = parent.screenX + x;
  window.style = parent.style;
  window.background = parent.background;
  window.isPad = parent.isPad;
  window.touchLines(0, lines, true);
  return window;
}

/** Makes a subwindow show another part of its parent. Returns false if that is not inside. */
export function moveInParent(windows: WindowList, window: WindowState, y: number, x: number): boolean {
  const { parent } = window;
  if (!parent || y < 0 || x < 0 || y + window.lines > parent.lines || x + window.columns > parent.columns) {
    return false;
  }
  const down = parent.top + y - window.top;
  const right = parent.left + x - window.left;
  for (const member of [window, ...windows.descendantsOf(window)]) {
    member.top += down;
    member.left += right;
  }
  window.touchLines(0, window.lines, true);
  return true;
}

/** Returns false if a subwindow would outgrow its parent. Subwindows are cut to fit. */
export function resizeWindow(
  windows: WindowList,
  window: WindowState,
  lines: number,
  columns: number,
): boolean {
  checkSize(lines, columns);
  if (window.parent) {
    const room = roomFor(window, window.parent);
    if (lines > room.lines || columns > room.columns) return false;
  } else {
    window.cells = window.cells.resized(lines, columns, window.background);
    window.touched = new Uint8Array(lines * columns);
  }
  window.setSize(lines, columns);
  window.touchLines(0, lines, true);
  for (const member of windows.descendantsOf(window)) fitInParent(member, member.parent as WindowState);
  return true;
}

/**
 * As resizeterm(3X) does: a window that was as tall or as wide as the screen stays so. All count as changed, or those
 * that keep their size would vanish beneath the others.
 */
export function followScreen(windows: WindowList, before: Size, after: Size): void {
  const all = windows.all();
  const plans = all
    .filter(({ isPad, lines, columns }) => !isPad && (lines === before.lines || columns === before.columns))
    .map((window) => ({
      window,
      lines: window.lines === before.lines ? after.lines : window.lines,
      columns: window.columns === before.columns ? after.columns : window.columns,
    }));
  for (const { lines, columns } of plans) checkSize(lines, columns);
  for (const { window, lines, columns } of plans) {
    const room = window.parent ? roomFor(window, window.parent) : { lines, columns };
    resizeWindow(windows, window, Math.min(lines, room.lines), Math.min(columns, room.columns));
  }
  for (const window of all) if (!window.isPad) window.touchLines(0, window.lines, true);
}

function roomFor(window: WindowState, parent: WindowState): Size {
  return {
    lines: parent.top + parent.lines - window.top,
    columns: parent.left + parent.columns - window.left,
  };
}

function fitInParent(window: WindowState, parent: WindowState): void {
  window.cells = parent.cells;
  window.touched = parent.touched;
  const top = Math.min(window.top, parent.top + parent.lines - 1);
  const left = Math.min(window.left, parent.left + parent.columns - 1);
  window.screenY += top - window.top;
  window.screenX += left - window.left;
  window.top = top;
  window.left = left;
  const room = roomFor(window, parent);
  window.setSize(Math.min(window.lines, room.lines), Math.min(window.columns, room.columns));
}
