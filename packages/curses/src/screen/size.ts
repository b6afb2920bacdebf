import type { Size } from "@tinfo/tty";
import { invalid } from "../arguments.ts";

export interface SizeOptions {
  /** The largest size that the screen takes, whatever the terminal claims. A server needs one: each cell takes memory. */
  readonly maxSize?: Size | undefined;
}

/** Gives what cuts a size down to `maxSize`. */
export function sizeLimit({ maxSize }: SizeOptions): (size: Size) => Size {
  if (maxSize === undefined) return (size) => size;
  const { lines, columns } = maxSize ?? {};
  if (![lines, columns].every((count) => count === Infinity || (Number.isInteger(count) && count > 0))) {
    throw invalid("maxSize must be a size such as { lines: 200, columns: 500 }", maxSize);
  }
  return (size) => ({ lines: Math.min(size.lines, lines), columns: Math.min(size.columns, columns) });
}

export function isSameSize(first: Size, second: Size): boolean {
  return first.lines === second.lines && first.columns === second.columns;
}
