import { CursesError, newterm, type Screen } from "@tinfo/curses";
import { TerminfoError } from "@tinfo/terminfo-db";
import { keepingCurrent } from "../current.ts";
import { forcedLevelOf, type Stream } from "../terminal.ts";
import type { Display, Source } from "./display.ts";
import { type Row, RowCache, spansOf } from "./rows.ts";
import type { Target } from "./target.ts";

const COLORS_BY_LEVEL = [0, 16, 256, 2 ** 24];

/** An inline screen on a terminal. */
export class ScreenDisplay implements Display {
  readonly #screen: Screen;
  readonly #output: Stream;
  readonly #cache: RowCache;
  readonly #onResize: () => void;
  #shown: Row[] = [];

  /** `undefined` unless frames are wanted, and the terminal can move its cursor. */
  static open(target: Target, source: Source): ScreenDisplay | undefined {
    if (!target.wantsFrames) return undefined;
    // A program that insists on frames gets them in the most usual dialect, whatever TERM says.
    for (const term of target.options.animate ? [null, "xterm"] : [null]) {
      try {
        return new ScreenDisplay(
          target.output,
          source,
          keepingCurrent(() => newScreen(term, target, source)),
        );
      } catch (error) {
        if (!(error instanceof TerminfoError || error instanceof CursesError)) throw error;
      }
    }
    return undefined;
  }

  private constructor(output: Stream, source: Source, screen: Screen) {
    this.#screen = screen;
    this.#output = output;
    this.#cache = new RowCache(screen.ambiguousWidth);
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
      stdscr.drawText(y, 0, row);
    }
    this.#shown = rows;
    // No terminal moves the top left corner away from the frame when it wraps its lines anew.
    stdscr.move(0, 0);
    stdscr.refresh();
  }

  close(): void {
    this.#output.off?.("resize", this.#onResize);
    this.#screen.endwin();
  }
}

function newScreen(term: string | null, { output, options }: Target, source: Source): Screen {
  const level = forcedLevelOf(output);
  return newterm(term, output, null, {
    fallback: true,
    inline: { lines: 0, keep: () => spansOf(source.lastFrame()) },
    maxColors: level === undefined ? undefined : COLORS_BY_LEVEL[level],
    captureConsole: true,
    discardInput: options.discardInput,
    ambiguousWidth: options.ambiguousWidth,
    synchronizedOutput: true,
    // What `console.log` prints beside it is UTF-8 in every locale.
    locale: "C.UTF-8",
  });
}
