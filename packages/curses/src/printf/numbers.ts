import { formatFloat } from "./float.ts";
import type { Directive } from "./parse.ts";

/** A number before it is padded. Zeros go between the prefix and the digits. */
export interface Numeral {
  readonly prefix: string;
  readonly digits: string;
  readonly takesZeros: boolean;
}

const RADIX: Record<string, number> = { o: 8, x: 16, X: 16, b: 2, B: 2 };

/** For `d i u o x X b B`. */
export function integerNumeral(given: bigint, directive: Directive, precision: number | undefined): Numeral {
  const { conversion, flags, length } = directive;
  const isSigned = conversion === "d" || conversion === "i";
  const value = narrow(given, length, isSigned);
  const radix = RADIX[conversion] ?? 10;
  const bare = value === 0n ? "" : (value < 0n ? -value : value).toString(radix);
  let digits = (conversion === "X" ? bare.toUpperCase() : bare).padStart(precision ?? 1, "0");
  let prefix = isSigned ? sign(value < 0n, flags) : "";
  if (flags.includes("#")) {
    if (radix === 8 && !digits.startsWith("0")) digits = `0${digits}`;
    if ((radix === 16 || radix === 2) && value !== 0n) prefix = `0${conversion}`;
  }
  return { prefix, digits, takesZeros: precision === undefined };
}

/** For `f e g a` and their capitals. */
export function floatNumeral(value: number, directive: Directive, precision: number | undefined): Numeral {
  const { conversion, flags } = directive;
  const lower = conversion.toLowerCase();
  const takesZeros = Number.isFinite(value);
  let prefix = sign(value < 0 || Object.is(value, -0), flags);
  let digits = Number.isNaN(value) ? "nan" : "inf";
  if (takesZeros) {
    if (lower === "a") prefix += "0x";
    digits = formatFloat(Math.abs(value), lower, precision, flags.includes("#"));
  }
  if (lower === conversion) return { prefix, digits, takesZeros };
  return { prefix: prefix.toUpperCase(), digits: digits.toUpperCase(), takesZeros };
}

/** Converts to the C type that the length modifier names, as on a 64-bit system. */
function narrow(value: bigint, length: string, isSigned: boolean): bigint {
  if (length === "") {
    // JavaScript has no int, and `%d` of a file size or a time must not wrap: only a sign is ever converted away.
    if (isSigned || value >= 0n) return value;
    return BigInt.asUintN(value >= -0x80000000n ? 32 : 64, value);
  }
  const bits = length === "hh" ? 8 : length === "h" ? 16 : 64;
  return isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

function sign(isNegative: boolean, flags: string): string {
  if (isNegative) return "-";
  if (flags.includes("+")) return "+";
  return flags.includes(" ") ? " " : "";
}
