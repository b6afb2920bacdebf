import type { Entry } from "@tinfo/terminfo-db";
import type { Drawing } from "../drawing.ts";
import type { Mode } from "../screen/modes.ts";
import type { FrameMarks, Leaving, Placement } from "../screen/placement.ts";
import type { Size } from "../screen/size.ts";
import { integer, invalid } from "../window/arguments.ts";
import type { StyledText } from "./lines.ts";
import type { Printer } from "./printer.ts";

interface InlineSettings {
  /** The height, of which the terminal's own is the most that is used. With 0, nothing is shown. */
  readonly lines: number;
  /** What stays at the end: the last frame (`true`, the default), nothing, or the text that a function then gives. */
  readonly keep?: boolean | (() => StyledText) | undefined;
}

export interface InlineOptions {
  /** Makes the screen so many rows at the cursor, beneath what the terminal shows already. */
  readonly inline?: number | InlineSettings | undefined;
}

/** Some rows at the cursor, on the main screen. */
export class InlinePlacement implements Placement {
  readonly mode: Mode = {};
  readonly #entry: Entry;
  readonly #printer: Printer;
  readonly #keep: boolean | (() => StyledText);
  #height = 0;
  /** Whether the cursor may be after text that others have written, which a frame would wipe out. */
  #mayBeMidLine = true;
  /** Whether the rows were taken off for a pause, and what is to be kept of them is still to be shown. */
  #isPaused = false;

  constructor(entry: Entry, printer: Printer, inline: number | InlineSettings) {
    const { lines, keep = true } = typeof inline === "object" && inline ? inline : { lines: inline };
    if (typeof keep !== "boolean" && typeof keep !== "function") {
      throw invalid("keep must be a boolean, or a function that gives text", keep);
    }
    this.#entry = entry;
    this.#printer = printer;
    this.#keep = keep;
    this.setHeight(lines);
  }

  setHeight(lines: number): void {
    if (integer("An inline screen's height", lines) < 0) {
      throw invalid("An inline screen's height must be 0 or more", lines);
    }
    this.#height = lines;
  }

  fit({ lines, columns }: Size): Size {
    return { lines: Math.min(Math.max(this.#height, 1), lines), columns };
  }

  enter(): void {
    this.#isPaused = false;
    this.#mayBeMidLine = true;
  }

  render(drawing: Drawing, [opening, closing]: FrameMarks): void {
    const printed = this.#printer.take();
    if (printed === "") {
      this.#renderRows(drawing, opening, closing);
      return;
    }
    drawing.send(opening);
    this.#print(drawing, printed);
    this.#renderRows(drawing, "", "");
    drawing.send(closing);
  }

  invalidate(drawing: Drawing): void {
    drawing.invalidate();
  }

  /** Rows that stayed through a pause would be a copy of those that follow it. */
  leave(drawing: Drawing, leaving: Leaving): void {
    const printed = this.#printer.take();
    if (printed !== "") this.#print(drawing, printed);
    this.#isPaused = leaving === "pause";
    if (this.#isPaused) drawing.eraseRows();
    else this.#showWhatIsKept(drawing);
  }

  finish(drawing: Drawing): void {
    if (!this.#isPaused) return;
    this.#isPaused = false;
    this.#mayBeMidLine = true;
    this.#showWhatIsKept(drawing);
  }

  #showWhatIsKept(drawing: Drawing): void {
    const keep = this.#keep;
    if (keep === true && this.#height > 0) {
      this.#startLine(drawing);
      drawing.render("", "");
      drawing.park();
      return;
    }
    drawing.eraseRows();
    const text = typeof keep === "function" ? keep() : "";
    if (text?.length === 0) return;
    const lines = this.#printer.encode(text);
    this.#startLine(drawing);
    drawing.sendBytes(lines);
  }

  /** The rows give way to a line that the program has left open, such as a question. */
  #renderRows(drawing: Drawing, opening: string, closing: string): void {
    if (this.#height === 0 || this.#printer.isMidLine) {
      drawing.eraseRows();
      return;
    }
    this.#startLine(drawing);
    drawing.render(opening, closing);
  }

  #print(drawing: Drawing, bytes: string): void {
    drawing.eraseRows();
    drawing.sendBytes(bytes);
    this.#mayBeMidLine = !bytes.endsWith("\n");
  }

  /** Goes to the next line unless the cursor is at the start of one: from anywhere else, a line of spaces wraps. */
  #startLine(drawing: Drawing): void {
    if (!this.#mayBeMidLine) return;
    this.#mayBeMidLine = false;
    const entry = this.#entry;
    if (entry.flag("am")) drawing.sendBytes(" ".repeat(drawing.columns - (entry.flag("xenl") ? 0 : 1)));
    drawing.send(entry.string("cr"));
    drawing.send(entry.string("el"));
  }
}
