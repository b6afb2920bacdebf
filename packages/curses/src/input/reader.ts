import { Decoder, type DecoderOptions, type TerminalEvent } from "@tinfo/input";
import type { Entry } from "@tinfo/terminfo-db";
import type { Resource } from "../screen/resource.ts";
import { invalid } from "../window/arguments.ts";
import { asRequested, type ScreenEvent } from "./events.ts";
import type { Protocols } from "./protocols.ts";
import { checkWait, type EventQueue, type ReadOptions } from "./queue.ts";
import {
  asStream,
  checkInput,
  descriptorOf,
  holdsBack,
  type Input,
  letFlow,
  listen,
  type Stop,
} from "./source.ts";

export interface ReaderOptions extends DecoderOptions {
  /** How many milliseconds an ESC waits for the rest of a sequence. 50 by default. */
  readonly escapeDelay?: number | undefined;
}

export interface ReaderParts {
  readonly entry: Entry;
  readonly input: Input;
  readonly queue: EventQueue<ScreenEvent>;
  readonly protocols: Protocols;
  /** Sees each event as it arrives, whether or not anyone is reading, and returns true to keep it from the queue. */
  intercept(event: ScreenEvent): boolean;
}

/** What a screen needs of the probe's result. */
export interface Probed {
  readonly status: "answered" | "silent" | "skipped";
  readonly unread: Uint8Array;
  readonly owedPositions: number;
  readonly scheme?: "light" | "dark" | undefined;
}

const DEFAULT_ESCAPE_DELAY = 50;
/** How long the rest is awaited at least, by what has come of it. */
const LEAST_WAITS = { ambiguous: 0, sequence: 1000, paste: 5000 };
/** For this long after a question has timed out, whatever starts like a reply is given more time. */
const PATIENCE = 10_000;
const PATIENT_WAITS = { ambiguous: 1000, sequence: PATIENCE, paste: 5000 };
/** Nearly every terminal answers this, and only after all that it had to report. */
const DA1 = "\x1b[c";
const ANSWER_TIMEOUT = 1000;
const SHORT_TIMEOUT = 100;

/** Fills a queue with the events of one input. It is the decoder's clock. */
export class KeyReader implements Resource {
  readonly #parts: ReaderParts;
  readonly #decoder: Decoder;
  readonly #escapeDelay: number;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #stop: Stop | undefined;
  /** Paused until the queue has been read. */
  #isBlocked = false;
  /** Paused by us, or by the probe, on letting go of it. */
  #wasLeftPaused = false;
  #isDiscarding = false;
  #hasEnded = false;
  /** Our questions end in DA1. Until its reply, all replies are ours, and no event. */
  #isUnanswered = false;
  #patientUntil = 0;
  #onAnswered: (() => void) | undefined;

  constructor(
    parts: ReaderParts,
    { escapeDelay = DEFAULT_ESCAPE_DELAY, controlKeys = false }: ReaderOptions,
  ) {
    checkInput(parts.input);
    checkWait("escapeDelay", escapeDelay);
    if (typeof controlKeys !== "boolean") throw invalid("controlKeys must be a boolean", controlKeys);
    this.#parts = parts;
    this.#escapeDelay = escapeDelay;
    this.#decoder = new Decoder(parts.entry, { controlKeys });
  }

