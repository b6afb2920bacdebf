import { toText } from "./bytes.ts";
import {
  type Capability,
  type CapabilityKind,
  KINDS,
  longNames,
  type Stored,
  shortNames,
  standardIndex,
} from "./capability.ts";
import type { FlagCapabilities, NumberCapabilities, StringCapabilities } from "./generated/types.ts";

/** Where an entry came from. */
export interface Origin {
  /**
   * `file` is a file of a directory tree, `database` a hashed database, `inline` a `hex:` or `b64:` item of the search,
   * and `memory` is for entries made by `parseEntry` or `createEntry`.
   */
  readonly kind: "file" | "database" | "inline" | "builtin" | "memory";
  /** The file, for `file` and `database`. */
  readonly path?: string;
  /** Only on an entry that `fallback` chose: the name that was asked for, or "" if TERM was not set. */
  readonly standsInFor?: string;
}

/** Known names complete in an editor, and any other string is accepted. */
type AnyName = string & {};
export type FlagName = keyof FlagCapabilities | AnyName;
export type NumberName = keyof NumberCapabilities | AnyName;
export type StringName = keyof StringCapabilities | AnyName;
export type StringValue<Name> = Name extends keyof StringCapabilities ? StringCapabilities[Name] : string;

interface KnownNames {
  flag: keyof FlagCapabilities;
  number: keyof NumberCapabilities;
  string: keyof StringCapabilities;
}

/**
 * Takes only a name that is known to be of another kind, for a deprecated overload: an editor then strikes the call out,
 * and the build goes on. `RGB` may be of any kind, and `any` may be any name.
 */
export type NotOfKind<Kind extends CapabilityKind, Name> = 0 extends 1 & Name
  ? never
  : [Name] extends [Exclude<KnownNames[CapabilityKind], KnownNames[Kind] | "RGB">]
    ? Name
    : never;

/** The values of one kind, laid out as in a compiled file. */
export interface Section<Value> {
  /** May be shorter or longer than our table of names. */
  readonly standard: Stored<Value>[];
  readonly extendedNames: string[];
  readonly extended: Stored<Value>[];
}

export interface Sections {
  readonly flag: Section<true>;
  readonly number: Section<number>;
  readonly string: Section<string>;
}

type Properties = Readonly<FlagCapabilities & Partial<NumberCapabilities & StringCapabilities>>;

/** A terminal description. It never changes, so any number of terminals can share one. */
export class Entry {
  /** The whole name field as a byte string, such as `vt100|vt100-am|DEC VT100`. */
  readonly names: string;
  readonly name: string;
  readonly aliases: readonly string[];
  /** The last part of the name field. */
  readonly description: string;
  readonly origin: Origin;
  /** @internal */
  readonly sections: Sections;
  #caps: Properties | undefined;

  /** @internal */
  constructor(names: string, sections: Sections, origin: Origin) {
    const parts = toText(names).split("|");
    this.names = names;
    this.name = parts[0] as string;
    this.aliases = parts.slice(1, -1);
    this.description = parts.at(-1) as string;
    this.origin = origin;
    this.sections = sections;
  }

  /** @deprecated This name is not a flag's. Use `number` or `string`. */
  flag<Name extends FlagName>(name: NotOfKind<"flag", Name>): boolean;
  /** Whether a flag is set. Takes a short, long or extended name. */
  flag<Name extends FlagName>(name: Name): boolean;
  flag(name: FlagName): boolean {
    return stored(this.sections.flag, "flag", name) === true;
  }

  /** @deprecated This name is not a number's. Use `flag` or `string`. */
  number<Name extends NumberName>(name: NotOfKind<"number", Name>): number | undefined;
  /** A number, or `undefined` if it is absent or cancelled. */
  number<Name extends NumberName>(name: Name): number | undefined;
  number(name: NumberName): number | undefined {
    return stored(this.sections.number, "number", name) ?? undefined;
  }

  /** @deprecated This name is not a string's. Use `flag` or `number`. */
  string<Name extends StringName>(name: NotOfKind<"string", Name>): StringValue<Name> | undefined;
  /** A string as bytes, with its parameters and delays unexpanded; `undefined` if absent or cancelled. */
  string<Name extends StringName>(name: Name): StringValue<Name> | undefined;
  string(name: StringName): string | undefined {
    return stored(this.sections.string, "string", name) ?? undefined;
  }

  /** Whether the entry cancels a capability (`name@`), as opposed to leaving it out. */
  isCancelled(name: FlagName | NumberName | StringName): boolean {
    return KINDS.some((kind) => stored<unknown>(this.sections[kind], kind, name) === null);
  }

  /** The capabilities as properties, each with its meaning in the editor: `entry.caps.colors`. */
  get caps(): Properties {
    if (this.#caps) return this.#caps;
    const caps: Record<string, unknown> = Object.create(null);
    for (const name of [...shortNames("flag"), ...longNames("flag")]) caps[name] = false;
    for (const { kind, name, value, extended } of this.capabilities()) {
      if (value === null || value === undefined) continue;
      caps[name] = value;
      if (!extended) caps[longNames(kind)[standardIndex(kind, name) as number] as string] = value;
    }
    this.#caps = Object.freeze(caps) as Properties;
    return this.#caps;
  }

  /** Every capability that is set or cancelled, and every extended one, by kind and in compiled order. */
  capabilities(): Required<Capability>[] {
    const list: unknown[] = [];
    for (const kind of KINDS) {
      const { standard, extendedNames, extended } = this.sections[kind];
      shortNames(kind).forEach((name, index) => {
        const value = standard[index];
        if (value !== undefined) list.push({ kind, name, value, extended: false });
      });
      extendedNames.forEach((name, index) => {
        list.push({ kind, name, value: extended[index], extended: true });
      });
    }
    return list as Required<Capability>[];
  }
}

function stored<Value>(section: Section<Value>, kind: CapabilityKind, name: string): Stored<Value> {
  const index = standardIndex(kind, name);
  const value = index === undefined ? undefined : section.standard[index];
  if (value !== undefined) return value;
  const place = section.extendedNames.indexOf(name);
  return place < 0 ? undefined : section.extended[place];
}

/** The name and the aliases, as byte strings. */
export function lookupNames(entry: Entry): string[] {
  const parts = entry.names.split("|");
  return parts.length > 1 ? parts.slice(0, -1) : parts;
}
