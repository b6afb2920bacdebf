import { Entry } from "../entry.ts";
import { quote, TerminfoError } from "../errors.ts";
import { packedEntries } from "../generated/builtins.ts";
import { packedStyleEntries } from "../generated/style-builtins.ts";
import { type Environment, hostEnvironment } from "../host.ts";
import { notFound } from "./not-found.ts";
import { attempt, type Place } from "./place.ts";
import { checkSearchOptions, places, type SearchOptions } from "./search-path.ts";
import { guessesFrom, relativesOf } from "./stand-in.ts";

export interface LoadOptions extends SearchOptions {
  /** With true, an unknown or unset name gives the nearest entry, whose `origin.standsInFor` says so. */
  readonly fallback?: boolean | undefined;
}

/** What one place of the search holds for a name. */
export interface Finding {
  readonly location: string;
  readonly exists: boolean;
  readonly entry?: Entry | undefined;
  /** Why the entry that is there cannot be used. */
  readonly error?: TerminfoError;
}

/** The longest file name that common file systems take. */
const MAX_NAME_LENGTH = 255;

/** Finds the first good entry of a name, which defaults to TERM. Nothing is cached. */
export function loadEntry(name?: string | null, options: LoadOptions = {}): Entry {
  checkSearchOptions(options);
  const env = options.env ?? hostEnvironment();
  const wanted = name ?? env.TERM ?? "";
  if (wanted !== "") checkTerminalName(wanted);
  const searched = places(options, packedEntries);
  const entry = find(searched, wanted) ?? (options.fallback ? standIn(searched, wanted, env) : undefined);
  if (entry) return entry;
  if (!wanted) throw new TerminfoError("NO_TERM", "TERM is not set. Set it, or pass the name of a terminal.");
  throw notFound(wanted, searched, firstUsable(searched, relativesOf(wanted))?.name);
}

/**
 * `loadEntry` with `fallback`, for a program that only styles text. A built-in entry comes with just its attributes and
 * colours, which keeps the rest out of the program's bundle.
 */
export function loadStyleEntry(name: string = hostEnvironment().TERM ?? ""): Entry {
  if (name !== "") checkTerminalName(name);
  const searched = places({}, packedStyleEntries);
  // The last resort, dumb, is built in.
  return find(searched, name) ?? (standIn(searched, name, hostEnvironment()) as Entry);
}

/** Looks in every place, even after a hit, to show which entry wins and which ones it hides. */
export function traceEntry(name: string, options: SearchOptions = {}): Finding[] {
  checkTerminalName(name);
  return places(options, packedEntries).map((place) => ({
    location: place.location,
    exists: place.exists(),
    ...search([place], name),
  }));
}

/**
 * Every entry, sorted by name. Of two with one name, the one that the search reaches first. A bad file in a directory
 * tree is skipped; a damaged database is an error, since it could hide any number of entries.
 */
export function listEntries(options: SearchOptions = {}): Entry[] {
  const entries = new Map<string, Entry>();
  for (const entry of places(options, packedEntries).flatMap((place) => place.list())) {
    if (!entries.has(entry.name)) entries.set(entry.name, entry);
  }
  return [...entries.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Whether a name is safe as the name of a file: TERM may come from a remote client. */
export function isTerminalName(name: string): boolean {
  return (
    typeof name === "string" &&
    name.length <= MAX_NAME_LENGTH &&
    /^(?!\.)[^/\\:\0-\x1f\x7f-\x9f]+$/.test(name)
  );
}

function checkTerminalName(name: string): void {
  if (isTerminalName(name)) return;
  if (typeof name !== "string") {
    const message = `The first argument must be a terminal name (or undefined, to use TERM), not a value of type ${typeof name}.`;
    throw new TerminfoError("INVALID_NAME", message);
  }
  throw new TerminfoError(
    "INVALID_NAME",
    `${quote(name)} is not a valid terminal name: a name has at most ${MAX_NAME_LENGTH} characters, no leading dot, ` +
      "and no slash, colon or control character. To load entries from a folder, set TERMINFO to that folder.",
  );
}

function find(searched: Place[], name: string): Entry | undefined {
  const { entry, error } = name ? search(searched, name) : {};
  // A damaged entry is to be mended, not passed off as unknown.
  if (error) throw error;
  return entry;
}

function standIn(searched: Place[], name: string, env: Environment): Entry | undefined {
  const entry = firstUsable(searched, [...(name ? relativesOf(name) : guessesFrom(env)), "dumb"]);
  return entry && new Entry(entry.names, entry.sections, { ...entry.origin, standsInFor: name });
}

/** The first good entry, or else the first fault. */
function search(searched: Place[], name: string): Pick<Finding, "entry" | "error"> {
  let fault: TerminfoError | undefined;
  for (const place of searched) {
    const { result, error } = attempt(() => place.find(name));
    if (result) return { entry: result };
    fault ??= error;
  }
  return fault ? { error: fault } : { entry: undefined };
}

function firstUsable(searched: Place[], names: string[]): Entry | undefined {
  const existing = searched.filter((place) => place.exists());
  for (const name of names.filter(isTerminalName)) {
    const { entry } = search(existing, name);
    if (entry && !entry.flag("gn") && !entry.flag("hc")) return entry;
  }
  return undefined;
}
