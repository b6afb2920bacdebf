import { aroundBlockingChildren } from "../process/children.ts";
import type { Stop } from "../streams.ts";

/** A program that prints for longer than this without a frame is at work, and not making one. */
const LONGEST_WAIT = 16;

/** The time for which printed lines wait for the frame that goes with them: at most until the running code has ended. */
export class Deferral {
  readonly #print: () => void;
  readonly #isLocal: boolean;
  #since: number | undefined;
  #stopWatching: Stop | undefined;

  constructor(print: () => void, isLocal: boolean) {
    this.#print = print;
    this.#isLocal = isLocal;
  }

  /** Whether a line that is printed now may wait. If so, `print` is called unless `end` comes first. */
  admit(): boolean {
    if (this.#since !== undefined) return performance.now() - this.#since < LONGEST_WAIT;
    this.#since = performance.now();
    queueMicrotask(this.#expire);
    if (!this.#isLocal) return true;
    process.once("exit", this.#expire);
    this.#stopWatching = aroundBlockingChildren((_child, wait) => {
      this.#print();
      return wait();
    });
    return true;
  }

  end(): void {
    if (this.#since === undefined) return;
    this.#since = undefined;
    this.#stopWatching?.();
    if (this.#isLocal) process.off("exit", this.#expire);
  }

  readonly #expire = (): void => {
    this.end();
    this.#print();
  };
}
