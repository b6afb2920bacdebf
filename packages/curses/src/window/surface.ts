import { ERR, OK } from "@tinfo/terminfo-db";
import { A_STANDOUT } from "@tinfo/vid";
import { sprintf } from "../printf/sprintf.ts";
import { ACS_HLINE, ACS_VLINE } from "./acs.ts";
import { addCharacter, addText } from "./add.ts";
import { type At, type Character, filler, glyph, integer, text } from "./arguments.ts";
import type { Canvas } from "./canvas.ts";
import { SPACE } from "./cell.ts";
import { clearToBottom, clearToEndOfLine, deleteCharacter, scrollLines } from "./edit.ts";
import { insertCharacter, insertText } from "./insert.ts";
import { drawBorder, drawHorizontal, drawVertical } from "./lines.ts";
import { type Cell, cellAt, textAtCursor, toChtype } from "./read.ts";
import { changeStyle, replaceBackground, setBackground } from "./restyle.ts";
import type { CellStore } from "./store.ts";
import type { Attributes, CellStyle } from "./styles.ts";
import { firstCharacters } from "./text.ts";

export function status(succeeded: boolean): number {
  return succeeded ? OK : ERR;
}

/**
 * The methods of a window that draw and read. Where one takes a leading `y, x` it moves there first, and if that is
 * outside the window it does nothing and returns ERR.
 */
export class Surface {
  readonly #canvas: Canvas;

  /** @internal */
  constructor(canvas: Canvas) {
    this.#canvas = canvas;
  }

