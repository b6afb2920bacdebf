// Whether to style output at all, and in how many colours. Every package of tinfo asks this.
import {
  createEntry,
  type Entry,
  type Environment,
  identifyTerminal,
  type Terminal,
  type TerminalProfile,
  XTERM_COLORS,
} from "@tinfo/terminfo-db";
import { RGB } from "../color/color.ts";
import { claimsRgb } from "../color/direct-color.ts";
import { startsWithReset } from "./capabilities.ts";
import { withFamilyAttributes } from "./family-attributes.ts";

export interface ColorPolicyOptions {
  /** Where COLORTERM, NO_COLOR, FORCE_COLOR and their like are read. The default is the terminal's `env`. */
  readonly env?: Environment | undefined;
  /**
   * The most colours to use, as for a `--color` flag. It overrides the environment's limit, forces styles into a pipe
   * unless it is 0, and adds none that the terminal lacks.
   */
  readonly maxColors?: number | undefined;
  /** Whether the bytes go to a pipe or a file, which gets plain text unless forced. The default is to ask the terminal's `fd`. */
  readonly isPipe?: boolean | undefined;
}

export interface ColorPolicy {
  /** The terminal's entry, with what its family has and any colours that are forced, or with nothing for plain text. */
  readonly entry: Entry;
  /** The most colours that the program and the environment allow. */
  readonly maxColors: number;
  /** Whether the entry or the environment says that the terminal shows 24-bit colour. */
  readonly promisesRgb: boolean;
  /** Whether the terminal shows a link, or swallows one whole, even if its entry has no `Hls`. */
  readonly takesLinks: boolean;
}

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

/** Decides how much style a terminal gets, by its entry, its environment and the program's own limit. */
export function colorPolicy(
  terminal: Pick<Terminal, "entry" | "env" | "fd">,
  { env = terminal.env, maxColors, isPipe }: ColorPolicyOptions = {},
): ColorPolicy {
  const { entry, fd } = terminal;
  const forced = forcedColors(env.FORCE_COLOR);
  const asked = maxColors ?? forced;
  if (!asked && (isPipe ?? (fd !== undefined && (env.TERM === "dumb" || leadsToPipe(fd))))) {
    return { entry: createEntry("plain"), maxColors: 0, promisesRgb: false, takesLinks: false };
  }
  const profile = identifyTerminal({ entry, env });
  const isDisabled = env.NO_COLOR || env.NODE_DISABLE_COLORS !== undefined;
  const rgb = forced === RGB || environmentHasRgb(entry, env, profile);
  const least = (asked && forced) || colorsWithoutEntry(entry, env, profile, rgb);
  const amended = withFamilyAttributes(entry, profile);
  return {
    entry: least ? withColors(amended, Math.min(least, 256)) : amended,
    maxColors: asked ?? (isDisabled ? 0 : RGB),
    promisesRgb: rgb || entry.flag("Tc") || claimsRgb(entry),
    takesLinks: profile.takesLinks && !entry.isCancelled("Hls"),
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
function environmentHasRgb(entry: Entry, env: Environment, profile: TerminalProfile): boolean {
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
  if ((entry.number("colors") ?? 0) >= colors || !(isDumb || startsWithReset(sgr0))) return entry;
  const added = createEntry("forced", { ...(isDumb && ANSI_ATTRIBUTES), ...XTERM_COLORS, colors });
  return createEntry(entry.names, [...entry.capabilities(), ...added.capabilities()]);
}
