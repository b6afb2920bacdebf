import { TparmError } from "./errors.ts";
import type { Token } from "./tokens.ts";

const MAX_WIDTH = 10_000;

/** What a parameter, a variable or a place on the stack holds: a 32-bit integer or a byte string. */
export type Value = number | string;

export type Formatter = (value: Value) => string;

/** Prepares one of `%d`, `%o`, `%x`, `%X` and `%s`, with the flags, width and precision of C's printf. */
export function createFormatter({ modifiers, code, start }: Token): Formatter {
  const fields = modifiers.split(".");
  if (fields.some((field) => +field.replace(/\D/g, "") > MAX_WIDTH)) {
    throw new TparmError(
      "WIDTH_TOO_LARGE",
      `The width or precision at offset ${start} is above ${MAX_WIDTH}.`,
    );
  }
  // ncurses drops all the modifiers if they have two dots.
  const [, flags = "", width = "", dot, digits = "", misplaced] = /([-# 0]*)(\d*)(\.(\d*))?(.*)/.exec(
    fields.length > 2 ? "" : modifiers.replaceAll(":", ""),
  ) as RegExpExecArray;
  const precision = dot ? +digits : undefined;
  const left = flags.includes("-");
  const alternate = flags.includes("#") ? "#" : "";
  const space = flags.includes(" ") ? " " : "";
  const zero = flags.includes("0") && !left ? "0" : "";

  if (misplaced) {
    // Given a flag after the width, glibc prints the conversion itself, as far as it understood it.
    const echo = `%${alternate}${space}${left ? "-" : zero}${width}${dot ? `.${precision}` : ""}${misplaced}${code}`;
    return (): string => echo;
  }

  const pad = (text: string): string => (left ? text.padEnd(+width) : text.padStart(+width));
  if (code === "s") return (value: Value): string => pad(asText(value).slice(0, precision));

  const radix = code === "d" ? 10 : code === "o" ? 8 : 16;
  return (value: Value): string => {
    const number = asNumber(value);
    let prefix = "";
    let body = number ? (radix === 10 ? Math.abs(number) : number >>> 0).toString(radix) : "";
    if (radix === 10) prefix = number < 0 ? "-" : space;
    else if (alternate && radix === 8) body = `0${body}`;
    else if (alternate && number) prefix = "0x";
    const text = prefix + body.padStart(precision ?? Math.max(1, zero ? +width - prefix.length : 0), "0");
    return pad(code === "X" ? text.toUpperCase() : text);
  };
}

/** Text that reaches a numeric code counts as 0. */
export function asNumber(value: Value): number {
  return typeof value === "number" ? value : 0;
}

/** A number that reaches `%s` or `%l` counts as empty. */
export function asText(value: Value): string {
  return typeof value === "string" ? value : "";
}
