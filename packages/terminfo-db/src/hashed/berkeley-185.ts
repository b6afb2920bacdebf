// The hash files of Berkeley DB 1.85, which the BSD C libraries write. The header is always big-endian.
import { sliceBytes } from "../bytes.ts";
import type { DatabaseFile } from "./database-file.ts";
import {
  allPairs,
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

const HEADER = {
  version: 4,
  byteOrder: 8,
  pageSize: 12,
  masks: 40,
  keyCount: 56,
  headerPages: 60,
  probeHash: 64,
  spares: 68,
  size: 260,
} as const;

// A page opens with a count of 16-bit slots, which come in twos. The second of two is a value's offset, or one of these.
const LINK = 0;
const KEY_GOES_ON = 1;
const VALUE_FOLLOWS = 2;
const LAST_PIECE = 3;

/** Beyond the end of the file, so many buckets at most can be waiting for their first key. */
const MAX_UNWRITTEN_BUCKETS = 65_536;

interface Page {
  readonly number: number;
  readonly view: DataView;
  /** The count, the slots, and the number of free bytes. */
  readonly words: readonly number[];
}

export class Berkeley185Table implements HashTable {
  readonly masks: BucketMasks;
  readonly keyCount: number;
  readonly #file: DatabaseFile;
  readonly #header: DataView;
  readonly #littleEndian: boolean;
  readonly #pageSize: number;
  /** An offset has 16 bits, so the largest page loses its last byte. */
  readonly #pageEnd: number;
  #isWhole = false;

  constructor(file: DatabaseFile) {
    const header = file.read("header", 0, HEADER.size);
    const word = (offset: number): number => header.getUint32(offset);
    if (word(HEADER.version) !== 2 || word(HEADER.probeHash) !== this.hash(HASH_PROBE)) {
      throw file.unsupported(
        "is a Berkeley DB 1 hash of an unknown version or hash function",
        "Compile the entries again with tic.",
      );
    }
    const byteOrder = word(HEADER.byteOrder);
    if (byteOrder !== 1234 && byteOrder !== 4321) {
      throw file.fault("header", HEADER.byteOrder, `${byteOrder} is not a valid byte order`);
    }
    this.#file = file;
    this.#header = header;
    this.#littleEndian = byteOrder === 1234;
    this.#pageSize = word(HEADER.pageSize);
    this.#pageEnd = Math.min(this.#pageSize, 0xffff);
    checkPageSize(file, HEADER.pageSize, this.#pageSize, 32);
    file.checkReaches("last page", Math.ceil(file.size / this.#pageSize) * this.#pageSize);
    if (word(HEADER.headerPages) !== 2 ** ceilLog2(Math.ceil(HEADER.size / this.#pageSize))) {
      throw file.fault("header", HEADER.headerPages, "the header's size does not fit the page size");
    }
    this.keyCount = word(HEADER.keyCount);
    this.masks = readMasks(file, word, HEADER.masks);
    file.checkReaches("buckets", (this.masks.maxBucket - MAX_UNWRITTEN_BUCKETS) * this.#pageSize);
  }

  hash(key: string): number {
    let hash = 0;
    for (let index = 0; index < key.length; index++) hash = (hash * 33 + key.charCodeAt(index)) >>> 0;
    return hash;
  }

  *pairs(bucket: number, visited: Visited): Iterable<Pair> {
    if (this.#isUnwritten(bucket)) return;
    let page: Page | undefined = this.#page(this.#bucketPage(bucket), visited);
    while (page) {
      const isBig: boolean =
        page.words[0] !== 0 && page.words[2] !== LINK && this.#word(page, 2) <= LAST_PIECE;
      page = isBig ? yield* this.#bigPair(page, visited) : yield* this.#ordinaryPairs(page, visited);
    }
  }

  /** A bucket past the end is empty in a whole file too. Only the count of keys tells that from a cut. */
  checkEmpty(bucket: number): void {
    if (this.#isWhole || !this.#isUnwritten(bucket)) return;
    Array.from(allPairs(this.#file, this));
    this.#isWhole = true;
  }

  /** Returns the bucket's next page. */
  *#ordinaryPairs(page: Page, visited: Visited): Generator<Pair, Page | undefined> {
    let end = this.#pageEnd;
    for (let slot = 1; slot < this.#word(page, 0); slot += 2) {
      const [keyStart, valueStart] = [this.#word(page, slot), this.#word(page, slot + 1)];
      if (valueStart === LINK) return this.#follow(page, slot, visited);
      const key = this.#slice(page, keyStart, end);
      const value = (): string => this.#slice(page, valueStart, keyStart);
      yield { key, offset: page.number * this.#pageSize, value };
      end = valueStart;
    }
    return undefined;
  }

  /** A pair that takes whole pages, each with one piece of it. Returns the bucket's next page. */
  *#bigPair(first: Page, visited: Visited): Generator<Pair, Page | undefined> {
    const offset = first.number * this.#pageSize;
    let page = first;
    const piece = (): string => this.#slice(page, this.#word(page, 1), this.#pageEnd);
    const extend = (text: string, marks: number[]): string => {
      page = this.#follow(page, 3, visited);
      if (!marks.includes(this.#word(page, 2))) throw this.#fault(page, "a link leads to the wrong page");
      this.#file.checkRecordSize(`page ${first.number}`, offset, text.length + piece().length);
      return text + piece();
    };

    let key = piece();
    while (page.words[2] === KEY_GOES_ON) key = extend(key, [KEY_GOES_ON, VALUE_FOLLOWS, LAST_PIECE]);
    const startsHere = page.words[2] === LAST_PIECE;
    let value = startsHere ? this.#slice(page, this.#word(page, 4), this.#word(page, 1)) : "";
    let isComplete = startsHere && page.words.at(-1) !== 0;
    while (!isComplete) {
      value = extend(value, [VALUE_FOLLOWS, LAST_PIECE]);
      isComplete = page.words[2] === LAST_PIECE;
    }
    yield { key, offset, value: (): string => value };
    return this.#word(page, 0) > 2 && page.words[3] !== 0 ? this.#follow(page, 3, visited) : undefined;
  }

  #isUnwritten(bucket: number): boolean {
    return this.#bucketPage(bucket) * this.#pageSize >= this.#file.size;
  }

  #bucketPage(bucket: number): number {
    const spare = bucket === 0 ? 0 : this.#header.getUint32(HEADER.spares + 4 * (ceilLog2(bucket + 1) - 1));
    return bucket + this.#header.getUint32(HEADER.headerPages) + spare;
  }

  /** A link counts pages from the last bucket of one doubling of the table. */
  #follow(page: Page, slot: number, visited: Visited): Page {
    const address = this.#word(page, slot);
    if ((address & 0x7ff) === 0) throw this.#fault(page, "a link leads to the wrong page");
    return this.#page(this.#bucketPage(2 ** (address >> 11) - 1) + (address & 0x7ff), visited);
  }

  #page(number: number, visited: Visited): Page {
    visit(this.#file, visited, number, this.#pageSize);
    const view = this.#file.read(`page ${number}`, number * this.#pageSize, this.#pageSize);
    const count = view.getUint16(0, this.#littleEndian);
    const page = { number, view, words: [] as number[] };
    if (count % 2 === 1 || 2 * (count + 2) > this.#pageSize) {
      throw this.#fault(page, `a page cannot hold ${count} slots`);
    }
    for (let slot = 0; slot <= count + 1; slot++)
      page.words.push(view.getUint16(2 * slot, this.#littleEndian));
    return page;
  }

  #word(page: Page, slot: number): number {
    if (slot < page.words.length - 1) return page.words[slot] as number;
    throw this.#fault(page, "a record is truncated");
  }

  #slice(page: Page, start: number, end: number): string {
    if (start >= 2 * page.words.length && start <= end && end <= this.#pageSize) {
      return sliceBytes(page.view, start, end);
    }
    throw this.#fault(page, "a record lies outside its page");
  }

  #fault({ number }: Page, fault: string): Error {
    return this.#file.fault(`page ${number}`, number * this.#pageSize, fault);
  }
}
