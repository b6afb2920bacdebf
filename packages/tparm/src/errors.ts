/** Why a format or an argument was refused. */
export type TparmErrorCode =
  /** The format is not a string, as when a capability is absent. */
  | "INVALID_FORMAT"
  /** The format has a character above 255. */
  | "NOT_BYTES"
  /** The format has more than 32,768 bytes. */
  | "FORMAT_TOO_LONG"
  /** A width or a precision is above 10,000. */
  | "WIDTH_TOO_LARGE"
  /** An argument or an option is not of the kind that is due. */
  | "INVALID_ARGUMENT";

/** What this package throws. Test `code`; the message is for people. */
export class TparmError extends Error {
  override readonly name = "TparmError";
  readonly code: TparmErrorCode;

  constructor(code: TparmErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Names a wrong value in a message, without repeating text that may be private. */
export function describe(value: unknown): string {
  return value == null || typeof value === "number" ? `${value}` : `of type ${typeof value}`;
}
