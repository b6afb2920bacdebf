import type { Entry } from "../entry.ts";
import { quote, TerminfoError } from "../errors.ts";
import { hostEnvironment } from "../host.ts";
import type { Place } from "./place.ts";
import { places, type SearchOptions } from "./search-path.ts";

export type LoadOptions = SearchOptions;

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
  const wanted = name ?? (options.env ?? hostEnvironment()).TERM;
  if (!wanted) throw new TerminfoError("NO_TERM", "TERM is not set. Set it, or pass the name of a terminal.");
  checkTerminalName(wanted);
  const searched = places(options);
  let fault: TerminfoError | undefined;
  for (const place of searched) {
    const { entry, error } = lookIn(place, wanted);
    if (entry) return entry;
    fault ??= error;
  }
  throw fault ?? notFound(wanted, searched);
}

/** Looks in every place, even after a hit, to show which entry wins and which ones it hides. */
export function traceEntry(name: string, options: SearchOptions = {}): Finding[] {
  checkTerminalName(name);
  return places(options).map((place) => ({
    location: place.location,
    exists: place.exists(),
    ...lookIn(place, name),
  }));
}

/** Every readable entry, sorted by name. Of two with one name, the one that the search reaches first. */
export function listEntries(options: SearchOptions = {}): Entry[] {
  const entries = new Map<string, Entry>();
  for (const entry of places(options).flatMap((place) => place.list())) {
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
  throw new TerminfoError(
    "INVALID_NAME",
    `${quote(String(name))} is no terminal name: a name has at most ${MAX_NAME_LENGTH} characters, no leading dot, ` +
      "and no slash, colon or control character. To read from a folder, name it in TERMINFO or searchPath.",
  );
}

function lookIn(place: Place, name: string): Pick<Finding, "entry" | "error"> {
  try {
    return { entry: place.find(name) };
  } catch (error) {
    if (error instanceof TerminfoError) return { error };
    throw error;
  }
}

function notFound(name: string, searched: Place[]): TerminfoError {
  const code = searched.some((place) => !place.isBuiltIn && place.exists()) ? "NOT_FOUND" : "NO_DATABASE";
  const where = searched.map((place) => quote(place.location)).join(", ") || "no place";
  return new TerminfoError(code, `Unknown terminal ${quote(name)}. Looked in ${where}.`);
}
