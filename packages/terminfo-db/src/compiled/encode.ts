import { fromByteString } from "../bytes.ts";
import type { Stored } from "../capability.ts";
import type { Entry } from "../entry.ts";
import { checkObject, quote } from "../errors.ts";
import { ABSENT, CANCELLED, MAGIC_16_BIT, MAGIC_32_BIT, MAX_ENTRY_SIZE, tooLarge } from "./format.ts";

/** Compiles an entry as tic lays it out, with 32-bit numbers only if one needs them. The inverse of `parseEntry`. */
export function encodeEntry(entry: Entry): Uint8Array {
  checkObject(
    entry?.sections,
    "encodeEntry takes an entry, such as one that loadEntry or createEntry returns.",
  );
  const { flag, number, string } = entry.sections;
  const wide = [...number.standard, ...number.extended].some((value) => (value ?? 0) > 0x7fff);
  const strings = stringTable(string.standard);
  const counts = [flag.standard.length, number.standard.length, string.standard.length];
  let image = shorts([
    wide ? MAGIC_32_BIT : MAGIC_16_BIT,
    entry.names.length + 1,
    ...counts,
    strings.table.length,
  ]);
  image = aligned(`${image}${entry.names}\0${flags(flag.standard)}`);
  image += numbers(number.standard, wide) + strings.offsets + strings.table;

  const extendedNames = [...flag.extendedNames, ...number.extendedNames, ...string.extendedNames];
  if (extendedNames.length > 0) {
    const values = stringTable(string.extended);
    const names = stringTable(extendedNames);
    const extendedCounts = [flag.extended.length, number.extended.length, string.extended.length];
    const itemCount =
      extendedNames.length + string.extended.filter((value) => typeof value === "string").length;
    const header = shorts([...extendedCounts, itemCount, values.table.length + names.table.length]);
    image = aligned(aligned(image) + header + flags(flag.extended));
    image += numbers(number.extended, wide) + values.offsets + names.offsets + values.table + names.table;
  }
  if (image.length > MAX_ENTRY_SIZE) throw tooLarge(`The entry ${quote(entry.name)}`, image.length);
  return fromByteString(image);
}

function aligned(image: string): string {
  return image.length % 2 === 0 ? image : `${image}\0`;
}

function short(value: number): string {
  return String.fromCharCode(value & 0xff, (value >> 8) & 0xff);
}

function shorts(values: number[]): string {
  return values.map(short).join("");
}

function missing(value: null | undefined): number {
  return value === null ? CANCELLED : ABSENT;
}

function flags(values: Stored<true>[]): string {
  return values
    .map((value) => String.fromCharCode(value === null ? CANCELLED & 0xff : value ? 1 : 0))
    .join("");
}

function numbers(values: Stored<number>[], wide: boolean): string {
  const integers = values.map((value) => (typeof value === "number" ? value : missing(value)));
  return shorts(wide ? integers.flatMap((value) => [value, value >> 16]) : integers);
}

function stringTable(values: Stored<string>[]): { offsets: string; table: string } {
  let offsets = "";
  let table = "";
  for (const value of values) {
    offsets += short(typeof value === "string" ? table.length : missing(value));
    if (typeof value === "string") table += `${value}\0`;
  }
  return { offsets, table };
}
