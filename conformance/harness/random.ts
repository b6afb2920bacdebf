/** Shifts every seed, to run the random suites on other cases: `TINFO_SEED=1 npm run conformance`. */
const SHIFT = Number(process.env.TINFO_SEED || 0);
if (!Number.isSafeInteger(SHIFT)) throw new Error("TINFO_SEED must be a whole number.");

/** A seeded xorshift generator, so that every run compares the same cases. */
export class Random {
  #state: number;

  /** Seeded by an entry's name, the entry's cases are the same whatever else is installed. */
  constructor(seed: number | string) {
    const number = typeof seed === "string" ? hashOf(seed) : seed;
    this.#state = Math.imul(number + 1 + Math.imul(SHIFT, 0x85ebca6b), 0x9e3779b1) || 1;
  }

  /** An integer from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * limit);
  }

  chance(probability: number): boolean {
    return this.below(1_000_000) < probability * 1_000_000;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }
}

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}
