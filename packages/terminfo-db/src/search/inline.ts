import { fromByteString } from "../bytes.ts";
import { decodeEntry } from "../compiled/parse.ts";
import type { Entry } from "../entry.ts";
import { TerminfoError } from "../errors.ts";
import type { Place } from "./place.ts";

const PREFIX_LENGTH = 4;

export function isInline(location: string): boolean {
  return location.startsWith("hex:") || location.startsWith("b64:");
}

/** One compiled entry written out in the search path itself, as `infocmp -Q` prints it. */
export class Inline implements Place {
  readonly location: string;
  readonly #item: string;

  constructor(item: string) {
    this.#item = item;
    this.location = `${item.slice(0, PREFIX_LENGTH)}...`;
  }

  exists(): boolean {
    return true;
  }

  find(name: string): Entry | undefined {
    const entry = this.#decode();
    return entry.name === name || entry.aliases.includes(name) ? entry : undefined;
  }

  list(): Entry[] {
    return [this.#decode()];
  }

  namesLike(): string[] {
    const entry = this.#decode();
    return [entry.name, ...entry.aliases];
  }

  #decode(): Entry {
    // Without -0 infocmp wraps its lines, and with -Q3 it prints the entry a second time.
    const digits = this.#item.slice(PREFIX_LENGTH).replace(/\sb64:.*|\s/gs, "");
    const bytes = this.#item.startsWith("hex:") ? fromHex(digits) : fromBase64(digits);
    if (bytes !== undefined) return decodeEntry(fromByteString(bytes), { kind: "inline" }, this.location);
    throw new TerminfoError(
      "CORRUPT",
      `"${this.location}" in the search path is damaged: its hex or base64 data cannot be decoded. ` +
        "Generate it again with infocmp -0 -q -Q2 -x.",
      { file: this.location },
    );
  }
}

function fromHex(digits: string): string | undefined {
  if (digits.length % 2 === 1 || /[^\da-f]/i.test(digits)) return undefined;
  return digits.replace(/../g, (pair) => String.fromCharCode(Number.parseInt(pair, 16)));
}

/** ncurses writes the alphabet that is safe in URLs, and reads the usual one too. */
function fromBase64(digits: string): string | undefined {
  try {
    return atob(digits.replaceAll("-", "+").replaceAll("_", "/"));
  } catch {
    return undefined;
  }
}
