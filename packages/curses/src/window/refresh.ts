// Passing a window's cells on to the next frame: noutrefresh, in curs_refresh(3X) and curs_pad(3X).
import { HEAD, TAIL } from "../cells/cell.ts";
import type { Frame } from "../cells/frame.ts";
import type { WindowState } from "./state.ts";

/** The pad's top left corner, then the screen rectangle to show it in, corners included. */
export type PadView = [padY: number, padX: number, top: number, left: number, bottom: number, right: number];

/** Passes on what was touched in a window, as far as it is on the screen. */
export function refreshWindow(window: WindowState, frame: Frame): void {
  const { touched, screenY, screenX, left } = window;
  const lines = Math.min(window.lines, frame.cells.lines - screenY);
  const columns = Math.min(window.columns, frame.cells.columns - screenX);
  for (let y = 0; y < lines && columns > 0; y++) {
    const start = window.touchedIndex(y);
    let first = 0;
    let end = columns;
    while (first < end && !touched[start + first]) first++;
    if (first === end) continue;
    while (!touched[start + end - 1]) end--;
    const line = window.line(y);
    // A subwindow's edge may have passed on just the other half.
    if (first > 0 && line.character(left + first) & TAIL) first--;
    if (end < columns && line.character(left + end - 1) & HEAD) end++;
    touched.fill(0, start + first, start + end);
    frame.draw(screenY + y, screenX + first, line, left + first, end - first);
  }
  frame.placeCursor(screenY + window.y, screenX + window.x);
}

/** Passes on part of a pad, touched or not. Returns false if the view does not fit the screen or misses the pad. */
export function refreshPad(pad: WindowState, frame: Frame, view: PadView): boolean {
  const [padY, padX, top, left] = view.map((value) => Math.max(value, 0)) as PadView;
  const lines = Math.min(view[4] - top + 1, pad.lines - padY);
  const columns = Math.min(view[5] - left + 1, pad.columns - padX);
  if (lines < 1 || columns < 1 || top + lines > frame.cells.lines || left + columns > frame.cells.columns) {
    return false;
  }
  for (let y = 0; y < lines; y++) frame.draw(top + y, left, pad.line(padY + y), pad.left + padX, columns);
  pad.touchLines(padY, padY + lines, false);
  const y = pad.y - padY;
  const x = pad.x - padX;
  if (y >= 0 && y < lines && x >= 0 && x < columns) frame.placeCursor(top + y, left + x);
  return true;
}
