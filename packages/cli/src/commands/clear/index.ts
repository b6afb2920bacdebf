import { type Command, CommandError, type Flags, UsageError } from "../../command.ts";
import type { Io } from "../../io.ts";
import { VERSION_FLAG } from "../../version.ts";
import { findScreenEntry } from "../tput/find-entry.ts";
import { clearScreen, writerFor } from "../tput/screen.ts";

export const command: Command = {
  synopsis: "[-T NAME] [-x]",
  flags: {
    "-T NAME": "Use this terminal instead of TERM",
    "-x": "Keep the scrollback",
    ...VERSION_FLAG,
  },
  usageStatus: 1,
  async run(operands: string[], flags: Flags, io: Io): Promise<number> {
    if (operands.length > 0)
      throw new UsageError("this command takes no arguments. To choose a terminal, use -T NAME.");
    const entry = await findScreenEntry(flags.get("-T") ?? io.env.TERM, io);
    const writer = writerFor(entry, io.stdout, io);
    if (!clearScreen(writer, flags.has("-x")))
      throw new CommandError(`"${entry.name}" cannot clear its screen.`);
    writer.flush();
    return 0;
  },
};
