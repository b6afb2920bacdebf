// The hash files of Berkeley DB 4 and 5. Integers are in the byte order that the magic number reveals.

/** Berkeley DB 1.85 has the same number, at offset 0. */
export const BERKELEY_MAGIC = 0x061561;

/** Offsets in page 0. */
export const HEADER = {
  magic: 12,
  version: 16,
  pageSize: 20,
  encryption: 24,
  layoutFlags: 26,
  lastPage: 32,
  flags: 48,
  fileId: 52,
  masks: 72,
  keyCount: 88,
  probeHash: 92,
  spares: 96,
  size: 224,
} as const;

/** Offsets in every other page. `extent` is where a bucket page's items begin, or how much a long item's page holds. */
export const PAGE = {
  logPosition: 4,
  number: 8,
  previous: 12,
  next: 16,
  count: 20,
  extent: 22,
  type: 25,
  body: 26,
} as const;

export const PAGE_TYPE = { unsortedBucket: 2, longItem: 7, header: 8, bucket: 13 } as const;

/** An item's first byte. */
export const INLINE_ITEM = 1;
export const LONG_ITEM = 3;
/** What stands on the bucket page for a long item. */
export const LONG_REFERENCE = { page: 4, length: 8, size: 12 } as const;

/** FNV-1, starting from zero. */
export function berkeleyHash(key: string): number {
  let hash = 0;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash, 16_777_619) ^ key.charCodeAt(index);
  return hash >>> 0;
}
