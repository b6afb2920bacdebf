import { describe, TparmError } from "./errors.ts";
import type { Value } from "./printf.ts";
import { TEXT } from "./signature.ts";

/** An argument for a format whose parameters are not known from its type. */
export type Argument = number | boolean | string | undefined;

/**
 * The arguments that a format takes. A type such as `string & { __parameters: [row: number] }` fixes them,
 * with numbers and booleans standing for each other. A plain string takes any.
 */
export type ArgumentsOf<Format extends string> = Format extends {
  readonly __parameters: infer Parameters extends readonly unknown[];
}
  ? Widened<Parameters>
  : Argument[];

type Widened<Parameters extends readonly unknown[]> = {
  -readonly [Index in keyof Parameters]: Widen<Parameters[Index]>;
};

type Widen<Parameter> = Parameter extends number | boolean ? number | boolean : Parameter;

/** Checks an argument, and turns it into a 32-bit integer or UTF-8 bytes. */
export function toValue(argument: unknown, kind: number | undefined, index: number): Value {
  if (!kind) return 0;
  if (kind === TEXT) {
    if (argument === undefined) return "";
    if (typeof argument === "string") return toUtf8(argument);
  } else {
    if (typeof argument === "number" && Number.isFinite(argument)) return argument | 0;
    if (argument === true) return 1;
    if (argument === false || argument === undefined) return 0;
  }
  const due = kind === TEXT ? "text" : "a finite number or a boolean";
  throw new TparmError(
    "INVALID_ARGUMENT",
    `Argument ${index + 1} is ${describe(argument)}, but must be ${due}.`,
  );
}

/** A lone surrogate becomes U+FFFD, as with TextEncoder, which is not part of the language. */
function toUtf8(text: string): string {
  return unescape(encodeURI(text.replace(/\p{Cs}/gu, "\ufffd")));
}
