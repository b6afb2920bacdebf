import { parseAnsi, type Span } from "@tinfo/style";
import { wrap } from "@tinfo/text";
import { Writer } from "@tinfo/tputs";
import { openTty, type Tty, type View } from "@tinfo/tty";
import { Printer } from "../printer.ts";
import type { Stream } from "../terminal.ts";

/** A question, which stays beneath whatever else is shown or logged until it is answered. */
export class Prompt implements View {
  readonly hasFocus = true;
  readonly continuesLine = true;
  readonly #text: string;
  readonly #tty: Tty;
  readonly #printer: Printer;
  readonly #canErase: boolean;
  readonly #ambiguousWidth: 1 | 2;
  /**
   * A question that was `appended` to whatever stood on the cursor's line cannot be erased. If it has to make room, it
   * is `left` where it is, and asked again beneath.
   */
  #state: "absent" | "appended" | "left" | "drawn" = "absent";
  #drawnRows = 0;
  #answer = "";

  constructor(text: string, output: Stream, ambiguousWidth: 1 | 2 | undefined) {
    this.#text = text;
    this.#tty = openTty({ output, input: null, view: this, captureConsole: Boolean(output.isTTY) });
    this.#printer = new Printer(output, this.#tty);
    const { entry } = this.#printer.terminal;
    this.#canErase = Boolean(output.isTTY) && ["cr", "cuu1", "el"].every((name) => entry.string(name));
    this.#ambiguousWidth = ambiguousWidth ?? (entry.flag("AmbiguousWide") ? 2 : 1);
    this.#tty.redraw();
  }

  get rows(): number {
    return this.#canErase ? this.#wrapped().length : 1;
  }

  /** Shows the answer after the question, and ends the line. */
  end(answer: string): void {
    this.#answer = answer;
    this.#tty.release();
  }

  draw(isFresh: boolean, isAtLineStart: boolean): void {
    if (!isFresh) return;
    if (!this.#canErase || !isAtLineStart) {
      this.#state = "appended";
      this.#printer.write(parseAnsi(this.#text));
      return;
    }
    const rows = this.#wrapped();
    this.#state = "drawn";
    this.#drawnRows = rows.length;
    this.#printer.write(rows.flatMap((row, y) => (y > 0 ? [{ text: "\n", style: {} }, ...row] : row)));
  }

  erase(): void {
    if (this.#state === "appended") {
      this.#printer.write(parseAnsi(`${this.#answer}\n`));
      this.#answer = "";
      this.#state = "left";
      return;
    }
    const { terminal } = this.#printer;
    const { cr, el, cuu1 } = terminal.entry.caps;
    const writer = new Writer(terminal, this.#tty).capability(cr).capability(el);
    for (let y = 1; y < this.#drawnRows; y++) writer.capability(cuu1).capability(el);
    writer.flush();
    this.#state = "absent";
  }

  finish(): void {
    if (this.#state === "left" && this.#answer === "") return;
    this.#printer.write(parseAnsi(`${this.#text}${this.#answer}\n`));
  }

  /** The last column stays free, since terminals differ in where the cursor is once that is written. */
  #wrapped(): Span[][] {
    const { lines, columns } = this.#tty.size;
    const options = { breakAt: "characters", ambiguousWidth: this.#ambiguousWidth } as const;
    return wrap(parseAnsi(this.#text), Math.max(columns - 1, 1), options).slice(-lines);
  }
}
