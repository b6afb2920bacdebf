import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Entry, isTerminalName, listEntries, traceEntry } from "@tinfo/terminfo-db";
import type { Command, Flags } from "../../command.ts";
import { type Io, oneLine, print, warn } from "../../io.ts";
import { existingPlaces, identify, isInline, searchOnly } from "../../search.ts";

const NAME_WIDTH = 10;

export const command: Command = {
  synopsis: "[-a] [-h] [PLACE…]",
  flags: {
    "-a": "List every database in the search path, not only the first that exists",
    "-h": "Print a heading for each database",
  },
  usageStatus: 1,
  run(operands: string[], flags: Flags, io: Io): number {
    const list = (heading: string, entries: Entry[]): void =>
      print(io.stdout, (flags.has("-h") ? `#\n#${oneLine(heading)}:\n#\n` : "") + entries.map(line).join(""));
    const places =
      operands.length > 0 ? operands : existingPlaces(io.env).slice(0, flags.has("-a") ? undefined : 1);
    if (places.length === 0) list("built in", listEntries({ searchPath: [] }));
    let status = 0;
    for (const place of places) {
      try {
        const path = identify(place);
        if (path === undefined) {
          warn(io, "toe", `${place} does not exist.`);
          continue;
        }
        const entries = listEntries(searchOnly(place));
        list(isInline(place) ? "inline" : place, entries);
        for (const oversight of oversights(place, path, entries)) warn(io, "toe", oversight);
      } catch (error) {
        // A damaged database must not hide the places after it.
        if (!(error instanceof Error && "code" in error)) throw error;
        print(io.stderr, `tinfo toe: ${error.message}\n`);
        status = 1;
      }
    }
    return status;
  },
};

/** What a listing passes over: a file that is no database, and the damaged files of a tree. */
function oversights(place: string, path: string, entries: Entry[]): string[] {
  if (isInline(place)) return [];
  if (!statSync(path).isDirectory())
    return entries.length > 0 ? [] : [`${place} is not a terminfo database, or is empty.`];
  const listed = new Set(entries.flatMap(({ name, aliases }) => [name, ...aliases]));
  return readdirSync(path, { withFileTypes: true })
    .filter((folder) => folder.isDirectory() && folder.name.length <= 2)
    .flatMap((folder) => readdirSync(join(path, folder.name)))
    .filter((name) => !listed.has(name) && isTerminalName(name))
    .flatMap((name) => traceEntry(name, searchOnly(place))[0]?.error?.message ?? []);
}

function line({ name, names, description }: Entry): string {
  return `${oneLine(name).padEnd(NAME_WIDTH)}\t${names.includes("|") ? oneLine(description) : "(No description)"}\n`;
}
