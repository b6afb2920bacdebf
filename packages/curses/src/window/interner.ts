/** Below this many values a sweep is not worth its time. */
const FIRST_SWEEP = 1024;

/** Numbers values, so that a cell can hold one in an integer. A sweep frees the numbers that are out of use. */
export class Interner<Value> {
  readonly #ids = new Map<string | number, number>();
  readonly #values: (Value | undefined)[] = [];
  readonly #free: number[] = [];
  #sweepAt = FIRST_SWEEP;

  /** One more than the highest number given out. */
  get capacity(): number {
    return this.#values.length;
  }

  get isCrowded(): boolean {
    return this.#ids.size > this.#sweepAt;
  }

  get(id: number): Value {
    return this.#values[id] as Value;
  }

  find(key: string | number): number | undefined {
    return this.#ids.get(key);
  }

  add(key: string | number, value: Value): number {
    const id = this.#free.pop() ?? this.#values.length;
    this.#values[id] = value;
    this.#ids.set(key, id);
    return id;
  }

  /** Keeps the values flagged in `used`. The next sweep is due after `headroom` more, or as many as were kept. */
  sweep(used: Uint8Array, headroom: number): void {
    for (const [key, id] of this.#ids) {
      if (used[id]) continue;
      this.#ids.delete(key);
      this.#values[id] = undefined;
      this.#free.push(id);
    }
    this.#sweepAt = this.#ids.size + Math.max(this.#ids.size, headroom, FIRST_SWEEP);
  }
}
