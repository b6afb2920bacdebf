// Turns an entry into blessed's form.
import {
  boolfnames,
  boolnames,
  type Entry,
  numfnames,
  numnames,
  strfnames,
  strnames,
} from "@tinfo/terminfo-db";
import type { Info } from "./tput.ts";

export function toInfo(entry: Entry, withExtended: boolean, file = entry.origin.path): Info {
  const info: Info = {
    name: entry.name,
    names: [entry.name, ...entry.aliases],
    desc: entry.description,
    file,
    dir: file && process.getBuiltinModule("node:path").resolve(file, "../.."),
    bools: byLongName(boolnames, boolfnames, (name) => entry.flag(name)),
    numbers: byLongName(numnames, numfnames, (name) => entry.number(name) ?? -1),
    strings: byLongName(strnames, strfnames, (name) => entry.string(name)),
  };
  for (const { kind, name, extended } of withExtended ? entry.capabilities() : []) {
    if (!extended) continue;
    if (kind === "flag") info.bools[name] = entry.flag(name);
    else if (kind === "number") info.numbers[name] = entry.number(name) ?? -1;
    // blessed keeps a cancelled extended string as "", so that it can still be called.
    else info.strings[name] = entry.string(name) ?? "";
  }
  return info;
}

function byLongName<Value>(
  shortNames: readonly string[],
  longNames: readonly string[],
  read: (shortName: string) => Value | undefined,
): Record<string, Value> {
  const values: Record<string, Value> = {};
  for (const [index, shortName] of shortNames.entries()) {
    const value = read(shortName);
    if (value !== undefined) values[longNames[index] as string] = value;
  }
  return values;
}
