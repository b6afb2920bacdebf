import type { Token } from "./tokens.ts";

const NUMBER = 1;
export const TEXT = 2;

/** What a format expects of its arguments. */
export interface Signature {
  /** `NUMBER` or `TEXT` for each parameter in use. There are at least the two that `%i` changes. */
  readonly kinds: readonly (number | undefined)[];
  /** In a termcap-style format, one with no `%p`: how many arguments begin on the stack. Otherwise -1. */
  readonly stacked: number;
}

/**
 * Guesses the signature as ncurses does: in one pass that follows no jump and tracks the stack only roughly.
 * A better guess would give other bytes.
 */
export function readSignature(tokens: readonly Token[]): Signature {
  const kinds: (number | undefined)[] = Array(2);
  let lastPushed = 0;
  let depth = 0;
  let underflows = 0;
  for (const { code, operand } of tokens) {
    if (code === "p" && /\d/.test(operand)) {
      depth++;
      lastPushed = +operand;
      if (lastPushed) kinds[lastPushed - 1] ||= NUMBER;
    } else if (/[g{']/.test(code)) {
      depth++;
      if (code === "'") lastPushed = 0;
    } else if (/[-+*/m&|^=<>AOdoxXc!~sl]/.test(code)) {
      if (depth <= 0) underflows++;
      if (!/[!~sl]/.test(code)) depth--;
      if (!/[sl]/.test(code)) lastPushed = 0;
      if (lastPushed) kinds[lastPushed - 1] = TEXT;
    }
  }
  if (kinds.some(Boolean)) return { kinds, stacked: -1 };
  const stacked = Math.min(underflows, 2);
  return { kinds: kinds.fill(NUMBER, 0, stacked), stacked };
}
