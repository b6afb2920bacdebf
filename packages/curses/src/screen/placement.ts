import type { Entry } from "@tinfo/terminfo-db";
import type { Drawing } from "../drawing.ts";
import type { Mode } from "./modes.ts";
import type { Size } from "./size.ts";

/** What goes before and after a frame that is not empty, so that the terminal shows it at once. */
export type FrameMarks = readonly [opening: string, closing: string];

/** Why the terminal is given back: for `endwin` or the exit, or else for a suspension, a signal or an exception. */
export type Leaving = "end" | "pause";

/** Where on the terminal a screen lies. Its methods add to the drawing's next write, and do not flush it. */
export interface Placement {
  /** Set before every other mode, and undone after them. */
  readonly mode: Mode;
  /** The screen's size on a terminal of this size. */
  fit(terminal: Size): Size;
  /** The terminal has just been taken, and its modes set. */
  enter(drawing: Drawing): void;
  /** Adds a frame. */
  render(drawing: Drawing, marks: FrameMarks): void;
  /** What the terminal shows is in doubt, after a resize or a failed write. The next frame must mend it. */
  invalidate(drawing: Drawing): void;
  /** Leaves the style and the cursor fit for a shell. The modes are undone next. */
  leave(drawing: Drawing, leaving: Leaving): void;
  /** The end has come while the terminal was given back. */
  finish?(drawing: Drawing): void;
}

/** The whole terminal, on its alternate screen if it has one. */
export function fullScreen(entry: Entry): Placement {
  return {
    mode: { on: entry.string("smcup"), off: entry.string("rmcup") },
    fit: (terminal: Size): Size => terminal,
    enter: (drawing: Drawing): void => drawing.invalidate(),
    render: (drawing: Drawing, marks: FrameMarks): void => drawing.render(...marks),
    invalidate: (drawing: Drawing): void => drawing.invalidate(),
    leave: (drawing: Drawing): void => drawing.park(),
  };
}
