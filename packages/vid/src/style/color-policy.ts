// Whether to style output at all, and in how many colours. Every package of tinfo asks this, through a Pen.
import {
  createEntry,
  type Entry,
  type Environment,
  identifyTerminal,
  type Terminal,
  type TerminalProfile,
} from "@tinfo/terminfo-db";
import { RGB } from "./color.ts";
import type { ColorWishes } from "./color-model.ts";
import { withFamilyAttributes } from "./family-attributes.ts";
import { hasSgrReset } from "./sgr-syntax.ts";
import { XTERM_SETAB, XTERM_SETAF } from "./usual-formats.ts";

export interface PolicyOptions {
  readonly env: Environment;
  readonly maxColors: number | undefined;
  readonly isPipe: boolean | undefined;
}

export interface Policy {
  /** The terminal's entry, with what its family has and any colours that are forced, or with nothing for plain text. */
  readonly entry: Entry;
  readonly wishes: ColorWishes;
  readonly takesLinks: boolean;
}

const ANSI_COLORS = { op: "\x1b[39;49m", setaf: XTERM_SETAF, setab: XTERM_SETAB };
const ANSI_ATTRIBUTES = {
  sgr0: "\x1b[m",
  bold: "\x1b[1m",
  dim: "\x1b[2m",
  sitm: "\x1b[3m",
  ritm: "\x1b[23m",
  smul: "\x1b[4m",
  rmul: "\x1b[24m",
  blink: "\x1b[5m",
  rev: "\x1b[7m",
  smso: "\x1b[7m",
  rmso: "\x1b[27m",
  invis: "\x1b[8m",
  smxx: "\x1b[9m",
  rmxx: "\x1b[29m",
};

export function policyFor({ entry, fd }: Terminal, { env, maxColors, isPipe }: PolicyOptions): Policy {
  const forced = forcedColors(env.FORCE_COLOR);
  const asked = maxColors ?? forced;
  if (!asked && (isPipe ?? (fd !== undefined && (env.TERM === "dumb" || leadsToPipe(fd))))) {
    return { entry: createEntry("plain"), wishes: { limit: 0, rgb: false }, takesLinks: false };
  }
  const profile = identifyTerminal({ entry, env });
  const isDisabled = env.NO_COLOR || env.NODE_DISABLE_COLORS !== undefined;
  const rgb = forced === RGB || promisesRgb(entry, env, profile);
  const least = (asked && forced) || colorsWithoutEntry(entry, env, profile, rgb);
  const amended = withFamilyAttributes(entry, profile);
  return {
    entry: least ? withColors(amended, Math.min(least, 256)) : amended,
    wishes: { limit: asked ?? (isDisabled ? 0 : RGB), rgb },
    takesLinks: profile.takesLinks,
  };
}

/** As Node's `getColorDepth` reads it. */
function forcedColors(level: string | undefined): number | undefined {
  if (level === undefined) return undefined;
  if (level === "" || level === "1" || level === "true") return 16;
  return level === "2" ? 256 : level === "3" ? RGB : 0;
}

/** A socket that the program opened has a remote terminal behind it. In a browser there are no pipes. */
function leadsToPipe(fd: number): boolean {
  const host = globalThis.process;
  if (host?.getBuiltinModule?.("node:tty").isatty(fd) !== false) return false;
  try {
    return fd <= 2 || !host.getBuiltinModule("node:fs").fstatSync(fd).isSocket();
  } catch {
    return false;
  }
}

/** COLORTERM is inherited, so it may speak of a terminal further out than the one that reads our bytes. */
function promisesRgb(entry: Entry, env: Environment, profile: TerminalProfile): boolean {
  // The probe cancels what the terminal has denied.
  if (entry.isCancelled("RGB")) return false;
  return (
    profile.features.RGB || (profile.trustsColorterm && /^(truecolor|24bit)$/i.test(env.COLORTERM ?? ""))
  );
}

/** Where TERM is unset or unknown, as on the ptys of some CI services, the other variables are all that there is. */
function colorsWithoutEntry(entry: Entry, env: Environment, profile: TerminalProfile, rgb: boolean): number {
  const { standsInFor } = entry.origin;
  if (entry.name !== "dumb" || standsInFor === undefined || standsInFor.startsWith("dumb")) return 0;
  return rgb ? RGB : env.COLORTERM || profile.features.setaf ? 16 : 0;
}

/** The entry with at least so many colours, unless it shows attributes by something other than SGR. */
function withColors(entry: Entry, colors: number): Entry {
  const sgr0 = entry.string("sgr0");
  const isDumb = sgr0 === undefined && !entry.string("cup") && !entry.string("smso");
  if ((entry.number("colors") ?? 0) >= colors || !(isDumb || hasSgrReset(sgr0 ?? ""))) return entry;
  const added = createEntry("forced", { ...(isDumb && ANSI_ATTRIBUTES), ...ANSI_COLORS, colors });
  return createEntry(entry.names, [...entry.capabilities(), ...added.capabilities()]);
}
