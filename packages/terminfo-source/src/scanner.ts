import { toText } from "./encoding.ts";
import {
  prefix,
  SourceError,
  type SourceErrorCode,
  type SourceLocation,
  type SourceWarning,
} from "./errors.ts";
import { MAX_WARNINGS } from "./limits.ts";

export type WarningHandler = (warning: SourceWarning) => void;

/** A position in a source, and the messages about it. Lines are counted only when there is something to report. */
export class Scanner {
  /** A byte string. */
  readonly text: string;
  position = 0;
  readonly #file: string;
  readonly #onWarning: WarningHandler | undefined;
  #warnings = 0;
  #lineStarts: number[] | undefined;

  constructor(text: string, file: string, onWarning?: WarningHandler) {
    this.text = text;
    this.#file = file;
    this.#onWarning = onWarning;
  }

  /** Steps over what a sticky pattern matches here, and returns it. */
  take(pattern: RegExp): string {
    const start = this.position;
    this.skip(pattern);
    return this.text.slice(start, this.position);
  }

  skip(pattern: RegExp): boolean {
    const matches = this.sees(pattern);
    if (matches) this.position = pattern.lastIndex;
    return matches;
  }

  sees(pattern: RegExp, position: number = this.position): boolean {
    pattern.lastIndex = position;
    return pattern.test(this.text);
  }

  atEnd(): boolean {
    return this.position >= this.text.length;
  }

  lineEnd(position: number = this.position): number {
    const end = this.text.indexOf("\n", position);
    return end < 0 ? this.text.length : end;
  }

  fault(reason: string, position: number = this.position, code: SourceErrorCode = "SYNTAX"): SourceError {
    const location = this.#locate(position);
    // Such a line looks right on a screen, so its reader would be at a loss.
    const isColoured = code !== "ENCODING" && /\x1b\[[\d;]*m/.test(location.lineText);
    const hint = isColoured ? " This line contains colour escape sequences. Save the text without them." : "";
    return new SourceError(code, reason + hint, location);
  }

  warn(reason: string, position: number): void {
    if (!this.#onWarning || this.#warnings++ > MAX_WARNINGS) return;
    const location = this.#locate(position);
    const said = this.#warnings > MAX_WARNINGS ? `No more than ${MAX_WARNINGS} warnings are shown.` : reason;
    this.#onWarning({ ...location, message: `${prefix(location)} warning: ${said}` });
  }

  #locate(position: number): SourceLocation {
    this.#lineStarts ??= lineStarts(this.text);
    const starts = this.#lineStarts;
    let low = 0;
    for (let high = starts.length; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if ((starts[middle] as number) <= position) low = middle;
      else high = middle;
    }
    const start = starts[low] as number;
    const line = this.text.slice(start, this.lineEnd(start));
    // Decoding a huge line for each of its warnings would take minutes. Its columns count bytes.
    const decode = line.length > 10_000 ? String : toText;
    const column = decode(line.slice(0, position - start)).length + 1;
    return { file: this.#file, line: low + 1, column, lineText: decode(line) };
  }
}

function lineStarts(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  return starts;
}
