export type TerminfoErrorCode =
  /** Bytes that are not a whole, well-formed entry or database. */
  | "CORRUPT"
  /** A file that is there but cannot be read, or is no regular file. */
  | "UNREADABLE"
  /** A database of a variant that is not read, or one of text records with no `decodeText`. */
  | "UNSUPPORTED"
  /** An entry beyond 32,768 bytes. */
  | "TOO_LARGE"
  /** A name, value or option that cannot be used. */
  | "INVALID_ARGUMENT"
  /** A terminal name that could be a path. */
  | "INVALID_NAME"
  /** No name was given and TERM is not set. */
  | "NO_TERM"
  | "NOT_FOUND"
  /** Not found, and none of the places searched exists. */
  | "NO_DATABASE"
  | "HARDCOPY"
  | "GENERIC";

/** Where in a file a fault lies. */
export interface FaultLocation {
  file?: string | undefined;
  section?: string;
  offset?: number;
}

export class TerminfoError extends Error {
  override readonly name = "TerminfoError";
  readonly code: TerminfoErrorCode;
  readonly file: string | undefined;
  readonly section: string | undefined;
  readonly offset: number | undefined;

  constructor(code: TerminfoErrorCode, message: string, location: FaultLocation = {}) {
    super(message);
    this.code = code;
    this.file = location.file;
    this.section = location.section;
    this.offset = location.offset;
  }
}

export function corrupt(
  file: string | undefined,
  section: string,
  offset: number,
  fault: string,
): TerminfoError {
  const subject = file === undefined ? "The entry" : quote(file);
  const message = `${subject} is damaged: ${fault} (${section}, offset ${offset}). Reinstall it, or remove it and run tic again.`;
  return new TerminfoError("CORRUPT", message, { file, section, offset });
}

export function checkObject(value: unknown, advice: string): void {
  if (typeof value !== "object" || value === null) throw new TerminfoError("INVALID_ARGUMENT", advice);
}

/** Quotes outside text for a message, which may well be printed on a terminal. */
export function quote(text: string): string {
  const shown = text.length > 300 ? `${text.slice(0, 300)}...` : text;
  const escaped = shown.replace(/[\0-\x1f\x7f-\x9f]/g, (control) => `\\x${hexByte(control.charCodeAt(0))}`);
  return `"${escaped}"`;
}

export function hexByte(byte: number): string {
  return byte.toString(16).padStart(2, "0");
}
