import { fromByteString, toByteString } from "../bytes.ts";
import { encodeEntry } from "../compiled/encode.ts";
import { type Entry, lookupNames } from "../entry.ts";
import { TerminfoError } from "../errors.ts";
import {
  BERKELEY_MAGIC,
  berkeleyHash,
  HEADER,
  INLINE_ITEM,
  LONG_ITEM,
  LONG_REFERENCE,
  PAGE,
  PAGE_TYPE,
} from "./berkeley-format.ts";
import { bucketOf, ceilLog2, HASH_PROBE } from "./hash-table.ts";
import { ENTRY_RECORD, POINTER_RECORD } from "./records.ts";

const VERSION = 9;
const PAGE_SIZE = 4096;
/** As in Berkeley DB, a longer item gets pages of its own. */
const MAX_INLINE_SIZE = PAGE_SIZE / 4;
/** So few that most buckets fit on one page. */
const PAIRS_PER_BUCKET = 16;

/**
 * A Berkeley DB hash (version 9) laid out as ncurses' tic does it. A later entry takes a name from an earlier one, and
 * an entry that is left with no name is dropped. The same entries always give the same bytes.
 */
export function encodeDatabase(entries: Iterable<Entry>): Uint8Array {
  const records = recordsOf(entries);
  const bucketCount = 2 ** ceilLog2(Math.max(2, Math.ceil(records.size / PAIRS_PER_BUCKET)));
  const masks = { maxBucket: bucketCount - 1, highMask: bucketCount - 1, lowMask: bucketCount / 2 - 1 };
  const pages = new Pages();
  const header = pages.add(PAGE_TYPE.header);
  const lastPages = Array.from({ length: bucketCount }, () => pages.add(PAGE_TYPE.bucket));
  for (const key of [...records.keys()].sort(compareKeys)) {
    const bucket = bucketOf(berkeleyHash(key), masks);
    lastPages[bucket] = pages.addPair(lastPages[bucket] as DataView, key, records.get(key) as string);
  }

  const setWords = (offset: number, ...words: number[]): void => {
    for (const [index, word] of words.entries()) header.setUint32(offset + 4 * index, word, true);
  };
  setWords(HEADER.magic, BERKELEY_MAGIC, VERSION, PAGE_SIZE);
  setWords(HEADER.lastPage, pages.count - 1);
  // Berkeley DB's shared cache tells files apart by this.
  setWords(HEADER.fileId, berkeleyHash([...records.values()].sort().join("")), pages.count, records.size);
  setWords(HEADER.masks, masks.maxBucket, masks.highMask, masks.lowMask);
  setWords(HEADER.keyCount, records.size);
  setWords(HEADER.probeHash, berkeleyHash(HASH_PROBE));
  // In every doubling of the table, bucket b lies on page b + 1.
  setWords(HEADER.spares, ...Array<number>(ceilLog2(bucketCount) + 1).fill(1));
  return pages.join();
}

/** Berkeley DB searches a page by halves. Its order is that of the bytes, but with a prefix after the longer key. */
function compareKeys(a: string, b: string): number {
  if (a.startsWith(b) || b.startsWith(a)) return b.length - a.length;
  return a < b ? -1 : 1;
}

function recordsOf(entries: Iterable<Entry>): Map<string, string> {
  const latest = new Map<string, Entry>();
  const fields = new Map<string, string>();
  for (const entry of typeof entries?.[Symbol.iterator] === "function" ? entries : [undefined]) {
    if (!entry?.sections)
      throw new TerminfoError("INVALID_ARGUMENT", "encodeDatabase takes a list of entries.");
    latest.set(entry.names, entry);
    for (const name of lookupNames(entry)) fields.set(name, entry.names);
  }
  const records = new Map([...fields].map(([name, field]) => [name, POINTER_RECORD + field]));
  // Where a name is its whole name field the entry replaces the pointer, which would lead to itself.
  for (const field of new Set(fields.values())) {
    records.set(field, ENTRY_RECORD + toByteString(encodeEntry(latest.get(field) as Entry)));
  }
  return records;
}

class Pages {
  readonly #pages: DataView[] = [];

  get count(): number {
    return this.#pages.length;
  }

  add(type: number, previous?: DataView): DataView {
    const page = new DataView(new ArrayBuffer(PAGE_SIZE));
    // Position 1 of log 0 means that the page was never logged.
    page.setUint32(PAGE.logPosition, 1, true);
    page.setUint32(PAGE.number, this.count, true);
    page.setUint8(PAGE.type, type);
    if (type === PAGE_TYPE.bucket) page.setUint16(PAGE.extent, PAGE_SIZE, true);
    if (previous) {
      page.setUint32(PAGE.previous, previous.getUint32(PAGE.number, true), true);
      previous.setUint32(PAGE.next, this.count, true);
    }
    this.#pages.push(page);
    return page;
  }

  /** Adds to the bucket that ends with the page `last`, and returns the page that ends it now. */
  addPair(last: DataView, key: string, value: string): DataView {
    const items = [this.#item(key), this.#item(value)];
    const free = last.getUint16(PAGE.extent, true) - PAGE.body - 2 * last.getUint16(PAGE.count, true);
    const needed = items.reduce((sum, item) => sum + item.length + 2, 0);
    const page = needed <= free ? last : this.add(PAGE_TYPE.bucket, last);
    for (const item of items) {
      const count = page.getUint16(PAGE.count, true);
      const start = page.getUint16(PAGE.extent, true) - item.length;
      new Uint8Array(page.buffer).set(item, start);
      page.setUint16(PAGE.body + 2 * count, start, true);
      page.setUint16(PAGE.count, count + 1, true);
      page.setUint16(PAGE.extent, start, true);
    }
    return page;
  }

  join(): Uint8Array {
    const bytes = new Uint8Array(this.count * PAGE_SIZE);
    for (const [number, page] of this.#pages.entries())
      bytes.set(new Uint8Array(page.buffer), number * PAGE_SIZE);
    return bytes;
  }

  /** What stands for some content on a bucket page. */
  #item(content: string): Uint8Array {
    if (content.length <= MAX_INLINE_SIZE) return fromByteString(String.fromCharCode(INLINE_ITEM) + content);
    const reference = new DataView(new ArrayBuffer(LONG_REFERENCE.size));
    reference.setUint8(0, LONG_ITEM);
    reference.setUint32(LONG_REFERENCE.page, this.count, true);
    reference.setUint32(LONG_REFERENCE.length, content.length, true);
    let page: DataView | undefined;
    for (let start = 0; start < content.length; start += PAGE_SIZE - PAGE.body) {
      const piece = fromByteString(content.slice(start, start + PAGE_SIZE - PAGE.body));
      page = this.add(PAGE_TYPE.longItem, page);
      // On these pages the count is of references to the item.
      page.setUint16(PAGE.count, 1, true);
      page.setUint16(PAGE.extent, piece.length, true);
      new Uint8Array(page.buffer).set(piece, PAGE.body);
    }
    return new Uint8Array(reference.buffer);
  }
}
