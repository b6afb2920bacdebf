// Whether to style output at all, and in how many colours. Every package of tinfo asks this, through a Pen.
import { createEntry, type Entry, type Environment, type Terminal } from "@tinfo/terminfo-db";
import { RGB } from "./color.ts";
import type { ColorWishes } from "./color-model.ts";
import { hasSgrReset } from "./sgr-syntax.ts";
import { XTERM_SETAB, XTERM_SETAF } from "./usual-formats.ts";

export interface PolicyOptions {
  readonly env: Environment;
  readonly maxColors: number | undefined;
  readonly isPipe: boolean | undefined;
}

export interface Policy {
  /** The terminal's entry, or one with more if colour is forced, or with nothing for plain text. */
  readonly entry: Entry;
  readonly wishes: ColorWishes;
}

/** Terminals that never set COLORTERM to promise RGB, so that there it is left over from another. */
const WITHOUT_RGB = /^(linux|eterm|dumb|dvtm|mtm|j?fbterm|cons\d|pccon|wsvt|sun|hurd|(pc)?ansi|vt\d)/i;
/** Terminal.app of macOS 15. */
const LAST_APPLE_TERMINAL_WITHOUT_RGB = 455;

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
    return { entry: createEntry("plain"), wishes: { limit: 0, rgb: false } };
  }
  const wishes = { limit: asked ?? (env.NO_COLOR ? 0 : RGB), rgb: forced === RGB || promisesRgb(entry, env) };
  return { entry: forced && asked ? withColors(entry, Math.min(forced, 256)) : entry, wishes };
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
function promisesRgb(entry: Entry, env: Environment): boolean {
  const { name } = entry;
  // The probe cancels what the terminal has denied.
  if (entry.isCancelled("RGB")) return false;
  if (!/^(truecolor|24bit)$/i.test(env.COLORTERM ?? "") || WITHOUT_RGB.test(name)) return false;
  // tmux takes RGB and fits it to the terminal outside. GNU screen reads the channels as attributes.
  if (name.startsWith("tmux")) return true;
  if (env.STY || (name.startsWith("screen") && !env.TMUX)) return false;
  return (
    env.TERM_PROGRAM !== "Apple_Terminal" ||
    Number.parseInt(env.TERM_PROGRAM_VERSION ?? "", 10) > LAST_APPLE_TERMINAL_WITHOUT_RGB
  );
}

/** The entry with at least so many colours, unless it shows attributes by something other than SGR. */
function withColors(entry: Entry, colors: number): Entry {
  const sgr0 = entry.string("sgr0");
  const isDumb = sgr0 === undefined && !entry.string("cup") && !entry.string("smso");
  if ((entry.number("colors") ?? 0) >= colors || !(isDumb || hasSgrReset(sgr0 ?? ""))) return entry;
  const added = createEntry("forced", { ...(isDumb && ANSI_ATTRIBUTES), ...ANSI_COLORS, colors });
  return createEntry(entry.names, [...entry.capabilities(), ...added.capabilities()]);
}
