import { Decoder, type TerminalEvent } from "@tinfo/input";
import type { Entry } from "@tinfo/terminfo-db";
import type { Chunk } from "../streams.ts";

/** How one reader wants its keys. */
export interface KeyOptions {
  readonly entry: Entry;
  readonly controlKeys: boolean;
  readonly encoding: string | undefined;
  readonly escapeDelay: number;
}

/** How long the rest is awaited at least, by what has come of it. */
const LEAST_WAITS = { ambiguous: 0, sequence: 1000, paste: 5000 };
/** The same when whatever starts like a sequence most likely is one. */
const PATIENT_WAITS = { ambiguous: 1000, sequence: 10_000, paste: 5000 };

/** The Escape key in kitty's keyboard protocol. */
const SPELLED_ESCAPE = /\x1b\[27(;[\d:]*)?u/;

/** A decoder, and how long to wait for the rest of what it holds. */
export class Decoding {
  readonly options: KeyOptions;
  readonly decoder: Decoder;
  /** Some terminals claim kitty's protocol and still send a lone ESC, so only a key that was seen counts. */
  #spellsEscape = false;

  constructor(options: KeyOptions) {
    this.options = options;
    this.decoder = new Decoder(options.entry, options);
  }

  push(chunk: Chunk): TerminalEvent[] {
    const events = this.decoder.push(chunk);
    if (!this.#spellsEscape && events.some(({ name }) => name === "escape")) {
      this.#spellsEscape = SPELLED_ESCAPE.test(
        typeof chunk === "string" ? chunk : new TextDecoder().decode(chunk),
      );
    }
    return events;
  }

  flush(): TerminalEvent[] {
    const events = this.decoder.flush();
    if (events.some(({ name }) => name === "escape")) this.#spellsEscape = false;
    return events;
  }

  /** In milliseconds, or `undefined` if nothing is unfinished. */
  waitForRest(expectsReply: boolean): number | undefined {
    const { unfinished } = this.decoder;
    const waits = expectsReply || this.#spellsEscape ? PATIENT_WAITS : LEAST_WAITS;
    return unfinished && Math.max(this.options.escapeDelay, waits[unfinished]);
  }
}
