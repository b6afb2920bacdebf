import type { Entry } from "@tinfo/terminfo-db";
import { InputError } from "./errors.ts";
import type { KeyEvent, TerminalEvent } from "./events.ts";
import { CTRL, characterEvent, keyEvent, withAlt } from "./key-event.ts";
import { type KeyTable, keyTable } from "./key-table.ts";
import { decodeKeys } from "./keys.ts";
import { decodeMouse } from "./mouse.ts";
import { type Parsed, Parser, type Sequence, type Token } from "./parser.ts";
import { Paste } from "./paste.ts";
import { decodeReport, decodeString } from "./reports.ts";
import { SingleBytes } from "./single-bytes.ts";

export interface DecoderOptions {
  /** Makes LF `ctrl+j` and not `enter`, and 0x08 `ctrl+h` unless it is the entry's `kbs`. */
  readonly controlKeys?: boolean | undefined;
  /** A single-byte encoding, such as `iso-8859-1`, in which to read what is not UTF-8. */
  readonly encoding?: string | undefined;
}

const ESCAPE = 0x1b;
const PASTE_START = 200;

/**
 * Turns bytes into events, however they are split. It has no clock: its owner calls `flush` when a wait is over.
 * Each byte goes to the open paste, else to the entry's keys, and if they do not want it, to the parser.
 */
export class Decoder {
  readonly #entry: Entry;
  readonly #controlKeys: boolean;
  readonly #singleBytes: SingleBytes | undefined;
  readonly #parser: Parser;
  #table: KeyTable | undefined;
  #events: TerminalEvent[] = [];
  /** Bytes that may yet become one of the entry's keys. */
  #held = "";
  #paste: Paste | undefined;
  /** An ESC has come, which is Alt if a key follows. */
  #isAfterEscape = false;
  #expectedPositions = 0;

  constructor(entry: Entry, options: DecoderOptions = {}) {
    if (typeof entry?.capabilities !== "function") {
      throw new InputError("A Decoder needs a terminfo entry, as in new Decoder(loadEntry(name)).");
    }
    const controlKeys = typeof options === "object" && options ? (options.controlKeys ?? false) : undefined;
    if (typeof controlKeys !== "boolean") {
      throw new InputError("A Decoder's options must be an object, such as { controlKeys: true }.");
    }
    this.#entry = entry;
    this.#controlKeys = controlKeys;
    this.#singleBytes = SingleBytes.of(options.encoding);
    this.#parser = new Parser(this.#singleBytes);
  }

