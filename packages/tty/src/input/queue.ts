import { checkWait } from "../errors.ts";

/** How long to wait for a key. */
export interface ReadOptions {
  /** Milliseconds, after which the answer is `undefined`. By default there is no limit. */
  readonly timeout?: number | undefined;
  /** Aborting rejects the promise with the signal's reason. No key is lost. */
  readonly signal?: AbortSignal | undefined;
}

const MOST_EVENTS = 10_000;

/** Hands each event to one reader, in order. */
export class EventQueue<Event extends { readonly type: string }> {
  readonly #onWaiting: () => void;
  readonly #waiters: ((event: Event | undefined) => void)[] = [];
  #events: Event[] = [];
  /** How many of the events have been read: shifting a long array would take quadratic time. */
  #read = 0;
  #hasEnded = false;

  /** `onWaiting` is told when a wait starts or ends. */
  constructor(onWaiting: () => void) {
    this.#onWaiting = onWaiting;
  }

  get length(): number {
    return this.#events.length - this.#read;
  }

  get isAwaited(): boolean {
    return this.#waiters.length > 0;
  }

  /** It takes more all the same, but whoever fills it should stop. */
  get isFull(): boolean {
    return this.length >= MOST_EVENTS;
  }

  /** Hands an event to the reader that has waited longest, or else queues it. */
  push(event: Event): void {
    if (this.#waiters[0]) this.#waiters[0](event);
    // Of a run of sizes only the last matters.
    else if (event.type === "resize" && this.#events.at(-1)?.type === "resize")
      this.#events.splice(-1, 1, event);
    else this.#events.push(event);
  }

  /** Makes an event the next to be read. */
  unshift(event: Event): void {
    if (this.#waiters[0]) this.#waiters[0](event);
    else this.#events.splice(this.#read, 0, event);
  }

  /** Drops the unread events that fail a test. */
  keep(test: (event: Event) => boolean): void {
    this.#events = this.#events.slice(this.#read).filter(test);
    this.#read = 0;
  }

  /** Answers every waiting reader with `undefined`. */
  dismiss(): void {
    while (this.#waiters[0]) this.#waiters[0](undefined);
  }

  /** From now on, nobody waits on an empty queue. */
  end(): void {
    this.#hasEnded = true;
    this.dismiss();
  }

  async read({ timeout = Infinity, signal }: ReadOptions): Promise<Event | undefined> {
    if (timeout !== Infinity) checkWait("timeout", timeout);
    signal?.throwIfAborted();
    if (this.length > 0) return this.#take();
    if (this.#hasEnded) return undefined;
    return new Promise((resolve, reject) => {
      const finish = (): void => {
        this.#waiters.splice(this.#waiters.indexOf(answer), 1);
        clearTimeout(timer);
        signal?.removeEventListener("abort", abort);
        this.#onWaiting();
      };
      const answer = (event: Event | undefined): void => {
        finish();
        resolve(event);
      };
      const abort = (): void => {
        finish();
        reject(signal?.reason);
      };
      const timer = timeout === Infinity ? undefined : setTimeout(() => answer(undefined), timeout);
      signal?.addEventListener("abort", abort);
      this.#waiters.push(answer);
      this.#onWaiting();
    });
  }

  #take(): Event | undefined {
    const event = this.#events[this.#read++];
    if (this.#read * 2 >= this.#events.length) {
      this.#events = this.#events.slice(this.#read);
      this.#read = 0;
    }
    return event;
  }
}
