// The C names that read the current terminal. As in C, they take short and extended names, but no long ones.
import { type CapabilityKind, shortNames, standardIndex } from "./capability.ts";
import type { FlagName, NotOfKind, NumberName, StringName, StringValue } from "./entry.ts";
import { cur_term, sizedByEntry } from "./setupterm.ts";
import type { Terminal } from "./terminal.ts";

/** @deprecated This name is not a flag's. Use `tigetnum` or `tigetstr`. */
export function tigetflag<Name extends FlagName>(name: NotOfKind<"flag", Name>): number;
/** 1 if the flag is set, 0 if it is absent or cancelled, -1 if there is no such flag. */
export function tigetflag<Name extends FlagName>(name: Name): number;
export function tigetflag(name: FlagName): number {
  const terminal = knowing("flag", name);
  return terminal ? Number(terminal.entry.flag(name)) : -1;
}

/** @deprecated This name is not a number's. Use `tigetflag` or `tigetstr`. */
export function tigetnum<Name extends NumberName>(name: NotOfKind<"number", Name>): number;
/** The number, -1 if it is absent or cancelled, -2 if there is no such number. `lines` and `cols` are the real size. */
export function tigetnum<Name extends NumberName>(name: Name): number;
export function tigetnum(name: NumberName): number {
  const terminal = knowing("number", name);
  if (!terminal) return -2;
  if (!sizedByEntry.has(terminal)) {
    if (name === "lines") return terminal.lines;
    if (name === "cols") return terminal.columns;
  }
  return terminal.entry.number(name) ?? -1;
}

/** @deprecated This name is not a string's. Use `tigetflag` or `tigetnum`. */
export function tigetstr<Name extends StringName>(
  name: NotOfKind<"string", Name>,
): StringValue<Name> | null | -1;
/** The string, null if it is absent or cancelled, -1 if there is no such string. */
export function tigetstr<Name extends StringName>(name: Name): StringValue<Name> | null | -1;
export function tigetstr(name: StringName): string | null | -1 {
  const terminal = knowing("string", name);
  return terminal ? (terminal.entry.string(name) ?? null) : -1;
}

/** The current terminal, if it has a capability of this kind and name, set or not. */
function knowing(kind: CapabilityKind, name: string): Terminal | null {
  const isStandard = shortNames(kind)[standardIndex(kind, name) ?? -1] === name;
  return isStandard || cur_term?.entry.sections[kind].extendedNames.includes(name) ? cur_term : null;
}
