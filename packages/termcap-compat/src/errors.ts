export type TermcapErrorCode =
  | "INVALID_ARGUMENT"
  /** The area given to `tgetstr` has no room for the string. */
  | "AREA_FULL";

/** What this package throws. Test `code`; the message is for people. */
export class TermcapError extends Error {
  override readonly name = "TermcapError";
  readonly code: TermcapErrorCode;

  constructor(code: TermcapErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
