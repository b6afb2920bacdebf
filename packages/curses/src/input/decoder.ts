import type { Entry } from "@tinfo/terminfo-db";
import type { InputEvent, PasteEvent } from "./events.ts";
import { keyTable } from "./key-table.ts";
import { LONGEST_SEQUENCE, scan } from "./scan.ts";

const PASTE_START = "\x1b[200~";
const PASTE_END = "\x1b[201~";

/** A paste of more bytes than this comes as several events. */
const LARGEST_PASTE = 1 << 20;

/**
 * What the bytes held back are the start of. A person could have typed an `ambiguous` start, such as ESC; only a
 * slow line leaves a `sequence` or a `paste` unfinished.
 */
export type Unfinished = "ambiguous" | "sequence" | "paste";

/** Turns bytes into events, however they are split. It has no clock: its owner calls `flush` when a wait is over. */
export class KeyDecoder {
  readonly #entry: Entry;
  #bytes = "";
  /** Inside a paste: what has come of it, short of what is still in `#bytes`. */
  #paste: string | undefined;

  constructor(entry: Entry) {
    this.#entry = entry;
  }

  get unfinished(): Unfinished | undefined {
    if (this.#paste !== undefined) return "paste";
    if (this.#bytes === "") return undefined;
    return /^\x1b*[\0-\x7f]$/.test(this.#bytes) ? "ambiguous" : "sequence";
  }

  /** The events that these bytes complete. Text stands for its UTF-8. */
  push(chunk: Uint8Array | string): InputEvent[] {
    const bytes = typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
    for (let start = 0; start < bytes.length; start += 4096) {
      this.#bytes += String.fromCharCode(...bytes.subarray(start, start + 4096));
    }
    return this.#decode(false);
  }

  /** The events that the bytes held back amount to, if no more follow. */
  flush(): InputEvent[] {
    return this.#decode(true);
  }

  #decode(isFinal: boolean): InputEvent[] {
    const events: InputEvent[] = [];
    const table = keyTable(this.#entry);
    for (;;) {
      if (this.#paste !== undefined) this.#readPaste(events, isFinal);
      if (this.#paste !== undefined || this.#bytes === "") return events;
      const start = this.#bytes.slice(0, LONGEST_SEQUENCE);
      if (start.startsWith(PASTE_START)) {
        this.#paste = "";
        this.#bytes = this.#bytes.slice(PASTE_START.length);
        continue;
      }
      const scanned = scan(start, table, isFinal || start.length === LONGEST_SEQUENCE);
      if (!scanned) return events;
      events.push(scanned.event);
      this.#bytes = this.#bytes.slice(scanned.length);
    }
  }

  #readPaste(events: InputEvent[], isFinal: boolean): void {
    const end = this.#bytes.indexOf(PASTE_END);
    const isOver = end >= 0 || isFinal;
    // The last few bytes may be the start of the end marker.
    const heldBack = isFinal ? 0 : PASTE_END.length - 1;
    const taken = end >= 0 ? end : Math.max(this.#bytes.length - heldBack, 0);
    let paste = this.#paste + this.#bytes.slice(0, taken);
    this.#bytes = this.#bytes.slice(end >= 0 ? end + PASTE_END.length : taken);
    while (paste.length > LARGEST_PASTE) {
      const cut = boundaryBefore(paste, LARGEST_PASTE);
      events.push(pasteEvent(paste.slice(0, cut)));
      paste = paste.slice(cut);
    }
    if (isOver) events.push(pasteEvent(paste));
    this.#paste = isOver ? undefined : paste;
  }
}

/** The nearest place to cut that splits neither a character nor a CR LF. */
function boundaryBefore(bytes: string, limit: number): number {
  let cut = limit;
  while (cut > limit - 3 && (bytes.charCodeAt(cut) & 0xc0) === 0x80) cut--;
  return bytes[cut - 1] === "\r" ? cut - 1 : cut;
}

function pasteEvent(bytes: string): PasteEvent {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(
    Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
  );
  return { type: "paste", name: "paste", text: text.replace(/\r\n?/g, "\n") };
}
