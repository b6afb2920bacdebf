import { isAbsolute } from "node:path";
import { formatEntry, parseSource, type Source } from "@tinfo/terminfo-source";
import { type Command, CommandError } from "../../command.ts";
import type { Flags } from "../../flags.ts";
import { type Io, oneLine, print, warn } from "../../io.ts";
import { nameOf, readSource, reporting } from "../../source-file.ts";
import { chosenWidth, WIDTH_FLAGS } from "../../width.ts";

const SYSTEM_TERMCAP = "/etc/termcap";

export const command: Command = {
  synopsis: "[-0 | -1 | -w WIDTH] [-x] [FILE… | -]",
  flags: { ...WIDTH_FLAGS, "-x": "Keep extended and obsolete capabilities" },
  usageStatus: 1,
  async run(operands: string[], flags: Flags, io: Io): Promise<number> {
    const extended = flags.has("-x");
    const options = { extended, width: chosenWidth(flags) };
    const sources = operands.length > 0 ? [] : [await fromEnvironment(extended, io)];
    for (const path of operands) sources.push(await fromFile(path, extended, io));
    for (const { entries, closingComment } of sources) {
      print(io.stdout, entries.map((entry) => formatEntry(entry, options)).join("") + closingComment);
    }
    return 0;
  },
};

async function fromFile(path: string, extended: boolean, io: Io): Promise<Source> {
  const source = parseSource(await readSource(path, io), { ...reporting(path, io), extended });
  if (source.entries.length === 0) warn(io, "captoinfo", `${nameOf(path)} has no entries.`);
  return source;
}

/** TERMCAP holds an entry, or names the file from which TERM's is taken. */
async function fromEnvironment(extended: boolean, io: Io): Promise<Source> {
  const { TERMCAP, TERM } = io.env;
  if (!TERMCAP) return fromFile(SYSTEM_TERMCAP, extended, io);
  if (!isAbsolute(TERMCAP)) return parseSource(TERMCAP, { ...reporting("TERMCAP", io), extended });
  const source = await fromFile(TERMCAP, extended, io);
  if (!TERM) return source;
  const name = Buffer.from(TERM).toString("latin1");
  const entries = source.entries.filter(({ names }) => names.split("|").includes(name));
  if (entries.length === 0) throw new CommandError(oneLine(`${TERMCAP} has no entry named "${TERM}".`));
  return { entries, closingComment: "" };
}
