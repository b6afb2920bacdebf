// A pad character is in order wherever a delay stands, even in the middle of a capability, as in adm42-ns's cup.
import type { Entry } from "@tinfo/terminfo-db";
import { stripPadding } from "@tinfo/tputs";

const DELAY = /\$<[\d.]+[*/]*>/;

export function padOf(entry: Entry): string {
  return entry.string("pad")?.[0] ?? "\0";
}

/** The format with one pad for its first delay, and no other delay. `undefined` if it has none. */
export function withPad(entry: Entry, format: string): string | undefined {
  return DELAY.test(format) ? stripPadding(format.replace(DELAY, padOf(entry))) : undefined;
}
