import { checkAmbiguousWidth, checkOptions, checkOutput, InlineError } from "../errors.ts";
import type { Stream } from "../terminal.ts";
import { textOf } from "../text.ts";
import { type Block, Region } from "./region.ts";
import { Target, type TargetOptions } from "./target.ts";

export interface LiveOptions extends TargetOptions {
  /** `process.stdout` by default. */
  readonly output?: Stream | undefined;
  /** The most frames a second. 30 by default; with `Infinity`, every update is drawn. */
  readonly frameRate?: number | undefined;
}

/** Text at the bottom of a tool's output, which can be replaced. Several values, which may be arrays of spans, are joined by spaces. */
export interface Live {
  /** Replaces the text. The empty string shows nothing. */
  update(...values: unknown[]): void;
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
  const { output = globalThis.process?.stdout, frameRate = DEFAULT_FRAME_RATE } = options;
  checkOutput(output);
  if (typeof frameRate !== "number" || !(frameRate > 0)) {
    throw new InlineError("frameRate must be a number of frames a second, above 0.");
  }
  for (const name of ["animate", "discardInput"] as const) {
    if (typeof (options[name] ?? false) !== "boolean") throw new InlineError(`${name} must be a boolean.`);
  }
  checkAmbiguousWidth(options.ambiguousWidth);
  const target = new Target(output, options);
  const block: Block = { text: "", interval: 1000 / frameRate };
  let region: Region | undefined;
  const done = (): void => {
    region?.finish(block);
    region = undefined;
  };
  return {
    update(...values: unknown[]): void {
      block.text = textOf(values);
      region ??= Region.for(target);
      region.update(block);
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
