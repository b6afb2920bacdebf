// Makes the terminal itself wrap between two relative rows, so that it selects, copies and rewraps them as one line.
// No sequence sets that state. It comes only from text that runs over the edge, and goes with some erasures.
import { type Entry, identifyTerminal, type Terminal } from "@tinfo/terminfo-db";
import { HEAD, SPACE, TAIL } from "../cells/cell.ts";
import type { RenderContext } from "./context.ts";
import { NOWHERE } from "./encoder.ts";
import { eraseRows, unwrapRows } from "./relative.ts";

export class SoftWraps {
  /** Whether the first row goes on with a line of which the rest has been left above it. */
  #continuesAbove = false;
  readonly #terminal: Terminal;
  /** The rows that the terminal has been made to wrap, each with whether nothing can have undone that since. */
  #wrapped = new Map<number, boolean>();
  /** The cursor may still be among the rows that have been left. */
  #hasLeftWraps = false;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  get isEmpty(): boolean {
    return this.#wrapped.size === 0;
  }

  /** Whether going down from row `top` to row `bottom` passes a wrap. */
  isAnyBetween(top: number, bottom: number): boolean {
    if (top < 0 && this.#hasLeftWraps) return true;
    for (let y = top; y < bottom; y++) if (this.#wrapped.has(y)) return true;
    return false;
  }

  /** The rows are gone, or no longer ours. */
  forget(): void {
    this.#wrapped.clear();
    this.#continuesAbove = this.#hasLeftWraps = false;
  }

  /** The first `count` rows are no longer ours. */
  shiftUp(count: number): void {
    this.#continuesAbove = this.#wrapped.has(count - 1);
    const rest = [...this.#wrapped].filter(([y]) => y >= count);
    this.#hasLeftWraps ||= rest.length < this.#wrapped.size;
    this.#wrapped = new Map(rest.map(([y, isSure]) => [y - count, isSure]));
  }

  /** Before painting. Terminals differ in which of the two rows remembers a wrap, so to undo one, both are made anew. */
  undo(context: RenderContext, wanted: ReadonlySet<number>): void {
    const { diff } = context;
    let first = Infinity;
    for (const y of this.#wrapped.keys()) {
      if (!wanted.has(y) || !this.#canWrap(context, y)) first = Math.min(first, y);
      else if (diff.firstMismatch(y) < diff.columns || this.#mayEraseStart(context, y + 1))
        this.#wrapped.set(y, false);
    }
    if (first === Infinity) return;
    eraseRows(context, first);
    unwrapRows(context, first);
    diff.fillShown(Math.min(first, diff.lines), diff.lines, context.styles.erased);
    for (const y of this.#wrapped.keys()) if (y >= first) this.#wrapped.delete(y);
    if (this.#wrapped.has(first - 1)) this.#wrapped.set(first - 1, false);
  }

  /** After painting. Writes the two characters at each seam again, one straight after the other. */
  make(context: RenderContext, wanted: ReadonlySet<number>): void {
    const { diff, encoder, controls, styles } = context;
    const { entry } = this.#terminal;
    const put = (y: number, x: number): void => {
      encoder.setStyle(styles.at(diff.wanted.line(y), x));
      encoder.putCell(diff.wanted.line(y), x);
    };
    for (const y of wanted) {
      if (this.#wrapped.get(y) || !this.#canWrap(context, y)) continue;
      const x = lastCharacterOf(context, y);
      encoder.moveTo(y, x);
      encoder.setStyle(styles.plain);
      // If the window has just been widened, nothing wraps. Going back to a saved place keeps the row known even then.
      encoder.send(controls.usualWrap.bytes + entry.string("sc"));
      // A wide character that did not fit wraps by itself, and the blank that it leaves is no part of the line.
      if (diff.wanted.line(y).character(x) !== SPACE || !(diff.wanted.line(y + 1).character(0) & HEAD))
        put(y, x);
      put(y + 1, 0);
      encoder.setStyle(styles.plain);
      encoder.send(entry.string("rc"));
      encoder.x = NOWHERE;
      this.#wrapped.set(y, true);
    }
  }

  /**
   * The window has another width, and the terminal may have joined wrapped rows. Corrects the cursor's row to the least
   * that it can be, so that nothing above the first row is erased.
   */
  followWidth({ diff, encoder }: RenderContext, columns: number): void {
    let lost = this.#continuesAbove ? 1 : 0;
    for (let start = 0, end = 0; start < diff.lines && columns > diff.columns; start = ++end) {
      while (this.#wrapped.has(end)) end++;
      const hasCursor = encoder.y >= start && encoder.y <= end;
      if (end === start || (start > encoder.y && !this.#mayMoveCursorUp())) continue;
      const last = hasCursor ? encoder.y : end;
      let length = hasCursor ? 0 : -1;
      for (let y = start; y < (hasCursor ? last : last + 1) && y < diff.lines; y++) {
        diff.shown.line(y).trim();
        length += diff.shown.line(y).end;
      }
      lost += last - start - Math.floor(Math.max(length, 0) / columns);
    }
    encoder.y -= lost;
    this.forget();
  }

  /** xterm.js does for each row that it joins, even beneath the cursor. It may be behind any terminal that has no name. */
  #mayMoveCursorUp(): boolean {
    const { name = "xterm.js" } = identifyTerminal(this.#terminal);
    return name === "xterm.js";
  }

  #mayEraseStart({ diff }: RenderContext, y: number): boolean {
    const x = diff.firstMismatch(y);
    return x === 0 || (x < diff.columns && diff.textEnd(y) === 0);
  }

  /** Only characters that every terminal draws in their own cells are sent over the edge. */
  #canWrap(context: RenderContext, y: number): boolean {
    const { diff, disputes, controls } = context;
    if (
      y >= diff.lines - 1 ||
      diff.columns < 4 ||
      controls.overstrikes ||
      !canSaveAndWrap(this.#terminal.entry)
    )
      return false;
    const x = lastCharacterOf(context, y);
    return (
      !disputes.isAnyIn(diff.wanted.line(y), x - 1, diff.columns) &&
      !disputes.isAnyIn(diff.wanted.line(y + 1), 0, 2)
    );
  }
}

function canSaveAndWrap(entry: Entry): boolean {
  return entry.flag("am") && ["sc", "rc", "cud"].every((name) => entry.string(name));
}

function lastCharacterOf({ diff }: RenderContext, y: number): number {
  return diff.columns - (diff.wanted.line(y).character(diff.columns - 1) & TAIL ? 2 : 1);
}
