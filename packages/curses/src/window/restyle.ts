// Changing the background, and the style of what is already drawn: curs_bkgd(3X), and chgat.
import type { Glyph } from "./arguments.ts";
import type { Canvas } from "./canvas.ts";
import { HEAD, TAIL } from "./cell.ts";

/** As in ncurses, the window's own style trades the old background's attributes and colour for the new one's. */
export function setBackground(canvas: Canvas, background: Glyph): void {
  const { styles } = canvas.store;
  canvas.style = styles.over(background.style, styles.without(canvas.style, canvas.backgroundStyle));
  canvas.backgroundCharacter = background.character;
  canvas.backgroundStyle = background.style;
}

/** Sets the background, and changes whatever each cell has from the old one. */
export function replaceBackground(canvas: Canvas, background: Glyph): void {
  const { grid, store, backgroundCharacter, backgroundStyle } = canvas;
  const { characters, styles } = grid;
  setBackground(canvas, background);
  if (backgroundCharacter === background.character && backgroundStyle === background.style) return;
  // As in ncurses, the window's own attributes are dropped.
  canvas.style = store.styles.over(background.style, store.styles.colorsOf(canvas.style));
  let before = -1;
  let after = 0;
  for (let y = 0; y < canvas.lines; y++) {
    const [start, end] = wholeCharacters(canvas, y, 0, canvas.columns);
    for (let index = start; index < end; index++) {
      if (characters[index] === backgroundCharacter && styles[index] === backgroundStyle) {
        characters[index] = background.character;
      }
      if (styles[index] !== before) {
        before = styles[index] as number;
        after = store.styles.rebased(before, backgroundStyle, background.style);
      }
      styles[index] = after;
    }
    grid.finishWriting(start, end);
  }
}

/** Gives a style to `count` cells from the cursor, or to the rest of the line if it is negative. */
export function changeStyle(canvas: Canvas, count: number, style: number): void {
  if (count === 0) return;
  const { y, x, columns, grid } = canvas;
  const [start, end] = wholeCharacters(canvas, y, x, count < 0 ? columns : Math.min(x + count, columns));
  grid.styles.fill(style, start, end);
  grid.finishWriting(start, end);
}

/** The indexes of part of a line, widened so as to split no wide character. */
function wholeCharacters(canvas: Canvas, y: number, from: number, to: number): [number, number] {
  const { characters } = canvas.grid;
  const start = canvas.indexOf(y, from);
  const end = canvas.indexOf(y, to);
  return [
    (characters[start] as number) & TAIL ? start - 1 : start,
    (characters[end - 1] as number) & HEAD ? end + 1 : end,
  ];
}
