// How often each exception and skip must occur, so that a fault cannot hide as one more of them.
import { readFileSync, writeFileSync } from "node:fs";

/** An exact count, or a bound where the count depends on the machine. */
export type Pin = number | { readonly atMost: number; readonly why: string };
/** By a tally's label, and then by reason. */
export type ByReason<T> = Record<string, Record<string, T>>;

type Env = Record<string, string | undefined>;

const FILE = new URL("../exceptions.json", import.meta.url);

/** By suite. */
export function readPins(): Record<string, ByReason<Pin>> {
  return JSON.parse(readFileSync(FILE, "utf8"));
}

export function writePins(suite: string, pins: ByReason<Pin>): void {
  const suites = Object.entries({ ...readPins(), [suite]: pins })
    .filter(([, tallies]) => Object.keys(tallies).length > 0)
    .sort(([left], [right]) => (left < right ? -1 : 1));
  writeFileSync(FILE, `${JSON.stringify(Object.fromEntries(suites), null, 2)}\n`);
}

/** The variable that gives this run other cases than the pinned ones, if any does. */
export function changesCases(env: Env): string | undefined {
  if (Number(env.TINFO_SEED)) return "TINFO_SEED";
  return ["TINFO_SOURCES", "TERMINALS", "FILMS"].find((name) => env[name]);
}

/** Without the samples some tallies do not run. The others have the same cases as ever. */
export function lacksSamples(env: Env): boolean {
  return !env.TINFO_SAMPLES || env.TINFO_SAMPLES === "none";
}

/** The pins that these counts call for. Bounds stay as they are, and in a partial run so do the tallies that did not run. */
export function repin(pins: ByReason<Pin>, counts: ByReason<number>, isPartial: boolean): ByReason<Pin> {
  const tallies = keysOf(pins, counts).map((label): [string, Record<string, Pin>] => {
    const old = Object.entries(pins[label] ?? {});
    const kept = isPartial && !counts[label] ? old : old.filter(([, pin]) => typeof pin !== "number");
    const all = Object.entries({ ...counts[label], ...Object.fromEntries(kept) });
    return [label, Object.fromEntries(all.sort(([left], [right]) => (left < right ? -1 : 1)))];
  });
  return Object.fromEntries(tallies.filter(([, reasons]) => Object.keys(reasons).length > 0));
}

/** Describes each count that is not as pinned. */
export function mismatches(pins: ByReason<Pin>, counts: ByReason<number>, isPartial: boolean): string[] {
  return keysOf(isPartial ? {} : pins, counts).flatMap((label) =>
    keysOf(pins[label], counts[label]).flatMap((reason) => {
      const [pin = 0, count = 0] = [pins[label]?.[reason], counts[label]?.[reason]];
      if (typeof pin === "number" ? count === pin : count <= pin.atMost) return [];
      const pinned = typeof pin === "number" ? pin || "none" : `at most ${pin.atMost}`;
      return `${label}: ${count} ${reason} (pinned: ${pinned})`;
    }),
  );
}

function keysOf(left: object = {}, right: object = {}): string[] {
  return Object.keys({ ...left, ...right });
}
