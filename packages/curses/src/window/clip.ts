// Text that is cut at a window's edges, and never wraps or scrolls.
import { cellOf, type PackedCell, SPACE, widthOf } from "../cells/cell.ts";
import { columnsOf, cutAfter, isInGrapheme } from "../cells/graphemes.ts";
import { over, PLAIN } from "../cells/style.ts";
import { addRun, BACKSPACE, NEWLINE, RETURN, TAB, TAB_SIZE } from "./add.ts";
import { cellRead, spellControl } from "./characters.ts";
import type { Run } from "./spans.ts";
import type { WindowState } from "./state.ts";

/** Each line of the text starts at `left`, from where its columns count as they do in `textWidth`. */
export function drawClipped(window: WindowState, top: number, left: number, runs: readonly Run[]): void {
  const { y, x, style, reader } = window;
  let goesBack: boolean | undefined;
  // The window's cursor is borrowed, and may be anywhere until it is given back.
  window.y = top;
  window.x = left;
  for (const run of runs) {
    const { text } = run;
    const layered = over(run.style, window.background.style);
    window.style = run.style;
    for (let index = 0; index < text.length && window.y < window.lines; ) {
      if (window.contains(window.y, window.x)) {
        index = addRun(window, text, index, layered);
      } else if (window.y < 0 || window.x >= window.columns) {
        goesBack ??= runs.some((other) => /[\b\r]/.test(other.text));
        if (!goesBack) index = text.indexOf("\n", index);
      }
      if (index < 0 || index === text.length) break;
      const start = index;
      index = reader.read(text, start);
      if (isInGrapheme(text, index)) index = drawGrapheme(window, left, text, start);
      else drawRead(window, left);
    }
  }
  window.y = y;
  window.x = x;
  window.style = style;
}

/** The part of a grapheme that is inside an edge is blank. Returns the index after it. */
function drawGrapheme(window: WindowState, left: number, text: string, start: number): number {
  const end = cutAfter(text, start);
  const right = window.x + columnsOf(window.reader, text, start, end);
  if (window.x < 0 || right > window.columns) {
    while (window.x < right) drawCell(window, cellOf(SPACE, PLAIN));
    return end;
  }
  for (let index = start; index < end; drawRead(window, left)) index = window.reader.read(text, index);
  return end;
}

/** Draws what the window's reader has just read. */
function drawRead(window: WindowState, left: number): void {
  const { reader } = window;
  const cell = cellRead(reader, PLAIN);
  if (!reader.isControl) {
    if (reader.width > 0) drawCell(window, cell);
  } else if (cell.character === TAB) {
    do drawCell(window, cellOf(SPACE, PLAIN));
    while ((window.x - left) % TAB_SIZE !== 0);
  } else if (cell.character === NEWLINE || cell.character === RETURN) {
    if (cell.character === NEWLINE) window.y++;
    window.x = left;
  } else if (cell.character === BACKSPACE) {
    window.x = Math.max(window.x - 1, left);
  } else {
    for (const part of spellControl(cell)) drawCell(window, part);
  }
}

/** The half of a wide character that is inside an edge is a blank. */
function drawCell(window: WindowState, cell: PackedCell): void {
  const { y, x } = window;
  const last = x + widthOf(cell.character) - 1;
  const startsInside = window.contains(y, x);
  const endsInside = window.contains(y, last);
  if (startsInside && endsInside) window.put(y, x, window.styled(cell));
  else if (startsInside || endsInside) window.put(y, Math.max(x, 0), window.styled(cellOf(SPACE, PLAIN)));
  window.x = last + 1;
}
