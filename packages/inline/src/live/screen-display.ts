import { CursesError, newterm, type Screen } from "@tinfo/curses";
import { TerminfoError } from "@tinfo/terminfo-db";
import { parseAnsi } from "@tinfo/vid";
import { keepingCurrent } from "../current.ts";
import type { Stream } from "../terminal.ts";
import type { Display, Source } from "./display.ts";
import { type Row, RowCache, spansOf } from "./rows.ts";

/** An inline screen on a terminal. */
export class ScreenDisplay implements Display {
  readonly #screen: Screen;
  readonly #output: Stream;
  readonly #cache = new RowCache();
  readonly #onResize: () => void;
  #shown: Row[] = [];

  /** `undefined` unless the output is a terminal that can move its cursor. */
  static open(output: Stream, source: Source): ScreenDisplay | undefined {
    if (!output.isTTY) return undefined;
    try {
      return new ScreenDisplay(output, source);
    } catch (error) {
      if (error instanceof TerminfoError || error instanceof CursesError) return undefined;
      throw error;
    }
  }

  private constructor(output: Stream, source: Source) {
    this.#screen = keepingCurrent(() => newScreen(output, source));
    this.#output = output;
    this.#onResize = () => {
      this.#shown = [];
      source.redraw();
    };
    output.on?.("resize", this.#onResize);
    this.#screen.curs_set(0);
  }

  draw(texts: readonly string[]): void {
    const screen = this.#screen;
    const { stdscr } = screen;
    const all = this.#cache.rowsOf(texts, screen.columns);
    screen.setHeight(all.length);
    const rows = all.slice(-screen.lines);
    for (const [y, row] of rows.entries()) {
      if (row === this.#shown[y]) continue;
      stdscr.move(y, 0);
      stdscr.clrtoeol();
      for (const { text, style } of row) stdscr.addstr(text, style);
    }
    this.#shown = rows;
    // No terminal moves the top left corner away from the frame when it wraps its lines anew.
    stdscr.move(0, 0);
    stdscr.refresh();
  }

  print(text: string): void {
    this.#screen.print(parseAnsi(text));
  }

  close(): void {
    this.#output.off?.("resize", this.#onResize);
    this.#screen.endwin();
  }
}

function newScreen(output: Stream, source: Source): Screen {
  return newterm(null, output, null, {
    fallback: true,
    inline: { lines: 0, keep: () => spansOf(source.lastFrame()) },
    captureConsole: true,
    synchronizedOutput: true,
    // What `console.log` prints beside it is UTF-8 in every locale.
    locale: "C.UTF-8",
  });
}
