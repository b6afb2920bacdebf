import type { Entry } from "@tinfo/terminfo-db";
import { type InputModeOptions, inputModes, type Mode } from "@tinfo/tty";
import { invalid } from "../arguments.ts";
import { asCursesError } from "../errors.ts";

/** What a terminal is asked to report, beside keys. */
export type ReportingOptions = Pick<InputModeOptions, "mouse" | "paste">;

/** A terminal with xterm's mouse takes xterm's other private modes too, or at least ignores them. */
export function isLikeXterm(entry: Entry): boolean {
  return mouseMode(entry, true).on !== undefined;
}

/** The keyboard protocols are left to `openScreen`. */
export function reportingModes(entry: Entry, { mouse, paste }: ReportingOptions): Record<string, Mode> {
  const { keyboard, ...modes } = asCursesError(() => inputModes(entry, { mouse, paste }));
  return modes;
}

export function mouseMode(entry: Entry, mouse: boolean | "motion"): Mode {
  if (mouse === undefined) throw invalid('mouse must be a boolean or "motion"', mouse);
  return asCursesError(() => inputModes(entry, { mouse })).mouse;
}
