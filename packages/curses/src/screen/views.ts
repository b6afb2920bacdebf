// Where on the terminal a screen lies. @tinfo/tty says when each may be drawn, and when it must make room.
import type { Size, View } from "@tinfo/tty";
import { integer, invalid } from "../arguments.ts";
import type { Drawing } from "../drawing.ts";
import type { FrameMarks } from "./frame-marks.ts";
import type { StyledText } from "./print.ts";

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

/** What a view draws with. It is made after the view, since it needs the size that the view takes. */
export interface Canvas {
  readonly drawing: Drawing;
  write(text: StyledText): void;
}

export abstract class ScreenView implements View {
  readonly synchronization: FrameMarks;
  protected readonly canvas: () => Canvas;

  constructor(canvas: () => Canvas, marks: FrameMarks) {
    this.canvas = canvas;
    this.synchronization = marks;
  }

  /** The screen's size on a terminal of this size. */
  abstract fit(terminal: Size): Size;

  draw(isFresh: boolean): void {
    if (isFresh) this.invalidate();
    this.send((drawing) => drawing.render(...this.synchronization));
  }

  invalidate(): void {
    this.canvas().drawing.invalidate();
  }

  protected send(compose: (drawing: Drawing) => void): void {
    const { drawing } = this.canvas();
    compose(drawing);
    drawing.flush();
  }
}

/** The whole terminal. */
export class FullScreenView extends ScreenView {
  fit(terminal: Size): Size {
    return terminal;
  }

  erase(): void {
    this.send((drawing) => drawing.park());
  }
}

/** Some rows at the cursor, on the main screen. */
export class InlineView extends ScreenView {
  readonly #keep: boolean | (() => StyledText);
  #height = 0;
  /** Whether its latest frame is on the terminal, right beneath the last line that was printed. */
  followsPrinted = false;

  constructor(canvas: () => Canvas, marks: FrameMarks, inline: number | InlineSettings) {
    super(canvas, marks);
    const { lines, keep = true } = typeof inline === "object" && inline ? inline : { lines: inline };
    if (typeof keep !== "boolean" && typeof keep !== "function") {
      throw invalid("keep must be a boolean, or a function that returns text", keep);
    }
    this.#keep = keep;
    this.setHeight(lines);
  }

  get rows(): number {
    return this.#height === 0 ? 0 : this.canvas().drawing.lines;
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

  override draw(isFresh: boolean, _isAtLineStart?: boolean, isTopmost: boolean = false): void {
    super.draw(isFresh);
    this.followsPrinted = isTopmost;
  }

  erase(): void {
    this.followsPrinted = false;
    this.send((drawing) => drawing.eraseRows());
  }

  moveBelow(): void {
    this.send((drawing) => drawing.moveBelow());
  }

  finish(): void {
    const keep = this.#keep;
    if (typeof keep === "function") {
      const text = keep();
      if (text?.length !== 0) this.canvas().write(text);
    } else if (keep && this.#height > 0) {
      this.send((drawing) => {
        drawing.render("", "");
        drawing.park();
      });
    }
  }
}
