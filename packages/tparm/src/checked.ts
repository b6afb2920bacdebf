// tiparm_s and tiscan_s. They are apart from the rest, so that a bundle of tparm alone holds nothing of them.
import type { Argument } from "./arguments.ts";
import { programFor } from "./cache.ts";
import { TparmError } from "./errors.ts";
import { TEXT } from "./signature.ts";
import { tparm } from "./tparm.ts";

const OK = 0;
const ERR = -1;

/**
 * Expands a format as {@link tparm} does, if it takes just `expected` parameters, of which those in `mask` are text:
 * bit 0 stands for the first. Returns null if the format disagrees, or is null.
 *
 * @example tiparm_s(2, 0b10, "%p1%d=%p2%s", 1, "help") // "1=help"
 */
export function tiparm_s(
  expected: number,
  mask: number,
  format: string | null | undefined,
  ...args: Argument[]
): string | null {
  if (!Number.isInteger(expected) || !Number.isInteger(mask)) {
    throw new TparmError(
      "INVALID_ARGUMENT",
      "tiparm_s takes a parameter count, a mask of the string parameters, and then the format.",
    );
  }
  if (format == null) return null;
  const found = parametersOf(format);
  return found.count === expected && found.mask === mask ? tparm(format, ...args) : null;
}

/**
 * Stores how many parameters a format takes, and the mask of those that are text, as {@link tiparm_s} wants them.
 * Returns 0, or -1 if the format is null.
 */
export function tiscan_s(
  expected: { value: number },
  mask: { value: number },
  format: string | null | undefined,
): number {
  if (![expected, mask].every((result) => typeof result === "object" && result !== null)) {
    throw new TparmError(
      "INVALID_ARGUMENT",
      "tiscan_s takes two objects like { value: 0 }, and then the format.",
    );
  }
  if (format == null) return ERR;
  ({ count: expected.value, mask: mask.value } = parametersOf(format));
  return OK;
}

function parametersOf(format: string): { count: number; mask: number } {
  const { kinds } = programFor(format);
  let count = 0;
  let mask = 0;
  kinds.forEach((kind, index) => {
    if (kind) count = index + 1;
    if (kind === TEXT) mask |= 1 << index;
  });
  return { count, mask };
}
