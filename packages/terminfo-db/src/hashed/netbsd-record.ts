// The records of NetBSD's terminfo.cdb, which are not in the format of term(5). All integers are little-endian.
import { sliceBytes } from "../bytes.ts";
import { type Capability, type CapabilityKind, KINDS, standardIndex } from "../capability.ts";
import { ABSENT, CANCELLED } from "../compiled/format.ts";
import type { CdbRecord } from "./cdb-table.ts";
import type { DatabaseFile } from "./database-file.ts";
import { netbsdName } from "./netbsd-order.ts";

/** A record's first byte. */
const NARROW_ENTRY = 1;
const ALIAS = 2;
const WIDE_ENTRY = 3;

const KIND_LETTERS: Readonly<Record<string, CapabilityKind>> = { f: "flag", n: "number", s: "string" };

export interface AliasRecord {
  readonly offset: number;
  readonly name: string;
  readonly target: number;
}

export interface EntryRecord {
  readonly offset: number;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly description: string | undefined;
  readonly capabilities: readonly Capability[];
}

export function decodeRecord(file: DatabaseFile, record: CdbRecord): AliasRecord | EntryRecord {
  const { offset } = record;
  const reader = new Reader(file, record);
  if (reader.type === ALIAS) return { offset, target: reader.u32(), name: reader.name() };
  const name = reader.name();
  const aliases = reader.text()?.split("|") ?? [];
  const description = reader.text();
  const [flags = [], numbers = [], strings = []] = KINDS.map((kind) =>
    reader.section(() => reader.standardCapability(kind)),
  );
  const userDefined = reader
    .section(() => reader.userCapability())
    // A leading dot marks one that was commented out. The rest go in the order that ncurses' tic gives them.
    .filter((capability) => !capability.name.startsWith("."))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const capabilities = mendCancelledNumbers([...flags, ...numbers, ...strings, ...userDefined]);
  return { offset, name, aliases, description, capabilities };
}

/** When NetBSD's tic meets the first large number it widens the earlier ones, and turns a cancel into 65534. */
function mendCancelledNumbers(capabilities: Capability[]): Capability[] {
  const widenedCancel = CANCELLED & 0xffff;
  const firstLarge = capabilities.findIndex(
    ({ value }) => typeof value === "number" && value > 0x7fff && value !== widenedCancel,
  );
  return capabilities.map((capability, index) =>
    index < firstLarge && capability.value === widenedCancel ? { ...capability, value: null } : capability,
  );
}

/** ncurses counts as standard some that NetBSD does not, and the obsolete ones have `OT` before their names. */
function standardName(kind: CapabilityKind, name: string): string | undefined {
  return [name, `OT${name}`].find((candidate) => standardIndex(kind, candidate) !== undefined);
}

class Reader {
  readonly type: number;
  readonly #file: DatabaseFile;
  readonly #record: CdbRecord;
  readonly #view: DataView;
  #position = 0;

  constructor(file: DatabaseFile, record: CdbRecord) {
    this.#file = file;
    this.#record = record;
    this.#view = record.view;
    this.type = this.#view.getUint8(this.#take(1));
    if (this.type < NARROW_ENTRY || this.type > WIDE_ENTRY)
      throw this.#fault(`${this.type} is not a valid record type`);
  }

  u32(): number {
    return this.#view.getUint32(this.#take(4), true);
  }

  text(): string | undefined {
    const size = this.#u16();
    if (size === 0) return undefined;
    const text = sliceBytes(this.#view, this.#take(size), this.#position);
    if (text.indexOf("\0") !== size - 1) throw this.#fault("a string does not end where it should");
    return text.slice(0, -1);
  }

  name(): string {
    const name = this.text();
    if (!name) throw this.#fault("a name is empty");
    return name;
  }

  section(readItem: () => Capability): Capability[] {
    const size = this.#u16();
    if (size === 0) return [];
    const end = this.#position + size;
    const items = Array.from({ length: this.#u16() }, readItem);
    if (this.#position !== end) throw this.#fault("a section does not end where it should");
    return items;
  }

  standardCapability(kind: CapabilityKind): Capability {
    const index = this.#u16();
    const name = netbsdName(kind, index);
    if (!name) throw this.#fault(`there is no ${kind} ${index}`);
    return this.#capability(kind, name);
  }

  userCapability(): Capability {
    const name = this.name();
    const kind = KIND_LETTERS[sliceBytes(this.#view, this.#take(1), this.#position)];
    if (!kind) throw this.#fault("a capability is of an unknown kind");
    const capability = this.#capability(kind, standardName(kind, name) ?? name);
    if (capability.value !== null) return capability;
    // A cancel is stored as a flag whatever it cancels. ncurses' tic takes an unknown one for a string.
    const trueKind = KINDS.find((candidate) => standardName(candidate, name)) ?? "string";
    return { kind: trueKind, name: standardName(trueKind, name) ?? name, value: null };
  }

  #capability(kind: CapabilityKind, name: string): Capability {
    if (kind === "string") return { kind, name, value: this.text() ?? null };
    const value = kind === "flag" ? this.#view.getInt8(this.#take(1)) : this.#number();
    if (value === CANCELLED) return { kind, name, value: null };
    if (value === ABSENT) return { kind, name, value: undefined };
    if (value < 0 || (kind === "flag" && value > 1)) throw this.#fault(`${value} is not a valid value`);
    return kind === "flag" ? { kind, name, value: value === 1 || undefined } : { kind, name, value };
  }

  #number(): number {
    if (this.type === WIDE_ENTRY) return this.#view.getInt32(this.#take(4), true);
    return this.#view.getInt16(this.#take(2), true);
  }

  #u16(): number {
    return this.#view.getUint16(this.#take(2), true);
  }

  /** Steps over some bytes, and returns where they start. */
  #take(size: number): number {
    if (this.#position + size > this.#view.byteLength) throw this.#fault("a record is truncated");
    this.#position += size;
    return this.#position - size;
  }

  #fault(fault: string): Error {
    return this.#file.fault("data", this.#record.offset + this.#position, fault);
  }
}
