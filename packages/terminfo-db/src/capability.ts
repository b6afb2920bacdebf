import { boolfnames, boolnames, numfnames, numnames, strfnames, strnames } from "./generated/names.ts";

/** A byte string that takes parameters. The marker exists only in the type, where `tparm` reads it. */
export type Format<Parameters extends unknown[]> = string & { readonly __parameters: Parameters };

export type CapabilityKind = "flag" | "number" | "string";

/** A value as an entry stores it: `null` is cancelled (`name@`), `undefined` is absent. */
export type Stored<Value> = Value | null | undefined;

interface CapabilityOf<Kind extends CapabilityKind, Value> {
  readonly kind: Kind;
  readonly name: string;
  /** `null` if cancelled. `undefined` if absent: an entry can name an extended capability and give it no value. */
  readonly value: Stored<Value>;
  /** Whether it belongs to the extended section. By default, any name that is not standard for its kind does. */
  readonly extended?: boolean;
}

/** One capability of an entry. Strings are byte strings. */
export type Capability =
  CapabilityOf<"flag", true> | CapabilityOf<"number", number> | CapabilityOf<"string", string>;

export const KINDS: readonly CapabilityKind[] = ["flag", "number", "string"];

export function shortNames(kind: CapabilityKind): readonly string[] {
  return kind === "string" ? strnames : kind === "number" ? numnames : boolnames;
}

export function longNames(kind: CapabilityKind): readonly string[] {
  return kind === "string" ? strfnames : kind === "number" ? numfnames : boolfnames;
}

const indexes: Partial<Record<CapabilityKind, Map<string, number>>> = {};

/** The place of a standard capability in the compiled array of its kind, by short or long name. */
export function standardIndex(kind: CapabilityKind, name: string): number | undefined {
  indexes[kind] ??= buildIndex(kind);
  return indexes[kind].get(name);
}

function buildIndex(kind: CapabilityKind): Map<string, number> {
  const index = new Map<string, number>();
  for (const names of [longNames(kind), shortNames(kind)]) {
    for (let place = 0; place < names.length; place++) index.set(names[place] as string, place);
  }
  return index;
}
