import { InputError } from "./errors.ts";

const SINGLE_BYTE = /^(iso-8859-|windows-|koi8-|ibm866|macintosh|x-mac-)/;

/** An encoding such as Latin-1. A locale can be wrong, so it is only for the bytes that are not UTF-8. */
export class SingleBytes {
  /** Set once the terminal has sent what no delay could have made of UTF-8. From then on, UTF-8 is not tried. */
  isCertain = false;
  readonly #decoder: InstanceType<typeof TextDecoder>;

  /** There is none for UTF-8. */
  static of(encoding: string = "utf-8"): SingleBytes | undefined {
    if (encoding === "utf-8") return undefined;
    try {
      const decoder = new TextDecoder(encoding);
      if (decoder.encoding === "utf-8") return undefined;
      if (SINGLE_BYTE.test(decoder.encoding)) return new SingleBytes(decoder);
    } catch {
      // An unknown name gets the same error.
    }
    throw new InputError('The encoding must be "utf-8" or a single-byte encoding, such as "iso-8859-1".');
  }

  private constructor(decoder: InstanceType<typeof TextDecoder>) {
    this.#decoder = decoder;
  }

  /** The character of the first byte, unless the encoding has a gap there. */
  codeOf(bytes: string): number | undefined {
    const character = this.#decoder.decode(Uint8Array.of(bytes.charCodeAt(0)));
    return /[\ufffd\p{Co}]/u.test(character) ? undefined : character.charCodeAt(0);
  }

  /** A whole text is in one encoding or the other. */
  decode(bytes: Uint8Array): string {
    try {
      if (!this.isCertain) return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    } catch {
      // It is not UTF-8.
    }
    return this.#decoder.decode(bytes);
  }
}
