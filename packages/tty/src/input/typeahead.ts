import { Decoder, type TerminalEvent } from "@tinfo/input";
import { createEntry } from "@tinfo/terminfo-db";
import { isUnreadableReply, LONGEST_REPLY } from "./questions.ts";

const MOST_BYTES = 1 << 18;

/** Keeps what is typed while a terminal is being asked and nobody reads its keys, as the bytes that came. */
export class Typeahead {
  /** With no entry's keys, which might shadow a reply. */
  readonly decoder: Decoder = new Decoder(createEntry("plain"));
  readonly #claim: (event: TerminalEvent) => boolean;
  #unread = "";

  /** `claim` sees each event, and returns true if it has dealt with it. */
  constructor(claim: (event: TerminalEvent) => boolean) {
    this.#claim = claim;
  }

  /** It keeps more all the same, but looks for no more replies. */
  get isFull(): boolean {
    return this.#unread.length > MOST_BYTES;
  }

  get bytes(): Uint8Array {
    return Uint8Array.from(this.#unread, (byte) => byte.charCodeAt(0));
  }

  push(bytes: Uint8Array): void {
    // A byte at a time, so that a reply is at the end of what has come, and can be cut from there.
    for (const byte of bytes) {
      this.#unread += String.fromCharCode(byte);
      if (!this.isFull) for (const event of this.decoder.push(Uint8Array.of(byte))) this.#sort(event, byte);
    }
  }

  #sort(event: TerminalEvent, lastByte: number): void {
    const isClaimed = this.#claim(event);
    if (event.type === "reply" || (event.type === "unknown" && isUnreadableReply(event)))
      this.#cut(event.bytes);
    else if (isClaimed && lastByte < 0x20) this.#cut(String.fromCharCode(lastByte));
  }

  #cut(bytes: string): void {
    // The decoder keeps only the start of an over-long string, which then runs to the end.
    const start = this.#unread.lastIndexOf(bytes.slice(0, LONGEST_REPLY));
    if (start < 0) return;
    const rest = this.#unread.startsWith(bytes, start) ? this.#unread.slice(start + bytes.length) : "";
    this.#unread = this.#unread.slice(0, start) + rest;
  }
}
