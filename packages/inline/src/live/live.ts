import { checkOptions, checkOutput, InlineError } from "../errors.ts";
import type { Stream } from "../terminal.ts";
import { textOf } from "../text.ts";
import { Printer } from "./printer.ts";
import { type Block, Region } from "./region.ts";

export interface LiveOptions {
  /** `process.stdout` by default. */
  readonly output?: Stream | undefined;
  /** The most frames a second. 30 by default; with `Infinity`, every update is drawn. */
  readonly frameRate?: number | undefined;
}

/** Text at the bottom of a tool's output, which can be replaced. Several values are joined by spaces. */
export interface Live {
  /** Replaces the text. The empty string shows nothing. */
  update(...values: unknown[]): void;
  /** Prints a line above it, for good. */
  log(...values: unknown[]): void;
  /** Leaves the last text where it is. A later `update` starts anew beneath it. */
  done(): void;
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
  const block: Block = { text: "", interval: 1000 / frameRate };
  let region: Region | undefined;
  let printer: Printer | undefined;
  return {
    update(...values: unknown[]): void {
      block.text = textOf(values);
      region ??= Region.on(output) ?? new Region(output);
      region.update(block);
    },
    log(...values: unknown[]): void {
      printer ??= new Printer(output);
      (Region.on(output) ?? printer).print(textOf(values));
    },
    done(): void {
      region?.finish(block);
      region = undefined;
    },
  };
}
