import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { Writer } from "@tinfo/tputs";
import { Pen } from "@tinfo/vid";
import { askForReport, REPORT_FLAGS } from "../../ask-terminal.ts";
import { type Command, type Flags, UsageError } from "../../command.ts";
import { type Io, oneLine } from "../../io.ts";
import { searchIn } from "../../search.ts";
import { layOut } from "./layout.ts";
import { portrait } from "./portrait.ts";

export const command: Command = {
  synopsis: "[--no-probe] [--timeout MS] [NAME]",
  flags: REPORT_FLAGS,
  async run(operands: string[], flags: Flags, io: Io): Promise<number> {
    if (operands.length > 1) throw new UsageError("too many arguments. Pass at most one terminal name.");
    const { env, stdout } = io;
    const [name = env.TERM] = operands;
    const search = { ...searchIn(env), fallback: true };
    const isOwn = name === env.TERM;
    const installed = loadEntry(name, search);
    const answers = isOwn ? await askForReport(installed, flags, io) : undefined;
    const subject = new Terminal(answers?.entry ?? installed, {
      fd: isOwn ? stdout.fd : undefined,
      // COLORTERM speaks of the user's own terminal only, and the user's wishes of no terminal at all.
      env: isOwn
        ? { ...env, NO_COLOR: undefined, NODE_DISABLE_COLORS: undefined, FORCE_COLOR: undefined }
        : {},
    });
    // Another terminal's escapes would garble this one, so the drawing is always done with TERM's.
    const screen = new Terminal(isOwn ? subject.entry : loadEntry(undefined, search), { fd: stdout.fd, env });
    const pen = new Pen(screen, { isPipe: !stdout.isTTY });
    const writer = new Writer(screen, stdout);
    for (const line of layOut(portrait(subject, installed.origin, answers, pen.colors), screen.columns)) {
      for (const { text, style = {} } of line) writer.capability(pen.to(style)).text(oneLine(text));
      writer.capability(pen.to({})).text("\n");
    }
    writer.flush();
    return 0;
  },
};
