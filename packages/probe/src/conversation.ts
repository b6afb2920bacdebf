import { Decoder, type ReplyEvent, type TerminalEvent } from "@tinfo/input";
import { createEntry } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { borrow, type GiveBack, type Input, send, watchErrors } from "./connection.ts";

export const ASK_POSITION = "\x1b[6n";

/** Terminals answer in order, and nearly all answer DA1. What is unanswered when its reply comes is unsupported. */
const SENTINEL = "\x1b[c";

/** More than any round asks for. Further replies are dropped. */
const MOST_REPLIES = 256;
/** The longest reply that is believed. */
const LONGEST_REPLY = 1024;
/** With this many bytes of the user's in hand, the probe gives up. */
const MOST_UNREAD = 1 << 18;

/** The replies of one kind. */
export function repliesTo<Request extends ReplyEvent["to"]>(
  replies: readonly ReplyEvent[],
  request: Request,
): (ReplyEvent & { to: Request })[] {
  return replies.filter((reply): reply is ReplyEvent & { to: Request } => reply.to === request);
}

/** Asks in rounds, and sorts what comes into replies and the user's own bytes. */
export class Conversation {
  readonly #output: Output;
  readonly #timeout: number;
  readonly #giveBack: GiveBack;
  readonly #errorWatches: (() => void)[];
  /** With no entry's keys, which might shadow a reply. */
  readonly #decoder = new Decoder(createEntry("plain"));
  /** All that has come, less the replies. */
  #unread = "";
  #replies: ReplyEvent[] = [];
  #settle: ((isAnswered: boolean) => void) | undefined;
  #isOver = false;
  #hasHungUp = false;
  /** How many positions were asked for and have not come. */
  owedPositions = 0;

  constructor(output: Output, input: Input, timeout: number) {
    this.#output = output;
    this.#timeout = timeout;
    this.#errorWatches = [output, input].map((stream) => watchErrors(stream, () => this.#hangUp()));
    this.#giveBack = borrow(
      input,
      (chunk) => this.#receive(chunk),
      () => this.#hangUp(),
    );
  }

  /** One round trip. Gives the replies, DA1's last, or `undefined` if that did not come in time. */
  async ask(requests: string): Promise<ReplyEvent[] | undefined> {
    if (this.#isOver) return undefined;
    const replies: ReplyEvent[] = [];
    this.#replies = replies;
    this.owedPositions = requests.split(ASK_POSITION).length - 1;
    this.#decoder.expectPosition(this.owedPositions);
    const answer = new Promise<boolean>((resolve) => {
      this.#settle = resolve;
    });
    // If the program was busy, the answer may have come unnoticed: a second timer lets the event loop look first.
    let timer = setTimeout(() => {
      timer = setTimeout(() => this.#giveUp());
    }, this.#timeout);
    if (!send(this.#output, new TextEncoder().encode(requests + SENTINEL))) this.#hangUp();
    const isAnswered = await answer;
    clearTimeout(timer);
    return isAnswered ? replies : undefined;
  }

  /** Lets go of the input, and returns those of the user's bytes that it would not take back. */
  end(): Uint8Array {
    const unread = new Uint8Array(this.#unread.length);
    for (let index = 0; index < unread.length; index++) unread[index] = this.#unread.charCodeAt(index);
    const kept = this.#giveBack(unread);
    // On a line that has gone, our last write may fail later still.
    if (!this.#hasHungUp) for (const stop of this.#errorWatches) stop();
    return kept;
  }

  #receive(chunk: Uint8Array | string): void {
    const bytes = typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
    // A byte at a time, so that a reply is at the end of what has come, and can be cut from there.
    for (const byte of bytes) {
      this.#unread += String.fromCharCode(byte);
      if (this.#unread.length > MOST_UNREAD) this.#giveUp();
      else for (const event of this.#decoder.push(Uint8Array.of(byte))) this.#sort(event);
    }
  }

  #sort(event: TerminalEvent): void {
    // A control string is a reply too, though it be one that we cannot read.
    if (event.type !== "reply" && !(event.type === "unknown" && /^\x1b[\]P_]/.test(event.bytes))) return;
    this.#cut(event.bytes);
    if (event.type !== "reply") return;
    const isSentinel = event.to === "DA1";
    const hasRoom = this.#replies.length < MOST_REPLIES && event.bytes.length <= LONGEST_REPLY;
    if (hasRoom || isSentinel) this.#replies.push(event);
    if (event.to === "CPR" && this.owedPositions > 0) this.owedPositions--;
    if (!isSentinel) return;
    this.owedPositions = 0;
    this.#replies = [];
    this.#settle?.(true);
  }

  #cut(bytes: string): void {
    // The decoder keeps only the start of an over-long string, which then runs to the end.
    const start = this.#unread.lastIndexOf(bytes.slice(0, LONGEST_REPLY));
    if (start < 0) return;
    const rest = this.#unread.startsWith(bytes, start) ? this.#unread.slice(start + bytes.length) : "";
    this.#unread = this.#unread.slice(0, start) + rest;
  }

  #hangUp(): void {
    this.#hasHungUp = true;
    this.#giveUp();
  }

  #giveUp(): void {
    this.#isOver = true;
    this.#settle?.(false);
  }
}
