import type { Source } from "@tinfo/terminfo-source";
import { type Command, type Flags, UsageError } from "../../command.ts";
import type { Io } from "../../io.ts";
import { parseFile, printSource, SOURCE_FLAGS } from "../../translation.ts";

export const command: Command = {
  synopsis: "[-0 | -1 | -w WIDTH] [-aNrTx] {FILE… | -}",
  flags: SOURCE_FLAGS,
  usageStatus: 1,
  async run(operands: string[], flags: Flags, io: Io): Promise<number> {
    if (operands.length === 0) throw new UsageError("pass a file name, or - to read standard input.");
    const sources: Source[] = [];
    for (const path of operands) sources.push(await parseFile(path, "infotocap", flags, io));
    for (const source of sources) printSource(source, "termcap", flags, io);
    return 0;
  },
};
