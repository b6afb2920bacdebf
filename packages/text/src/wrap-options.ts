import { checkChoice, checkColumns, described, TextError } from "./errors.ts";
import { ambiguousWidthOf, type WidthOptions } from "./width.ts";

export interface WrapOptions extends WidthOptions {
  /** `"blanks"`, the default, keeps words whole where it can. `"characters"` fills each line, as a window does. */
  readonly breakAt?: "blanks" | "characters" | undefined;
  /** With `false`, a word that is too long for any line stays whole, and its line is wider than the columns. */
  readonly breakLongWords?: boolean | undefined;
  /** How many spaces start each line after the first of a paragraph. They count towards the columns. */
  readonly hangingIndent?: number | undefined;
  /** With `true`, no space or tab is dropped at a break. Those that do not fit start the next line. */
  readonly keepSpaces?: boolean | undefined;
}

export interface WrapSettings {
  readonly columns: number;
  readonly keepsWords: boolean;
  readonly breakLongWords: boolean;
  readonly hangingIndent: number;
  readonly keepSpaces: boolean;
  readonly ambiguousWidth: 1 | 2;
}

export function wrapSettings(columns: number, options: WrapOptions | undefined): WrapSettings {
  checkColumns(columns, 1);
  const keepsWords = checkChoice("breakAt", options?.breakAt, ["blanks", "characters"]) === "blanks";
  const breakLongWords = checkChoice("breakLongWords", options?.breakLongWords, [true, false]);
  if (!keepsWords && !breakLongWords) {
    throw new TextError('`breakLongWords: false` cannot be used with `breakAt: "characters"`.');
  }
  const hangingIndent = options?.hangingIndent ?? 0;
  if (!Number.isInteger(hangingIndent) || hangingIndent < 0 || hangingIndent >= columns) {
    throw new TextError(
      `\`hangingIndent\` must be a whole number from 0 to ${columns - 1}, not ${described(hangingIndent)}.`,
    );
  }
  const keepSpaces = checkChoice("keepSpaces", options?.keepSpaces, [false, true]);
  return {
    columns,
    keepsWords,
    breakLongWords,
    hangingIndent,
    keepSpaces,
    ambiguousWidth: ambiguousWidthOf(options),
  };
}
