// `infocmp -u`: an entry rewritten to build on others.
import type { Capability, Entry } from "@tinfo/terminfo-db";
import { arrangeFields, type SourceEntry } from "@tinfo/terminfo-source";
import { keyOf } from "./compare.ts";

/** What `entry` must state or cancel, so that with `use=` of each parent it comes out as it is. */
export function relativeTo(entry: Entry, parents: Entry[], parentNames: string[]): SourceEntry {
  const own = statedIn(entry);
  // The leftmost parent wins. What it cancels, it hides from those to its right.
  const stated = parents.toReversed().flatMap((parent) => [...statedIn(parent)]);
  const inherited = new Map(stated);
  const given = new Set(stated.flatMap(([key, { value }]) => (value === null ? [] : key)));
  const capabilities = [...new Map([...inherited, ...own])].flatMap(([key, capability]): Capability[] => {
    const value = own.get(key)?.value;
    // Which needless cancels infocmp prints depends on the kind.
    const isNeeded =
      capability.kind === "string" || (value !== undefined && value !== null)
        ? value !== inherited.get(key)?.value
        : value === null || given.has(key);
    return isNeeded ? [{ ...capability, value: value ?? null } as Capability] : [];
  });
  return {
    names: entry.names,
    capabilities: capabilities.sort((a, b) => (a.name < b.name ? -1 : 1)),
    uses: parentNames.map((name) => Buffer.from(name).toString("latin1")),
    comment: "",
  };
}

function statedIn(entry: Entry): Map<string, Capability> {
  const capabilities = arrangeFields(entry.capabilities()).map(({ capability }) => capability);
  return new Map(capabilities.filter(({ value }) => value !== undefined).map((item) => [keyOf(item), item]));
}
