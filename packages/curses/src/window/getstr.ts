// Reading a line in a window: curs_getstr(3X).
import { textWidth } from "@tinfo/text";
import type { ReadOptions, Tty } from "@tinfo/tty";
import { checkOptions, integer, invalid } from "../arguments.ts";
import type { ScreenEvent } from "../input/events.ts";
import { drawClipped } from "./clip.ts";
import { type EditedLine, EMPTY_LINE, editLine, insertInLine } from "./edit-line.ts";
import { derivedWindow } from "./layout.ts";
import { Window } from "./window.ts";

/** Where and how a line is read. The timeout is for each key. */
export interface LineOptions<Event = ScreenEvent> extends ReadOptions {
  /** The line is typed from this window's cursor to its right edge. By default `stdscr`. */
  readonly window?: Window | undefined;
  /** The text to start with. */
  readonly value?: string | undefined;
  /** The most code points that the line may have. 4096 by default. */
  readonly limit?: number | undefined;
  /** With `false`, nothing is shown, as for a password. */
  readonly echo?: boolean | undefined;
  /** Is given each event that editing has no use for, such as a resize. It may draw. */
  readonly onEvent?: ((event: Event) => void) | undefined;
}

/** What `readLine` needs of a screen. */
interface Keyboard<Event> {
  readonly stdscr: Window;
  getch(options: ReadOptions): Promise<Event | undefined>;
  ungetch(event: Event): number;
}

const LAST_KEYS = ["enter", "escape", "ctrl+c"];

export async function readLine<Event extends ScreenEvent>(
  screen: Keyboard<Event>,
  queue: Pick<Tty, "pending" | "read">,
  options: LineOptions<Event>,
): Promise<string | undefined> {
  checkOptions(options, "{ limit: 20 }");
  const { stdscr } = screen;
  const { window = stdscr, value = "", limit = 4096, echo = true, onEvent } = options;
  const { state, host } = Window.partsOf(window);
  if (host !== Window.partsOf(stdscr).host || state.isPad) {
    throw invalid("The window for getstr must belong to this screen and must not be a pad", window);
  }
  if (integer("limit", limit) < 0) throw invalid("limit must be 0 or more", limit);
  if (typeof value !== "string") throw invalid("value must be a string", value);
  if (onEvent !== undefined && typeof onEvent !== "function")
    throw invalid("onEvent must be a function", onEvent);

  const field = new Field(window);
  let line = insertInLine(EMPTY_LINE, value, limit);
  let unseenResize: Event | undefined;
  const show = (): void => {
    if (echo) field.show(line);
    // First, or getch would paint it over the field.
    if (stdscr.isStale) stdscr.noutrefresh();
    window.noutrefresh();
  };
  host.panels.focus = state;
  try {
    for (let isShown = true; ; isShown = queue.pending === 0) {
      // Drawing takes time in proportion to the line, so it waits until all that has been typed is in.
      if (isShown) show();
      const event = (await (isShown ? screen.getch(options) : queue.read(options))) as Event | undefined;
      if (!event) return undefined;
      if (!isShown && LAST_KEYS.includes(event.name)) {
        show();
        host.doupdate();
      }
      if (event.name === "escape") return undefined;
      if (event.name === "ctrl+c") return void screen.ungetch(event);
      if (event.name === "enter") break;
      const typed = "text" in event ? event.text : "";
      const edited = typed ? insertInLine(line, typed, limit) : editLine(line, event.name);
      if (edited) line = edited;
      else if (event.type !== "resize") onEvent?.(event);
      else if (onEvent) field.relocate(() => onEvent(event));
      else unseenResize = event;
    }
  } finally {
    host.panels.focus = undefined;
    if (unseenResize) screen.ungetch(unseenResize);
  }
  if (echo) field.leave();
  return line.before + line.after;
}

/** Shows a line from where a window's cursor was, and slides it sideways to keep the cursor in view. */
class Field {
  readonly #window: Window;
  #y: number;
  #x: number;
  /** How many of the line's columns are out of view on the left. */
  #slid = 0;
  /** The most columns that the line has had. What lies beyond them is left alone. */
  #widest = 0;

  constructor(window: Window) {
    this.#window = window;
    [this.#y, this.#x] = window.getyx();
  }

  /** The window may have shrunk. */
  get #start(): [y: number, x: number] {
    return [Math.min(this.#y, this.#window.lines - 1), Math.min(this.#x, this.#window.columns - 1)];
  }

  /** Puts the cursor at the line's start, and has the line start wherever `redraw` leaves it. */
  relocate(redraw: () => void): void {
    this.#window.move(...this.#start);
    redraw();
    [this.#y, this.#x] = this.#window.getyx();
  }

  show({ before, after }: EditedLine): void {
    const window = this.#window;
    const [y, x] = this.#start;
    const area = derivedWindow(Window.partsOf(window).state, { lines: 1, columns: 0 }, y, x);
    const { ambiguousWidth } = area;
    const last = area.columns - 1;
    const cursor = textWidth(before, { ambiguousWidth });
    const width = textWidth(before + after, { ambiguousWidth });
    this.#slid = Math.max(Math.min(this.#slid, cursor, width - last), cursor - last, 0);
    this.#widest = Math.max(this.#widest, width);
    const text = before + after + " ".repeat(this.#widest - width);
    drawClipped(area, 0, -this.#slid, [{ text, style: area.style }]);
    window.move(y, x + cursor - this.#slid);
  }

  /** Goes to the start of the next line, as Enter does, but erases nothing. */
  leave(): void {
    const window = this.#window;
    const [y] = window.getyx();
    const isAtBottom = y === window.getscrreg()[1];
    if (isAtBottom) window.scroll();
    window.move(isAtBottom ? y : y + 1, 0);
  }
}
