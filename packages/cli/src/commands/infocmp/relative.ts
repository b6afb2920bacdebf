// `infocmp -u`: an entry rewritten to build on others.
import type { Capability, Entry } from "@tinfo/terminfo-db";
import { arrangeFields, type SourceEntry } from "@tinfo/terminfo-source";
import { keyOf } from "./compare.ts";

/** What `entry` must state or cancel, so that with `use=` of each parent it comes out as it is. */
export function relativeTo(entry: Entry, parents: Entry[], parentNames: string[]): SourceEntry {
  const own = stated(entry);
  // The leftmost parent wins. What it cancels, it hides from those to its right.
  const inherited = new Map(parents.toReversed().flatMap((parent) => [...stated(parent)]));
  const capabilities = [...new Map([...inherited, ...own])].flatMap(([key, capability]): Capability[] => {
    const value = own.get(key)?.value;
    const theirs = inherited.get(key)?.value;
    // infocmp repeats a parent's cancel only for a string.
    const isInherited =
      value === theirs || (value === undefined && theirs === null && capability.kind !== "string");
    return isInherited ? [] : [{ ...capability, value: value ?? null } as Capability];
  });
  return {
    names: entry.names,
    capabilities: capabilities.sort((a, b) => (a.name < b.name ? -1 : 1)),
    uses: parentNames.map((name) => Buffer.from(name).toString("latin1")),
    comment: "",
  };
}

function stated(entry: Entry): Map<string, Capability> {
  const capabilities = arrangeFields(entry.capabilities()).map(({ capability }) => capability);
  return new Map(capabilities.filter(({ value }) => value !== undefined).map((item) => [keyOf(item), item]));
}
