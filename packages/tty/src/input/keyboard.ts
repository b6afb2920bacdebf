import type { ReplyEvent, TerminalEvent } from "@tinfo/input";
import { setReading, takeStaleInput } from "../process/echo.ts";
import { signalKeysOf } from "../process/signal-keys.ts";
import { belongsToProcess } from "../process/streams.ts";
import { readWaiting } from "../process/waiting-input.ts";
import {
  asStream,
  type Chunk,
  descriptorOf,
  type Input,
  isTty,
  type Stop,
  type StreamInput,
  toBytes,
} from "../streams.ts";
import { afterLooking, within } from "../timers.ts";
import { Decoding } from "./decoding.ts";
import { Questions, SENTINEL } from "./questions.ts";
import { isTyping, type KeyReader, type Reader } from "./reader.ts";
import { TtySettings } from "./settings.ts";
import { asNodeInput, listen, putBack, saveFlow } from "./source.ts";
import { Typeahead } from "./typeahead.ts";

/** How many milliseconds the last question waits: on a line whose speed is not known, and on a fast one. */
const LONGEST_ROUND_TRIP = 3000;
const SHORTEST_TIMEOUT = 1000;
const URGENT_WAIT = 200;
const MOST_SIZES = 4;

const keyboards = /* @__PURE__ */ new WeakMap<Input, Keyboard>();

/** The only reader of one input. Replies go to whoever asked, and keys to the reader that came last. */
export class Keyboard {
  readonly settings: TtySettings;
  readonly questions: Questions = new Questions();
  hasEnded = false;
  readonly #input: Input;
  readonly #stream: StreamInput | undefined;
  readonly #isLocal: boolean;
  /** The descriptor, if the input is one of the process's ttys. */
  readonly #tty: number | undefined;
  #readers: Reader[] = [];
  #decoding: Decoding | undefined;
  #typeahead: Typeahead | undefined;
  #signalKeys: ReadonlyMap<string, NodeJS.Signals> | undefined;
  #stopListening: Stop | undefined;
  #restoreFlow: Stop | undefined;
  #cancelFlush: Stop | undefined;
  #asking: Promise<unknown> | undefined;
  #waits = 0;
  #hasOtherReader = false;
  /** Paused until a full queue has been read. */
  #isBlocked = false;
  #isDiscarding = false;

  static of(input: Input): Keyboard {
    const keyboard = keyboards.get(input) ?? new Keyboard(input);
    keyboards.set(input, keyboard);
    return keyboard;
  }

