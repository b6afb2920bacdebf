import { isAbsolute } from "node:path";
import type { Source } from "@tinfo/terminfo-source";
import { type Command, CommandError, type Flags } from "../../command.ts";
import { type Io, oneLine } from "../../io.ts";
import { parseFile, parseText, printSource, SOURCE_FLAGS } from "../../translation.ts";

const SYSTEM_TERMCAP = "/etc/termcap";

export const command: Command = {
  synopsis: "[-0 | -1 | -w WIDTH] [-aNrTx] [FILE… | -]",
  flags: SOURCE_FLAGS,
  usageStatus: 1,
  async run(operands: string[], flags: Flags, io: Io): Promise<number> {
    const sources = operands.length > 0 ? [] : [await fromEnvironment(flags, io)];
    for (const path of operands) sources.push(await parseFile(path, "captoinfo", flags, io));
    for (const source of sources) printSource(source, "terminfo", flags, io);
    return 0;
  },
};

/** TERMCAP holds an entry, or names the file from which TERM's is taken. */
async function fromEnvironment(flags: Flags, io: Io): Promise<Source> {
  const { TERMCAP, TERM } = io.env;
  if (TERMCAP && !isAbsolute(TERMCAP)) return parseText(TERMCAP, "TERMCAP", flags, io);
  const source = await parseFile(TERMCAP || SYSTEM_TERMCAP, "captoinfo", flags, io);
  if (!TERMCAP || !TERM) return source;
  const name = Buffer.from(TERM).toString("latin1");
  const entries = source.entries.filter(({ names }) => names.split("|").includes(name));
  if (entries.length === 0) throw new CommandError(oneLine(`${TERMCAP} has no entry named "${TERM}".`));
  return { entries, closingComment: "" };
}