  /**
   * What the bytes held back are the start of, if there are any. A person could have typed an `ambiguous` start,
   * such as ESC; only a slow line leaves a `sequence` or a `paste` unfinished.
   */
  get unfinished(): "ambiguous" | "sequence" | "paste" | undefined {
    if (this.#paste) return "paste";
    if (this.#held) return /^\x1b?[\0-\x7f]$/.test(this.#held) ? "ambiguous" : "sequence";
    if (!this.#parser.isIdle) return this.#parser.isAmbiguous ? "ambiguous" : "sequence";
    return this.#isAfterEscape ? "ambiguous" : undefined;
  }

  /** The events that these bytes complete. Text stands for its UTF-8. */
  push(chunk: Uint8Array | string): TerminalEvent[] {
    const bytes = typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
    if (!ArrayBuffer.isView(bytes) || bytes.BYTES_PER_ELEMENT !== 1) {
      throw new InputError("push takes a Uint8Array or a string.");
    }
    for (const byte of bytes) this.#read(String.fromCharCode(byte));
    return this.#takeEvents();
  }

  /** The events that the bytes held back amount to, if no more follow. */
  flush(): TerminalEvent[] {
    while (this.#held || !this.#parser.isIdle) {
      if (this.#held) this.#settleHeld();
      else this.#accept(this.#parser.end());
    }
    this.#paste?.end();
    this.#paste = undefined;
    this.#settleEscape();
    return this.#takeEvents();
  }

  /**
   * Says that the cursor's position was asked for. On the first row the reply is the same as a modified F3, so it is
   * read as a position until `count` have come, or a reply to DA1 has.
   */
  expectPosition(count: number = 1): void {
    if (!Number.isInteger(count) || count < 0) throw new InputError("expectPosition takes a whole number.");
    this.#expectedPositions += count;
  }

  get #keys(): KeyTable {
    this.#table ??= keyTable(this.#entry);
    return this.#table;
  }

  #read(byte: string): void {
    if (this.#paste) {
      if (this.#paste.next(byte)) this.#paste = undefined;
    } else if (this.#parser.isIdle) {
      this.#held += byte;
      if (!this.#keys.prefixes.has(this.#held)) this.#settleHeld();
    } else {
      this.#accept(this.#parser.next(byte));
    }
  }

  #reread(bytes: string): void {
    for (const byte of bytes) this.#read(byte);
  }

  /** Takes the longest of the entry's keys from the bytes held, or else starts the parser on them. */
  #settleHeld(): void {
    const held = this.#held;
    this.#held = "";
    let length = held.length;
    let key = this.#entryKey(held);
    while (!key && length > 1) key = this.#entryKey(held.slice(0, --length));
    if (key) this.#emit({ ...key });
    else this.#accept(this.#parser.next(held[0] as string));
    this.#reread(held.slice(length));
  }

  #entryKey(bytes: string): KeyEvent | undefined {
    if (this.#expectedPositions > 0 && /^\x1b\[1;\d+R$/.test(bytes)) return undefined;
    const key = this.#keys.keys.get(bytes);
    if (!this.#controlKeys) return key;
    if (bytes === "\n") return keyEvent("j", CTRL);
    return bytes === "\b" && key?.capability !== "kbs" ? keyEvent("h", CTRL) : key;
  }

  #accept(parsed: Parsed | undefined): void {
    if (!parsed) return;
    this.#interpret(parsed.token);
    this.#reread(parsed.unread);
  }

  #interpret(token: Token): void {
    if (token.kind === "escape") {
      this.#settleEscape();
      this.#isAfterEscape = true;
    } else if (
      token.kind === "csi" &&
      token.command === "~" &&
      token.parameters.join() === `${PASTE_START}`
    ) {
      this.#settleEscape();
      this.#paste = new Paste((event) => this.#emit(event), this.#singleBytes);
    } else if (token.kind === "character") {
      this.#emit(characterEvent(token.code));
    } else {
      const events =
        "command" in token ? this.#decodeSequence(token) : "body" in token ? [decodeString(token)] : [];
      if (!events[0]) this.#emit({ type: "unknown", name: "unknown", bytes: token.bytes });
      for (const event of events) if (event) this.#emit(event);
    }
  }

  #decodeSequence(sequence: Sequence): TerminalEvent[] {
    const event = decodeMouse(sequence) ?? decodeReport(sequence, this.#expectedPositions > 0);
    if (!event) return decodeKeys(sequence);
    if (event.type === "reply" && event.to === "DA1") this.#expectedPositions = 0;
    if (event.type === "reply" && event.to === "CPR" && this.#expectedPositions > 0)
      this.#expectedPositions--;
    return [event];
  }

  #emit(event: TerminalEvent): void {
    // Alt puts an ESC before a key. Before anything else, or before a second Escape, it is a key of its own.
    if (this.#isAfterEscape && event.type === "key" && !event.alt && event.key !== "escape") {
      this.#isAfterEscape = false;
      this.#events.push(withAlt(event));
    } else {
      this.#settleEscape();
      this.#events.push(event);
    }
  }

  #settleEscape(): void {
    if (this.#isAfterEscape) this.#events.push(characterEvent(ESCAPE));
    this.#isAfterEscape = false;
  }

  #takeEvents(): TerminalEvent[] {
    const events = this.#events;
    this.#events = [];
    return events;
  }
}
