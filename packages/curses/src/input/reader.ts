import type { Entry } from "@tinfo/terminfo-db";
import type { Resource } from "../screen/resource.ts";
import { KeyDecoder } from "./decoder.ts";
import type { InputEvent } from "./events.ts";
import { checkWait, type EventQueue, type ReadOptions } from "./queue.ts";
import { asStream, checkInput, type Input, letFlow, listen, type Stop } from "./source.ts";

export interface ReaderOptions {
  /** How many milliseconds an ESC waits for the rest of a sequence. 50 by default. */
  readonly escapeDelay?: number | undefined;
}

export interface ReaderParts {
  readonly entry: Entry;
  readonly input: Input;
  readonly queue: EventQueue<InputEvent>;
  /** Sees each event as it arrives, whether or not anyone is reading, and returns true to keep it from the queue. */
  intercept(event: InputEvent): boolean;
}

const DEFAULT_ESCAPE_DELAY = 50;
const LEAST_WAITS = { ambiguous: 0, sequence: 1000, paste: 5000 };
/** With this many events unread, a stream is paused. */
const FULL_QUEUE = 10_000;

/** Fills a queue with the events of one input. It is the decoder's clock. */
export class KeyReader implements Resource {
  readonly #parts: ReaderParts;
  readonly #decoder: KeyDecoder;
  readonly #escapeDelay: number;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #stop: Stop | undefined;
  #isPaused = false;
  /** Whether it was we who paused the input, on releasing it. */
  #hasReleased = false;

  constructor(parts: ReaderParts, { escapeDelay = DEFAULT_ESCAPE_DELAY }: ReaderOptions) {
    checkInput(parts.input);
    checkWait("escapeDelay", escapeDelay);
    this.#parts = parts;
    this.#escapeDelay = escapeDelay;
    this.#decoder = new KeyDecoder(parts.entry);
  }

  acquire(): void {
    this.#isPaused = false;
    this.#stop = listen(
      this.#parts.input,
      (chunk) => this.#receive(chunk),
      () => this.#end(),
    );
    this.#awaitRest();
  }

  /** Pauses the input. Queued events and waiting readers stay. */
  release(): void {
    this.#stop?.();
    this.#stop = undefined;
    this.#hasReleased = true;
    clearTimeout(this.#timer);
  }

  /** The screen has ended: whoever waits for a key gets none. */
  finish(): void {
    if (this.#hasReleased) letFlow(this.#parts.input);
    this.#hasReleased = false;
    this.#parts.queue.dismiss();
  }

  read(options: ReadOptions): Promise<InputEvent | undefined> {
    const event = this.#parts.queue.read(options);
    this.#resumeIfEmpty();
    return event;
  }

  #resumeIfEmpty(): void {
    if (!this.#isPaused || !this.#stop || this.#parts.queue.length > 0) return;
    this.#isPaused = false;
    asStream(this.#parts.input)?.resume?.();
    this.#awaitRest();
  }

  #receive(chunk: Uint8Array | string): void {
    const stream = asStream(this.#parts.input);
    const isFull = (): boolean => this.#parts.queue.length >= FULL_QUEUE;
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
    this.#dispatch(this.#decoder.flush());
    this.#parts.queue.end();
  }

  #dispatch(events: InputEvent[]): void {
    for (const event of events) if (!this.#parts.intercept(event)) this.#parts.queue.push(event);
  }
}
