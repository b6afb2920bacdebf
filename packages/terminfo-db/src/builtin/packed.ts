// How scripts/generate-builtins.ts stores an entry: as its differences from an earlier one, all in one string, so that
// importing the package parses next to nothing.
import type { Capability, CapabilityKind } from "../capability.ts";
import { createEntry } from "../create-entry.ts";
import type { Entry } from "../entry.ts";

/**
 * `base` is the row that this one differs from, or -1. `changes` are joined by NUL, which no capability holds. Each is
 * a key (the kind's initial, then the name), a space, and a state: `=` with the value, or one of the marks below.
 * `fileName` is there if Debian installs the entry under a name that its name field lacks, as it does with rxvt.
 */
export type PackedEntry = readonly [names: string, base: number, changes: string, fileName?: string];

export const CANCELLED_MARK = "@";
/** An extended capability that is named but has no value. */
export const ABSENT_MARK = "?";
/** The base has this capability and the entry does not. */
export const REMOVED_MARK = "-";

export function unpackEntry(table: readonly PackedEntry[], row: number): Entry {
  const states = statesOf(table, row);
  // tic orders extended capabilities by name.
  const keys = [...states.keys()].sort();
  const capabilities = keys.map((key) => toCapability(key, states.get(key) as string));
  return createEntry((table[row] as PackedEntry)[0], capabilities, { kind: "builtin" });
}

function statesOf(table: readonly PackedEntry[], row: number): Map<string, string> {
  const [, base, changes] = table[row] as PackedEntry;
  const states = base < 0 ? new Map<string, string>() : statesOf(table, base);
  for (const change of changes === "" ? [] : changes.split("\0")) {
    const space = change.indexOf(" ");
    const state = change.slice(space + 1);
    if (state === REMOVED_MARK) states.delete(change.slice(0, space));
    else states.set(change.slice(0, space), state);
  }
  return states;
}

function toCapability(key: string, state: string): Capability {
  const kind: CapabilityKind = key[0] === "s" ? "string" : key[0] === "n" ? "number" : "flag";
  const name = key.slice(1);
  if (state === CANCELLED_MARK) return { kind, name, value: null };
  if (state === ABSENT_MARK) return { kind, name, value: undefined };
  if (kind === "flag") return { kind, name, value: true };
  return kind === "number"
    ? { kind, name, value: Number(state.slice(1)) }
    : { kind, name, value: state.slice(1) };
}
