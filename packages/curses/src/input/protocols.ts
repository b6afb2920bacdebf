// What only `openScreen` turns on. Programs from before these protocols would not know their keys and events.
import type { Entry } from "@tinfo/terminfo-db";
import { type InputModeOptions, inputModes, type Mode } from "@tinfo/tty";
import type { Report } from "./events.ts";
import { isLikeXterm } from "./reporting.ts";

export interface ProtocolOptions extends Pick<InputModeOptions, "keyboardProtocol" | "keyReleases"> {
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

export function chooseProtocols(entry: Entry, options: ProtocolOptions, hasSigwinch: boolean): Protocols {
  const { keyboardProtocol = true, keyReleases, focus, colorScheme } = options;
  const modes: Record<string, Mode> = {};
  const reports = new Set<Report>();
  const request = (report: Report, mode: Mode | undefined): void => {
    if (!mode) return;
    modes[report] = mode;
    reports.add(report);
  };
  if (keyboardProtocol) {
    modes.keyboard = inputModes(entry, { keyReleases }).keyboard;
    if (keyReleases && entry.flag("fullkbd")) reports.add("keyup");
  }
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
