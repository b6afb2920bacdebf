// Makes the function that blessed calls for a string capability.
import { type Argument, compile, tiscan_s } from "@tinfo/tparm";
import { stripPadding } from "@tinfo/tputs";
import type { Method } from "./tput.ts";

export interface MethodOptions {
  /** With its option `padding`, blessed carries out each `$<5>` itself. */
  readonly keepsPadding: boolean;
  readonly staticVariables: Int32Array;
}

const PARAMETER_OR_VARIABLE = /%p[1-9]|%[Pg][a-zA-Z]/;
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** Whether a string means nothing until it is expanded. In any other, a `%` is for the terminal, as in `\E%G`. */
export function needsExpansion(capability: string): boolean {
  return PARAMETER_OR_VARIABLE.test(capability);
}

export function toMethod(longName: string, capability: string, options: MethodOptions): Method {
  let method: Method | undefined;
  // blessed asks for every capability at start-up, and calls about twenty.
  return (args?: readonly unknown[]): string => {
    method ??= createMethod(longName, capability, options);
    return method(args);
  };
}

function createMethod(longName: string, capability: string, options: MethodOptions): Method {
  const dropDelays = options.keepsPadding ? (bytes: string): string => bytes : stripPadding;
  // Before the expansion, so that a `$<5>` in an argument stays text.
  const format = dropDelays(capability);
  const expand = compile(format, { staticVariables: options.staticVariables });
  const count = { value: 0 };
  const textMask = { value: 0 };
  tiscan_s(count, textMask, format);
  const isAlwaysExpanded = needsExpansion(format);
  const hasComputedDelay = /\$<[\d.]*%/.test(format);
  const hasNul = format.includes("\x80");
  // blessed calls `cuu()` and its like with no count, and means 1.
  const missingNumber = longName.startsWith("parm_") || longName === "erase_chars" ? 1 : 0;

  // blessed takes any value, such as "5" or NaN, where tparm would throw.
  const toArgument = (value: unknown, index: number): Argument => {
    if (textMask.value & (1 << index)) return String(value ?? "");
    return Number(value ?? missingNumber) | 0;
  };

  return (args: readonly unknown[] = []): string => {
    let result = format;
    if (isAlwaysExpanded || (count.value > 0 && args.length > 0)) {
      result = expand(...Array.from({ length: count.value }, (_, index) => toArgument(args[index], index)));
      if (hasComputedDelay) result = dropDelays(result);
      // blessed encodes all that it writes as UTF-8, which tparm has already done to text.
      if (textMask.value) result = result.replace(UTF8_SEQUENCE, decodeUtf8);
    }
    // An entry stores NUL as the byte 128, of which blessed's UTF-8 would make two bytes.
    return hasNul && !textMask.value ? result.replaceAll("\x80", "\0") : result;
  };
}

function decodeUtf8(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString("utf8");
}
