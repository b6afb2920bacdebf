import { existsSync, realpathSync } from "node:fs";
import { type Environment, type SearchOptions, searchLocations } from "@tinfo/terminfo-db";
import { decodeTermcapRecord } from "@tinfo/terminfo-source";

/** The search that every command makes. It reads FreeBSD's termcap.db too. */
export function searchIn(env: Environment): SearchOptions {
  return { env, decodeText: decodeTermcapRecord };
}

/** A search of one place and nothing else. */
export function searchOnly(place: string): SearchOptions {
  return { searchPath: [place], builtin: false, decodeText: decodeTermcapRecord };
}

/** Whether a place is an entry written out, as `infocmp -Q` prints it. */
export function isInline(place: string): boolean {
  return /^(?:hex|b64):/.test(place);
}

/** The file or folder that a place stands for, or `undefined` if there is none. */
export function identify(place: string): string | undefined {
  if (isInline(place)) return place;
  const path = [`${place}.db`, `${place}.cdb`, place].find((candidate) => existsSync(candidate));
  return path && realpathSync(path);
}

/** The places of the search that exist. On many systems two of them, /lib and /usr/lib, are one. */
export function existingPlaces(env: Environment): string[] {
  const places = new Map<string, string>();
  for (const place of searchLocations(searchIn(env))) {
    const identity = identify(place);
    if (identity !== undefined && !places.has(identity)) places.set(identity, place);
  }
  return [...places.values()];
}
