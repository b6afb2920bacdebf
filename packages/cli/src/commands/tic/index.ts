import { type Entry, encodeEntry } from "@tinfo/terminfo-db";
import { compileSource } from "@tinfo/terminfo-source";
import { type Command, UsageError } from "../../command.ts";
import type { Flags } from "../../flags.ts";
import { type Io, oneLine, print, warn } from "../../io.ts";
import { searchIn } from "../../search.ts";
import { nameOf, readSource, reporting } from "../../source-file.ts";
import { failure } from "../../system-error.ts";
import { updateDatabase } from "./database.ts";
import { chooseTarget } from "./target.ts";
import { updateTree } from "./tree.ts";

export const command: Command = {
  synopsis: "[-c] [-s] [-x] [-e NAMES] [-o PLACE] {FILE | -}",
  flags: {
    "-c": "Check the source, and write nothing",
    "-e NAMES": "Write only these entries: a list with commas, or a file of names if it has a slash",
    "-o PLACE": "Write to this folder or NAME.db, instead of TERMINFO or ~/.terminfo",
    "-s": "Say how many entries were written, and where",
    "-x": "Keep extended and obsolete capabilities",
  },
  usageStatus: 1,
  async run(operands: string[], flags: Flags, io: Io): Promise<number> {
    const [path] = operands;
    if (path === undefined || operands.length > 1)
      throw new UsageError("name one file, or - for standard input.");
    const all = compileSource(await readSource(path, io), {
      ...reporting(path, io),
      extended: flags.has("-x"),
      search: searchIn(io.env),
    });
    if (all.length === 0) warn(io, "tic", `${nameOf(path)} has no entries.`);
    const list = flags.get("-e");
    const entries = list === undefined ? all : select(all, await readNames(list, io), io);
    if (flags.has("-c")) {
      // Only encoding shows that an entry is too large.
      for (const entry of entries) encodeEntry(entry);
      return 0;
    }
    const target = chooseTarget(flags.get("-o"), io);
    try {
      if (target.endsWith(".db")) await updateDatabase(target, entries);
      else
        for (const name of await updateTree(target, entries))
          warn(
            io,
            "tic",
            `"${name}" is left out: this file system ignores case, and two names like it are there. A NAME.db holds them all.`,
          );
    } catch (error) {
      throw failure(error, "write", target);
    }
    if (flags.has("-s")) print(io.stderr, `${entries.length} entries written to ${oneLine(target)}\n`);
    return 0;
  },
};

async function readNames(list: string, io: Io): Promise<Set<string>> {
  const text = list.includes("/") ? new TextDecoder().decode(await readSource(list, io)) : list;
  const names = text.split(/[,\r\n]/).map((name) => name.trim());
  return new Set(names.filter(Boolean));
}

function select(entries: Entry[], wanted: Set<string>, io: Io): Entry[] {
  const namesOf = ({ name, aliases }: Entry): string[] => [name, ...aliases];
  const known = new Set(entries.flatMap(namesOf));
  for (const name of wanted)
    if (!known.has(name)) warn(io, "tic", `the source has no entry named "${name}".`);
  return entries.filter((entry) => namesOf(entry).some((name) => wanted.has(name)));
}
