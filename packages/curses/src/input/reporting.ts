import type { Entry } from "@tinfo/terminfo-db";
import type { Mode } from "@tinfo/tty";
import { invalid } from "../arguments.ts";

/** What a terminal is asked to report, beside keys. */
export interface ReportingOptions {
  /** `true` for buttons, the wheel and dragging; `"motion"` for every movement too. Off by default. */
  readonly mouse?: boolean | "motion" | undefined;
  /** With `false`, pasted text comes as keys. */
  readonly paste?: boolean | undefined;
}

/** Few entries describe the private modes. One that has xterm's mouse takes them, or at least ignores them. */
export function isLikeXterm(entry: Entry): boolean {
  return /^(\x1b\[|\x9b)[M<]$/.test(entry.string("kmous") ?? "");
}

export function reportingModes(entry: Entry, options: ReportingOptions): Record<string, Mode> {
  const { mouse = false, paste = true } = options;
  return {
    keypad: { on: entry.string("smkx"), off: entry.string("rmkx") },
    paste: paste && (isLikeXterm(entry) || entry.string("BE")) ? privateModes(2004) : {},
    mouse: mouseMode(entry, mouse),
  };
}

export function mouseMode(entry: Entry, mouse: boolean | "motion"): Mode {
  if (typeof mouse !== "boolean" && mouse !== "motion")
    throw invalid('mouse must be a boolean or "motion"', mouse);
  return mouse && isLikeXterm(entry) ? privateModes(1000, mouse === "motion" ? 1003 : 1002, 1006) : {};
}

function privateModes(...modes: number[]): Mode {
  const set = (final: string): string => modes.map((mode) => `\x1b[?${mode}${final}`).join("");
  return { on: set("h"), off: set("l") };
}
