import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { Writer } from "@tinfo/tputs";
import { Pen } from "@tinfo/vid";
import { type Command, UsageError } from "../../command.ts";
import type { Flags } from "../../flags.ts";
import { type Io, oneLine } from "../../io.ts";
import { searchIn } from "../../search.ts";
import { layOut } from "./layout.ts";
import { portrait } from "./portrait.ts";

export const command: Command = {
  synopsis: "[NAME]",
  flags: {},
  run(operands: string[], _flags: Flags, io: Io): number {
    if (operands.length > 1) throw new UsageError("name one terminal at most.");
    const { env, stdout } = io;
    const [name = env.TERM] = operands;
    const search = { ...searchIn(env), fallback: true };
    const isOwn = name === env.TERM;
    const subject = new Terminal(loadEntry(name, search), {
      fd: isOwn ? stdout.fd : undefined,
      // COLORTERM speaks of the user's own terminal only.
      env: isOwn ? { ...env, NO_COLOR: undefined } : {},
    });
    // Another terminal's escapes would garble this one, so the drawing is always done with TERM's.
    const screen = new Terminal(isOwn ? subject.entry : loadEntry(undefined, search), { fd: stdout.fd, env });
    const pen = stdout.isTTY && !env.NO_COLOR ? new Pen(screen) : undefined;
    const writer = new Writer(screen, stdout);
    for (const line of layOut(portrait(subject, pen?.colors ?? 0), screen.columns)) {
      for (const { text, style = {} } of line) writer.capability(pen?.to(style)).text(oneLine(text));
      writer.capability(pen?.to({})).text("\n");
    }
    writer.flush();
    return 0;
  },
};
