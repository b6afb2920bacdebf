import { Builtins } from "../builtin/builtins.ts";
import type { PackedEntry } from "../builtin/packed.ts";
import { checkObject, TerminfoError } from "../errors.ts";
import type { DatabaseOptions } from "../hashed/database.ts";
import { builtinModule, type Environment, hostEnvironment, isWindows } from "../host.ts";
import { Disk } from "./disk.ts";
import { Inline, isInline } from "./inline.ts";
import type { Place } from "./place.ts";

export interface SearchOptions extends DatabaseOptions {
  /** Supplies TERM, TERMINFO, TERMINFO_DIRS, HOME and PREFIX. The default is the process's environment. */
  readonly env?: Environment | undefined;
  /** Replaces the whole search with these places. */
  readonly searchPath?: readonly string[] | undefined;
  /** Whether the built-in entries end the search. The default is true. */
  readonly builtin?: boolean | undefined;
}

export const SYSTEM_PLACES: readonly string[] = [
  // Debian, Fedora, Alpine, macOS, OpenBSD and FreeBSD
  "/etc/terminfo",
  "/lib/terminfo",
  "/usr/share/terminfo",
  "/usr/lib/terminfo",
  // NetBSD's terminfo.cdb, and the BSDs' ports
  "/usr/share/misc/terminfo",
  "/usr/local/share/terminfo",
  "/usr/local/share/site-terminfo",
  "/usr/local/share/misc/terminfo",
  "/usr/pkg/share/terminfo",
  // Homebrew and MacPorts
  "/opt/homebrew/opt/ncurses/share/terminfo",
  "/opt/homebrew/share/terminfo",
  "/usr/local/opt/ncurses/share/terminfo",
  "/home/linuxbrew/.linuxbrew/opt/ncurses/share/terminfo",
  "/opt/local/share/terminfo",
  // NixOS, and Nix elsewhere
  "/run/current-system/sw/share/terminfo",
  "/nix/var/nix/profiles/default/share/terminfo",
  // Termux
  "/data/data/com.termux/files/usr/share/terminfo",
  // Solaris and illumos
  "/usr/share/lib/terminfo",
];

const FREEBSD_TERMCAP = "/usr/share/misc/termcap.db";

/** The places of the search, in order: TERMINFO, ~/.terminfo, TERMINFO_DIRS, then the system's. */
export function searchLocations(options: SearchOptions = {}): string[] {
  checkSearchOptions(options);
  const { searchPath } = options;
  if (searchPath) {
    if (Array.isArray(searchPath) && searchPath.every((item) => !item || typeof item === "string")) {
      return [...new Set(searchPath.filter(Boolean))];
    }
    throw new TerminfoError("INVALID_ARGUMENT", "searchPath must be an array of strings.");
  }
  const { TERMINFO, HOME, TERMINFO_DIRS, PREFIX } = options.env ?? hostEnvironment();
  const system = systemPlaces(PREFIX, options);
  const locations: string[] = [];
  // Without -q, infocmp prints a comment before an inline entry.
  if (TERMINFO) locations.push(TERMINFO.replace(/^#.*\n(?=hex:|b64:)/, ""));
  if (HOME) locations.push(`${HOME}/.terminfo`);
  for (const item of TERMINFO_DIRS ? splitList(TERMINFO_DIRS) : []) {
    locations.push(...(item === "" ? system : [item]));
  }
  return [...new Set(locations.concat(system))];
}

function systemPlaces(prefix: string | undefined, { decodeText }: SearchOptions): string[] {
  // On Windows these paths would lie on the current drive, where any user can create them.
  if (isWindows()) return [];
  const system = [...SYSTEM_PLACES];
  // Termux's root. It comes late, because build scripts set PREFIX too, and must not hide the system's entries.
  if (prefix?.startsWith("/")) system.push(`${prefix.replace(/\/+$/, "")}/share/terminfo`);
  if (decodeText) system.push(FREEBSD_TERMCAP);
  return system;
}

function splitList(list: string): string[] {
  // The colon of an inline entry's prefix separates nothing.
  return list.split(isWindows() ? ";" : /(?<!(?:^|:)(?:hex|b64)):/);
}

export function places(options: SearchOptions, builtins: () => readonly PackedEntry[]): Place[] {
  const fs = builtinModule("node:fs");
  const found: Place[] = [];
  for (const location of searchLocations(options)) {
    if (isInline(location)) found.push(new Inline(location));
    else if (fs) found.push(new Disk(fs, location, options));
  }
  if (options.builtin !== false) found.push(new Builtins(builtins));
  return found;
}

export function checkSearchOptions(options: SearchOptions): void {
  checkObject(options, "The search options must be an object, such as { searchPath: [folder] }.");
}
