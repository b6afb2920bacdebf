export type VidErrorCode =
  | "INVALID_ARGUMENT"
  /** The terminal has no capabilities that lead from the one place to the other. */
  | "NO_ROUTE";

export class VidError extends Error {
  override readonly name = "VidError";
  readonly code: VidErrorCode;

  constructor(code: VidErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
