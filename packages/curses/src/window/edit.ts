// Erasing, deleting and scrolling.
import type { Canvas } from "./canvas.ts";
import { HALF, TAIL } from "./cell.ts";

export function clearToEndOfLine(canvas: Canvas): boolean {
  if (canvas.y < canvas.lines - 1) canvas.wrapped = false;
  // The cursor could not move on from the last cell, and what was written there is kept.
  if (canvas.wrapped) return false;
  canvas.blank(canvas.y, canvas.x, canvas.columns);
  return true;
}

export function clearToBottom(canvas: Canvas): void {
  canvas.blank(canvas.y, canvas.x, canvas.columns);
  if (canvas.y + 1 < canvas.lines) canvas.blankLines(canvas.y + 1, canvas.lines);
}

/** Deletes the character under the cursor, both halves if it is wide. */
export function deleteCharacter(canvas: Canvas): void {
  const { grid, y, columns } = canvas;
  const character = grid.characters[canvas.cursorIndex] as number;
  const first = character & TAIL ? canvas.x - 1 : canvas.x;
  // A subwindow's edge may run through the character.
  const from = Math.max(first, 0);
  const to = Math.min(first + (character & HALF ? 2 : 1), columns);
  grid.copy(canvas.indexOf(y, from), grid, canvas.indexOf(y, to), columns - to);
  canvas.blank(y, columns - (to - from), columns);
}

/** Moves the lines from `top` to before `bottom` up by `count`, or down if it is negative. */
export function scrollLines(canvas: Canvas, top: number, bottom: number, count: number): void {
  if (count === 0) return;
  const { grid, columns } = canvas;
  const distance = Math.min(Math.abs(count), bottom - top);
  const kept = bottom - top - distance;
  const [to, from] = count > 0 ? [top, top + distance] : [top + distance, top];
  if (columns === grid.columns) {
    grid.copy(canvas.indexOf(to, 0), grid, canvas.indexOf(from, 0), kept * columns);
  } else {
    for (let step = 0; step < kept; step++) {
      const line = count > 0 ? step : kept - 1 - step;
      grid.copy(canvas.indexOf(to + line, 0), grid, canvas.indexOf(from + line, 0), columns);
    }
  }
  if (count > 0) canvas.blankLines(top + kept, bottom);
  else canvas.blankLines(top, top + distance);
}
