import { ERR, OK } from "@tinfo/terminfo-db";
import { type At, integer, invalid } from "../arguments.ts";
import type { Frame } from "../cells/frame.ts";
import { CursesError } from "../errors.ts";
import type { Attributes } from "./attributes.ts";
import { BaseWindow, status } from "./base-window.ts";
import type { Character } from "./characters.ts";
import { type Area, copyArea, duplicate, overlapOf } from "./copy.ts";
import { derivedWindow, moveInParent, resizeWindow } from "./layout.ts";
import type { WindowList } from "./list.ts";
import { type PadView, refreshPad, refreshWindow } from "./refresh.ts";
import type { PanelStack } from "./stack.ts";
import type { WindowState } from "./state.ts";

/** What a window needs of its screen. */
export interface WindowHost {
  readonly frame: Frame;
  readonly stdscr: WindowState;
  readonly windows: WindowList;
  readonly panels: PanelStack;
  doupdate(): number;
}

/** A rectangle of cells with a cursor. Nothing reaches the terminal until `refresh`. */
export class Window extends BaseWindow {
  readonly #state: WindowState;
  readonly #host: WindowHost;
  #clears = false;
  #movesLines = true;
  #movesCharacters = true;
  #wasRefreshed = false;
  #refreshedY = 0;
  #refreshedX = 0;
  #lastView: PadView | undefined;

  /** @internal */
  constructor(state: WindowState, host: WindowHost) {
    super(state);
    this.#state = host.windows.add(state);
    this.#host = host;
  }

