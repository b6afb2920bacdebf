import type { PasteEvent } from "./events.ts";
import type { SingleBytes } from "./single-bytes.ts";

const END = "\x1b[201~";
const CR = 0x0d;

/** A paste of more bytes than this comes as several events. */
const LARGEST_PASTE = 1 << 20;

/** Collects a bracketed paste, in which nothing is a key. */
export class Paste {
  readonly #emit: (event: PasteEvent) => void;
  readonly #singleBytes: SingleBytes | undefined;
  #bytes: number[] = [];
  /** How much of the end marker the last bytes are. */
  #matched = 0;

  constructor(emit: (event: PasteEvent) => void, singleBytes: SingleBytes | undefined) {
    this.#emit = emit;
    this.#singleBytes = singleBytes;
  }

  /** Reads one byte, and says whether that ended the paste. */
  next(byte: string): boolean {
    this.#bytes.push(byte.charCodeAt(0));
    this.#matched = byte === END[this.#matched] ? this.#matched + 1 : byte === END[0] ? 1 : 0;
    if (this.#matched === END.length) {
      this.#bytes.length -= END.length;
      this.end();
      return true;
    }
    if (this.#bytes.length - this.#matched > LARGEST_PASTE) this.#emitFirst(this.#boundary());
    return false;
  }

  end(): void {
    this.#emitFirst(this.#bytes.length);
  }

  /** The last place to cut that splits neither a character nor a CR LF. */
  #boundary(): number {
    let cut = LARGEST_PASTE;
    while (cut > LARGEST_PASTE - 3 && ((this.#bytes[cut] as number) & 0xc0) === 0x80) cut--;
    return this.#bytes[cut - 1] === CR ? cut - 1 : cut;
  }

  #emitFirst(length: number): void {
    const bytes = new Uint8Array(this.#bytes).subarray(0, length);
    this.#bytes = this.#bytes.slice(length);
    const text =
      this.#singleBytes?.decode(bytes) ?? new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    this.#emit({ type: "paste", name: "paste", text: text.replace(/\r\n?/g, "\n") });
  }
}
