// What the two Berkeley containers share. Keys and values are byte strings.
import type { DatabaseFile } from "./database-file.ts";

/** A header holds the hash of this, to show which function the file was written with. */
export const HASH_PROBE = "%$sniglet^&\0";

export interface Pair {
  readonly key: string;
  /** Where in the file the pair's page starts. */
  readonly offset: number;
  /** Reads the value, which may lie on further pages. */
  value(): string;
}

export interface BucketMasks {
  readonly maxBucket: number;
  readonly highMask: number;
  readonly lowMask: number;
}

/** The pages that one operation has read. No page belongs to two chains, so a second visit means a cycle. */
export type Visited = Set<number>;

export interface HashTable {
  readonly masks: BucketMasks;
  /** How many pairs there are, if the format can be trusted on that. */
  readonly keyCount?: number;
  hash(key: string): number;
  pairs(bucket: number, visited: Visited): Iterable<Pair>;
  /** Throws if a bucket that looks empty may have been cut off. */
  checkEmpty?(bucket: number): void;
}

export function bucketOf(hash: number, { maxBucket, highMask, lowMask }: BucketMasks): number {
  const bucket = (hash & highMask) >>> 0;
  return bucket > maxBucket ? (bucket & lowMask) >>> 0 : bucket;
}

/** The smallest k with 2 ** k >= count. */
export function ceilLog2(count: number): number {
  return 32 - Math.clz32(count - 1);
}

/** Reads the three words that choose a bucket. If they disagreed, a look-up would quietly go to the wrong one. */
export function readMasks(file: DatabaseFile, word: (offset: number) => number, offset: number): BucketMasks {
  const [maxBucket, highMask, lowMask] = [word(offset), word(offset + 4), word(offset + 8)];
  const areMasks = highMask < 2 ** 31 && (highMask & (highMask + 1)) === 0 && lowMask === highMask >>> 1;
  if (areMasks && lowMask <= maxBucket && maxBucket <= highMask) return { maxBucket, highMask, lowMask };
  throw file.fault("header", offset, "the number of buckets does not fit their masks");
}

export function checkPageSize(file: DatabaseFile, offset: number, size: number, smallest: number): void {
  if (size >= smallest && size <= 65_536 && (size & (size - 1)) === 0) return;
  throw file.fault("header", offset, `${size} is not a valid page size`);
}

export function visit(file: DatabaseFile, visited: Visited, page: number, pageSize: number): void {
  if (visited.has(page)) throw file.fault(`page ${page}`, page * pageSize, "its pages form a cycle");
  visited.add(page);
}

export function lookUp(table: HashTable, key: string): Pair | undefined {
  const bucket = bucketOf(table.hash(key), table.masks);
  for (const pair of table.pairs(bucket, new Set())) if (pair.key === key) return pair;
  table.checkEmpty?.(bucket);
  return undefined;
}

/** Every pair, each checked to lie where a look-up would seek it. */
export function* allPairs(file: DatabaseFile, table: HashTable): Iterable<Pair> {
  const visited: Visited = new Set();
  let missing = table.keyCount ?? 0;
  for (let bucket = 0; bucket <= table.masks.maxBucket; bucket++) {
    for (const pair of table.pairs(bucket, visited)) {
      if (bucketOf(table.hash(pair.key), table.masks) !== bucket) {
        throw file.fault(`bucket ${bucket}`, pair.offset, "a key lies in the wrong bucket");
      }
      missing--;
      yield pair;
    }
  }
  if (missing > 0)
    throw file.fault(
      "buckets",
      file.size,
      `it is truncated or partly erased, and lacks ${missing} of its keys`,
    );
}
