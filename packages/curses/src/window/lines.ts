// Borders and lines: curs_border(3X). They neither wrap nor move the cursor.
import {
  ACS_HLINE,
  ACS_LLCORNER,
  ACS_LRCORNER,
  ACS_ULCORNER,
  ACS_URCORNER,
  ACS_VLINE,
} from "../cells/acs.ts";
import type { PackedCell } from "../cells/cell.ts";
import { readFiller } from "./characters.ts";
import type { WindowState } from "./state.ts";

export function drawHorizontal(
  window: WindowState,
  y: number,
  x: number,
  length: number,
  cell: PackedCell,
): void {
  if (length > 0) window.fill(y, x, Math.min(x + length, window.columns), window.styled(cell));
}

export function drawVertical(
  window: WindowState,
  y: number,
  x: number,
  length: number,
  cell: PackedCell,
): void {
  const styled = window.styled(cell);
  const end = Math.min(y + length, window.lines);
  for (let line = y; line < end; line++) window.put(line, x, styled);
}

/** `parts` are in the order of C's `wborder`. */
export function drawBorder(window: WindowState, parts: unknown[]): void {
  const { lines, columns, reader } = window;
  const left = readFiller(reader, parts[0], ACS_VLINE);
  const right = readFiller(reader, parts[1], ACS_VLINE);
  const top = readFiller(reader, parts[2], ACS_HLINE);
  const bottom = readFiller(reader, parts[3], ACS_HLINE);
  const corners = [ACS_ULCORNER, ACS_URCORNER, ACS_LLCORNER, ACS_LRCORNER].map((usual, place) =>
    readFiller(reader, parts[4 + place], usual),
  );
  drawHorizontal(window, 0, 0, columns, top);
  drawHorizontal(window, lines - 1, 0, columns, bottom);
  drawVertical(window, 0, 0, lines, left);
  drawVertical(window, 0, columns - 1, lines, right);
  corners.forEach((corner, place) => {
    drawVertical(window, place < 2 ? 0 : lines - 1, place % 2 ? columns - 1 : 0, 1, corner);
  });
}
