import type { Entry } from "@tinfo/terminfo-db";
import type { Mode } from "../screen/modes.ts";
import { invalid } from "../window/arguments.ts";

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

/** The keypad, the mouse and pasting. */
export function reportingMode(entry: Entry, options: ReportingOptions): Mode {
  const { mouse = false, paste = true } = options;
  if (typeof mouse !== "boolean" && mouse !== "motion")
    throw invalid('mouse must be a boolean or "motion"', mouse);
  const modes: number[] = [];
  if (mouse && isLikeXterm(entry)) modes.push(1000, mouse === "motion" ? 1003 : 1002, 1006);
  if (paste && (isLikeXterm(entry) || entry.string("BE"))) modes.push(2004);
  const set = (final: string): string => modes.map((mode) => `\x1b[?${mode}${final}`).join("");
  return { on: (entry.string("smkx") ?? "") + set("h"), off: set("l") + (entry.string("rmkx") ?? "") };
}
