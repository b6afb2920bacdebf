// Writing at the cursor: curs_addch(3X). Each function returns false where C returns ERR.
import { graphemeBefore, MAX_CLUSTER_LENGTH } from "@tinfo/text";
import {
  BLANK,
  CODE,
  cellOf,
  HEAD,
  type PackedCell,
  rareOf,
  SPACE,
  TAIL,
  textOf,
  widthOf,
} from "../cells/cell.ts";
import { columnsOf, cutAfter, isInGrapheme } from "../cells/graphemes.ts";
import { over, PLAIN, type StyleWords } from "../cells/style.ts";
import { cellRead, isControl, MARK, spellControl } from "./characters.ts";
import { clearToEndOfLine, scrollLines } from "./edit.ts";
import type { WindowState } from "./state.ts";

export const TAB_SIZE = 8;
export const BACKSPACE = 0x08;
export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const RETURN = 0x0d;

/** Writes text in `style`, which takes the place of the window's. */
export function addText(window: WindowState, text: string, style: StyleWords): boolean {
  const layered = over(style, window.background.style);
  const index = addRun(window, text, 0, layered);
  return index === text.length || addRest(window, text, index, style, layered);
}

/** Apart from `addText`, which stays small enough for the engine to inline. */
function addRest(
  window: WindowState,
  text: string,
  from: number,
  style: StyleWords,
  layered: StyleWords,
): boolean {
  const { reader, style: usual } = window;
  let index = from;
  let succeeded = true;
  window.style = style;
  while (succeeded && index < text.length) {
    const start = index;
    index = reader.read(text, start);
    if (isInGrapheme(text, index)) {
      index = cutAfter(text, start);
      succeeded = addGrapheme(window, text, start, index);
    } else {
      succeeded = addCharacter(window, cellRead(reader, PLAIN));
    }
    if (succeeded) index = addRun(window, text, index, layered);
  }
  window.style = usual;
  return succeeded;
}

/** Like a wide character, a grapheme that does not fit goes to the next line. Only one wider than the window is divided. */
function addGrapheme(window: WindowState, text: string, start: number, end: number): boolean {
  const { reader } = window;
  const width = columnsOf(reader, text, start, end);
  while (window.x > 0 && window.x + width > window.columns) if (!addPrintable(window, BLANK)) return false;
  for (let index = start; index < end; ) {
    index = reader.read(text, index);
    if (!addCharacter(window, cellRead(reader, PLAIN))) return false;
  }
  return true;
}

/**
 * The fast path: writes printable characters of one code point, short of the last column. Returns where it stopped, which
 * is never inside a grapheme.
 */
export function addRun(window: WindowState, text: string, from: number, style: StyleWords): number {
  const { background, left, x, y } = window;
  if (background.cluster !== undefined) return from;
  const line = window.line(y);
  const room = Math.min(text.length - from, window.columns - 1 - x);
  const count = line.writeAscii(left + x, text, from, room, style, background.character);
  if (from + count < text.length) return finishRun(window, text, from, count, style);
  if (count === 0) return from;
  line.finishWriting(left + x, left + x + count, rareOf(style));
  window.finishWriting(y, x, x + count);
  window.x = x + count;
  return text.length;
}

/** Goes on with a run whose first `written` characters were ASCII. */
function finishRun(
  window: WindowState,
  text: string,
  from: number,
  written: number,
  style: StyleWords,
): number {
  const { background, left, y, reader } = window;
  const line = window.line(y);
  const start = left + window.x;
  const limit = left + window.columns - 1;
  let x = start + written;
  let index = from + written;
  while (index < text.length && x < limit) {
    const end = reader.read(text, index);
    const { code, width } = reader;
    if (reader.isControl || code < 0 || width === 0 || x + width > limit) break;
    if (width === 2) line.write(x++, code | HEAD, style);
    line.write(x++, width === 2 ? code | TAIL : code, style);
    index = end;
    if (index === text.length || text.charCodeAt(index) >= 0x7f) continue;
    const count = line.writeAscii(
      x,
      text,
      index,
      Math.min(text.length - index, limit - x),
      style,
      background.character,
    );
    x += count;
    index += count;
  }
  if (x === start) return index;
  line.finishWriting(start, x, rareOf(style));
  window.finishWriting(y, start - left, x - left);
  // ASCII was written without a look at what follows it, which may be part of the same cluster.
  if (index < text.length && text.charCodeAt(index - 1) < 0x7f && reader.read(text, index - 1) > index) {
    index--;
    x--;
  }
  if (index > from && isInGrapheme(text, index)) {
    const first = Math.max(graphemeBefore(text, index), from);
    x -= columnsOf(reader, text, first, index);
    index = first;
  }
  window.x = x - left;
  return index;
}

/** Adds a character, a control character or a mark, in a style of its own over the window's. */
export function addCharacter(window: WindowState, cell: PackedCell): boolean {
  if (cell.character & MARK) return addMark(window, cell.character & CODE);
  if (!isControl(cell.character)) return addPrintable(window, cell);
  switch (cell.character) {
    case TAB:
      return addTab(window, cellOf(SPACE, cell.style));
    case NEWLINE:
      clearToEndOfLine(window);
      return lineFeed(window) && window.moveTo(window.y, 0);
    case RETURN:
      return window.moveTo(window.y, 0);
    case BACKSPACE:
      return window.x === 0 || window.moveTo(window.y, window.x - 1);
    default:
      return spellControl(cell).every((part) => addPrintable(window, part));
  }
}

function addPrintable(window: WindowState, cell: PackedCell): boolean {
  const width = widthOf(cell.character);
  if (width > window.columns) return false;
  if (window.x + width > window.columns && !addPrintable(window, BLANK)) return false;
  window.put(window.y, window.x, window.styled(cell));
  window.x += width;
  return window.x < window.columns || wrap(window);
}

function addTab(window: WindowState, space: PackedCell): boolean {
  const stop = window.x + TAB_SIZE - (window.x % TAB_SIZE);
  if (stop < window.columns || (!window.scrolls && window.y === window.regionBottom)) {
    while (window.x < stop) if (!addPrintable(window, space)) return false;
    return true;
  }
  clearToEndOfLine(window);
  return wrap(window);
}

/** Joins a mark to the character before the cursor. With none there, it is dropped. */
export function addMark(window: WindowState, mark: number): boolean {
  if (window.x === 0 && window.y === 0) return true;
  const y = window.x > 0 ? window.y : window.y - 1;
  let x = (window.x > 0 ? window.x : window.columns) - 1;
  if (window.character(y, x) & TAIL) x--;
  const base = window.cell(y, x);
  const text = textOf(base) + String.fromCodePoint(mark);
  if (text.length <= MAX_CLUSTER_LENGTH) window.put(y, x, cellOf(base.character, base.style, text));
  return true;
}

function wrap(window: WindowState): boolean {
  window.wrapped = true;
  const moved = lineFeed(window);
  window.x = moved ? 0 : window.columns - 1;
  return moved;
}

function lineFeed(window: WindowState): boolean {
  if (window.y !== window.regionBottom) window.y = Math.min(window.y + 1, window.lines - 1);
  else if (window.scrolls) scrollLines(window, window.regionTop, window.regionBottom + 1, 1);
  else return false;
  return true;
}
