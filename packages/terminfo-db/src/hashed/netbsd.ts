import { createEntry } from "../create-entry.ts";
import type { Entry } from "../entry.ts";
import { quote } from "../errors.ts";
import { CdbTable } from "./cdb-table.ts";
import type { Database } from "./database.ts";
import type { DatabaseFile } from "./database-file.ts";
import { type AliasRecord, decodeRecord, type EntryRecord } from "./netbsd-record.ts";

/** Ends the names of an entry with 32-bit numbers. The plain name leads to a twin for old readers, often empty. */
const WIDE_SUFFIX = ",v3";

/** NetBSD's terminfo.cdb. */
export class NetbsdDatabase implements Database {
  readonly #file: DatabaseFile;
  readonly #table: CdbTable;
  /** Many aliases can lead to one record. This lasts only while the file is open. */
  readonly #decoded = new Map<number, AliasRecord | EntryRecord>();

  constructor(file: DatabaseFile) {
    this.#file = file;
    this.#table = new CdbTable(file);
  }

  find(name: string): Entry | undefined {
    if (name.endsWith(WIDE_SUFFIX) || this.#table.recordCount === 0) return undefined;
    const record = this.#fetch(name + WIDE_SUFFIX) ?? this.#fetch(name);
    return record && this.#toEntry(plain(record.name));
  }

  entries(): Map<Entry, string[]> {
    const namesByEntry = new Map<string, string[]>();
    for (let number = 0; number < this.#table.recordCount; number++) {
      const record = this.#record(number);
      if (this.#table.locate(`${record.name}\0`) !== number) throw this.#fault(record, "cannot be looked up");
      const primary = plain(this.#resolve(record).name);
      if (namesByEntry.has(primary)) namesByEntry.get(primary)?.push(plain(record.name));
      else namesByEntry.set(primary, [plain(record.name)]);
    }
    return new Map([...namesByEntry].map(([primary, names]) => [this.#toEntry(primary), names]));
  }

  /** Joins the twins: the wide one has the capabilities, but keeps only its first alias. */
  #toEntry(primary: string): Entry {
    const twins = [primary + WIDE_SUFFIX, primary]
      .map((key) => this.#fetch(key))
      .filter((record) => record && plain(record.name) === primary) as EntryRecord[];
    const [record] = twins;
    if (!record) throw this.#fault({ name: primary, offset: 0 }, "cannot be looked up");
    const aliases = new Set(twins.flatMap((twin) => twin.aliases.map(plain)));
    const description = record.description ?? (aliases.size > 0 ? primary : []);
    const names = [primary, ...aliases, description].flat().join("|");
    return createEntry(names, record.capabilities, { kind: "database", path: this.#file.path });
  }

  #fetch(name: string): EntryRecord | undefined {
    const record = this.#record(this.#table.locate(`${name}\0`));
    return record.name === name ? this.#resolve(record) : undefined;
  }

  #resolve(record: AliasRecord | EntryRecord): EntryRecord {
    if (!("target" in record)) return record;
    if (record.target >= this.#table.recordCount)
      throw this.#fault(record, "leads to an entry that is missing");
    const target = this.#record(record.target);
    if ("target" in target) throw this.#fault(record, "leads into a cycle of aliases");
    if (!target.aliases.includes(record.name)) throw this.#fault(record, "leads to another terminal");
    return target;
  }

  #record(number: number): AliasRecord | EntryRecord {
    const record = this.#decoded.get(number) ?? decodeRecord(this.#file, this.#table.record(number));
    this.#decoded.set(number, record);
    if (plain(record.name) === "") throw this.#fault(record, "is empty");
    return record;
  }

  #fault({ name, offset }: Pick<AliasRecord, "name" | "offset">, fault: string): Error {
    return this.#file.fault("data", offset, `the name ${quote(name)} ${fault}`);
  }
}

function plain(name: string): string {
  return name.endsWith(WIDE_SUFFIX) ? name.slice(0, -WIDE_SUFFIX.length) : name;
}
