import { ERR, OK } from "@tinfo/terminfo-db";
import { A_STANDOUT } from "@tinfo/vid";
import { type At, integer, position, text } from "../arguments.ts";
import { ACS_HLINE, ACS_VLINE } from "../cells/acs.ts";
import { SPACE } from "../cells/cell.ts";
import { over, type StyleWords, without } from "../cells/style.ts";
import { sprintf } from "../printf/sprintf.ts";
import { addCharacter, addText } from "./add.ts";
import { type Attributes, type CellStyle, readAttributes, toCellStyle } from "./attributes.ts";
import { type Character, firstCharacters, readCharacter, readFiller } from "./characters.ts";
import { drawClipped } from "./clip.ts";
import { clearToBottom, clearToEndOfLine, deleteCharacter, scrollLines } from "./edit.ts";
import { insertCharacter, insertText } from "./insert.ts";
import { drawBorder, drawHorizontal, drawVertical } from "./lines.ts";
import { type Cell, textAtCursor, toCell, toChtype } from "./read.ts";
import { changeStyle, replaceBackground, setBackground } from "./restyle.ts";
import { readSpans, type Span } from "./spans.ts";
import type { WindowState } from "./state.ts";

export function status(succeeded: boolean): number {
  return succeeded ? OK : ERR;
}

/**
 * The methods of a window that draw and read. Where one takes a leading `y, x` it moves there first, and if that is
 * outside the window it does nothing and returns ERR.
 */
export class BaseWindow {
  readonly #state: WindowState;

  /** @internal */
  constructor(state: WindowState) {
    this.#state = state;
  }

