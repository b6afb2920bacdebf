// Writing at the cursor: curs_addch(3X). Each function returns false where C returns ERR.
import type { Canvas } from "./canvas.ts";
import { CODE, HEAD, SPACE, TAIL, widthOf } from "./cell.ts";
import { clearToEndOfLine, scrollLines } from "./edit.ts";
import { EMOJI_SELECTOR, isControl, MARK, MAX_CLUSTER_LENGTH, spellControl, TextReader } from "./text.ts";

export const TAB_SIZE = 8;
export const BACKSPACE = 0x08;
export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const RETURN = 0x0d;

export function addText(canvas: Canvas, text: string): boolean {
  const ink = canvas.ink(0);
  let index = addAscii(canvas, text, 0, ink);
  if (index === text.length) return true;
  const reader = new TextReader(text, canvas.store);
  while (index < text.length) {
    reader.index = index;
    let character = reader.next();
    // After the last column the cursor may be stuck or the line gone, and a mark would not find its character.
    if (canvas.x + widthOf(character) >= canvas.columns) character = reader.withMarks(character);
    if (!addCharacter(canvas, character, 0)) return false;
    index = addAscii(canvas, text, reader.index, ink);
  }
  return true;
}

/** The fast path: writes printable ASCII from `from`, short of the last column. Returns where it stopped. */
function addAscii(canvas: Canvas, text: string, from: number, ink: number): number {
  const { grid, backgroundCharacter } = canvas;
  const { characters, styles } = grid;
  const limit = Math.min(text.length, from + canvas.columns - 1 - canvas.x);
  const start = canvas.cursorIndex;
  let cell = start;
  let index = from;
  for (; index < limit; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code > 0x7e) break;
    // A digit, # or * may be the start of a keycap emoji.
    if (code <= 0x39 && index + 1 < text.length && text.charCodeAt(index + 1) === EMOJI_SELECTOR) break;
    characters[cell] = code === SPACE ? backgroundCharacter : code;
    styles[cell++] = ink;
  }
  if (cell > start) grid.finishWriting(start, cell);
  canvas.x += cell - start;
  return index;
}

/** Adds what `TextReader` read, in a style of its own over the window's. */
export function addCharacter(canvas: Canvas, character: number, style: number): boolean {
  if (character & MARK) return addMark(canvas, character & CODE);
  if (!isControl(character)) return addPrintable(canvas, character, style);
  switch (character) {
    case TAB:
      return addTab(canvas, style);
    case NEWLINE:
      clearToEndOfLine(canvas);
      return lineFeed(canvas) && canvas.moveTo(canvas.y, 0);
    case RETURN:
      return canvas.moveTo(canvas.y, 0);
    case BACKSPACE:
      return canvas.x === 0 || canvas.moveTo(canvas.y, canvas.x - 1);
    default:
      return spellControl(character).every((part) => addPrintable(canvas, part, style));
  }
}

function addPrintable(canvas: Canvas, character: number, style: number): boolean {
  const width = widthOf(character);
  if (width > canvas.columns) return false;
  if (canvas.x + width > canvas.columns && !addPrintable(canvas, SPACE, 0)) return false;
  canvas.grid.put(canvas.cursorIndex, canvas.shape(character, style), canvas.ink(style));
  canvas.x += width;
  return canvas.x < canvas.columns || wrap(canvas);
}

function addTab(canvas: Canvas, style: number): boolean {
  const stop = canvas.x + TAB_SIZE - (canvas.x % TAB_SIZE);
  if (stop < canvas.columns || (!canvas.scrolls && canvas.y === canvas.regionBottom)) {
    while (canvas.x < stop) if (!addPrintable(canvas, SPACE, style)) return false;
    return true;
  }
  clearToEndOfLine(canvas);
  return wrap(canvas);
}

/** Joins a mark to the character before the cursor. With none there, it is dropped. */
export function addMark(canvas: Canvas, mark: number): boolean {
  const { grid, store, y, x } = canvas;
  if (x === 0 && y === 0) return true;
  let index = x > 0 ? canvas.indexOf(y, x - 1) : canvas.indexOf(y - 1, canvas.columns - 1);
  if ((grid.characters[index] as number) & TAIL) index--;
  const base = grid.characters[index] as number;
  const text = store.textOf(base) + String.fromCodePoint(mark);
  if (text.length <= MAX_CLUSTER_LENGTH) {
    grid.put(index, store.cluster(text) | (base & HEAD), grid.styles[index] as number);
  }
  return true;
}

function wrap(canvas: Canvas): boolean {
  canvas.wrapped = true;
  const moved = lineFeed(canvas);
  canvas.x = moved ? 0 : canvas.columns - 1;
  return moved;
}

function lineFeed(canvas: Canvas): boolean {
  if (canvas.y !== canvas.regionBottom) canvas.y = Math.min(canvas.y + 1, canvas.lines - 1);
  else if (canvas.scrolls) scrollLines(canvas, canvas.regionTop, canvas.regionBottom + 1, 1);
  else return false;
  return true;
}
