export type CursesErrorCode =
  | "INVALID_ARGUMENT"
  /** A printw format that C's printf does not define, or arguments that do not fit it. */
  | "INVALID_FORMAT"
  /** Beyond one of the stated limits. */
  | "TOO_LARGE"
  /** The terminal cannot address its cursor. */
  | "UNSUPPORTED_TERMINAL"
  /** A C name was called before `initscr` or `newterm`. */
  | "NO_SCREEN"
  /** Keys were asked of a screen that has no input. */
  | "NO_INPUT";

export class CursesError extends Error {
  override readonly name = "CursesError";
  readonly code: CursesErrorCode;

  constructor(code: CursesErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Runs a call of @tinfo/tty, whose refusal of an argument is ours. By name, since it may come from another copy. */
export function asCursesError<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    const { name, message } = Object(error);
    throw name === "TtyError" ? new CursesError("INVALID_ARGUMENT", message) : error;
  }
}
