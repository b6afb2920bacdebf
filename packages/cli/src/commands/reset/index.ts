import { type Command, type Flags, UsageError } from "../../command.ts";
import { type Io, oneLine, print } from "../../io.ts";
import { VERSION_FLAG } from "../../version.ts";
import { findScreenEntry } from "../tput/find-entry.ts";
import { sendInitialisation } from "../tput/initialise.ts";
import { requireTerminal, supplyWindowSize, withSaneModes } from "../tput/modes.ts";
import { screenSize, writerFor } from "../tput/screen.ts";

export const command: Command = {
  synopsis: "[-c] [-w] [-I] [-Q] [-q] [-r] [NAME]",
  flags: {
    "-c": "Send the reset sequences, but do not set the window size",
    "-w": "Set the window size if it is unknown, but do not send the reset sequences",
    "-I": "Do not send the reset sequences",
    "-Q": "Do not report the erase, interrupt and kill characters (the default)",
    "-q": "Print the terminal's name, and change nothing",
    "-r": "Print the terminal's name on standard error",
    ...VERSION_FLAG,
  },
  usageStatus: 1,
  async run(operands: string[], flags: Flags, io: Io): Promise<number> {
    if (operands.length > 1) throw new UsageError("too many arguments. Pass at most one terminal name.");
    const [name = io.env.TERM ?? ""] = operands;
    requireTerminal(io);
    if (flags.has("-q")) {
      print(io.stdout, `${await usedName(name, io)}\n`);
      return 0;
    }
    // The modes come first, so that echo returns even where TERM is wrong.
    await withSaneModes(io, () => resetTerminal(name, flags, io));
    if (flags.has("-r")) print(io.stderr, `Terminal type is ${await usedName(name, io)}.\n`);
    return 0;
  },
};

async function usedName(name: string, io: Io): Promise<string> {
  const entry = await findScreenEntry(name, io);
  return oneLine(name || entry.name);
}

async function resetTerminal(name: string, flags: Flags, io: Io): Promise<void> {
  const writer = writerFor(await findScreenEntry(name, io), io.stderr, io);
  const { terminal } = writer;
  Object.assign(terminal, screenSize(terminal, io, io.env));
  if (flags.has("-w") || !flags.has("-c")) supplyWindowSize(terminal, io, "reset");
  if (flags.has("-I") || (flags.has("-w") && !flags.has("-c"))) return;
  try {
    if (sendInitialisation(writer, io, true)) writer.bytes("\r");
  } finally {
    writer.flush();
  }
}
