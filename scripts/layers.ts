// The layer rules of docs/architecture.md.
import { dirname, join, normalize, sep } from "node:path";
import ts from "typescript";

const RUNTIME = ["terminfo-db", "tparm", "tputs"];
const BENEATH_CURSES = [...RUNTIME, "vid", "style", "text", "input", "tty", "probe"];

/** What each package may import. */
const BENEATH: Readonly<Record<string, readonly string[]>> = {
  "terminfo-db": [],
  "terminfo-source": ["terminfo-db"],
  tparm: [],
  tputs: ["terminfo-db"],
  "termcap-compat": RUNTIME,
  text: [],
  input: ["terminfo-db"],
  style: ["terminfo-db", "text"],
  tty: ["terminfo-db", "tputs", "input"],
  probe: [...RUNTIME, "input", "tty"],
  vid: [...RUNTIME, "style"],
  curses: BENEATH_CURSES,
  inline: [...BENEATH_CURSES, "curses"],
  blessed: RUNTIME,
  cli: [...BENEATH_CURSES, "terminfo-source", "termcap-compat", "curses", "inline"],
};

/** These have no outside runtime dependency. The last two count because vid brings them. */
const CORE = [...RUNTIME, "termcap-compat", "vid", "style", "text"];

/** Why a package may not have a dependency, or `undefined` if it may. */
export function dependencyFault(owner: string, dependency: string): string | undefined {
  const beneath = BENEATH[owner];
  if (!beneath) return `${owner} has no layer: give it one in scripts/layers.ts`;
  if (!dependency.startsWith("@tinfo/")) {
    return CORE.includes(owner) ? `${dependency} is an outside dependency of a core package` : undefined;
  }
  return beneath.includes(dependency.slice("@tinfo/".length))
    ? undefined
    : `${dependency} is not the public entry of a layer beneath ${owner}`;
}

/** The forbidden imports in a file, which is given by its path within its package. */
export function importFaults(owner: string, file: string, source: string): string[] {
  const isSource = normalize(file).startsWith(`src${sep}`);
  return ts.preProcessFile(source, true, true).importedFiles.flatMap(({ fileName: specifier }) => {
    if (/^[./]/.test(specifier)) {
      const leaves = specifier.startsWith("/") || join(dirname(file), specifier).startsWith("..");
      return leaves ? `${specifier} lies outside the package` : [];
    }
    if (!(isSource || specifier.startsWith("@tinfo/"))) return [];
    if (specifier.startsWith("node:")) {
      // `typeof import("node:fs")` leaves nothing in the build.
      const isLoaded = source
        .replaceAll(`typeof import("${specifier}")`, "")
        .match(`(from|import)[ (]+"${specifier}"`);
      return owner !== "cli" && isLoaded
        ? `${specifier} would break browsers: use process.getBuiltinModule`
        : [];
    }
    return dependencyFault(owner, specifier) ?? [];
  });
}

/** What only the terminal's owner, @tinfo/tty, may do. */
const OWNERS_WORK: readonly [pattern: RegExp, what: string][] = [
  [/\bsetRawMode\b/, "sets raw mode"],
  [/["'`]\/dev\/tty["'`]|CON(IN|OUT)\$/, "opens the terminal"],
  [/["'`]SIG[A-Z]+["'`]/, "handles a signal"],
  [/\.write\s*=[^=]|Reflect\.set\([^)]*"write"/, "patches a stream"],
  [/(spawn|exec)\w*\(\s*"stty"/, "runs stty"],
];

/** terminfo-db lies beneath tty, and asks stty for a line's speed and size. */
const EXEMPT = ["terminfo-db/src/tty.ts"];

export function ownershipFaults(owner: string, file: string, source: string): string[] {
  if (owner === "tty" || !file.startsWith("src/") || EXEMPT.includes(`${owner}/${file}`)) return [];
  return OWNERS_WORK.filter(([pattern]) => pattern.test(source)).map(([, what]) => `only @tinfo/tty ${what}`);
}
