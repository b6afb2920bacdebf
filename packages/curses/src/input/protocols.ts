// What only `openScreen` turns on. Programs from before these protocols would not know their keys and events.
import type { Entry } from "@tinfo/terminfo-db";
import type { Mode } from "@tinfo/tty";
import type { Report } from "./events.ts";
import { isLikeXterm } from "./reporting.ts";

export interface ProtocolOptions {
  /** With `false`, keys keep their old bytes: neither kitty's protocol nor modifyOtherKeys is turned on. */
  readonly keyboardProtocol?: boolean | undefined;
  /** Marks repeats, and gives `keyup` events and the modifier keys themselves, where there is kitty's protocol. */
  readonly keyReleases?: boolean | undefined;
  /** Gives `focus` events. */
  readonly focus?: boolean | undefined;
  /** Gives `scheme` events when the terminal changes between light and dark. */
  readonly colorScheme?: boolean | undefined;
}

export interface Protocols {
  readonly modes: Readonly<Record<string, Mode>>;
  readonly reports: ReadonlySet<Report>;
}

export const NO_PROTOCOLS: Protocols = { modes: {}, reports: /* @__PURE__ */ new Set() };

/** Kitty's flags for unambiguous keys (1), with their shifted and US-layout forms (4). */
const DISTINCT_KEYS = 5;
/** Also repeats and releases (2), which a key that types text has only as a sequence (8) with its text (16). */
const EVERY_KEY_EVENT = 31;

export function chooseProtocols(entry: Entry, options: ProtocolOptions, hasSigwinch: boolean): Protocols {
  const { keyboardProtocol = true, keyReleases, focus, colorScheme } = options;
  const modes: Record<string, Mode> = {};
  const reports = new Set<Report>();
  const request = (report: Report, mode: Mode | undefined): void => {
    if (!mode) return;
    modes[report] = mode;
    reports.add(report);
  };
  const usesKitty = keyboardProtocol && entry.flag("fullkbd");
  if (usesKitty) {
    modes.keyboard = { on: `\x1b[>${keyReleases ? EVERY_KEY_EVENT : DISTINCT_KEYS}u`, off: "\x1b[<u" };
    if (keyReleases) reports.add("keyup");
  } else if (keyboardProtocol) modes.keyboard = modeOf(entry, "Eneks", "Dseks") ?? {};
  if (focus) {
    const usual =
      isLikeXterm(entry) && !entry.isCancelled("fe") ? { on: "\x1b[?1004h", off: "\x1b[?1004l" } : undefined;
    request("focus", modeOf(entry, "fe", "fd") ?? usual);
  }
  if (colorScheme) request("scheme", modeOf(entry, "Enscheme", "Dsscheme"));
  if (!hasSigwinch) request("resize", modeOf(entry, "Enresize", "Dsresize"));
  return { modes, reports };
}

/** A mode that could not be undone is never set. */
function modeOf(entry: Entry, enable: string, disable: string): Mode | undefined {
  const [on, off] = [entry.string(enable), entry.string(disable)];
  return on && off ? { on, off } : undefined;
}
