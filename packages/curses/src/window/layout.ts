// Making, placing and resizing windows: curs_window(3X) and wresize(3X).
import { CursesError } from "../errors.ts";
import { integer } from "./arguments.ts";
import { Canvas } from "./canvas.ts";
import { checkSize, Grid } from "./grid.ts";
import type { CellStore } from "./store.ts";

export interface Size {
  readonly lines: number;
  readonly columns: number;
}

/** A size of 0 reaches to the edge of `outer`. */
function extent(outer: Size, lines: number, columns: number, y: number, x: number): Size {
  if (integer("y", y) < 0 || integer("x", x) < 0) {
    throw new CursesError(
      "INVALID_ARGUMENT",
      `A window cannot start at line ${y}, column ${x}: that is outside.`,
    );
  }
  const size = {
    lines: lines === 0 ? outer.lines - y : lines,
    columns: columns === 0 ? outer.columns - x : columns,
  };
  checkSize(size.lines, size.columns);
  return size;
}

export function newCanvas(store: CellStore, screen: Size, size: Size, y: number, x: number): Canvas {
  const { lines, columns } = extent(screen, size.lines, size.columns, y, x);
  const canvas = new Canvas(store, new Grid(lines, columns));
  canvas.screenY = y;
  canvas.screenX = x;
  return canvas;
}

/** A canvas that shares the cells of `parent` from its line `y` and column `x`. */
export function derivedCanvas(parent: Canvas, size: Size, y: number, x: number): Canvas {
  const { lines, columns } = extent(parent, size.lines, size.columns, y, x);
  if (y + lines > parent.lines || x + columns > parent.columns) {
    const wanted = `A subwindow of ${lines} by ${columns} at line ${y}, column ${x} of its parent`;
    throw new CursesError(
      "INVALID_ARGUMENT",
      `${wanted} does not fit in ${parent.lines} by ${parent.columns}.`,
    );
  }
  const canvas = new Canvas(parent.store, parent.grid, parent);
  canvas.setSize(lines, columns);
  canvas.top = parent.top + y;
  canvas.left = parent.left + x;
  canvas.screenY = parent.screenY + y;
  canvas.screenX = parent.screenX + x;
  canvas.style = parent.style;
  canvas.backgroundCharacter = parent.backgroundCharacter;
  canvas.backgroundStyle = parent.backgroundStyle;
  canvas.isPad = parent.isPad;
  canvas.touchLines(0, lines, true);
  return canvas;
}

/** Makes a subwindow show another part of its parent. Returns false if that is not inside. */
export function moveInParent(canvas: Canvas, y: number, x: number): boolean {
  const { parent } = canvas;
  if (!parent || y < 0 || x < 0 || y + canvas.lines > parent.lines || x + canvas.columns > parent.columns) {
    return false;
  }
  const down = parent.top + y - canvas.top;
  const right = parent.left + x - canvas.left;
  for (const member of [canvas, ...descendants(canvas)]) {
    member.top += down;
    member.left += right;
  }
  canvas.touchLines(0, canvas.lines, true);
  return true;
}

/** Returns false if a subwindow would outgrow its parent. Subwindows are cut to fit. */
export function resizeCanvas(canvas: Canvas, lines: number, columns: number): boolean {
  checkSize(lines, columns);
  if (canvas.parent) {
    const room = roomFor(canvas, canvas.parent);
    if (lines > room.lines || columns > room.columns) return false;
  } else {
    canvas.grid = canvas.grid.resized(lines, columns, canvas.backgroundCharacter, canvas.backgroundStyle);
  }
  canvas.setSize(lines, columns);
  canvas.touchLines(0, lines, true);
  for (const member of descendants(canvas)) fitInParent(member, member.parent as Canvas);
  return true;
}

/**
 * As resizeterm(3X) does: a window that was as tall or as wide as the screen stays so. All count as changed, or those
 * that keep their size would vanish beneath the others.
 */
export function followScreen(store: CellStore, before: Size, after: Size): void {
  const canvases = store.canvases();
  const plans = canvases
    .filter(({ isPad, lines, columns }) => !isPad && (lines === before.lines || columns === before.columns))
    .map((canvas) => ({
      canvas,
      lines: canvas.lines === before.lines ? after.lines : canvas.lines,
      columns: canvas.columns === before.columns ? after.columns : canvas.columns,
    }));
  for (const { lines, columns } of plans) checkSize(lines, columns);
  for (const { canvas, lines, columns } of plans) {
    const room = canvas.parent ? roomFor(canvas, canvas.parent) : { lines, columns };
    resizeCanvas(canvas, Math.min(lines, room.lines), Math.min(columns, room.columns));
  }
  for (const canvas of canvases) if (!canvas.isPad) canvas.touchLines(0, canvas.lines, true);
}

function roomFor(canvas: Canvas, parent: Canvas): Size {
  return {
    lines: parent.top + parent.lines - canvas.top,
    columns: parent.left + parent.columns - canvas.left,
  };
}

function fitInParent(canvas: Canvas, parent: Canvas): void {
  canvas.grid = parent.grid;
  const top = Math.min(canvas.top, parent.top + parent.lines - 1);
  const left = Math.min(canvas.left, parent.left + parent.columns - 1);
  canvas.screenY += top - canvas.top;
  canvas.screenX += left - canvas.left;
  canvas.top = top;
  canvas.left = left;
  const room = roomFor(canvas, parent);
  canvas.setSize(Math.min(canvas.lines, room.lines), Math.min(canvas.columns, room.columns));
}

/** Each comes after its own parent. */
function descendants(canvas: Canvas): Canvas[] {
  const family = new Set([canvas]);
  for (const other of canvas.store.canvases()) {
    if (other.parent && family.has(other.parent)) family.add(other);
  }
  return [...family].slice(1);
}
