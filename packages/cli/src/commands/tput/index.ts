import { boolnames, type Entry, numnames, strnames, Terminal } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";
import { stripPadding, Writer } from "@tinfo/tputs";
import { type Command, CommandError, UsageError } from "../../command.ts";
import type { Flags } from "../../flags.ts";
import { type Io, oneLine, print } from "../../io.ts";
import { VERSION } from "../../version.ts";
import { findEntry } from "./find-entry.ts";
import { initialise } from "./initialise.ts";
import { numberArgument, textParameters } from "./parameters.ts";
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
    "-V": "Print the version",
  },
  async run(operands: string[], flags: Flags, io: Io): Promise<number> {
    if (flags.has("-V")) {
      print(io.stdout, `tinfo ${VERSION}\n`);
      return 0;
    }
    const entry = await findEntry(flags.get("-T") ?? io.env.TERM, io);
    const writer = new Writer(new Terminal(entry, { fd: io.stdout.fd, env: io.env }), io.stdout);
    const context = { writer, io, flags };
    try {
      if (flags.has("-S")) return await runScript(context);
      if (operands.length === 0) throw new UsageError("name a capability.");
      let status = 0;
      for (const words = [...operands]; words.length > 0 && status === 0; ) status = runNext(words, context);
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
    while (words.length > 0) if (runNext(words, context) !== 0) failures++;
    await context.writer.flushAsync();
  }
  return failures === 0 ? 0 : Math.min(UNKNOWN_CAPABILITY + failures, LARGEST_STATUS);
}

/** Takes one command and its parameters off the front of `words`, and returns its exit code. */
function runNext(words: string[], context: Context): number {
  const { writer, io, flags } = context;
  const { entry } = writer.terminal;
  const name = words.shift() as string;
  if (name === "init" || name === "reset") {
    Object.assign(writer.terminal, screenSize(context));
    initialise(writer, io, name === "reset");
  } else if (name === "longname") writer.text(oneLine(entry.description));
  else if (name === "clear") {
    if (entry.string("clear") === undefined) return USAGE;
    writer.capability(entry.string("clear"), writer.terminal.lines);
    if (!flags.has("-x")) writer.capability(entry.string("E3"), writer.terminal.lines);
  } else if (name === "lines" || name === "cols") {
    writer.text(`${screenSize(context)[name === "cols" ? "columns" : "lines"]}\n`);
  } else return sendCapability(name, words, writer);
  return 0;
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

/** In `$(tput cols)` standard output is a pipe, so the window is looked for on the other streams too. */
function screenSize({ writer, io, flags }: Context): { lines: number; columns: number } {
  const { terminal } = writer;
  const env = flags.has("-T") ? {} : io.env;
  const window = io.stdout.isTTY ? [] : (io.stty(["size"]) ?? "").split(" ").map(Number);
  const fromEnv = (text: string = ""): number => Math.max(numberArgument(text), 0);
  return {
    lines: fromEnv(env.LINES) || window[0] || terminal.lines,
    columns: fromEnv(env.COLUMNS) || window[1] || terminal.columns,
  };
}
