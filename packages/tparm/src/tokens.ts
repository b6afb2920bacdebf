import { describe, TparmError } from "./errors.ts";

/** No compiled entry can hold a longer string. */
const MAX_FORMAT_LENGTH = 32_768;

/** A run of literal bytes, or one `%` code. */
export interface Token {
  readonly start: number;
  readonly end: number;
  /** The bytes of a literal run, or else empty. */
  readonly literal: string;
  /** The flags, width and precision. ncurses takes them before any code, though only five use them. */
  readonly modifiers: string;
  /** The character that names the code, or empty. */
  readonly code: string;
  /** What follows `p`, `P`, `g`, `'` or `{`, with the closing character. */
  readonly operand: string;
}

// A literal run ends at each `;` and `e`, where a jump can land (see jumps.ts). A `-` is a flag only after a
// colon. Whatever stands in the place of a closing quote or brace is taken for it.
const TOKEN = /([^%;e]*[;e]|[^%]+)|%([# .\d]*(?::[-:# .\d]*)?)([pPg].?|'.?.?|\{\d*.?|.?)/gs;

/** Splits a format into tokens. Any byte string is a format: ncurses knows no syntax error. */
export function tokenize(format: string): Token[] {
  if (typeof format !== "string") {
    throw new TparmError(
      "INVALID_FORMAT",
      `The format is ${describe(format)}, not a string. Is the capability absent?`,
    );
  }
  if (format.length > MAX_FORMAT_LENGTH) {
    throw new TparmError("FORMAT_TOO_LONG", `The format is above ${MAX_FORMAT_LENGTH} bytes.`);
  }
  const wide = format.search(/[^\0-\xff]/);
  if (wide >= 0) {
    throw new TparmError(
      "NOT_BYTES",
      `The format has a character above 255 at offset ${wide}. Pass text as an argument: tparm("%p1%s", text).`,
    );
  }
  return [...format.matchAll(TOKEN)].map((match): Token => {
    const [whole, literal = "", modifiers = "", rest = ""] = match;
    const start = match.index;
    return {
      start,
      end: start + whole.length,
      literal,
      modifiers,
      code: rest.charAt(0),
      operand: rest.slice(1),
    };
  });
}
