import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { type Command, UsageError } from "../../command.ts";
import type { Flags } from "../../flags.ts";
import { type Io, print } from "../../io.ts";

export const command: Command = {
  synopsis: "[NAME]",
  flags: {},
  run(operands: string[], _flags: Flags, io: Io): number {
    if (operands.length > 1) throw new UsageError("name one terminal at most.");
    const { entry, lines, columns } = new Terminal(loadEntry(operands[0], { env: io.env }));
    print(io.stdout, `${entry.name}: ${entry.description}, ${columns} by ${lines}\n`);
    return 0;
  },
};
