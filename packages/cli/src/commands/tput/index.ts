import { boolnames, type Entry, type Environment, numnames, strnames } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";
import { stripPadding, type Writer } from "@tinfo/tputs";
import { type Command, CommandError, type Flags, UsageError } from "../../command.ts";
import { type Io, oneLine } from "../../io.ts";
import { VERSION_FLAG } from "../../version.ts";
import { findEntry } from "./find-entry.ts";
import { isCount, numberArgument, textParameters } from "./parameters.ts";
import { clearScreen, screenSize, writerFor } from "./screen.ts";
import { readLines } from "./script.ts";
import { ABSENT, LARGEST_STATUS, UNKNOWN_CAPABILITY, USAGE } from "./status.ts";

interface Context {
  readonly writer: Writer;
  readonly io: Io;
  readonly flags: Flags;
}

export const command: Command = {
  synopsis: "[-T NAME] [-x] {CAPABILITY [PARAMETER…] | clear | init | reset | longname}… | -S",
  flags: {
    "-T NAME": "Use this terminal instead of TERM, and ignore LINES and COLUMNS",
    "-S": "Read the commands from standard input, a line at a time",
    "-x": "With clear, keep the scrollback",
    ...VERSION_FLAG,
  },
  async run(operands: string[], flags: Flags, io: Io): Promise<number> {
    const entry = await findEntry(flags.get("-T") ?? io.env.TERM, io);
    const writer = writerFor(entry, io.stdout, io);
    const context = { writer, io, flags };
    try {
      if (flags.has("-S")) return await runScript(context);
      if (operands.length === 0) throw new UsageError("pass the name of a capability.");
      let status = 0;
      for (const words = [...operands]; words.length > 0 && status === 0; )
        status = await runNext(words, context);
      return status;
    } finally {
      writer.flush();
    }
  },
};

async function runScript(context: Context): Promise<number> {
  let failures = 0;
  for await (const line of readLines(context.io.stdin)) {
    const words = line.split(/\s+/).filter(Boolean);
    while (words.length > 0) if ((await runNext(words, context)) !== 0) failures++;
    await context.writer.flushAsync();
  }
  return failures === 0 ? 0 : Math.min(UNKNOWN_CAPABILITY + failures, LARGEST_STATUS);
}

/** Takes one command and its parameters off the front of `words`, and returns its exit code. */
async function runNext(words: string[], context: Context): Promise<number> {
  const { writer, io, flags } = context;
  const name = words.shift() as string;
  if (name === "init" || name === "reset") await initialise(name === "reset", context);
  else if (name === "longname") writer.text(oneLine(writer.terminal.entry.description));
  else if (name === "clear") return clearScreen(writer, flags.has("-x")) ? 0 : USAGE;
  else if (name === "lines" || name === "cols") {
    const { lines, columns } = screenSize(writer.terminal, io, sizeVariables(context));
    writer.text(`${name === "cols" ? columns : lines}\n`);
  } else return sendCapability(name, words, writer);
  return 0;
}

async function initialise(reset: boolean, context: Context): Promise<void> {
  const { writer, io } = context;
  const [{ requireTerminal, supplyWindowSize, withSaneModes }, { sendInitialisation }] = await Promise.all([
    import("./modes.ts"),
    import("./initialise.ts"),
  ]);
  requireTerminal(io);
  Object.assign(writer.terminal, screenSize(writer.terminal, io, sizeVariables(context)));
  supplyWindowSize(writer.terminal, io, "tput");
  const send = (): void => void sendInitialisation(writer, io, reset);
  if (reset) await withSaneModes(io, send);
  else send();
}

/** Where LINES and COLUMNS are read. They describe the user's own terminal, not one that -T names. */
function sizeVariables({ io, flags }: Context): Environment {
  return flags.has("-T") ? {} : io.env;
}

function sendCapability(name: string, words: string[], writer: Writer): number {
  const { entry, staticVariables } = writer.terminal;
  const kind = kindOf(entry, name);
  if (kind === undefined) throw new CommandError(`unknown terminfo capability '${name}'`, UNKNOWN_CAPABILITY);
  if (kind === "flag") return entry.flag(name) ? 0 : ABSENT;
  if (kind === "number") {
    writer.text(`${entry.number(name) ?? -1}\n`);
    return 0;
  }
  const format = entry.string(name);
  if (format === undefined) return ABSENT;
  if (words.length === 0) {
    writer.capability(format);
    return 0;
  }
  const parameters = textParameters(format);
  const given = words.splice(0, parameters.length);
  // Prompts are full of `tput bold 1`. As in ncurses 6.6, numbers that are left over are passed over.
  if (given.every(isCount)) while (isCount(words[0] ?? "")) words.shift();
  const args = parameters.map((isText, index) =>
    isText ? (given[index] ?? "") : numberArgument(given[index] ?? ""),
  );
  // After expansion a delay in the user's text could not be told from the entry's own, so both are left alone.
  if (args.some((value) => String(value).includes("$"))) {
    writer.bytes(compile(stripPadding(format), { staticVariables })(...args));
  } else writer.capability(compile(format, { staticVariables })(...args));
  return 0;
}

/** Like tput, and unlike `entry.string`, this knows no long names. */
function kindOf(entry: Entry, name: string): string | undefined {
  if (boolnames.includes(name)) return "flag";
  if (numnames.includes(name)) return "number";
  if (strnames.includes(name)) return "string";
  return entry.capabilities().find((capability) => capability.name === name)?.kind;
}
