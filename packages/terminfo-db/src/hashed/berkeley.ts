import { sliceBytes } from "../bytes.ts";
import {
  berkeleyHash,
  HEADER,
  INLINE_ITEM,
  LONG_ITEM,
  LONG_REFERENCE,
  PAGE,
  PAGE_TYPE,
} from "./berkeley-format.ts";
import type { DatabaseFile } from "./database-file.ts";
import {
  type BucketMasks,
  ceilLog2,
  checkPageSize,
  HASH_PROBE,
  type HashTable,
  type Pair,
  readMasks,
  type Visited,
  visit,
} from "./hash-table.ts";

const ADVICE = "Compile the entries again with tic.";

/** Reads a hash file of Berkeley DB 4 or 5. */
export class BerkeleyTable implements HashTable {
  readonly masks: BucketMasks;
  readonly hash = berkeleyHash;
  readonly #file: DatabaseFile;
  readonly #littleEndian: boolean;
  readonly #header: DataView;
  readonly #pageSize: number;

  constructor(file: DatabaseFile, littleEndian: boolean) {
    const header = file.read("header", 0, HEADER.size);
    const word = (offset: number): number => header.getUint32(offset, littleEndian);
    const version = word(HEADER.version);
    if (version < 7 || version > 9)
      throw file.unsupported(`is a Berkeley hash of version ${version}`, ADVICE);
    if (header.getUint8(HEADER.encryption) || header.getUint8(HEADER.layoutFlags) || word(HEADER.flags)) {
      throw file.unsupported("uses encryption, checksums, partitions, duplicates or sub-databases", ADVICE);
    }
    if (word(HEADER.probeHash) !== berkeleyHash(HASH_PROBE)) {
      throw file.unsupported("was written with an unknown hash function", ADVICE);
    }
    this.#file = file;
    this.#littleEndian = littleEndian;
    this.#header = header;
    this.#pageSize = word(HEADER.pageSize);
    checkPageSize(file, HEADER.pageSize, this.#pageSize, 512);
    file.checkReaches("last page", (word(HEADER.lastPage) + 1) * this.#pageSize);
    this.masks = readMasks(file, word, HEADER.masks);
  }

  *pairs(bucket: number, visited: Visited): Iterable<Pair> {
    let number = bucket + this.#u32(this.#header, HEADER.spares + 4 * ceilLog2(bucket + 1));
    let previous = 0;
    do {
      const page = this.#page(number, visited);
      const count = this.#u16(page, PAGE.count);
      // A bucket that never held anything is a page of zeros.
      if (count > 0) this.#checkPage(page, number, previous, [PAGE_TYPE.bucket, PAGE_TYPE.unsortedBucket]);
      if (count % 2 === 1 || PAGE.body + 2 * count > this.#pageSize) {
        throw this.#fault(number, PAGE.count, `a page cannot hold ${count} items`);
      }
      const here = number;
      for (let index = 0; index < count; index += 2) {
        const key = this.#item(page, here, index, visited);
        const value = (): string => this.#item(page, here, index + 1, visited);
        yield { key, offset: here * this.#pageSize, value };
      }
      previous = number;
      number = this.#u32(page, PAGE.next);
    } while (number !== 0);
  }

  #item(page: DataView, number: number, index: number, visited: Visited): string {
    const slot = PAGE.body + 2 * index;
    const start = this.#u16(page, slot);
    const end = index === 0 ? this.#pageSize : this.#u16(page, slot - 2);
    if (start < PAGE.body + 2 * this.#u16(page, PAGE.count) || start >= end || end > this.#pageSize) {
      throw this.#fault(number, slot, "an item lies outside its page");
    }
    const form = page.getUint8(start);
    if (form === INLINE_ITEM) return sliceBytes(page, start + 1, end);
    if (form !== LONG_ITEM || end - start !== LONG_REFERENCE.size) {
      throw this.#fault(number, start, "an item has an unknown form");
    }
    const length = this.#u32(page, start + LONG_REFERENCE.length);
    this.#file.checkRecordSize(`page ${number}`, number * this.#pageSize + start, length);
    const item = this.#longItem(this.#u32(page, start + LONG_REFERENCE.page), length, visited);
    if (item.length !== length)
      throw this.#fault(number, start, `an item is shorter than its stated ${length} bytes`);
    return item;
  }

  /** Joins the pieces, stopping once they are longer than they should be. */
  #longItem(first: number, length: number, visited: Visited): string {
    let item = "";
    let previous = 0;
    for (let number = first; number !== 0 && item.length <= length; ) {
      const page = this.#page(number, visited);
      this.#checkPage(page, number, previous, [PAGE_TYPE.longItem]);
      const end = PAGE.body + this.#u16(page, PAGE.extent);
      if (end > this.#pageSize) throw this.#fault(number, PAGE.extent, "an item lies outside its page");
      item += sliceBytes(page, PAGE.body, end);
      previous = number;
      number = this.#u32(page, PAGE.next);
    }
    return item;
  }

  #page(number: number, visited: Visited): DataView {
    if (number === 0) throw this.#fault(0, HEADER.spares, "a bucket overlaps the header");
    visit(this.#file, visited, number, this.#pageSize);
    return this.#file.read(`page ${number}`, number * this.#pageSize, this.#pageSize);
  }

  /** The link back shows a link that has strayed into another chain. */
  #checkPage(page: DataView, number: number, previous: number, types: number[]): void {
    const isInPlace = this.#u32(page, PAGE.number) === number && this.#u32(page, PAGE.previous) === previous;
    if (isInPlace && types.includes(page.getUint8(PAGE.type))) return;
    throw this.#fault(number, PAGE.number, "a link leads to the wrong page");
  }

  #u16(view: DataView, offset: number): number {
    return view.getUint16(offset, this.#littleEndian);
  }

  #u32(view: DataView, offset: number): number {
    return view.getUint32(offset, this.#littleEndian);
  }

  #fault(number: number, offset: number, fault: string): Error {
    return this.#file.fault(`page ${number}`, number * this.#pageSize + offset, fault);
  }
}
