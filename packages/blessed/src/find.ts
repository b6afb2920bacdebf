// Finds the entry of a name, with blessed's options and folders added to the usual search.
import { type Entry, isTerminalName, loadEntry, searchLocations, TerminfoError } from "@tinfo/terminfo-db";
import type { Tput } from "./tput.ts";

/**
 * `folders` are those that blessed would search now, and `defaults` those that it came with. What a program has put in
 * front of the defaults stays in front.
 */
export function searchPathOf(tput: Tput, folders: readonly string[], defaults: readonly string[]): string[] {
  const firstDefault = folders.findIndex((folder) => defaults.includes(folder));
  const inFront = firstDefault < 0 ? folders : folders.slice(0, firstDefault);
  return [tput.terminfoPrefix ?? [], inFront, searchLocations(), folders].flat();
}

/** The entry, or a relative that blessed can draw on. `undefined` leaves the choice to blessed. */
export function findEntry(tput: Tput, name: string, searchPath: readonly string[]): Entry | undefined {
  if (!isTerminalName(name)) return undefined;
  const spelling = originalSpelling(tput, name);
  for (const each of new Set([spelling, name])) {
    try {
      return loadEntry(each, { searchPath });
    } catch (error) {
      const isUnknown = error instanceof TerminfoError && ["NOT_FOUND", "NO_DATABASE"].includes(error.code);
      if (!isUnknown) throw error;
    }
  }
  const relative = loadEntry(spelling, { searchPath, fallback: true });
  // Our last resort is dumb, on which blessed cannot draw. Its own is xterm.
  return relative.string("cup") ? relative : undefined;
}

/** blessed puts a name in lower case, and so misses such entries as iTerm2.app and Eterm. */
function originalSpelling({ options }: Tput, name: string): string {
  const given = [options.terminal, options.term, process.env.TERM];
  return given.find((each) => each !== name && each?.toLowerCase() === name) ?? name;
}
