export type SourceErrorCode =
  /** Text that is not terminfo or termcap source. */
  | "SYNTAX"
  /** Bytes that are not text in an encoding that we read. */
  | "ENCODING"
  /** A terminal name that could not be the name of a file. */
  | "INVALID_NAME"
  /** A `use=` or `tc=` that names no known entry. */
  | "MISSING_PARENT"
  | "USE_CYCLE"
  /** A chain of `use=` that is too long. */
  | "TOO_DEEP"
  /** A source, or what it expands to, beyond a limit. */
  | "TOO_LARGE"
  | "INVALID_ARGUMENT";

/** A place in a source. Lines and columns count from 1, and a column is one character, even a tab. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly lineText: string;
}

/** Something that was skipped or guessed at. The message starts with `file:line:column: warning:`. */
export interface SourceWarning extends SourceLocation {
  readonly message: string;
}

/** The message has the form `file:line:column: reason`, then shows the line with a mark under the place. */
export class SourceError extends Error {
  override readonly name = "SourceError";
  readonly code: SourceErrorCode;
  /** `undefined` if the fault has no one place. */
  readonly location: SourceLocation | undefined;

  constructor(code: SourceErrorCode, reason: string, location?: SourceLocation) {
    super(location ? `${prefix(location)} ${reason}\n${excerpt(location)}` : reason);
    this.code = code;
    this.location = location;
  }
}

export function prefix({ file, line, column }: SourceLocation): string {
  return `${visible(file)}:${line}:${column}:`;
}

/** How many characters of a long line are shown on each side of the fault. */
const CONTEXT = 100;

function excerpt({ lineText, column }: SourceLocation): string {
  const before = lineText.slice(Math.max(0, column - 1 - CONTEXT), column - 1);
  const lead = visible(before.length < column - 1 ? `…${before}` : before);
  const after = shorten(lineText.slice(column - 1));
  return `${lead}${visible(after)}\n${lead.replace(/[^\t]/gu, " ")}^`;
}

export function shorten(text: string): string {
  return text.length > CONTEXT ? `${text.slice(0, CONTEXT)}…` : text;
}

/** Messages end up on terminals, so they carry no control character of the source but the tab. */
export function visible(text: string): string {
  return text.replace(/[\0-\x08\n-\x1f\x7f-\x9f]/g, octal);
}

export function octal(character: string): string {
  return `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;
}

export function checkOptions(options: unknown): void {
  if (typeof options === "object" && options !== null) return;
  throw new SourceError("INVALID_ARGUMENT", "Options must be an object, such as { extended: false }.");
}
