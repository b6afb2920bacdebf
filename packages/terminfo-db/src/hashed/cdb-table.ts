// NetBSD's constant database: a perfect hash from keys to records. It stores no keys, so every key yields a record.
import type { DatabaseFile } from "./database-file.ts";

export const CDB_MAGIC = "NBCDB\n\0\x01";
const HEADER = { dataSize: 24, recordCount: 28, slotCount: 32, seed: 36, size: 40 } as const;

export interface CdbRecord {
  readonly offset: number;
  readonly view: DataView;
}

export class CdbTable {
  readonly recordCount: number;
  readonly #file: DatabaseFile;
  readonly #slotCount: number;
  readonly #seed: number;
  readonly #dataSize: number;
  readonly #offsetsStart: number;
  readonly #dataStart: number;

  constructor(file: DatabaseFile) {
    const header = file.read("header", 0, HEADER.size);
    this.#file = file;
    this.#dataSize = header.getUint32(HEADER.dataSize, true);
    this.recordCount = header.getUint32(HEADER.recordCount, true);
    this.#slotCount = header.getUint32(HEADER.slotCount, true);
    this.#seed = header.getUint32(HEADER.seed, true);
    if (this.recordCount > 0 && this.#slotCount === 0) {
      throw file.fault("header", HEADER.slotCount, "there are records but no slots");
    }
    const offsetWidth = widthFor(this.#dataSize);
    const slotsSize = this.#slotCount * widthFor(this.#slotCount);
    this.#offsetsStart = HEADER.size + Math.ceil(slotsSize / offsetWidth) * offsetWidth;
    this.#dataStart = this.#offsetsStart + (this.recordCount + 1) * offsetWidth;
    file.checkReaches("data", this.#dataStart + this.#dataSize);
  }

  /** The number of the only record that can belong to a key. The table must not be empty. */
  locate(key: string): number {
    let sum = 0;
    for (const word of jenkinsHash(key, this.#seed)) {
      sum += this.#integer("slots", HEADER.size, word % this.#slotCount, this.#slotCount);
    }
    return sum % this.recordCount;
  }

  record(number: number): CdbRecord {
    const start = this.#integer("offsets", this.#offsetsStart, number, this.#dataSize);
    const end = this.#integer("offsets", this.#offsetsStart, number + 1, this.#dataSize);
    if (start >= end || end > this.#dataSize) {
      const offset = this.#offsetsStart + number * widthFor(this.#dataSize);
      throw this.#file.fault("offsets", offset, "a record lies outside the data");
    }
    const offset = this.#dataStart + start;
    this.#file.checkRecordSize("data", offset, end - start);
    return { offset, view: this.#file.read("data", offset, end - start) };
  }

  /** Reads from an array whose integers are just wide enough for `largest`. */
  #integer(section: string, start: number, index: number, largest: number): number {
    const width = widthFor(largest);
    const view = this.#file.read(section, start + index * width, width);
    return width === 1 ? view.getUint8(0) : width === 2 ? view.getUint16(0, true) : view.getUint32(0, true);
  }
}

function widthFor(largest: number): number {
  return largest < 0x100 ? 1 : largest < 0x10000 ? 2 : 4;
}

type Words = [number, number, number];

/** Bob Jenkins' hash of 1996, keeping all three words. */
function jenkinsHash(key: string, seed: number): Words {
  // Past the end charCodeAt gives NaN, which a shift turns into the zero that pads the last block.
  const byte = (offset: number, shift: number): number => key.charCodeAt(offset) << shift;
  const word = (at: number): number => byte(at, 0) | byte(at + 1, 8) | byte(at + 2, 16) | byte(at + 3, 24);
  let [a, b, c] = [0x9e3779b9, 0x9e3779b9, seed];
  for (let start = 0; start <= key.length; start += 12) {
    const third = start + 12 > key.length ? (word(start + 8) << 8) + key.length : word(start + 8);
    [a, b, c] = stir(a + word(start), b + word(start + 4), c + third);
  }
  return [a >>> 0, b >>> 0, c >>> 0];
}

const SHIFTS: readonly Words[] = [
  [13, 8, 13],
  [12, 16, 5],
  [3, 10, 15],
];

function stir(a: number, b: number, c: number): Words {
  for (const [first, second, third] of SHIFTS) {
    a = (a - b - c) ^ (c >>> first);
    b = (b - c - a) ^ (a << second);
    c = (c - a - b) ^ (b >>> third);
  }
  return [a, b, c];
}