  /** Moves the cursor. Lines and columns count from 0. */
  move(y: number, x: number): number {
    return status(this.#canvas.moveTo(integer("y", y), integer("x", x)));
  }

  /** The cursor's line and column. */
  getyx(): [y: number, x: number] {
    return [this.#canvas.y, this.#canvas.x];
  }

  /** Writes one character and advances. Its attributes are added to the window's. */
  addch(...args: At<[character: Character, attributes?: Attributes]>): number {
    const at = args.length > 2 ? 2 : 0;
    const { character, style } = glyph(this.#store, args[at], args[at + 1] as Attributes);
    return status(this.#goTo(args, at) && addCharacter(this.#canvas, character, style));
  }

  /** Writes text, wrapping at the right edge. `attributes` take the place of the window's for this call. */
  addstr(...args: At<[text: string, attributes?: Attributes]>): number {
    const at = args.length > 2 ? 2 : 0;
    return this.#write(args, at, addText, text(args[at]), args[at + 1]);
  }

  /** Writes at most `count` characters of a text, or all of it if `count` is negative. */
  addnstr(...args: At<[text: string, count: number, attributes?: Attributes]>): number {
    const at = args.length > 3 ? 2 : 0;
    return this.#write(args, at, addText, this.#shortened(args[at], args[at + 1]), args[at + 2]);
  }

  /** Formats as C's printf does, and writes the result. A bad format throws before anything is drawn. */
  printw(...args: At<[format: string, ...values: unknown[]]>): number {
    const at = typeof args[0] === "number" ? 2 : 0;
    return this.#write(args, at, addText, sprintf(args[at] as string, args.slice(at + 1)), undefined);
  }

  /** Inserts a character before the cursor, which stays. The end of the line is lost. */
  insch(...args: At<[character: Character, attributes?: Attributes]>): number {
    const at = args.length > 2 ? 2 : 0;
    const { character, style } = glyph(this.#store, args[at], args[at + 1] as Attributes);
    return status(this.#goTo(args, at) && insertCharacter(this.#canvas, character, style));
  }

  /** Inserts text before the cursor, which stays. It does not wrap. */
  insstr(...args: At<[text: string, attributes?: Attributes]>): number {
    const at = args.length > 2 ? 2 : 0;
    return this.#write(args, at, insertText, text(args[at]), args[at + 1]);
  }

  /** Inserts at most `count` characters of a text, or all of it if `count` is below 1. */
  insnstr(...args: At<[text: string, count: number, attributes?: Attributes]>): number {
    const at = args.length > 3 ? 2 : 0;
    const count = args[at + 1] === 0 ? -1 : args[at + 1];
    return this.#write(args, at, insertText, this.#shortened(args[at], count), args[at + 2]);
  }

  /** Deletes the character under the cursor, and closes the gap. */
  delch(...args: At<[]>): number {
    if (!this.#goTo(args, args.length)) return ERR;
    deleteCharacter(this.#canvas);
    return OK;
  }

  /** Inserts `count` blank lines above the cursor's, or deletes from it on if `count` is negative. */
  insdelln(count: number): number {
    scrollLines(this.#canvas, this.#canvas.y, this.#canvas.lines, -integer("count", count));
    return OK;
  }

  /** Inserts a blank line above the cursor's. */
  insertln(): number {
    return this.insdelln(1);
  }

  /** Deletes the cursor's line. */
  deleteln(): number {
    return this.insdelln(-1);
  }

  /** Fills the window with its background, and moves to the top left. */
  erase(): number {
    this.#canvas.blankLines(0, this.#canvas.lines);
    return this.move(0, 0);
  }

  /** Erases from the cursor to the end of its line. */
  clrtoeol(...args: At<[]>): number {
    return status(this.#goTo(args, args.length) && clearToEndOfLine(this.#canvas));
  }

  /** Erases from the cursor to the end of the window. */
  clrtobot(...args: At<[]>): number {
    if (!this.#goTo(args, args.length)) return ERR;
    clearToBottom(this.#canvas);
    return OK;
  }

  /** Whether running off the bottom of the scrolling region scrolls it. At first it gives ERR instead. */
  scrollok(flag: boolean): number {
    this.#canvas.scrolls = flag;
    return OK;
  }

  /** Sets the scrolling region to the lines from `top` to `bottom`, both included. */
  setscrreg(top: number, bottom: number): number {
    if (integer("top", top) >= integer("bottom", bottom) || top < 0 || bottom >= this.#canvas.lines)
      return ERR;
    this.#canvas.regionTop = top;
    this.#canvas.regionBottom = bottom;
    return OK;
  }

  /** The first and last line of the scrolling region. */
  getscrreg(): [top: number, bottom: number] {
    return [this.#canvas.regionTop, this.#canvas.regionBottom];
  }

  /** Scrolls the region up, or down if `count` is negative. ERR without `scrollok`. */
  scroll(count: number = 1): number {
    const { scrolls, regionTop, regionBottom } = this.#canvas;
    integer("count", count);
    if (scrolls) scrollLines(this.#canvas, regionTop, regionBottom + 1, count);
    return status(scrolls);
  }

  /** Sets the style of what is written next: `A_BOLD | COLOR_PAIR(1)`, or a style object. */
  attrset(attributes: Attributes): number {
    this.#canvas.style = this.#store.styles.from(attributes);
    return OK;
  }

  /** Adds attributes to the style, and replaces any colours that are given. */
  attron(attributes: Attributes): number {
    const { styles } = this.#store;
    this.#canvas.style = styles.over(styles.from(attributes), this.#canvas.style);
    return OK;
  }

  /** Takes attributes out of the style, and any kind of colour that is given. */
  attroff(attributes: Attributes): number {
    const { styles } = this.#store;
    this.#canvas.style = styles.without(this.#canvas.style, styles.from(attributes));
    return OK;
  }

  /** `attrset(A_STANDOUT)`. */
  standout(): number {
    return this.attrset(A_STANDOUT);
  }

  /** `attrset(A_NORMAL)`. */
  standend(): number {
    return this.attrset(0);
  }

  /** Sets the colour pair, which may be beyond the 255 of COLOR_PAIR, in place of any colours. Attributes stay. */
  color_set(pair: number): number {
    const colors = { pair: integer("pair", pair), foreground: undefined, background: undefined };
    return this.attrset({ ...this.attr_get(), ...colors });
  }

  /** The present style, which `attrset` takes back. */
  attr_get(): CellStyle {
    return this.#canvas.store.styles.get(this.#canvas.style);
  }

  /** Restyles `count` cells from the cursor, which stays. Without `count`, or with -1, the rest of the line. */
  chgat(...args: At<[attributes: Attributes]> | At<[count: number, attributes: Attributes]>): number {
    const at = args.length > 2 ? 2 : 0;
    const count = args.length % 2 ? -1 : integer("count", args[at]);
    const style = this.#store.styles.from(args.at(-1) as Attributes);
    if (!this.#goTo(args, at)) return ERR;
    changeStyle(this.#canvas, count, style);
    return OK;
  }

  /** Sets the background: what blank cells show, and the style beneath all that is written from now on. */
  bkgdset(character: Character, attributes?: Attributes): number {
    setBackground(this.#canvas, filler(this.#store, character, SPACE, attributes));
    return OK;
  }

  /** Sets the background, and applies it to what is in the window already. */
  bkgd(character: Character, attributes?: Attributes): number {
    replaceBackground(this.#canvas, filler(this.#store, character, SPACE, attributes));
    return OK;
  }

  /** The background as a `chtype`. */
  getbkgd(): number {
    return toChtype(this.#store, this.#canvas.backgroundCharacter, this.#canvas.backgroundStyle);
  }

  /** Draws a border on the window's edge cells. A part that is 0 or left out is the usual line or corner. */
  border(
    ...parts: [
      left?: Character,
      right?: Character,
      top?: Character,
      bottom?: Character,
      topLeft?: Character,
      topRight?: Character,
      bottomLeft?: Character,
      bottomRight?: Character,
    ]
  ): number {
    this.#canvas.store.tidy();
    drawBorder(this.#canvas, parts);
    return OK;
  }

  /** A border with the usual corners. */
  box(vertical: Character = 0, horizontal: Character = 0): number {
    return this.border(vertical, vertical, horizontal, horizontal);
  }

  /** Draws a line to the right of the cursor, which stays. A character of 0 is ACS_HLINE. */
  hline(...args: At<[character: Character, length: number, attributes?: Attributes]>): number {
    return this.#line(args, drawHorizontal, ACS_HLINE);
  }

  /** Draws a line down from the cursor, which stays. A character of 0 is ACS_VLINE. */
  vline(...args: At<[character: Character, length: number, attributes?: Attributes]>): number {
    return this.#line(args, drawVertical, ACS_VLINE);
  }

  /** The character under the cursor as a `chtype`. `cell` tells more. */
  inch(...args: At<[]>): number {
    if (!this.#goTo(args, args.length)) return ERR;
    const { grid, store, cursorIndex } = this.#canvas;
    return toChtype(store, grid.characters[cursorIndex] as number, grid.styles[cursorIndex] as number);
  }

  /** Up to `count` characters from the cursor, by default the rest of the line. "" outside the window. */
  instr(...args: At<[count?: number]>): string {
    const at = args.length > 1 ? 2 : 0;
    const count = integer("count", args[at] ?? -1);
    return this.#goTo(args, at) ? textAtCursor(this.#canvas, count) : "";
  }

  /** What a cell holds, or `undefined` outside the window. The cursor does not move. */
  cell(y: number, x: number): Cell | undefined {
    const canvas = this.#canvas;
    return canvas.contains(integer("y", y), integer("x", x))
      ? cellAt(canvas, canvas.indexOf(y, x))
      : undefined;
  }

  /** The store, tidied. Every method that adds to it asks for it here, once, before it holds any number. */
  get #store(): CellStore {
    this.#canvas.store.tidy();
    return this.#canvas.store;
  }

  /** Moves to the place that the arguments start with, if `skipped` says that they do. */
  #goTo(args: unknown[], skipped: number): boolean {
    return skipped === 0 || this.#canvas.moveTo(integer("y", args[0]), integer("x", args[1]));
  }

  #shortened(whole: unknown, count: unknown): string {
    return firstCharacters(text(whole), integer("count", count), this.#canvas.store);
  }

  #write(args: unknown[], at: number, draw: typeof addText, content: string, attributes: unknown): number {
    const canvas = this.#canvas;
    const { styles } = this.#store;
    const usual = canvas.style;
    const style = attributes === undefined ? usual : styles.from(attributes as Attributes);
    if (!this.#goTo(args, at)) return ERR;
    canvas.style = style;
    const succeeded = draw(canvas, content);
    canvas.style = usual;
    return status(succeeded);
  }

  #line(args: unknown[], draw: typeof drawVertical, usual: number): number {
    const at = args.length > 3 ? 2 : 0;
    const part = filler(this.#store, args[at], usual, args[at + 2] as Attributes);
    const length = integer("length", args[at + 1]);
    if (!this.#goTo(args, at)) return ERR;
    draw(this.#canvas, this.#canvas.y, this.#canvas.x, length, part);
    return OK;
  }
}
