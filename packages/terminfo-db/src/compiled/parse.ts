import { toByteString } from "../bytes.ts";
import type { Stored } from "../capability.ts";
import { Entry, type Origin, type Sections } from "../entry.ts";
import { corrupt, TerminfoError } from "../errors.ts";
import { ABSENT, CANCELLED, MAGIC_16_BIT, MAGIC_32_BIT, MAX_ENTRY_SIZE, tooLarge } from "./format.ts";

/** Decodes a compiled entry, checking all of it. Throws a `TerminfoError` that names the section and offset. */
export function parseEntry(bytes: Uint8Array): Entry {
  if (!ArrayBuffer.isView(bytes)) {
    throw new TerminfoError(
      "INVALID_ARGUMENT",
      "parseEntry takes the bytes of a compiled entry, as a Uint8Array.",
    );
  }
  return decodeEntry(bytes, { kind: "memory" });
}

/** Keeps no reference to `bytes`, so the caller may reuse them. */
export function decodeEntry(
  bytes: Uint8Array,
  origin: Origin,
  file: string | undefined = origin.path,
): Entry {
  if (bytes.length > MAX_ENTRY_SIZE) throw tooLarge("The entry", bytes.length, file);
  const reader = new Reader(bytes, file);
  reader.readMagic();
  const [namesSize, flagCount, numberCount, stringCount, tableSize] = reader.readCounts("header");
  const names = reader.readNames(namesSize);
  const flags = reader.readFlags("booleans", flagCount);
  const numbers = reader.readNumbers("numbers", numberCount);
  const offsets = reader.take("strings", 2 * stringCount);
  const table = reader.take("string table", tableSize);
  const strings = reader.readStrings("strings", offsets, stringCount, table);
  const extended = readExtended(reader);
  const sections: Sections = {
    flag: { standard: flags, extendedNames: extended.flagNames, extended: extended.flags },
    number: { standard: numbers, extendedNames: extended.numberNames, extended: extended.numbers },
    string: { standard: strings, extendedNames: extended.stringNames, extended: extended.strings },
  };
  return new Entry(names, sections, origin);
}

interface Extended {
  flags: Stored<true>[];
  numbers: Stored<number>[];
  strings: Stored<string>[];
  flagNames: string[];
  numberNames: string[];
  stringNames: string[];
}

function readExtended(reader: Reader): Extended {
  reader.align();
  if (reader.atEnd())
    return { flags: [], numbers: [], strings: [], flagNames: [], numberNames: [], stringNames: [] };
  // The fourth count is ignored: releases of ncurses disagree on whether it includes absent strings.
  const [flagCount, numberCount, stringCount, , tableSize] = reader.readCounts("extended header");
  const nameCount = flagCount + numberCount + stringCount;
  const flags = reader.readFlags("extended booleans", flagCount);
  const numbers = reader.readNumbers("extended numbers", numberCount);
  const valueOffsets = reader.take("extended strings", 2 * stringCount);
  const nameOffsets = reader.take("extended names", 2 * nameCount);
  const table = reader.take("extended string table", tableSize);
  const strings = reader.readStrings("extended strings", valueOffsets, stringCount, table);
  // The names follow the last value, and their offsets count from there.
  const names = reader.readStrings("extended names", nameOffsets, nameCount, reader.endOfStrings);
  const nameless = names.findIndex((name) => !name);
  if (nameless >= 0)
    throw reader.fault("extended names", nameOffsets + 2 * nameless, "a capability has no name");
  return {
    flags,
    numbers,
    strings,
    flagNames: names.slice(0, flagCount) as string[],
    numberNames: names.slice(flagCount, flagCount + numberCount) as string[],
    stringNames: names.slice(flagCount + numberCount) as string[],
  };
}

class Reader {
  /** Where the furthest string of the last `readStrings` ends. */
  endOfStrings = 0;
  readonly #view: DataView;
  readonly #text: string;
  readonly #file: string | undefined;
  #position = 0;
  #numberSize = 2;

  constructor(bytes: Uint8Array, file: string | undefined) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#text = toByteString(bytes);
    this.#file = file;
  }

  fault(section: string, offset: number, fault: string): TerminfoError {
    return corrupt(this.#file, section, offset, fault);
  }

  atEnd(): boolean {
    return this.#position >= this.#text.length;
  }

  align(): void {
    if (!this.atEnd()) this.#position += this.#position & 1;
  }

  /** Steps over a section, and returns where it starts. */
  take(section: string, size: number): number {
    const start = this.#position;
    const left = this.#text.length - start;
    if (size > left) throw this.fault(section, start, `it is truncated, with only ${left} of ${size} bytes`);
    this.#position += size;
    return start;
  }

  readMagic(): void {
    const magic = this.#view.getUint16(this.take("header", 2), true);
    if (magic === MAGIC_32_BIT) this.#numberSize = 4;
    else if (magic !== MAGIC_16_BIT)
      throw this.fault("header", 0, "it does not start with the magic number of a compiled entry");
  }

  readCounts(section: string): [number, number, number, number, number] {
    const start = this.take(section, 10);
    const count = (offset: number): number => {
      const value = this.#view.getInt16(start + offset, true);
      if (value < 0) throw this.fault(section, start + offset, `${value} is not a valid size`);
      return value;
    };
    return [count(0), count(2), count(4), count(6), count(8)];
  }

  readNames(size: number): string {
    const start = this.take("names", size);
    const end = this.#text.indexOf("\0", start);
    if (end <= start || end >= start + size)
      throw this.fault("names", start, "the name field is empty or not terminated");
    return this.#text.slice(start, end);
  }

  readFlags(section: string, count: number): Stored<true>[] {
    const start = this.take(section, count);
    const flags: Stored<true>[] = [];
    for (let offset = start; offset < start + count; offset++) {
      const value = this.#view.getInt8(offset);
      if (value === 1) flags.push(true);
      else if (value === 0) flags.push(undefined);
      else flags.push(this.#missing(section, offset, value));
    }
    this.align();
    return flags;
  }

  readNumbers(section: string, count: number): Stored<number>[] {
    const size = this.#numberSize;
    const start = this.take(section, count * size);
    const numbers: Stored<number>[] = [];
    for (let offset = start; offset < start + count * size; offset += size) {
      const value = size === 2 ? this.#view.getInt16(offset, true) : this.#view.getInt32(offset, true);
      numbers.push(value >= 0 ? value : this.#missing(section, offset, value));
    }
    return numbers;
  }

  /** Reads strings from the table that runs from `table` to the present position. */
  readStrings(section: string, offsets: number, count: number, table: number): Stored<string>[] {
    const strings: Stored<string>[] = [];
    let furthest = table;
    for (let offset = offsets; offset < offsets + 2 * count; offset += 2) {
      const value = this.#view.getInt16(offset, true);
      if (value < 0) {
        strings.push(this.#missing(section, offset, value));
        continue;
      }
      const end = this.#text.indexOf("\0", table + value);
      if (end < 0 || end >= this.#position)
        throw this.fault(section, offset, "a string extends outside the string table");
      strings.push(this.#text.slice(table + value, end));
      if (end >= furthest) furthest = end + 1;
    }
    this.endOfStrings = furthest;
    return strings;
  }

  #missing(section: string, offset: number, value: number): null | undefined {
    if (value === ABSENT) return undefined;
    if (value === CANCELLED) return null;
    throw this.fault(section, offset, `${value} is not a valid value`);
  }
}
