import { type Entry, encodeEntry } from "@tinfo/terminfo-db";
import { compileSource } from "@tinfo/terminfo-source";
import { type Command, type Flags, UsageError } from "../../command.ts";
import { lastOf } from "../../flags.ts";
import { type Io, oneLine, print, printLines, warn } from "../../io.ts";
import { nameOf, readSource } from "../../source-file.ts";
import { failure } from "../../system-error.ts";
import { type Notation, parseFile, printSource, readingOptions, SOURCE_FLAGS } from "../../translation.ts";
import { updateDatabase } from "./database.ts";
import { select } from "./selection.ts";
import { chooseTarget, knownTargets } from "./target.ts";
import { updateTree } from "./tree.ts";

export const command: Command = {
  synopsis: "[-I | -C] [-0 | -1 | -w WIDTH] [-acNrsTx] [-v[N]] [-e NAMES] [-o PLACE] {FILE | -} | -D",
  flags: {
    "-c": "Check the source, and write nothing",
    "-C": "Print the source as termcap, and write nothing",
    "-D": "Print where entries would be written",
    "-e NAMES": "Use only these entries: a comma-separated list, or a file of names if NAMES has a slash",
    "-I": "Print the source as terminfo, and write nothing",
    "-o PLACE": "Write to this folder or NAME.db, instead of TERMINFO or ~/.terminfo",
    "-s": "Say how many entries were written, and where",
    "-v[N]": "The same as -s (the level N is ignored)",
    ...SOURCE_FLAGS,
  },
  usageStatus: 1,
  async run(operands: string[], flags: Flags, io: Io): Promise<number> {
    const [path] = operands;
    const translation = flags.has("-c") ? undefined : lastOf(flags, "-I", "-C");
    if (flags.has("-D")) printLines(io.stdout, knownTargets(flags.get("-o"), io));
    else if (path === undefined || operands.length > 1)
      throw new UsageError("pass exactly one file name, or - to read standard input.");
    else if (translation) await translate(path, translation === "-C" ? "termcap" : "terminfo", flags, io);
    else await compile(path, flags, io);
    return 0;
  },
};

async function translate(path: string, notation: Notation, flags: Flags, io: Io): Promise<void> {
  const { entries, closingComment } = await parseFile(path, "tic", flags, io);
  const chosen = {
    entries: await select(entries, flags, io),
    closingComment: flags.has("-e") ? "" : closingComment,
  };
  printSource(chosen, notation, flags, io);
}

async function compile(path: string, flags: Flags, io: Io): Promise<void> {
  const all = compileSource(await readSource(path, io), readingOptions(path, flags, io));
  if (all.length === 0) warn(io, "tic", `${nameOf(path)} has no entries.`);
  const entries = await select(all, flags, io);
  if (flags.has("-c")) {
    // Only encoding shows that an entry is too large.
    for (const entry of entries) encodeEntry(entry);
    return;
  }
  const target = chooseTarget(flags.get("-o"), io);
  await write(target, entries, io).catch((error: unknown) => {
    throw failure(error, "write", target);
  });
  if (flags.has("-s") || flags.has("-v"))
    print(io.stderr, `${entries.length} entries written to ${oneLine(target)}\n`);
}

async function write(target: string, entries: Entry[], io: Io): Promise<void> {
  if (target.endsWith(".db")) return updateDatabase(target, entries);
  for (const name of await updateTree(target, entries)) {
    const reason =
      "this file system is case-insensitive, and two similar names already exist. To keep them all, use -o NAME.db.";
    warn(io, "tic", `"${name}" was not written: ${reason}`);
  }
}
