// The compiled format of term(5). All integers are little-endian.
import { quote, TerminfoError } from "../errors.ts";

export const MAGIC_16_BIT = 0o432;
export const MAGIC_32_BIT = 0o1036;
export const ABSENT = -1;
export const CANCELLED = -2;

/** ncurses' own limit, which keeps every string offset within 15 bits. */
export const MAX_ENTRY_SIZE = 32_768;

export function tooLarge(subject: string, size: number, file?: string): TerminfoError {
  const message = `${file === undefined ? subject : quote(file)} is too large: it has ${size} bytes, and the limit for a compiled entry is ${MAX_ENTRY_SIZE}.`;
  return new TerminfoError("TOO_LARGE", message, { file });
}