  /** Goes on from where the probe stopped reading. */
  takeOver({ status, unread, owedPositions }: Probed): void {
    if (status === "skipped") return;
    if (status === "silent") this.#expectAnswer();
    this.#wasLeftPaused = true;
    this.#decoder.expectPosition(owedPositions);
    this.#dispatch(this.#decoder.push(unread));
    // What nothing holds back for us would be lost, or cut in two, by the first refresh.
    if (!holdsBack(this.#parts.input)) this.acquire();
  }

  acquire(): void {
    this.#isBlocked = false;
    this.#stop ??= listen(
      this.#parts.input,
      (chunk) => this.#receive(chunk),
      () => this.#end(),
    );
    this.#awaitRest();
  }

  /** Pauses the input. Queued events and waiting readers stay. */
  release(): void {
    if (!this.#stop) return;
    this.#stop();
    this.#stop = undefined;
    this.#wasLeftPaused = true;
    clearTimeout(this.#timer);
  }

  /** The screen has ended: whoever waits for a key gets none. */
  finish(): void {
    this.release();
    if (this.#wasLeftPaused) letFlow(this.#parts.input);
    this.#wasLeftPaused = false;
    this.#parts.queue.dismiss();
  }

  read(options: ReadOptions): Promise<ScreenEvent | undefined> {
    const event = this.#parts.queue.read(options);
    if (this.#parts.queue.length === 0) this.#unblock();
    return event;
  }

  /** Drops what has been typed and not read. A new size is no typing, and half a sequence must wait for its rest. */
  discard(): void {
    const stream = asStream(this.#parts.input);
    if (this.#stop && stream) {
      this.#isDiscarding = true;
      while (stream.read?.());
      // What is still in a tty comes only when the event loop has looked.
      if (descriptorOf(stream) === undefined) this.#isDiscarding = false;
      else setTimeout(() => setTimeout(() => (this.#isDiscarding = false)));
    }
    this.#parts.queue.keep((event) => !isTyping(event));
    this.#unblock();
  }

  /** What to send last, and when the terminal has answered it or been given up. One that is silent is not asked again. */
  askLastQuestion(): { question: string; answer: Promise<void> } {
    if (this.#hasEnded) return { question: "", answer: Promise.resolve() };
    if (this.#isUnanswered) return { question: "", answer: this.#untilAnswered(SHORT_TIMEOUT) };
    this.#expectAnswer();
    return { question: DA1, answer: this.#untilAnswered(ANSWER_TIMEOUT) };
  }

  async #untilAnswered(timeout: number): Promise<void> {
    this.#unblock();
    let timer: ReturnType<typeof setTimeout> | undefined;
    await new Promise<void>((resolve) => {
      this.#onAnswered = resolve;
      timer = setTimeout(() => (timer = setTimeout(resolve)), timeout);
    });
    clearTimeout(timer);
  }

  #expectAnswer(): void {
    this.#isUnanswered = true;
    this.#patientUntil = performance.now() + PATIENCE;
  }

  #unblock(): void {
    if (!this.#isBlocked || !this.#stop) return;
    this.#isBlocked = false;
    asStream(this.#parts.input)?.resume?.();
    this.#awaitRest();
  }

  #receive(chunk: Uint8Array | string): void {
    const { input, queue } = this.#parts;
    const stream = asStream(input);
    // An input that cannot be paused loses what comes next, as a tty with a full buffer does.
    if (queue.isFull && !stream?.pause) return;
    this.#dispatch(this.#decoder.push(chunk));
    if (queue.isFull && stream?.pause) {
      this.#isBlocked = true;
      stream.pause();
    }
    this.#awaitRest();
  }

  #awaitRest(): void {
    clearTimeout(this.#timer);
    const { unfinished } = this.#decoder;
    if (!unfinished || this.#isBlocked || !this.#stop) return;
    const expectsReply = this.#isUnanswered && performance.now() < this.#patientUntil;
    const waits = expectsReply || this.#parts.protocols.spellsEscape ? PATIENT_WAITS : LEAST_WAITS;
    const flush = (): void => this.#dispatch(this.#decoder.flush());
    // If the program was busy, the rest may have come unnoticed: a second timer lets the event loop look first.
    const lookThenFlush = (): void => {
      this.#timer = setTimeout(flush);
    };
    this.#timer = setTimeout(lookThenFlush, Math.max(this.#escapeDelay, waits[unfinished]));
  }

  #end(): void {
    clearTimeout(this.#timer);
    this.#hasEnded = true;
    this.#dispatch(this.#decoder.flush());
    this.#parts.queue.end();
    this.#onAnswered?.();
  }

  #dispatch(events: TerminalEvent[]): void {
    const { protocols, queue, intercept } = this.#parts;
    for (const decoded of events) {
      if (decoded.type === "reply" && this.#isUnanswered) {
        this.#isUnanswered = decoded.to !== "DA1";
        if (!this.#isUnanswered) this.#onAnswered?.();
        continue;
      }
      const event = asRequested(decoded, protocols.reports);
      if (!intercept(event) && !(this.#isDiscarding && isTyping(event))) queue.push(event);
    }
  }
}

function isTyping({ type }: ScreenEvent): boolean {
  return type !== "resize" && type !== "focus" && type !== "scheme";
}
