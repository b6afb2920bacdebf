// The flags that lay out printed source.
import type { Flags } from "./command.ts";
import { lastOf, numberFlag } from "./flags.ts";

const DEFAULT_WIDTH = 60;

export const WIDTH_FLAGS: Readonly<Record<string, string>> = {
  "-0": "Print each entry on one line",
  "-1": "Print one capability per line",
  "-w WIDTH": `Wrap lines at this width instead of ${DEFAULT_WIDTH}`,
};

export function chosenWidth(flags: Flags): number {
  const width = numberFlag(flags, "-w") ?? DEFAULT_WIDTH;
  const last = lastOf(flags, "-0", "-1", "-w");
  return last === "-0" ? Infinity : last === "-1" ? 0 : width;
}
