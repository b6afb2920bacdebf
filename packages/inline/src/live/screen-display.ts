import { CursesError, newterm, type Screen } from "@tinfo/curses";
import { parseAnsi, type Span } from "@tinfo/style";
import { OK, TerminfoError } from "@tinfo/terminfo-db";
import { keepingCurrent } from "../current.ts";
import { atLevelOf, environmentFor } from "../level.ts";
import type { Stream } from "../terminal.ts";
import { type Block, linesOf } from "./block.ts";
import type { LiveDisplay, Source } from "./display.ts";
import { type Frame, layOut } from "./frame.ts";
import { type Row, RowCache, sameRow, spansOfRows } from "./rows.ts";
import type { Target } from "./target.ts";

/** An inline screen on a terminal. */
export class ScreenDisplay implements LiveDisplay {
  readonly #screen: Screen;
  readonly #output: Stream;
  readonly #cache: RowCache;
  readonly #onResize: () => void;
  #shown: readonly Row[] = [];
  /** Whether the last row that has left the window goes on in the first that is shown. */
  #isMidLine = false;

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
    // This also gives the screen's terminal the window's size.
    screen.setHeight(0);
    screen.curs_set(0);
  }

  draw(blocks: readonly Block[]): void {
    const { lines, columns } = this.#screen.terminal;
    const { leaving, rows, cursor } = layOut(blocks, this.#cache, { lines, columns });
    if (leaving.length > 0) this.#scrollOut(leaving, rows);
    if (!cursor) this.#screen.curs_set(0);
    this.#show(rows, cursor);
    if (cursor) this.#screen.curs_set(1);
  }

  #show(rows: readonly Row[], cursor?: Frame["cursor"]): void {
    const screen = this.#screen;
    const { stdscr } = screen;
    screen.setHeight(rows.length);
    for (const [y, row] of rows.entries()) {
      screen.setWrapped(y, row.isWrapped);
      if (row === this.#shown[y]) continue;
      stdscr.move(y, 0);
      stdscr.clrtoeol();
      stdscr.drawText(y, 0, atLevelOf(this.#output, row.spans));
    }
    this.#shown = rows;
    stdscr.move(cursor?.y ?? this.#restingRow(), cursor?.x ?? 0);
    stdscr.refresh();
  }

  /**
   * The first row that starts a line. No terminal moves the top left corner away from the frame when it wraps its lines
   * anew. But xterm.js cuts the cursor's line instead of wrapping it, so that must not reach into the scrollback.
   */
  #restingRow(): number {
    const next = this.#isMidLine ? this.#shown.findIndex(({ continues }) => !continues) + 1 : 0;
    return next < this.#shown.length ? next : 0;
  }

  /** Rows that are shown already are left where they are, and the others are printed. `next` will follow them. */
  #scrollOut(leaving: readonly Row[], next: readonly Row[]): void {
    const kept = this.#keepShown(leaving);
    const wasMidLine = leaving[kept - 1]?.continues ?? this.#isMidLine;
    this.#isMidLine = (leaving.at(-1) as Row).continues;
    const rows = leaving.slice(kept);
    if (rows.length === 0) return;
    // Only whole lines can be printed.
    const start = wasMidLine ? rows.findIndex(({ continues }) => !continues) + 1 : 0;
    const end = rows.findLastIndex(({ continues }) => !continues) + 1;
    const all = [...rows, ...next];
    this.#showAndKeep(all, 0, start);
    if (start < end) this.#print(rows.slice(start, end));
    this.#showAndKeep(all, end, rows.length);
  }

  /** Leaves on the terminal the first of the rows, as far as it shows them already. Gives their number. */
  #keepShown(rows: readonly Row[]): number {
    // The screen needs one row for itself.
    const most = Math.min(rows.length, this.#shown.length - 1);
    let count = 0;
    while (count < most && sameRow(rows[count] as Row, this.#shown[count])) count++;
    return count > 0 && this.#screen.keepRows(count) === OK ? count : 0;
  }

  /** Leaves the rows from `start` up to `end` on the terminal, a window at a time. */
  #showAndKeep(rows: readonly Row[], start: number, end: number): void {
    const { lines } = this.#screen.terminal;
    let y = start;
    while (y < end && lines > 1) {
      const count = Math.min(end - y, lines - 1);
      this.#show(rows.slice(y, y + lines));
      if (this.#screen.keepRows(count) !== OK) break;
      y += count;
    }
    if (y < end) this.#print(rows.slice(y, end));
  }

  /** With a new frame begun, the screen sends the rows together with it. */
  #print(rows: readonly Row[]): void {
    this.#screen.stdscr.erase();
    this.#shown = [];
    this.#screen.print(atLevelOf(this.#output, spansOfRows(rows)));
  }

  close([block]: readonly Block[]): void {
    // The rest of a line would be printed as a line of its own, so here the rows stay as they are drawn.
    if (block?.scrolled.isMidLine && block.text !== "") {
      this.draw([{ ...block, text: `${linesOf(block)}\n`, cursor: { line: -1, column: 0 } }]);
      if (this.#screen.keepRows(this.#shown.length - 1) === OK) block.text = "";
    }
    this.#output.off?.("resize", this.#onResize);
    this.#screen.endwin();
  }
}

function newScreen(term: string | null, { output, options }: Target, source: Source): Screen {
  return newterm(term, output, null, {
    fallback: true,
    inline: { lines: 0, keep: () => atLevelOf(output, spansOf(source.lastFrame())) },
    env: environmentFor(output),
    captureConsole: true,
    discardInput: options.discardInput,
    ambiguousWidth: options.ambiguousWidth,
    synchronizedOutput: true,
    // What `console.log` prints beside it is UTF-8 in every locale.
    locale: "C.UTF-8",
  });
}

/** Texts as one, each starting plain and on a line of its own. */
function spansOf(texts: readonly string[]): Span[] {
  return texts.flatMap((text, index) => [...(index > 0 ? [{ text: "\n" }] : []), ...parseAnsi(text)]);
}
