// The modes that make a terminal report more than plain keys. Each is asked for only where the entry shows it to be safe.
import type { Entry } from "@tinfo/terminfo-db";
import { checkOptions, TtyError } from "../errors.ts";
import type { Mode } from "../output/view.ts";

export interface InputModeOptions {
  /** `true` for buttons, the wheel and dragging; `"motion"` for every movement too. Off by default. */
  readonly mouse?: boolean | "motion" | undefined;
  /** With `false`, pasted text comes as keys. */
  readonly paste?: boolean | undefined;
  /** With `false`, keys keep their old bytes: neither kitty's protocol nor modifyOtherKeys is turned on. */
  readonly keyboardProtocol?: boolean | undefined;
  /** Marks repeats, and gives `keyup` events and the modifier keys themselves, where there is kitty's protocol. */
  readonly keyReleases?: boolean | undefined;
}

/** Kitty's flags for unambiguous keys (1), with their shifted and US-layout forms (4). */
const DISTINCT_KEYS = 5;
/** Also repeats and releases (2), which a key that types text has only as a sequence (8) with its text (16). */
const EVERY_KEY_EVENT = 31;

/**
 * Modes for the option `modes` of `openTty`. One that is off, or that the terminal lacks, is `{}`. Few installed entries
 * list a keyboard protocol, so pass the entry that `@tinfo/probe` returns.
 */
export function inputModes(
  entry: Entry,
  options: InputModeOptions = {},
): Record<"keypad" | "paste" | "mouse" | "keyboard", Mode> {
  if (typeof entry?.string !== "function") throw new TtyError("entry must be an Entry, such as loadEntry().");
  checkOptions(options, "{ mouse: true }");
  const { mouse = false, paste = true, keyboardProtocol = true, keyReleases = false } = options;
  if (typeof mouse !== "boolean" && mouse !== "motion")
    throw new TtyError('mouse must be a boolean or "motion".');
  // Few entries describe the private modes. One that has xterm's mouse takes them, or at least ignores them.
  const isLikeXterm = /^(\x1b\[|\x9b)[M<]$/.test(entry.string("kmous") ?? "");
  return {
    keypad: { on: entry.string("smkx"), off: entry.string("rmkx") },
    paste: paste && (isLikeXterm || entry.string("BE")) ? privateModes(2004) : {},
    mouse: mouse && isLikeXterm ? privateModes(1000, mouse === "motion" ? 1003 : 1002, 1006) : {},
    keyboard: keyboardProtocol ? keyboardMode(entry, keyReleases) : {},
  };
}

function keyboardMode(entry: Entry, keyReleases: boolean): Mode {
  if (entry.flag("fullkbd"))
    return { on: `\x1b[>${keyReleases ? EVERY_KEY_EVENT : DISTINCT_KEYS}u`, off: "\x1b[<u" };
  const [on, off] = [entry.string("Eneks"), entry.string("Dseks")];
  return on && off ? { on, off } : {};
}

function privateModes(...modes: number[]): Mode {
  const set = (final: string): string => modes.map((mode) => `\x1b[?${mode}${final}`).join("");
  return { on: set("h"), off: set("l") };
}
