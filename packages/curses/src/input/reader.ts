import type { Entry } from "@tinfo/terminfo-db";
import { CursesError } from "../errors.ts";
import { KeyDecoder } from "./decoder.ts";
import type { InputEvent } from "./events.ts";
import { asStream, type Input, listen, type Stop } from "./source.ts";

/** How long to wait for a key. */
export interface ReadOptions {
  /** Milliseconds, after which the answer is `undefined`. By default there is no limit. */
  readonly timeout?: number | undefined;
  /** Aborting rejects the promise with the signal's reason. No key is lost. */
  readonly signal?: AbortSignal | undefined;
}

/** What the owner of a reader may want to know. */
export interface ReaderHooks {
  /** Sees each event as it arrives, whether or not anyone is reading, and returns true to keep it from the queue. */
  intercept(event: InputEvent): boolean;
  /** Told when a wait for a key starts or ends. */
  waitingChanged(): void;
}

const DEFAULT_ESCAPE_DELAY = 50;
const LEAST_WAITS = { ambiguous: 0, sequence: 1000, paste: 5000 };
/** What `setTimeout` can count. */
const LONGEST_WAIT = 0x7fffffff;
/** With this many events unread, a stream is paused. */
const FULL_QUEUE = 10_000;

/** Queues the events of one input, and hands each to one reader, in order. */
export class KeyReader {
  readonly #input: Input;
  readonly #decoder: KeyDecoder;
  readonly #hooks: ReaderHooks;
  readonly #escapeDelay: number;
  readonly #waiters: ((event: InputEvent | undefined) => void)[] = [];
  #queue: InputEvent[] = [];
  /** How much of the queue has been read: shifting a long array would take quadratic time. */
  #read = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #stop: Stop | undefined;
  #isPaused = false;
  #hasEnded = false;

  constructor(entry: Entry, input: Input, hooks: ReaderHooks, escapeDelay: number = DEFAULT_ESCAPE_DELAY) {
    checkWait("escapeDelay", escapeDelay);
    this.#escapeDelay = escapeDelay;
    this.#input = input;
    this.#decoder = new KeyDecoder(entry);
    this.#hooks = hooks;
  }

  get isWaiting(): boolean {
    return this.#waiters.length > 0;
  }

  start(): void {
    this.#isPaused = false;
    this.#stop ??= listen(
      this.#input,
      (chunk) => this.#receive(chunk),
      () => this.#end(),
    );
    this.#awaitRest();
  }

  /** Lets go of the input. Queued events and waiting readers stay. */
  stop(): void {
    this.#stop?.();
    this.#stop = undefined;
    clearTimeout(this.#timer);
  }

  /** Answers every waiting reader with `undefined`. */
  release(): void {
    while (this.isWaiting) this.#waiters[0]?.(undefined);
  }

  /** Hands an event to the reader that has waited longest, or else queues it. */
  deliver(event: InputEvent): void {
    if (this.isWaiting) this.#waiters[0]?.(event);
    // Of a run of sizes only the last matters.
    else if (event.type === "resize" && this.#queue.at(-1)?.type === "resize")
      this.#queue.splice(-1, 1, event);
    else this.#queue.push(event);
  }

  async read({ timeout = Infinity, signal }: ReadOptions): Promise<InputEvent | undefined> {
    if (timeout !== Infinity) checkWait("timeout", timeout);
    signal?.throwIfAborted();
    if (this.#queue.length > 0) return this.#take();
    if (this.#hasEnded) return undefined;
    return new Promise((resolve, reject) => {
      const finish = (): void => {
        this.#waiters.splice(this.#waiters.indexOf(answer), 1);
        clearTimeout(timer);
        signal?.removeEventListener("abort", abort);
        this.#hooks.waitingChanged();
      };
      const answer = (event: InputEvent | undefined): void => {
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
      this.#hooks.waitingChanged();
    });
  }

  #take(): InputEvent | undefined {
    const event = this.#queue[this.#read++];
    if (this.#read * 2 < this.#queue.length) return event;
    this.#queue = this.#queue.slice(this.#read);
    this.#read = 0;
    if (this.#isPaused && this.#stop && this.#queue.length === 0) {
      this.#isPaused = false;
      asStream(this.#input)?.resume?.();
      this.#awaitRest();
    }
    return event;
  }

  #receive(chunk: Uint8Array | string): void {
    const stream = asStream(this.#input);
    const isFull = (): boolean => this.#queue.length - this.#read >= FULL_QUEUE;
    // An input that cannot be paused loses what comes next, as a tty with a full buffer does.
    if (isFull() && !stream?.pause) return;
    this.#dispatch(this.#decoder.push(chunk));
    if (isFull() && stream?.pause) {
      this.#isPaused = true;
      stream.pause();
    }
    this.#awaitRest();
  }

  #awaitRest(): void {
    clearTimeout(this.#timer);
    const { unfinished } = this.#decoder;
    if (!unfinished || this.#isPaused || !this.#stop) return;
    const flush = (): void => this.#dispatch(this.#decoder.flush());
    // If the program was busy, the rest may have come unnoticed: a second timer lets the event loop look first.
    const lookThenFlush = (): void => {
      this.#timer = setTimeout(flush);
    };
    this.#timer = setTimeout(lookThenFlush, Math.max(this.#escapeDelay, LEAST_WAITS[unfinished]));
  }

  #end(): void {
    clearTimeout(this.#timer);
    this.#hasEnded = true;
    this.#dispatch(this.#decoder.flush());
    this.release();
  }

  #dispatch(events: InputEvent[]): void {
    for (const event of events) if (!this.#hooks.intercept(event)) this.deliver(event);
  }
}

function checkWait(name: string, ms: number): void {
  if (typeof ms === "number" && ms >= 0 && ms <= LONGEST_WAIT) return;
  throw new CursesError("INVALID_ARGUMENT", `${name} must be from 0 to ${LONGEST_WAIT} milliseconds.`);
}
