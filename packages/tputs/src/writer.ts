import type { Terminal } from "@tinfo/terminfo-db";
import { joinBytes, notAString, scanBytes, textToBytes, toUint8Array } from "./bytes.ts";
import { TputsError } from "./errors.ts";
import { type Output, send, sleep } from "./output.ts";
import { type Piece, resolvePadding } from "./padding.ts";
import { rulesOf } from "./rules.ts";

/** A character of UTF-8 with a byte from 0x80 to 0x9f. */
const HOLDS_C1 = /[\xc2-\xf4][\xa0-\xbf]*[\x80-\x9f][\x80-\xbf]*/g;

/** Collects output for one terminal, and hands it over in one write. Only a wait (npc) splits it. */
export class Writer {
  readonly terminal: Terminal;
  readonly #output: Output;
  /** What has been added since the last flush: `#pieces`, then `#bytes`. */
  #pieces: (Piece | Uint8Array)[] = [];
  #bytes = "";
  /** What has been flushed but not yet sent, because a wait stands before it. */
  readonly #outgoing: (Piece | Uint8Array)[] = [];
  #draining: Promise<void> | undefined;

  constructor(terminal: Terminal, output: Output) {
    if (typeof terminal?.entry?.string !== "function") {
      throw new TputsError(
        "INVALID_ARGUMENT",
        "A Writer needs a Terminal, such as new Terminal(loadEntry(name)).",
      );
    }
    if (typeof output?.write !== "function") {
      throw new TputsError(
        "INVALID_ARGUMENT",
        "A Writer needs an output with a write method, such as process.stdout.",
      );
    }
    this.terminal = terminal;
    this.#output = output;
  }

  /** Adds a capability, expanded already if it has parameters, with its padding. An absent one adds nothing. */
  capability(capability: string | undefined, affectedLines: number = 1): this {
    if (capability === undefined) return this;
    for (const piece of resolvePadding(this.terminal, capability, affectedLines)) {
      if (typeof piece === "string") this.#bytes += piece;
      else {
        this.#pieces.push(this.#bytes, piece);
        this.#bytes = "";
      }
    }
    return this;
  }

  /** Adds text as UTF-8. It stays text: `$<5>` is no delay, and controls other than tab, CR and LF show as `^[`. */
  text(text: string): this {
    if (typeof text !== "string") throw notAString("Text", text);
    const bytes = textToBytes(text);
    // Such a terminal would obey a byte from the middle of a character: the second of Û is CSI.
    this.#bytes += rulesOf(this.terminal.entry).has8BitControls ? bytes.replace(HOLDS_C1, "?") : bytes;
    return this;
  }

  /** Adds a byte string, or a copy of an array, just as it is, looking for no delays in it. */
  bytes(bytes: string | Uint8Array): this {
    if (bytes instanceof Uint8Array) {
      this.#pieces.push(this.#bytes, joinBytes([bytes]));
      this.#bytes = "";
      return this;
    }
    scanBytes(bytes);
    this.#bytes += bytes;
    return this;
  }

  /** Sends everything, blocking through any wait. While a `flushAsync` is waiting, this joins its queue instead. */
  flush(): void {
    this.#enqueue();
    if (this.#draining) return;
    for (let ms = this.#sendUntilWait(); ms > 0; ms = this.#sendUntilWait()) sleep(ms);
  }

  /** Sends everything, leaving the event loop free during waits. Flushes keep their order. */
  async flushAsync(): Promise<void> {
    this.#enqueue();
    if (!this.#draining) {
      const ms = this.#sendUntilWait();
      if (ms > 0) this.#draining = this.#drainAfter(ms);
    }
    await this.#draining;
  }

  async #drainAfter(firstWait: number): Promise<void> {
    try {
      for (let ms = firstWait; ms > 0; ms = this.#sendUntilWait()) {
        await new Promise((resolve) => setTimeout(resolve, ms));
      }
    } finally {
      this.#draining = undefined;
    }
  }

  #enqueue(): void {
    for (const piece of this.#pieces) this.#outgoing.push(piece);
    this.#outgoing.push(this.#bytes);
    this.#pieces = [];
    this.#bytes = "";
  }

  /** Returns the wait that it stopped at, or 0 when all is sent. */
  #sendUntilWait(): number {
    const parts: Uint8Array[] = [];
    let piece = this.#outgoing.shift();
    for (; piece !== undefined && typeof piece !== "number"; piece = this.#outgoing.shift()) {
      if (piece.length > 0) parts.push(typeof piece === "string" ? toUint8Array(piece) : piece);
    }
    if (parts.length > 0) send(this.#output, parts.length > 1 ? joinBytes(parts) : (parts[0] as Uint8Array));
    return piece ?? 0;
  }
}
