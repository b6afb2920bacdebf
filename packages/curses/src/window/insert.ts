// Inserting before the cursor, which stays where it is: curs_insch(3X) and curs_insstr(3X).
import { BLANK, CODE, type PackedCell, restyled, widthOf } from "../cells/cell.ts";
import { columnsOf, cutAfter, isInGrapheme } from "../cells/graphemes.ts";
import { PLAIN, type StyleWords } from "../cells/style.ts";
import { addCharacter, addMark, BACKSPACE, NEWLINE, RETURN, TAB, TAB_SIZE } from "./add.ts";
import { cellRead, isControl, MARK, spellControl } from "./characters.ts";
import type { WindowState } from "./state.ts";

/** Inserts text in `style`, which takes the place of the window's. */
export function insertText(window: WindowState, text: string, style: StyleWords): boolean {
  const { y, x, reader, style: usual } = window;
  window.style = style;
  for (let index = 0, graphemeEnd = 0; index < text.length; ) {
    const start = index;
    index = reader.read(text, start);
    const cell = cellRead(reader, PLAIN);
    if (start >= graphemeEnd && isInGrapheme(text, index)) {
      graphemeEnd = cutAfter(text, start);
      if (window.x + columnsOf(reader, text, start, graphemeEnd) > window.columns) fallOff(window);
    }
    insert(window, cell);
  }
  window.style = usual;
  window.y = y;
  window.x = x;
  return true;
}

export function insertCharacter(window: WindowState, cell: PackedCell): boolean {
  const { y, x } = window;
  insert(window, cell);
  window.y = y;
  window.x = x;
  return true;
}

/** Moves the cursor past what it inserts, and beyond the right edge once characters fall off it. */
function insert(window: WindowState, cell: PackedCell): void {
  const { character } = cell;
  if (character & MARK) {
    if (window.x <= window.columns) addMark(window, character & CODE);
  } else if (!isControl(character)) {
    insertPrintable(window, cell);
  } else if (character === TAB) {
    const blank = restyled(BLANK, cell.style);
    for (let count = TAB_SIZE - (window.x % TAB_SIZE); count > 0; count--) insertPrintable(window, blank);
  } else if (character === NEWLINE || character === RETURN || character === BACKSPACE) {
    window.x = Math.min(window.x, window.columns);
    addCharacter(window, cell);
  } else {
    for (const part of spellControl(cell)) insertPrintable(window, part);
  }
}

function insertPrintable(window: WindowState, cell: PackedCell): void {
  const { y, x, columns } = window;
  const width = widthOf(cell.character);
  const kept = columns - x - width;
  if (kept < 0) {
    fallOff(window);
    return;
  }
  window.copy(y, x + width, y, x, kept);
  window.put(y, x, window.styled(cell));
  window.x = x + width;
}

/** What does not fit leaves the rest of the line blank. */
function fallOff(window: WindowState): void {
  if (window.x < window.columns) window.fill(window.y, window.x, window.columns);
  window.x = window.columns + 1;
}
