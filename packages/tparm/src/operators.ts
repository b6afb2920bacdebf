import { asNumber, asText, type Value } from "./printf.ts";

// Operators are named by character code, since a switch on numbers is much faster than one on strings.

/** Applies `%l`, `%!` or `%~`. */
export function unary(operator: number, value: Value): number {
  if (operator === 108 /* l */) return asText(value).length;
  return operator === 33 /* ! */ ? +!asNumber(value) : ~asNumber(value);
}

/** Applies a binary operator with C's 32-bit arithmetic. Division by zero gives 0. */
export function binary(operator: number, left: number, right: number): number {
  switch (operator) {
    case 60 /* < */:
      return left < right ? 1 : 0;
    case 43 /* + */:
      return (left + right) | 0;
    case 124 /* | */:
      return left | right;
    case 61 /* = */:
      return left === right ? 1 : 0;
    case 45 /* - */:
      return (left - right) | 0;
    case 42 /* * */:
      return Math.imul(left, right);
    case 47 /* / */:
      return (left / right) | 0;
    case 109 /* m */:
      return (left % right) | 0;
    case 38 /* & */:
      return left & right;
    case 94 /* ^ */:
      return left ^ right;
    case 62 /* > */:
      return left > right ? 1 : 0;
    case 65 /* A */:
      return left && right ? 1 : 0;
    default: // O
      return left || right ? 1 : 0;
  }
}