  private constructor(input: Input) {
    this.#input = input;
    this.#stream = asStream(input);
    this.#isLocal = belongsToProcess(input);
    this.#tty = this.#isLocal && isTty(input) ? descriptorOf(input) : undefined;
    this.settings = new TtySettings(this.#stream);
  }

  get readerCount(): number {
    return this.#readers.length;
  }

  /** Puts a reader before all others. */
  join(reader: Reader): void {
    this.#restoreFlow ??= saveFlow(this.#input);
    this.#readers = [...this.#readers.filter((other) => other !== reader), reader];
    this.update(reader);
  }

  leave(reader: Reader): void {
    if (!this.#readers.includes(reader)) return;
    this.#readers = this.#readers.filter((other) => other !== reader);
    this.update(reader);
    if (this.#readers.length > 0) return;
    this.#restoreFlow?.();
    this.#restoreFlow = undefined;
  }

  /** Follows a change in whether a reader is active. */
  update(changed: Reader): void {
    const front = this.#readers.findLast((reader) => reader.isActive);
    if (!front) {
      this.#stop(changed);
      return;
    }
    if (!this.#stopListening) this.#start(front);
    if (this.hasEnded) changed.keys?.queue.end();
    const typeahead = this.#typeahead;
    if (typeahead && this.#keyReader) {
      this.#typeahead = undefined;
      this.#receive(typeahead.bytes);
    }
    this.readOn();
    this.#awaitRest();
  }

  /** To be called when a wait has started or ended, or a queue has been read. */
  readOn(): void {
    if (!this.#stopListening) return;
    // The input is always read, for Ctrl-C, but should hold the process only while something is awaited.
    const isAwaited = (reader: Reader): boolean => reader.keepsAlive || Boolean(reader.keys?.queue.isAwaited);
    this.#keepAlive(this.#hasOtherReader || this.#waits > 0 || this.#readers.some(isAwaited));
    if (!this.#isBlocked || (this.#waits === 0 && this.#keyReader?.keys?.queue.length)) return;
    this.#isBlocked = false;
    this.#stream?.resume?.();
    this.#awaitRest();
  }

  /** One round trip. Gives the replies, DA1's last, or `undefined` if that did not come in time. */
  async ask(
    requests: string,
    send: (bytes: string) => void,
    timeout: number,
  ): Promise<ReplyEvent[] | undefined> {
    // A position can be told from a key only for one question at a time.
    while (this.#asking) await this.#asking;
    if (this.hasEnded || this.#typeahead?.isFull) return undefined;
    const { answer, owedPositions } = this.questions.add(requests, timeout);
    for (const part of [this.#decoding, this.#typeahead]) part?.decoder.expectPosition(owedPositions);
    const asking = this.#await(answer, timeout);
    this.#asking = asking;
    try {
      send(requests + SENTINEL);
      return await asking;
    } finally {
      this.#asking = undefined;
    }
  }

  /** Waits for the replies that are owed. With `send`, also for all that the terminal has sent by now. */
  async drain(send: ((bytes: string) => void) | undefined): Promise<void> {
    const { unanswered } = this.questions;
    // A terminal that is silent is not asked again.
    if (unanswered && !(await this.#await(unanswered.answer, this.#timeLeft))) return;
    const { roundTrip } = this.questions;
    const timeout = roundTrip === undefined ? LONGEST_ROUND_TRIP : Math.max(2 * roundTrip, SHORTEST_TIMEOUT);
    if (send) await this.ask("", send, timeout);
  }

  /** Takes in what the tty holds, so that a Ctrl-C typed during blocking work counts. False if there is no way. */
  readNow(): boolean {
    if (this.#tty === undefined || !this.#stopListening || this.#isBlocked || this.hasEnded) return false;
    const bytes = readWaiting(this.#tty);
    if (bytes?.length) this.#receive(bytes);
    return bytes !== undefined;
  }

  /** Blocks until the replies that are owed have come. `isUrgent` gives them no longer than the last ones took. */
  drainNow(isUrgent: boolean): void {
    const limit = isUrgent ? 2 * (this.questions.roundTrip ?? 0) + URGENT_WAIT : Infinity;
    const deadline = performance.now() + limit;
    while (this.#timeLeft > 0 && performance.now() < deadline && this.readNow()) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }

  /** Drops what has been typed and not read. Half a sequence must wait for its rest, or that would be typed. */
  discard(keys: KeyReader): void {
    if (this.#keyReader?.keys === keys && this.#stream) {
      this.#isDiscarding = true;
      while (asNodeInput(this.#stream).read?.());
      // What is still in a tty comes only when the event loop has looked.
      if (descriptorOf(this.#stream) === undefined) this.#isDiscarding = false;
      else afterLooking(0, () => (this.#isDiscarding = false));
    }
    keys.queue.keep((event) => !isTyping(event));
    this.readOn();
  }

  /** Hands what was typed while nobody read keys back to the input, and gives what that would not take. */
  returnTypeahead(): Uint8Array {
    if (this.#readers.length > 0 || !this.#typeahead) return new Uint8Array();
    const { bytes } = this.#typeahead;
    this.#typeahead = undefined;
    return putBack(this.#input, bytes);
  }

  get #keyReader(): Reader | undefined {
    return this.#readers.findLast((reader) => reader.isActive && reader.keys);
  }

  /** For how many more milliseconds an unanswered question is worth waiting for. */
  get #timeLeft(): number {
    const { unanswered } = this.questions;
    return unanswered ? Math.max(unanswered.awaitedUntil - performance.now(), 0) : 0;
  }

  async #await(
    answer: Promise<ReplyEvent[] | undefined>,
    timeout: number,
  ): Promise<ReplyEvent[] | undefined> {
    this.#waits++;
    this.readOn();
    const replies = await within(timeout, answer);
    this.#waits--;
    this.readOn();
    return replies;
  }

  #start(reader: Reader): void {
    const stream = this.#stream && asNodeInput(this.#stream);
    this.#hasOtherReader = Boolean(stream?.readableFlowing && stream.listenerCount?.("data"));
    this.settings.take(reader.settings.program);
    setReading(this, this.#tty !== undefined);
    this.#stopListening = listen(
      this.#input,
      (chunk) => this.#receive(chunk),
      () => this.#end(),
    );
    // At once where that can be done, since the answer may follow the question within a turn of the event loop.
    if (this.#tty === undefined || !reader.keys || !takeStaleInput()) return;
    if (!readWaiting(this.#tty)) this.discard(reader.keys);
  }

  #stop(reader: Reader): void {
    if (!this.#stopListening) return;
    this.#stopListening();
    this.#stopListening = undefined;
    this.#cancelFlush?.();
    this.#isBlocked = false;
    this.#signalKeys = undefined;
    // Standard input is left as Node made it. Any other tty stream must not keep the process alive.
    this.#keepAlive(this.#hasOtherReader || reader.keepsAlive || this.#stream?.fd === 0);
    setReading(this, false);
    this.settings.restore(reader.settings.shell);
  }

  #keepAlive(flag: boolean): void {
    if (this.#isLocal && this.#stream) asNodeInput(this.#stream)[flag ? "ref" : "unref"]?.();
  }

  #receive(chunk: Chunk): void {
    const reader = this.#keyReader;
    if (reader?.keys) this.#decode(chunk, reader, reader.keys);
    else this.#keepForLater(chunk);
  }

  #decode(chunk: Chunk, reader: Reader, keys: KeyReader): void {
    const { queue } = keys;
    // An input that cannot be paused loses what comes next, as a tty with a full buffer does.
    if (queue.isFull && !this.#stream?.pause) return;
    if (!this.#decoding || (this.#decoding.options !== keys && !this.#decoding.decoder.unfinished)) {
      this.#decoding = new Decoding(keys);
      this.#decoding.decoder.expectPosition(this.questions.owedPositions);
    }
    this.#dispatch(this.#decoding.push(chunk), reader);
    if (queue.isFull && this.#stream?.pause) {
      this.#isBlocked = true;
      this.#stream.pause();
    }
    this.#awaitRest();
  }

  #keepForLater(chunk: Chunk): void {
    if (!this.#typeahead) {
      this.#typeahead = new Typeahead((event) => this.#claim(event, this.#readers.at(-1)));
      this.#typeahead.decoder.expectPosition(this.questions.owedPositions);
    }
    this.#typeahead.push(toBytes(chunk));
    if (this.#typeahead?.isFull) this.questions.giveUp();
  }

  #awaitRest(): void {
    this.#cancelFlush?.();
    const wait = this.#decoding?.waitForRest(this.questions.expectsReply);
    if (wait === undefined || this.#isBlocked || !this.#keyReader) return;
    this.#cancelFlush = afterLooking(wait, () => this.#flush());
  }

  #flush(): void {
    const reader = this.#keyReader;
    if (reader && this.#decoding) this.#dispatch(this.#decoding.flush(), reader);
  }

  #end(): void {
    this.#cancelFlush?.();
    this.hasEnded = true;
    this.#flush();
    for (const reader of this.#readers) reader.keys?.queue.end();
    this.questions.giveUp();
  }

  #dispatch(events: readonly TerminalEvent[], reader: Reader): void {
    const { queue, filter } = reader.keys as KeyReader;
    // A new size is costly to follow, so of a flood only the last few count.
    const outdated = new Set(events.filter(({ type }) => type === "resize").slice(0, -MOST_SIZES));
    for (const decoded of events) {
      if (outdated.has(decoded)) continue;
      const event = this.#claim(decoded, reader) ? undefined : filter(decoded);
      if (event && !(this.#isDiscarding && isTyping(event))) queue.push(event);
    }
  }

  /** Deals with a reply to one of our questions, or a key that stands for a signal. */
  #claim(event: TerminalEvent, reader: Reader | undefined): boolean {
    if (this.questions.take(event)) return true;
    if (event.type !== "key" || !event.ctrl || this.#tty === undefined || !reader?.raise) return false;
    this.#signalKeys ??= signalKeysOf(this.#tty);
    const signal = this.#signalKeys.get(event.name);
    if (signal) reader.raise(signal);
    return signal !== undefined;
  }
}
