import { Builtins } from "../builtin/builtins.ts";
import { builtinModule, type Environment, hostEnvironment, isWindows } from "../host.ts";
import type { Place } from "./place.ts";
import { Tree } from "./tree.ts";

export interface SearchOptions {
  /** Supplies TERM, TERMINFO, TERMINFO_DIRS and HOME. The default is the process's environment. */
  readonly env?: Environment | undefined;
  /** Replaces the whole search with these places. */
  readonly searchPath?: readonly string[] | undefined;
  /** Whether the built-in entries end the search. The default is true. */
  readonly builtin?: boolean | undefined;
}

const SYSTEM_FOLDERS = ["/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo"];

/** The places of the search, in order: TERMINFO, ~/.terminfo, TERMINFO_DIRS, then the system's. */
export function searchLocations(options: SearchOptions = {}): string[] {
  if (options.searchPath) return [...new Set(options.searchPath.filter(Boolean))];
  const { TERMINFO, HOME, TERMINFO_DIRS } = options.env ?? hostEnvironment();
  const locations: string[] = [];
  if (TERMINFO) locations.push(TERMINFO);
  if (HOME) locations.push(`${HOME}/.terminfo`);
  for (const item of TERMINFO_DIRS?.split(isWindows() ? ";" : ":") ?? []) {
    locations.push(...(item === "" ? SYSTEM_FOLDERS : [item]));
  }
  return [...new Set([...locations, ...SYSTEM_FOLDERS])];
}

export function places(options: SearchOptions): Place[] {
  const fs = builtinModule("node:fs");
  const trees = fs ? searchLocations(options).map((location) => new Tree(fs, location)) : [];
  return options.builtin === false ? trees : [...trees, new Builtins()];
}
