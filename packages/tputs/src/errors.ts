export type TputsErrorCode =
  /** A character above 255 where bytes are due. */
  | "NOT_BYTES"
  /** The delays of one string come to more than 30 seconds. */
  | "DELAY_TOO_LONG"
  /** Padding of more than 16 MiB, from an absurd baud rate. */
  | "PADDING_TOO_LONG"
  | "INVALID_ARGUMENT";

export class TputsError extends Error {
  override readonly name = "TputsError";
  readonly code: TputsErrorCode;

  constructor(code: TputsErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
