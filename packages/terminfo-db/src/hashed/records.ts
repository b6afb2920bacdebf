// How ncurses and cap_mkdb use a Berkeley hash: a name leads to a name field, and that to the entry.
import { fromByteString } from "../bytes.ts";
import { decodeEntry } from "../compiled/parse.ts";
import type { Entry, Origin } from "../entry.ts";
import { quote } from "../errors.ts";
import type { Database, DatabaseOptions } from "./database.ts";
import type { DatabaseFile } from "./database-file.ts";
import { allPairs, type HashTable, lookUp, type Pair } from "./hash-table.ts";

/** A value's first byte. */
export const ENTRY_RECORD = "\0";
const UNRESOLVED_TEXT_RECORD = "\x01";
export const POINTER_RECORD = "\x02";

/** Where ncurses gives up. */
const MAX_FETCHES = 3;

interface StoredRecord {
  readonly key: string;
  readonly offset: number;
  readonly value: string;
}

export class BerkeleyDatabase implements Database {
  readonly #file: DatabaseFile;
  readonly #table: HashTable;
  readonly #options: DatabaseOptions;

  constructor(file: DatabaseFile, table: HashTable, options: DatabaseOptions) {
    this.#file = file;
    this.#table = table;
    this.#options = options;
  }

  find(name: string): Entry | undefined {
    // A whole name field is a key too, but no name.
    if (name.includes("|")) return undefined;
    const fetch = (key: string): StoredRecord | undefined => {
      const pair = lookUp(this.#table, key);
      return pair && load(pair);
    };
    const first = fetch(name);
    return first && this.#decode(this.#resolve(first, fetch));
  }

  entries(): Map<Entry, string[]> {
    const records = new Map<string, StoredRecord>();
    for (const pair of allPairs(this.#file, this.#table)) {
      if (records.has(pair.key)) throw this.#fault(pair, "occurs twice");
      records.set(pair.key, load(pair));
    }
    const namesByRecord = new Map<StoredRecord, string[]>();
    for (const record of records.values()) {
      const { key, value } = record;
      if (key.includes("|") && value[0] !== POINTER_RECORD) {
        // An entry left behind has lost its name to another. If nobody has the name, its pointer is lost.
        if (!records.has(key.slice(0, key.indexOf("|")))) throw this.#fault(record, "has lost its name");
      } else if (value !== POINTER_RECORD + key) {
        // What is skipped is all that ncurses' tic leaves of an entry with no "|" in its name field.
        const target = this.#resolve(record, (next) => records.get(next));
        if (namesByRecord.has(target)) namesByRecord.get(target)?.push(key);
        else namesByRecord.set(target, [key]);
      }
    }
    return new Map([...namesByRecord].map(([record, names]) => [this.#decode(record), names]));
  }

  #resolve(first: StoredRecord, fetch: (key: string) => StoredRecord | undefined): StoredRecord {
    let record = first;
    for (let fetches = 1; record.value[0] === POINTER_RECORD; fetches++) {
      if (fetches === MAX_FETCHES) throw this.#fault(first, "leads into a cycle of aliases");
      const next = fetch(record.value.slice(1));
      if (!next) throw this.#fault(first, "leads to an entry that is missing");
      record = next;
    }
    if (!record.key.split("|").includes(first.key)) throw this.#fault(first, "leads to another terminal");
    return record;
  }

  #decode(record: StoredRecord): Entry {
    const { key, value } = record;
    const origin: Origin = { kind: "database", path: this.#file.path };
    const isEntry = value[0] === ENTRY_RECORD;
    if ((isEntry || value[0] === UNRESOLVED_TEXT_RECORD) && value.startsWith(`${key}:`, 1)) {
      const { decodeText } = this.#options;
      try {
        if (decodeText) return decodeText(value.slice(1).replace(/\0$/, ""), origin);
      } catch (error) {
        // As damage, it does not hide a good entry later in the search.
        throw this.#fault(record, `cannot be read: ${String((error as Error)?.message).split("\n")[0]}`);
      }
      throw this.#file.unsupported(
        "holds text, not compiled entries",
        "To read it, pass a reader from @tinfo/terminfo-source as the decodeText option.",
      );
    }
    if (!isEntry) throw this.#fault(record, "has a value of an unknown kind");
    const entry = decodeEntry(fromByteString(value.slice(1)), origin);
    if (entry.names !== key) throw this.#fault(record, "holds another terminal");
    return entry;
  }

  #fault({ key, offset }: Pick<Pair, "key" | "offset">, fault: string): Error {
    return this.#file.fault("records", offset, `the key ${quote(key)} ${fault}`);
  }
}

function load({ key, offset, value }: Pair): StoredRecord {
  return { key, offset, value: value() };
}
