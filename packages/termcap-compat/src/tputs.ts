import { tputs as pad } from "@tinfo/tputs";
import { assignedLineSettings } from "./variables.ts";

/**
 * Passes a capability to `putc` byte by byte, with its delays as `variables.PC` at `variables.ospeed`. `affcnt` is the
 * number of lines affected, or 1. Returns 0, or -1 if `str` is null.
 */
export function tputs(
  str: string | null | undefined,
  affcnt: number,
  putc: (byte: number) => unknown,
): number {
  return pad(str, affcnt, putc, assignedLineSettings());
}
