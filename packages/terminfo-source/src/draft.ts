import type { Capability, CapabilityKind } from "@tinfo/terminfo-db";
import { quote } from "./encoding.ts";
import { KINDS, type Standard, standardByName } from "./names.ts";
import type { Scanner } from "./scanner.ts";

/** Capabilities by `keyOf`. */
export type CapabilityMap = Map<string, Required<Capability>>;

/** A value as written: the kind follows from it, and `null` is a cancel. */
export type Value = true | number | string | null;

/** A standard capability's key is its name. One extended name can be a flag, a number and a string at once. */
export function keyOf({ kind, name, extended }: Required<Capability>): string {
  return extended ? extendedKey(kind, name) : name;
}

export function extendedKey(kind: CapabilityKind, name: string): string {
  return `${kind} ${name}`;
}

export function kindOf(value: Value): CapabilityKind | undefined {
  if (value === null) return undefined;
  return value === true ? "flag" : typeof value === "number" ? "number" : "string";
}

/**
 * The name under which a field is kept, or `undefined` if it is commented out. Two dots mark what could not be written
 * in termcap, and such a field comes back to life.
 */
export function keptName(written: string, { commented }: Pick<Rules, "commented">): string | undefined {
  if (written[0] !== ".") return written;
  return commented ? written.replace(/^\.{2,}/, "") : undefined;
}

/** Gives a standard capability a value. */
export function setStandard(capabilities: CapabilityMap, name: string, value: Value): void {
  const { kind } = standardByName(name) as Standard;
  capabilities.set(name, { kind, name, value, extended: false } as Required<Capability>);
}

/** How a source is read. */
export interface Rules {
  readonly extended: boolean;
  /** Whether a field with a dot before it is kept, as an extended capability. */
  readonly commented: boolean;
  /** Whether what the entry leaves unsaid is filled in. */
  readonly defaults: boolean;
}

/** One entry while it is being read, before any `use=` is followed. */
export class Draft {
  /** A byte string. */
  readonly names: string;
  readonly position: number;
  readonly capabilities: CapabilityMap = new Map();
  readonly uses: { readonly name: string; readonly position: number }[] = [];
  /** The comments and blank lines above it. */
  comment = "";
  /** Whether it still lacks termcap's defaults, which cannot be chosen until its parents are known. */
  awaitsDefaults = false;
  readonly #scanner: Scanner;
  readonly #extended: boolean;

  constructor(scanner: Scanner, names: string, position: number, extended: boolean) {
    this.#scanner = scanner;
    this.names = names;
    this.position = position;
    this.#extended = extended;
  }

  /** Takes one field, whose name was found to be `standard` or is unknown. A later field replaces an earlier one. */
  add(name: string, standard: Standard | undefined, value: Value, position: number): void {
    const kind = kindOf(value);
    if (!standard) {
      if (this.#extended) this.#addExtended(name, kind, value);
      else
        this.#scanner.warn(
          `${quote(name)} is not a standard capability, so it is ignored. To keep it, compile with -x.`,
          position,
        );
    } else if (kind === undefined || kind === standard.kind) {
      const capability = { kind: standard.kind, name: standard.name, value, extended: false };
      this.capabilities.set(standard.name, capability as Required<Capability>);
    } else if (kind === "flag" && standard.kind === "string") {
      // The old way to write an empty string.
      setStandard(this.capabilities, standard.name, "");
    } else {
      this.#scanner.warn(`${quote(name)} is a ${standard.kind}, not a ${kind}, so it is ignored.`, position);
    }
  }

  /** Nothing shows the kind of a cancel: it takes that of an earlier field, or else counts as a string. */
  #addExtended(name: string, written: CapabilityKind | undefined, value: Value): void {
    const kind = written ?? KINDS.find((kind) => this.capabilities.has(extendedKey(kind, name))) ?? "string";
    this.capabilities.set(extendedKey(kind, name), {
      kind,
      name,
      value,
      extended: true,
    } as Required<Capability>);
  }
}
