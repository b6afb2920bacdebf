import { sliceBytes } from "../bytes.ts";
import { type Entry, lookupNames } from "../entry.ts";
import { checkObject, TerminfoError } from "../errors.ts";
import { builtinModule } from "../host.ts";
import { unreadable } from "../search/entry-file.ts";
import { BerkeleyTable } from "./berkeley.ts";
import { Berkeley185Table } from "./berkeley-185.ts";
import { BERKELEY_MAGIC, HEADER } from "./berkeley-format.ts";
import { CDB_MAGIC } from "./cdb-table.ts";
import type { Database, DatabaseOptions } from "./database.ts";
import { type DatabaseFile, withDatabaseFile } from "./database-file.ts";
import { NetbsdDatabase } from "./netbsd.ts";
import { BerkeleyDatabase } from "./records.ts";

/**
 * Every entry of one hashed file that a name leads to. Any damage is an error: nothing is skipped. An entry comes after
 * those whose names it has taken, so `encodeDatabase([...readDatabase(path), ...newEntries])` is a faithful update.
 */
export function readDatabase(path: string, options: DatabaseOptions = {}): Entry[] {
  if (typeof path !== "string")
    throw new TerminfoError("INVALID_ARGUMENT", "readDatabase takes a file's path.");
  checkObject(options, "readDatabase's options must be an object, such as { decodeText }.");
  const fs = builtinModule("node:fs");
  if (!fs) throw unreadable(path, "this runtime has no file system");
  return withDatabaseFile(fs, path, (file) => oldestFirst(openDatabase(file, options).entries()));
}

/** Tells the kinds apart by content, since two of them share the suffix `.db`. */
export function openDatabase(file: DatabaseFile, options: DatabaseOptions): Database {
  if (isCdb(file)) return new NetbsdDatabase(file);
  const start = file.read("header", 0, HEADER.magic + 4);
  if (start.getUint32(0) === BERKELEY_MAGIC) {
    return new BerkeleyDatabase(file, new Berkeley185Table(file), options);
  }
  for (const littleEndian of [true, false]) {
    if (start.getUint32(HEADER.magic, littleEndian) !== BERKELEY_MAGIC) continue;
    return new BerkeleyDatabase(file, new BerkeleyTable(file, littleEndian), options);
  }
  throw file.fault("header", 0, "it does not start with the magic number of a hashed database");
}

export function isCdb(file: DatabaseFile): boolean {
  const size = CDB_MAGIC.length;
  return file.size >= size && sliceBytes(file.read("header", 0, size), 0, size) === CDB_MAGIC;
}

export function oldestFirst(namesByEntry: Map<Entry, string[]>): Entry[] {
  const owners = new Map([...namesByEntry].flatMap(([entry, names]) => names.map((name) => [name, entry])));
  const takers = (entry: Entry): Entry[] =>
    lookupNames(entry)
      .map((name) => owners.get(name) ?? entry)
      .filter((owner) => owner !== entry);
  // How many names each entry has taken from entries that are not yet placed.
  const waiting = new Map<Entry, number>();
  const entries = [...namesByEntry.keys()].sort((a, b) => (a.names < b.names ? -1 : 1));
  for (const taker of entries.flatMap(takers)) waiting.set(taker, (waiting.get(taker) ?? 0) + 1);
  const ordered = entries.filter((entry) => !waiting.has(entry));
  for (const entry of ordered) {
    for (const taker of takers(entry)) {
      waiting.set(taker, (waiting.get(taker) as number) - 1);
      if (waiting.get(taker) === 0) ordered.push(taker);
    }
  }
  // No writer makes two entries that took names from each other, but neither may be lost.
  return [...new Set([...ordered, ...entries])];
}