  /** Moves the cursor. Lines and columns count from 0. */
  move(y: number, x: number): number {
    return status(this.#state.moveTo(integer("y", y), integer("x", x)));
  }

  /** The cursor's line and column. */
  getyx(): [y: number, x: number] {
    return [this.#state.y, this.#state.x];
  }

  /** Writes one character and advances. Its attributes are added to the window's. */
  addch(...args: At<[character: Character, attributes?: Attributes]>): number {
    const at = args.length > 2 ? 2 : 0;
    const cell = readCharacter(this.#state.reader, args[at], args[at + 1]);
    return status(this.#goTo(args, at) && addCharacter(this.#state, cell));
  }

  /** Writes text or spans, wrapping at the right edge. `attributes` take the place of the window's for this call. */
  addstr(...args: At<[text: string | readonly Span[], attributes?: Attributes]>): number {
    const at = args.length > 2 ? 2 : 0;
    const content = args[at];
    if (typeof content !== "string") return this.#addSpans(at, args[0], args[1], content, args[at + 1]);
    const style = this.#styleFor(args[at + 1]);
    // Not by `#write`: this is called for every word on a screen, and `args` is free as long as it is not passed on.
    if (at > 0 && !this.#state.moveTo(integer("y", args[0]), integer("x", args[1]))) return ERR;
    return status(addText(this.#state, content, style));
  }

  /** Draws text or spans from any place, cut at the window's edges. It never wraps or scrolls, and the cursor stays. */
  drawText(y: number, x: number, text: string | readonly Span[], attributes?: Attributes): void {
    const style = this.#styleFor(attributes);
    const runs = typeof text === "string" ? [{ text, style }] : readSpans(text, style);
    drawClipped(this.#state, position("y", y), position("x", x), runs);
  }

  /** Writes at most `count` characters of a text, or all of it if `count` is negative. */
  addnstr(...args: At<[text: string, count: number, attributes?: Attributes]>): number {
    const at = args.length > 3 ? 2 : 0;
    return this.#write(args, at, addText, this.#shortened(args[at], args[at + 1]), args[at + 2]);
  }

  /** Formats as C's printf does, and writes the result. A bad format throws before anything is drawn. */
  printw(...args: At<[format: string, ...values: unknown[]]>): number {
    const at = typeof args[0] === "number" ? 2 : 0;
    const formatted = sprintf(args[at] as string, args.slice(at + 1), this.#state.ambiguousWidth);
    return this.#write(args, at, addText, formatted, undefined);
  }

  /** Inserts a character before the cursor, which stays. The end of the line is lost. */
  insch(...args: At<[character: Character, attributes?: Attributes]>): number {
    const at = args.length > 2 ? 2 : 0;
    const cell = readCharacter(this.#state.reader, args[at], args[at + 1]);
    return status(this.#goTo(args, at) && insertCharacter(this.#state, cell));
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
    deleteCharacter(this.#state);
    return OK;
  }

  /** Inserts `count` blank lines above the cursor's, or deletes from it on if `count` is negative. */
  insdelln(count: number): number {
    scrollLines(this.#state, this.#state.y, this.#state.lines, -integer("count", count));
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
    this.#state.blankLines(0, this.#state.lines);
    return this.move(0, 0);
  }

  /** Erases from the cursor to the end of its line. */
  clrtoeol(...args: At<[]>): number {
    return status(this.#goTo(args, args.length) && clearToEndOfLine(this.#state));
  }

  /** Erases from the cursor to the end of the window. */
  clrtobot(...args: At<[]>): number {
    if (!this.#goTo(args, args.length)) return ERR;
    clearToBottom(this.#state);
    return OK;
  }

  /** Whether running off the bottom of the scrolling region scrolls it. At first it gives ERR instead. */
  scrollok(flag: boolean): number {
    this.#state.scrolls = flag;
    return OK;
  }

  /** Sets the scrolling region to the lines from `top` to `bottom`, both included. */
  setscrreg(top: number, bottom: number): number {
    if (integer("top", top) >= integer("bottom", bottom) || top < 0 || bottom >= this.#state.lines)
      return ERR;
    this.#state.regionTop = top;
    this.#state.regionBottom = bottom;
    return OK;
  }

  /** The first and last line of the scrolling region. */
  getscrreg(): [top: number, bottom: number] {
    return [this.#state.regionTop, this.#state.regionBottom];
  }

  /** Scrolls the region up, or down if `count` is negative. ERR without `scrollok`. */
  scroll(count: number = 1): number {
    const { scrolls, regionTop, regionBottom } = this.#state;
    integer("count", count);
    if (scrolls) scrollLines(this.#state, regionTop, regionBottom + 1, count);
    return status(scrolls);
  }

  /** Sets the style of what is written next: `A_BOLD | COLOR_PAIR(1)`, or a style object. */
  attrset(attributes: Attributes): number {
    this.#state.style = readAttributes(attributes);
    return OK;
  }

  /** Adds attributes to the style, and replaces any colours that are given. */
  attron(attributes: Attributes): number {
    this.#state.style = over(readAttributes(attributes), this.#state.style);
    return OK;
  }

  /** Takes attributes out of the style, and any kind of colour that is given. */
  attroff(attributes: Attributes): number {
    this.#state.style = without(this.#state.style, readAttributes(attributes));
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
    return toCellStyle(this.#state.style);
  }

  /** Restyles `count` cells from the cursor, which stays. Without `count`, or with -1, the rest of the line. */
  chgat(...args: At<[attributes: Attributes]> | At<[count: number, attributes: Attributes]>): number {
    const at = args.length > 2 ? 2 : 0;
    const count = args.length % 2 ? -1 : integer("count", args[at]);
    const style = readAttributes(args.at(-1));
    if (!this.#goTo(args, at)) return ERR;
    changeStyle(this.#state, count, style);
    return OK;
  }

  /** Sets the background: what blank cells show, and the style beneath all that is written from now on. */
  bkgdset(character: Character, attributes?: Attributes): number {
    setBackground(this.#state, readFiller(this.#state.reader, character, SPACE, attributes));
    return OK;
  }

  /** Sets the background, and applies it to what is in the window already. */
  bkgd(character: Character, attributes?: Attributes): number {
    replaceBackground(this.#state, readFiller(this.#state.reader, character, SPACE, attributes));
    return OK;
  }

  /** The background as a `chtype`. */
  getbkgd(): number {
    return toChtype(this.#state.background);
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
    drawBorder(this.#state, parts);
    return OK;
  }

  /** A border with the usual corners. It has the window's style, so call `attrset` first to colour it. */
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
    return toChtype(this.#state.cell(this.#state.y, this.#state.x));
  }

  /** Up to `count` characters from the cursor, by default the rest of the line. "" outside the window. */
  instr(...args: At<[count?: number]>): string {
    const at = args.length > 1 ? 2 : 0;
    const count = integer("count", args[at] ?? -1);
    return this.#goTo(args, at) ? textAtCursor(this.#state, count) : "";
  }

  /** What a cell holds, or `undefined` outside the window. The cursor does not move. */
  cell(y: number, x: number): Cell | undefined {
    const state = this.#state;
    return state.contains(integer("y", y), integer("x", x)) ? toCell(state.cell(y, x)) : undefined;
  }

  /** Moves to the place that the arguments start with, if `skipped` says that they do. */
  #goTo(args: unknown[], skipped: number): boolean {
    return skipped === 0 || this.#state.moveTo(integer("y", args[0]), integer("x", args[1]));
  }

  #addSpans(at: number, y: unknown, x: unknown, spans: unknown, attributes: unknown): number {
    const runs = readSpans(spans, this.#styleFor(attributes));
    return status(this.#goTo([y, x], at) && runs.every((run) => addText(this.#state, run.text, run.style)));
  }

  #shortened(whole: unknown, count: unknown): string {
    return firstCharacters(text(whole), integer("count", count));
  }

  #write(args: unknown[], at: number, draw: typeof addText, content: string, attributes: unknown): number {
    const style = this.#styleFor(attributes);
    return status(this.#goTo(args, at) && draw(this.#state, content, style));
  }

  #styleFor(attributes: unknown): StyleWords {
    return attributes === undefined ? this.#state.style : readAttributes(attributes);
  }

  #line(args: unknown[], draw: typeof drawVertical, usual: number): number {
    const at = args.length > 3 ? 2 : 0;
    const part = readFiller(this.#state.reader, args[at], usual, args[at + 2]);
    const length = integer("length", args[at + 1]);
    if (!this.#goTo(args, at)) return ERR;
    draw(this.#state, this.#state.y, this.#state.x, length, part);
    return OK;
  }
}
