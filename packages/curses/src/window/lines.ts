// Borders and lines: curs_border(3X). They neither wrap nor move the cursor.
import { ACS_HLINE, ACS_LLCORNER, ACS_LRCORNER, ACS_ULCORNER, ACS_URCORNER, ACS_VLINE } from "./acs.ts";
import { filler, type Glyph } from "./arguments.ts";
import type { Canvas } from "./canvas.ts";

export function drawHorizontal(canvas: Canvas, y: number, x: number, length: number, glyph: Glyph): void {
  if (length <= 0) return;
  const end = canvas.indexOf(y, Math.min(x + length, canvas.columns));
  const { character, style } = glyph;
  canvas.grid.fill(canvas.indexOf(y, x), end, canvas.shape(character, style), canvas.ink(style));
}

export function drawVertical(canvas: Canvas, y: number, x: number, length: number, glyph: Glyph): void {
  const character = canvas.shape(glyph.character, glyph.style);
  const ink = canvas.ink(glyph.style);
  const end = Math.min(y + length, canvas.lines);
  for (let line = y; line < end; line++) canvas.grid.put(canvas.indexOf(line, x), character, ink);
}

/** `parts` are in the order of C's `wborder`. */
export function drawBorder(canvas: Canvas, parts: unknown[]): void {
  const { store, lines, columns } = canvas;
  const left = filler(store, parts[0], ACS_VLINE);
  const right = filler(store, parts[1], ACS_VLINE);
  const top = filler(store, parts[2], ACS_HLINE);
  const bottom = filler(store, parts[3], ACS_HLINE);
  const corners = [ACS_ULCORNER, ACS_URCORNER, ACS_LLCORNER, ACS_LRCORNER].map((usual, place) =>
    filler(store, parts[4 + place], usual),
  );
  drawHorizontal(canvas, 0, 0, columns, top);
  drawHorizontal(canvas, lines - 1, 0, columns, bottom);
  drawVertical(canvas, 0, 0, lines, left);
  drawVertical(canvas, 0, columns - 1, lines, right);
  corners.forEach((corner, place) => {
    drawVertical(canvas, place < 2 ? 0 : lines - 1, place % 2 ? columns - 1 : 0, 1, corner);
  });
}
