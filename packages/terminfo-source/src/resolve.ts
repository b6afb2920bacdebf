import { loadEntry, type SearchOptions, TerminfoError } from "@tinfo/terminfo-db";
import { type CapabilityMap, type Draft, extendedKey, keyOf } from "./draft.ts";
import { quote, toText } from "./encoding.ts";
import { MAX_INHERITED, MAX_USE_DEPTH } from "./limits.ts";
import { KINDS } from "./names.ts";
import type { Scanner } from "./scanner.ts";
import { addTermcapDefaults } from "./termcap/defaults.ts";
import { lookupNames, NameIndex } from "./terminal-names.ts";

interface Resolved {
  readonly capabilities: CapabilityMap;
  /** The length of its longest chain of `use=`. */
  readonly depth: number;
}

/** All that is kept of an entry until it is needed. */
export type Outline = Pick<Draft, "names" | "position" | "uses">;

type Use = Draft["uses"][number];

/** Follows `use=`, within a source and then in the database. */
export class Resolver {
  readonly #scanner: Scanner;
  readonly #search: SearchOptions;
  readonly #reread: (outline: Outline) => Draft;
  readonly #outlines = new NameIndex<Outline>();
  /** Entries of the source by their outline, and those of the database by name. */
  readonly #resolved = new Map<Outline | string, Resolved>();
  #inherited = 0;

  constructor(scanner: Scanner, search: SearchOptions, reread: (outline: Outline) => Draft) {
    this.#scanner = scanner;
    this.#search = search;
    this.#reread = reread;
  }

  add(outline: Outline): void {
    for (const name of this.#outlines.add(outline))
      this.#scanner.warn(
        `An earlier entry also has the name ${quote(name)}. The name now refers to this entry.`,
        outline.position,
      );
  }

  /** `children` are the entries that wait for this one, outermost first. */
  resolve(outline: Outline, children: Outline[]): Resolved {
    let resolved = this.#resolved.get(outline);
    if (resolved) return resolved;
    const chain = [...children, outline];
    const parents = outline.uses.map((use) => this.#parent(use, chain));
    const capabilities: CapabilityMap = new Map();
    // The leftmost parent wins. What a parent cancels is absent in its child, and so hidden from no grandchild.
    for (const parent of parents.toReversed()) overlay(capabilities, parent.capabilities, undefined);
    const own = this.#reread(outline);
    if (own.awaitsDefaults)
      addTermcapDefaults(
        own,
        parents.map((parent) => parent.capabilities),
      );
    overlay(capabilities, own.capabilities, null);
    dropGuessedKinds(capabilities);
    resolved = { capabilities, depth: parents.reduce((most, { depth }) => Math.max(most, depth + 1), 0) };
    this.#resolved.set(outline, resolved);
    return resolved;
  }

  #parent(use: Use, chain: Outline[]): Resolved {
    const outline = this.#outlines.find(use.name);
    // An entry that names itself builds on the installed entry of that name.
    const isInSource = outline !== undefined && outline !== chain.at(-1);
    if (isInSource && chain.includes(outline)) throw this.#cycle(use, chain.slice(chain.indexOf(outline)));
    const parent =
      chain.length > MAX_USE_DEPTH
        ? undefined
        : isInSource
          ? this.resolve(outline, chain)
          : this.#load(use, outline);
    if (!parent || chain.length + parent.depth > MAX_USE_DEPTH) {
      throw this.#scanner.fault(
        `The use= references are nested more than ${MAX_USE_DEPTH} levels deep.`,
        use.position,
        "TOO_DEEP",
      );
    }
    this.#inherited += parent.capabilities.size;
    if (this.#inherited > MAX_INHERITED) {
      const reason = `The entries in this source inherit more than ${MAX_INHERITED} capabilities in total. Split it into several files.`;
      throw this.#scanner.fault(reason, use.position, "TOO_LARGE");
    }
    return parent;
  }

  #load(use: Use, self: Outline | undefined): Resolved {
    let resolved = this.#resolved.get(use.name);
    if (resolved) return resolved;
    try {
      const capabilities = loadEntry(toText(use.name), this.#search).capabilities();
      resolved = { capabilities: new Map(capabilities.map((item) => [keyOf(item), item])), depth: 0 };
    } catch (error) {
      if (!(error instanceof TerminfoError)) throw error;
      const isUnknown = ["NOT_FOUND", "NO_DATABASE", "NO_TERM"].includes(error.code);
      if (isUnknown && self) throw this.#cycle(use, [self]);
      const reason = isUnknown
        ? "is neither in this source nor in the database."
        : `cannot be used. ${error.message}`;
      throw this.#scanner.fault(`The parent ${quote(use.name)} ${reason}`, use.position, "MISSING_PARENT");
    }
    this.#resolved.set(use.name, resolved);
    return resolved;
  }

  #cycle(use: Use, members: Outline[]): Error {
    const names = [...members, members[0] as Outline].map(({ names }) =>
      quote(lookupNames(names)[0] as string),
    );
    return this.#scanner.fault(
      `The use= references form a cycle: ${names.join(" uses ")}.`,
      use.position,
      "USE_CYCLE",
    );
  }
}

/** Lays `source` over `target`. A cancel in `source` leaves the value `cancelled`. */
function overlay(target: CapabilityMap, source: CapabilityMap, cancelled: null | undefined): void {
  for (const [key, capability] of source) {
    const { name, value, extended } = capability;
    if (value === undefined) {
      if (!target.has(key)) target.set(key, capability);
    } else if (value !== null) {
      target.set(key, capability);
    } else if (extended) {
      const kinds = KINDS.filter((kind) => target.has(extendedKey(kind, name)));
      for (const kind of kinds.length > 0 ? kinds : [capability.kind]) {
        target.set(extendedKey(kind, name), { kind, name, value: cancelled, extended });
      }
    } else if (cancelled === null) {
      target.set(key, capability);
    } else {
      target.delete(key);
    }
  }
}

/** A cancel of an extended name counts as a string only until a flag or a number of that name turns up. */
function dropGuessedKinds(capabilities: CapabilityMap): void {
  for (const [key, { kind, name, value, extended }] of capabilities) {
    if (!extended || kind !== "string" || value !== undefined) continue;
    if (capabilities.has(extendedKey("flag", name)) || capabilities.has(extendedKey("number", name)))
      capabilities.delete(key);
  }
}
