// Inserting before the cursor, which stays where it is: curs_insch(3X) and curs_insstr(3X).
import { addCharacter, addMark, BACKSPACE, NEWLINE, RETURN, TAB, TAB_SIZE } from "./add.ts";
import type { Canvas } from "./canvas.ts";
import { CODE, SPACE, widthOf } from "./cell.ts";
import { isControl, MARK, spellControl, TextReader } from "./text.ts";

export function insertText(canvas: Canvas, text: string): boolean {
  const { y, x } = canvas;
  for (const reader = new TextReader(text, canvas.store); !reader.done; ) insert(canvas, reader.next(), 0);
  canvas.y = y;
  canvas.x = x;
  return true;
}

export function insertCharacter(canvas: Canvas, character: number, style: number): boolean {
  const { y, x } = canvas;
  insert(canvas, character, style);
  canvas.y = y;
  canvas.x = x;
  return true;
}

/** Moves the cursor past what it inserts, and beyond the right edge once characters fall off it. */
function insert(canvas: Canvas, character: number, style: number): void {
  if (character & MARK) {
    if (canvas.x <= canvas.columns) addMark(canvas, character & CODE);
  } else if (!isControl(character)) {
    insertPrintable(canvas, character, style);
  } else if (character === TAB) {
    for (let count = TAB_SIZE - (canvas.x % TAB_SIZE); count > 0; count--) insertPrintable(canvas, SPACE, 0);
  } else if (character === NEWLINE || character === RETURN || character === BACKSPACE) {
    canvas.x = Math.min(canvas.x, canvas.columns);
    addCharacter(canvas, character, style);
  } else {
    for (const part of spellControl(character)) insertPrintable(canvas, part, style);
  }
}

function insertPrintable(canvas: Canvas, character: number, style: number): void {
  const { grid, cursorIndex, columns } = canvas;
  const width = widthOf(character);
  const kept = columns - canvas.x - width;
  if (kept >= 0) {
    grid.copy(cursorIndex + width, grid, cursorIndex, kept);
    grid.put(cursorIndex, canvas.shape(character, style), canvas.ink(style));
  } else if (canvas.x < columns) {
    canvas.blank(canvas.y, canvas.x, columns);
  }
  canvas.x = Math.min(canvas.x + width, columns + 1);
}
