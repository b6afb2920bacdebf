export type BlessedErrorCode =
  /** `patchBlessed` was given something that is not a blessed module. */
  | "INVALID_ARGUMENT"
  /** This blessed has a version number, or internals, that we do not know. */
  | "UNSUPPORTED_VERSION";

/** What this package throws. Test `code`; the message is for people. */
export class BlessedError extends Error {
  override readonly name = "BlessedError";
  readonly code: BlessedErrorCode;

  constructor(code: BlessedErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
