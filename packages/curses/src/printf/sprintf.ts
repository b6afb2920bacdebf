import { CursesError } from "../errors.ts";
import { floatNumeral, integerNumeral, type Numeral } from "./numbers.ts";
import { type Count, type Directive, formatError, parseFormat } from "./parse.ts";
import { fitText } from "./text.ts";

const LARGEST_COUNT = 10_000;

/** Formats as C's printf does: text in, text out. Throws a `CursesError` for a bad format or argument. */
export function sprintf(format: string, args: readonly unknown[], ambiguousWidth: 1 | 2 = 1): string {
  if (typeof format !== "string") {
    throw new CursesError("INVALID_FORMAT", `A format must be a string, not ${describe(format)}.`);
  }
  if (!format.includes("%")) return format;
  let result = "";
  for (const part of parseFormat(format))
    result += typeof part === "string" ? part : convert(part, args, ambiguousWidth);
  return result;
}

function convert(directive: Directive, args: readonly unknown[], ambiguousWidth: 1 | 2): string {
  const signedWidth = resolveCount(directive, directive.width, args) ?? 0;
  const signedPrecision = resolveCount(directive, directive.precision, args) ?? -1;
  const width = Math.abs(signedWidth);
  const precision = signedPrecision < 0 ? undefined : signedPrecision;
  if (Math.max(width, signedPrecision) > LARGEST_COUNT) {
    throw formatError(directive, `has a width or precision above ${LARGEST_COUNT}`, "TOO_LARGE");
  }
  const isLeft = signedWidth < 0 || directive.flags.includes("-");

  if ("csCS".includes(directive.conversion)) {
    const { text, columns } = "cC".includes(directive.conversion)
      ? fitText(characterArgument(directive, args), ambiguousWidth)
      : fitText(textArgument(directive, args, precision), ambiguousWidth, precision);
    const gap = " ".repeat(Math.max(width - columns, 0));
    return isLeft ? text + gap : gap + text;
  }
  const { prefix, digits, takesZeros } = numeral(directive, args, precision);
  if (isLeft) return (prefix + digits).padEnd(width);
  if (takesZeros && directive.flags.includes("0"))
    return prefix + digits.padStart(width - prefix.length, "0");
  return (prefix + digits).padStart(width);
}

function numeral(directive: Directive, args: readonly unknown[], precision: number | undefined): Numeral {
  if (!"fFeEgGaA".includes(directive.conversion)) {
    return integerNumeral(integerArgument(directive, directive.argument, args), directive, precision);
  }
  const value = args[directive.argument];
  if (typeof value !== "number" && typeof value !== "bigint") {
    throw badArgument(directive, directive.argument, args, "a number");
  }
  return floatNumeral(Number(value), directive, precision);
}

function resolveCount(
  directive: Directive,
  count: Count | undefined,
  args: readonly unknown[],
): number | undefined {
  return typeof count === "object" ? Number(integerArgument(directive, count.argument, args)) : count;
}

function integerArgument(directive: Directive, index: number, args: readonly unknown[]): bigint {
  const value = args[index];
  if (typeof value === "bigint" || typeof value === "boolean") return BigInt(value);
  // A fraction is dropped, as the integer division of the C being ported would have dropped it.
  if (typeof value === "number" && Number.isFinite(value)) return BigInt(Math.trunc(value));
  throw badArgument(directive, index, args, "a finite number or a BigInt");
}

function characterArgument(directive: Directive, args: readonly unknown[]): string {
  const value = args[directive.argument];
  if (typeof value === "string" && /^.$/su.test(value)) return value;
  if (typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= 0x10ffff) {
    return String.fromCodePoint(value);
  }
  throw badArgument(directive, directive.argument, args, "one character or its code point");
}

function textArgument(directive: Directive, args: readonly unknown[], precision: number | undefined): string {
  const value = args[directive.argument];
  // glibc prints all of the word or none of it.
  if (value === null) return (precision ?? 6) < 6 ? "" : "(null)";
  if (["string", "number", "bigint", "boolean"].includes(typeof value)) return String(value);
  throw badArgument(directive, directive.argument, args, "a string");
}

function badArgument(directive: Directive, index: number, args: readonly unknown[], wanted: string): Error {
  const found = index < args.length ? `is ${describe(args[index])}` : "is missing";
  return formatError(directive, `needs ${wanted}, but argument ${index + 1} ${found}`);
}

function describe(value: unknown): string {
  if (value === null || value === undefined || typeof value === "number") return String(value);
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
