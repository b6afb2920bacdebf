import { ERR, OK } from "@tinfo/terminfo-db";
import { CursesError } from "../errors.ts";
import type { WindowState } from "./state.ts";
import { Window, type WindowHost } from "./window.ts";

/** A window that stays over the others, in an order. Each frame shows it as it is, with no refresh of its own. */
export class Panel {
  readonly window: Window;
  /** @internal */
  readonly state: WindowState;
  readonly #host: WindowHost;

  /** The panel starts on top. */
  constructor(window: Window) {
    const { state, host, wasRefreshed } = Window.partsOf(window);
    if (state.isPad || state.isPanel) {
      const reason = state.isPad
        ? "A pad cannot have a panel, because it has no position on the screen"
        : "This window already has a panel";
      throw new CursesError(
        "INVALID_ARGUMENT",
        `${reason}. Create a new window with newwin, and use that for the panel.`,
      );
    }
    if (wasRefreshed) uncover(host, state);
    state.isPanel = true;
    this.window = window;
    this.state = state;
    this.#host = host;
    this.top();
  }

  /** Whether it is out of the order. */
  hidden(): boolean {
    return !this.#host.panels.shown.includes(this);
  }

  /** Takes it out of the order, which uncovers what is beneath. A hidden panel needs no deleting. */
  hide(): number {
    const { shown } = this.#host.panels;
    if (!this.hidden()) shown.splice(shown.indexOf(this), 1);
    return OK;
  }

  /** The same as `top`, as in ncurses. */
  show(): number {
    return this.top();
  }

  /** Shows it over all the other panels. */
  top(): number {
    this.hide();
    this.#host.panels.shown.push(this);
    return OK;
  }

  /** Shows it beneath all the other panels. */
  bottom(): number {
    this.hide();
    this.#host.panels.shown.unshift(this);
    return OK;
  }

  /** Moves it on the screen, with its subwindows. ERR if it would not fit. */
  move(y: number, x: number): number {
    const { screenY, screenX } = this.state;
    if (this.window.mvwin(y, x) === ERR) return ERR;
    for (const member of this.#host.windows.descendantsOf(this.state)) {
      member.screenY += y - screenY;
      member.screenX += x - screenX;
    }
    return OK;
  }
}

/** Puts stdscr where a refresh has put a window, which would otherwise stay behind when its panel moves. */
function uncover({ frame, stdscr }: WindowHost, { screenY, screenX, lines, columns }: WindowState): void {
  const bottom = Math.min(screenY + lines, stdscr.lines, frame.cells.lines);
  const count = Math.min(screenX + columns, stdscr.columns, frame.cells.columns) - screenX;
  for (let y = screenY; y < bottom && count > 0; y++) frame.draw(y, screenX, stdscr.line(y), screenX, count);
}
