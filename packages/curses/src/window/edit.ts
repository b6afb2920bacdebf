// Erasing, deleting and scrolling.
import { HALF, TAIL } from "../cells/cell.ts";
import type { WindowState } from "./state.ts";

export function clearToEndOfLine(window: WindowState): boolean {
  if (window.y < window.lines - 1) window.wrapped = false;
  // The cursor could not move on from the last cell, and what was written there is kept.
  if (window.wrapped) return false;
  window.fill(window.y, window.x, window.columns);
  return true;
}

export function clearToBottom(window: WindowState): void {
  window.fill(window.y, window.x, window.columns);
  window.blankLines(window.y + 1, window.lines);
}

/** Deletes the character under the cursor, both halves if it is wide. */
export function deleteCharacter(window: WindowState): void {
  const { y, x, columns } = window;
  const character = window.character(y, x);
  const first = character & TAIL ? x - 1 : x;
  // A subwindow's edge may run through the character.
  const from = Math.max(first, 0);
  const to = Math.min(first + (character & HALF ? 2 : 1), columns);
  window.copy(y, from, y, to, columns - to);
  window.fill(y, columns - (to - from), columns);
}

/** Moves the lines from `top` to before `bottom` up by `count`, or down if it is negative. */
export function scrollLines(window: WindowState, top: number, bottom: number, count: number): void {
  if (count === 0) return;
  const { cells, columns } = window;
  const distance = Math.min(Math.abs(count), bottom - top);
  const kept = bottom - top - distance;
  if (columns === cells.columns) {
    cells.rotate(window.top + top, window.top + bottom, count > 0 ? distance : -distance);
    window.touchLines(top, bottom, true);
  } else {
    const [to, from] = count > 0 ? [top, top + distance] : [top + distance, top];
    for (let step = 0; step < kept; step++) {
      const line = count > 0 ? step : kept - 1 - step;
      window.copy(to + line, 0, from + line, 0, columns);
    }
  }
  if (count > 0) window.blankLines(top + kept, bottom);
  else window.blankLines(top, top + distance);
}
