// JavaScript's toFixed rounds ties away from zero and stops at 100 digits. glibc rounds the exact binary value, ties to
// even, at any precision; so does this, with BigInt.

const FRACTION_BITS = 52;
const FRACTION_HEX_DIGITS = 13;

/** Writes a finite number that is not negative for `f`, `e`, `g` or `a` (without its `0x`). */
export function formatFloat(
  value: number,
  conversion: string,
  precision: number | undefined,
  alternate: boolean,
): string {
  if (conversion === "a") return hexadecimal(value, precision, alternate);
  const places = precision ?? 6;
  if (conversion === "f") return withPoint(scaled(value, places).toString(), places, alternate);
  if (conversion === "g") return general(value, places || 1, alternate);
  const { digits, exponent } = significant(value, places + 1);
  return withPoint(digits, places, alternate) + suffix("e", exponent, 2);
}

function general(value: number, count: number, alternate: boolean): string {
  const { digits, exponent } = significant(value, count);
  const isFixed = exponent >= -4 && exponent < count;
  const places = count - 1 - (isFixed ? exponent : 0);
  const body = alternate ? withPoint(digits, places, true) : trimZeros(withPoint(digits, places, true));
  return isFixed ? body : body + suffix("e", exponent, 2);
}

function hexadecimal(value: number, precision: number | undefined, alternate: boolean): string {
  const { mantissa, exponent } = decompose(value);
  const places = precision ?? FRACTION_HEX_DIGITS;
  const digits = roundedQuotient(mantissa << BigInt(4 * places), 1n << BigInt(FRACTION_BITS)).toString(16);
  let body = withPoint(digits, places, alternate);
  if (precision === undefined) body = trimZeros(body);
  if (alternate && !body.includes(".")) body += ".";
  return body + suffix("p", value === 0 ? 0 : exponent + FRACTION_BITS, 1);
}

/** The first `count` digits, rounded, and the power of ten of the first. */
function significant(value: number, count: number): { digits: string; exponent: number } {
  if (value === 0) return { digits: "0".repeat(count), exponent: 0 };
  // The logarithm can be one too high, and rounding can carry into a new digit: start low and work up.
  for (let exponent = Math.floor(Math.log10(value) - 1e-9); ; exponent++) {
    const digits = scaled(value, count - 1 - exponent).toString();
    if (digits.length <= count) return { digits, exponent };
  }
}

/** `value` times 10 to the `power`, rounded to a whole number. */
function scaled(value: number, power: number): bigint {
  const { mantissa, exponent } = decompose(value);
  const numerator = (mantissa << BigInt(Math.max(exponent, 0))) * 10n ** BigInt(Math.max(power, 0));
  const denominator = (10n ** BigInt(Math.max(-power, 0))) << BigInt(Math.max(-exponent, 0));
  return roundedQuotient(numerator, denominator);
}

function roundedQuotient(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const twiceRest = (numerator % denominator) * 2n;
  const roundsUp = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n);
  return roundsUp ? quotient + 1n : quotient;
}

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The value is exactly `mantissa` times 2 to the `exponent`. */
function decompose(value: number): { mantissa: bigint; exponent: number } {
  scratch.setFloat64(0, value);
  const biased = scratch.getUint16(0) >> 4;
  const fraction = BigInt.asUintN(FRACTION_BITS, scratch.getBigUint64(0));
  const mantissa = biased === 0 ? fraction : fraction | (1n << BigInt(FRACTION_BITS));
  return { mantissa, exponent: Math.max(biased, 1) - 1023 - FRACTION_BITS };
}

function withPoint(digits: string, places: number, keepsPoint: boolean): string {
  if (places === 0) return keepsPoint ? `${digits}.` : digits;
  const padded = digits.padStart(places + 1, "0");
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

/** Takes a number that has a point. */
function trimZeros(number: string): string {
  let end = number.length;
  while (number[end - 1] === "0") end--;
  return number.slice(0, number[end - 1] === "." ? end - 1 : end);
}

function suffix(letter: string, exponent: number, leastDigits: number): string {
  return letter + (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(leastDigits, "0");
}