  /** @internal What lies behind a window that a user has passed in. */
  static partsOf(window: unknown): { state: WindowState; host: WindowHost; wasRefreshed: boolean } {
    if (!(window instanceof Window)) throw invalid("This argument must be a window, such as stdscr", window);
    return { state: window.#state, host: window.#host, wasRefreshed: window.#wasRefreshed };
  }

  /** The height. */
  get lines(): number {
    return this.#state.lines;
  }

  /** The width. */
  get columns(): number {
    return this.#state.columns;
  }

  /** The height and the width. */
  getmaxyx(): [lines: number, columns: number] {
    return [this.lines, this.columns];
  }

  /** Where the window starts on the screen. */
  getbegyx(): [y: number, x: number] {
    return [this.#state.screenY, this.#state.screenX];
  }

  /** Where a subwindow starts in its parent. For any other window, -1 and -1. */
  getparyx(): [y: number, x: number] {
    const { parent, top, left } = this.#state;
    return parent ? [top - parent.top, left - parent.left] : [-1, -1];
  }

  /** Whether a place on the screen, such as that of a click, is in the window. A pad is where it was last shown. */
  enclose(y: number, x: number): boolean {
    const state = this.#state;
    integer("y", y);
    integer("x", x);
    if (!state.isPad) return state.contains(y - state.screenY, x - state.screenX);
    if (!this.#lastView) return false;
    const [padY, padX, top, left, bottom, right] = this.#lastView.map((part) => Math.max(part, 0)) as PadView;
    const isInView = y >= top && y <= bottom && x >= left && x <= right;
    return isInView && state.contains(padY + y - top, padX + x - left);
  }

  /** A copy of the window, with cells of its own. */
  dupwin(): Window {
    const copy = new Window(duplicate(this.#state), this.#host);
    copy.#clears = this.#clears;
    copy.#movesLines = this.#movesLines;
    copy.#movesCharacters = this.#movesCharacters;
    copy.#lastView = this.#lastView;
    return copy;
  }

  /** Copies to another window where the two overlap on the screen, or else in the area given. Blanks are left out. */
  overlay(target: Window, ...area: [] | Area): number {
    return this.#copyTo(target, area, true);
  }

  /** `overlay`, blanks included. */
  overwrite(target: Window, ...area: [] | Area): number {
    return this.#copyTo(target, area, false);
  }

  /** `overlay` or `overwrite` of an area, as the last argument says. */
  copywin(target: Window, ...args: [...area: Area, overlay: boolean]): number {
    if (args.length !== 7) throw invalid("copywin takes 8 arguments", args.length + 1);
    return this.#copyTo(target, args.slice(0, 6) as Area, args[6]);
  }

  /** A window that shares this one's cells, from `y, x` of this one. A size of 0 reaches to the edge. */
  derwin(lines: number, columns: number, y: number, x: number): Window {
    return new Window(derivedWindow(this.#state, { lines, columns }, y, x), this.#host);
  }

  /** Like `derwin`, but `y, x` are a place on the screen. */
  subwin(lines: number, columns: number, y: number, x: number): Window {
    const { screenY, screenX } = this.#state;
    return this.derwin(lines, columns, integer("y", y) - screenY, integer("x", x) - screenX);
  }

  /** `derwin`, under the name that it has for pads. */
  subpad(lines: number, columns: number, y: number, x: number): Window {
    return this.derwin(lines, columns, y, x);
  }

  /** Moves the window on the screen. ERR for a pad, or if it would not fit. */
  mvwin(y: number, x: number): number {
    const state = this.#state;
    const { lines, columns } = this.#host.frame.cells;
    if (Math.min(integer("y", y), integer("x", x)) < 0 || state.isPad) return ERR;
    if (y + state.lines > lines || x + state.columns > columns) return ERR;
    state.screenY = y;
    state.screenX = x;
    return this.touchwin();
  }

  /** Makes a subwindow show another part of its parent, at the same place on the screen. */
  mvderwin(y: number, x: number): number {
    return status(moveInParent(this.#host.windows, this.#state, integer("y", y), integer("x", x)));
  }

  /** Changes the size, keeping what fits. ERR if a subwindow would outgrow its parent. */
  resize(lines: number, columns: number): number {
    if (Math.min(integer("lines", lines), integer("columns", columns)) < 1) return ERR;
    return status(resizeWindow(this.#host.windows, this.#state, lines, columns));
  }

  /** Erases the window, and has its next refresh clear the terminal and paint all of it anew. */
  clear(): number {
    this.#clears = true;
    return this.erase();
  }

  /** Whether the next refresh of this window clears the terminal and paints all of it anew. */
  clearok(flag: boolean): number {
    this.#clears = flag;
    return OK;
  }

  /** Whether a refresh may leave the terminal's cursor where drawing ends, which saves moving it. */
  leaveok(flag: boolean): number {
    this.#state.leavesCursor = flag;
    return OK;
  }

  /** Whether a refresh may have the terminal scroll, insert and delete lines. On at first. */
  idlok(flag: boolean): number {
    this.#movesLines = flag;
    return OK;
  }

  /** Whether a refresh may have the terminal insert and delete characters. On at first. */
  idcok(flag: boolean): number {
    this.#movesCharacters = flag;
    return OK;
  }

  /** Counts the whole window as changed, so that its next refresh covers whatever lies over it. */
  touchwin(): number {
    return this.touchline(0, this.lines);
  }

  /** Counts the whole window as unchanged. */
  untouchwin(): number {
    return this.touchline(0, this.lines, false);
  }

  /** Counts `count` lines from `start` as changed, or as unchanged. */
  touchline(start: number, count: number, changed: boolean = true): number {
    if (Math.min(integer("start", start), integer("count", count)) < 0 || start >= this.lines) return ERR;
    this.#state.touchLines(start, Math.min(start + count, this.lines), changed);
    return OK;
  }

  /** Whether a line has changed since the last refresh. */
  is_linetouched(line: number): boolean {
    return this.#state.contains(integer("line", line), 0) && this.#state.isLineTouched(line);
  }

  /** Whether any line has changed since the last refresh. */
  is_wintouched(): boolean {
    for (let line = 0; line < this.lines; line++) if (this.#state.isLineTouched(line)) return true;
    return false;
  }

  /** Says that something else has written over these lines of the terminal, so that a refresh sends them again. */
  redrawln(start: number, count: number): number {
    if (this.touchline(start, count) === ERR) return ERR;
    const { frame } = this.#host;
    const { screenY, isPad } = this.#state;
    // Where a pad's lines are on the screen is not known until its refresh.
    if (isPad) this.#clears = true;
    const end = Math.min(screenY + Math.min(start + count, this.lines), frame.cells.lines);
    for (let line = screenY + start; line < end; line++) frame.damagedLines.add(line);
    return OK;
  }

  /** `redrawln` for every line. */
  redrawwin(): number {
    return this.redrawln(0, this.lines);
  }

  /** Adds the window's changes to the next frame, for `doupdate` to send. A pad takes a view, or keeps its last. */
  noutrefresh(...view: [] | PadView): number {
    const { frame } = this.#host;
    if (this.#state.isPad) {
      if (!refreshPad(this.#state, frame, this.#padView(view))) return ERR;
    } else if (view.length > 0) {
      throw new CursesError(
        "INVALID_ARGUMENT",
        "Only a pad can be refreshed with coordinates. Leave them out, or create a pad with newpad.",
      );
    } else if (isInPanel(this.#state)) {
      this.untouchwin();
    } else {
      refreshWindow(this.#state, frame);
    }
    frame.clears ||= this.#clears;
    frame.leavesCursor = this.#state.leavesCursor;
    frame.movesLines &&= this.#movesLines;
    frame.movesCharacters &&= this.#movesCharacters;
    this.#clears = false;
    this.#wasRefreshed = true;
    this.#refreshedY = this.#state.y;
    this.#refreshedX = this.#state.x;
    return OK;
  }

  /** @internal Whether it has changed, or its cursor has moved, since its last refresh. */
  get isStale(): boolean {
    return this.#state.y !== this.#refreshedY || this.#state.x !== this.#refreshedX || this.is_wintouched();
  }

  /** `noutrefresh` and then `doupdate`: sends what has changed, in one write. */
  refresh(...view: [] | PadView): number {
    return this.noutrefresh(...view) === OK ? this.#host.doupdate() : ERR;
  }

  /** `addch` and then `refresh`. */
  echochar(...args: At<[character: Character, attributes?: Attributes]>): number {
    const added = this.addch(...args);
    return this.refresh() === OK ? added : ERR;
  }

  #copyTo(target: Window, area: [] | Area, skipsBlanks: boolean): number {
    const { state } = Window.partsOf(target);
    if (area.length === 0)
      return status(copyArea(this.#state, state, overlapOf(this.#state, state), skipsBlanks));
    if (area.length !== 6 || !area.every(Number.isInteger)) {
      const message =
        "The area to copy must be six whole numbers: fromY, fromX, top, left, bottom and right.";
      throw new CursesError("INVALID_ARGUMENT", message);
    }
    return status(copyArea(this.#state, state, area, skipsBlanks));
  }

  #padView(view: [] | PadView): PadView {
    if (view.length === 0 && this.#lastView) return this.#lastView;
    if (view.length !== 6 || !view.every(Number.isInteger)) {
      const message = "To refresh a pad, pass six whole numbers: padY, padX, top, left, bottom and right.";
      throw new CursesError("INVALID_ARGUMENT", message);
    }
    this.#lastView = view;
    return view;
  }
}

function isInPanel({ isPanel, parent }: WindowState): boolean {
  return isPanel || (parent !== undefined && isInPanel(parent));
}
