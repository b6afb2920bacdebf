import type { Stop } from "./streams.ts";

/** A timeout for input. If the program was busy, that may have come unnoticed: a second timer lets the event loop look. */
export function afterLooking(ms: number, callback: () => void): Stop {
  let timer = setTimeout(() => {
    timer = setTimeout(callback);
  }, ms);
  return () => clearTimeout(timer);
}

/** The promise's value, or `undefined` if that has not come in time. */
export function within<Value>(ms: number, promise: Promise<Value>): Promise<Value | undefined> {
  return new Promise((resolve) => {
    const cancel = afterLooking(ms, () => resolve(undefined));
    void promise.then((value) => {
      cancel();
      resolve(value);
    });
  });
}

/** A timer that does not keep the process alive. A browser's timers have no `unref`. */
export function inBackground(ms: number, callback: () => void): Stop {
  const timer = setTimeout(callback, ms);
  timer.unref?.();
  return () => clearTimeout(timer);
}

/** Allows so much of something in each period, and tells how long to wait beyond that. */
export class Budget {
  readonly #amount: number;
  readonly #period: number;
  #spent = 0;
  #periodEnd = 0;

  constructor(amount: number, period: number) {
    this.#amount = amount;
    this.#period = period;
  }

  /** In milliseconds. The clock is read each time, since a program that is busy runs no timers. */
  get wait(): number {
    const now = performance.now();
    if (now >= this.#periodEnd) {
      this.#periodEnd = now + this.#period;
      this.#spent = 0;
    }
    return this.#spent < this.#amount ? 0 : this.#periodEnd - now;
  }

  spend(amount: number): void {
    this.#spent += amount;
  }
}
