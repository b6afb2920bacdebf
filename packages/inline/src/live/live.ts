import { checkAmbiguousWidth, checkOptions, checkOutput, InlineError } from "../errors.ts";
import type { Stream } from "../terminal.ts";
import { textOf } from "../text.ts";
import { asTerminal } from "../wrapped-tty.ts";
import type { Block, CursorPosition } from "./block.ts";
import { Region } from "./region.ts";
import { ScrolledText } from "./scrolled-text.ts";
import { Target, type TargetOptions } from "./target.ts";

export interface LiveOptions extends TargetOptions {
  /** `process.stdout` by default. */
  readonly output?: Stream | undefined;
  /** The most frames a second. 30 by default; with `Infinity`, every update is drawn. */
  readonly frameRate?: number | undefined;
  /**
   * What happens to the top of a text that is taller than the window. With `"clip"`, the default, it is hidden until
   * `done`. With `"scroll"`, each row that leaves the window enters the scrollback, and later changes to it are not shown.
   */
  readonly overflow?: "clip" | "scroll" | undefined;
}

/** Text at the bottom of a tool's output, which can be replaced. Several values, which may be arrays of spans, are joined by spaces. */
export interface Live {
  /** Replaces the text. The empty string shows nothing. */
  update(...values: unknown[]): void;
  /** Shows the terminal's cursor at a place in the text, from the next frame on. `undefined` hides it, and so does `done`. */
  setCursor(position: CursorPosition | undefined): void;
  /** Prints a line above it, for good. */
  log(...values: unknown[]): void;
  /** Leaves the last text where it is. A later `update` starts anew beneath it. */
  done(): void;
  /** `done`, and then a wait until a signal that came during blocking work has been heard. */
  close(): Promise<void>;
  /**
   * Lends the terminal to a task, such as a child process with inherited stdio, an editor or sudo. The text is taken
   * off, and updates wait until the task has settled. Ctrl-C ends the program unless the child survives it.
   */
  suspend<Result>(task: () => Result | Promise<Result>): Promise<Result>;
}

const DEFAULT_FRAME_RATE = 30;

/** Nothing is touched before the first `update`, and the process is never kept from exiting. */
export function live(options: LiveOptions = {}): Live {
  checkOptions(options, "{ output: process.stderr }");
  const { output = globalThis.process?.stdout, frameRate = DEFAULT_FRAME_RATE, overflow = "clip" } = options;
  checkOutput(output);
  if (typeof frameRate !== "number" || !(frameRate > 0)) {
    throw new InlineError("frameRate must be a number of frames per second, greater than 0.");
  }
  for (const name of ["animate", "discardInput"] as const) {
    if (typeof (options[name] ?? false) !== "boolean") throw new InlineError(`${name} must be a boolean.`);
  }
  if (overflow !== "clip" && overflow !== "scroll")
    throw new InlineError('overflow must be "clip" or "scroll".');
  checkAmbiguousWidth(options.ambiguousWidth);
  const target = new Target(asTerminal(output), options);
  const newBlock = (): Block => ({
    text: "",
    cursor: undefined,
    interval: 1000 / frameRate,
    scrolled: new ScrolledText(),
    scrolls: overflow === "scroll",
  });
  let block = newBlock();
  let region: Region | undefined;
  const done = (): void => {
    region?.finish(block);
    region = undefined;
    block = newBlock();
  };
  return {
    update(...values: unknown[]): void {
      block.text = textOf(values);
      region ??= Region.for(target);
      region.update(block);
    },
    setCursor(position: CursorPosition | undefined): void {
      block.cursor = position === undefined ? undefined : checkedPosition(position);
      region?.moveCursor(block);
    },
    log(...values: unknown[]): void {
      target.print(textOf(values));
    },
    done,
    async close(): Promise<void> {
      done();
      await target.tty.close();
    },
    async suspend<Result>(task: () => Result | Promise<Result>): Promise<Result> {
      if (typeof task !== "function")
        throw new InlineError("suspend takes a function that runs the command.");
      return (region ?? Region.for(target)).suspend(task);
    },
  };
}

function checkedPosition(position: CursorPosition): CursorPosition {
  const { line, column } = Object(position);
  if (Number.isInteger(line) && Number.isInteger(column) && column >= 0) return { line, column };
  throw new InlineError(
    "setCursor takes a position in whole numbers, such as { line: -1, column: 2 }, or undefined to hide the cursor.",
  );
}
