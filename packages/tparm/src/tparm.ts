import type { ArgumentsOf } from "./arguments.ts";
import { programFor } from "./cache.ts";
import { TparmError } from "./errors.ts";
import { run } from "./run.ts";

const STATIC_COUNT = 26;

/** The static variables of all who bring none of their own. */
const sharedStatics = /* @__PURE__ */ new Int32Array(STATIC_COUNT);

/** Options of {@link compile}. */
export interface CompileOptions {
  /**
   * The 26 variables `%PA` to `%PZ`, which last from call to call. Give all the formats of one terminal the
   * same array. By default they are those that `tparm` uses.
   */
  readonly staticVariables?: Int32Array | undefined;
}

/**
 * Expands a parameterised capability. The format and the result are byte strings; a `%s` argument is text,
 * and is encoded as UTF-8. Booleans count as 0 and 1, and a missing argument as 0. Delays stay for `tputs`.
 *
 * @example tparm("\x1b[%i%p1%d;%p2%dH", 4, 9) // "\x1b[5;10H"
 * @throws {TparmError} if the format is not bytes or is beyond a limit, or an argument is of the wrong kind.
 */
export function tparm<Format extends string>(format: Format, ...args: ArgumentsOf<Format>): string {
  return run(programFor(format), args, sharedStatics);
}

/** The same function as {@link tparm}. In C the two differ only in the type of their arguments. */
export const tiparm: typeof tparm = tparm;

/**
 * Turns a format into a function that expands it as {@link tparm} does, with no look-up on each call.
 *
 * @throws {TparmError} at once for a fault in the format or the options; the function throws for its arguments.
 */
export function compile<Format extends string>(
  format: Format,
  options?: CompileOptions,
): (...args: ArgumentsOf<Format>) => string {
  const program = programFor(format);
  const statics = options?.staticVariables ?? sharedStatics;
  if (statics.length !== STATIC_COUNT) {
    throw new TparmError("INVALID_ARGUMENT", `staticVariables must be an Int32Array(${STATIC_COUNT}).`);
  }
  return (...args: ArgumentsOf<Format>): string => run(program, args, statics);
}
