import { type Command, CommandError, UsageError } from "./command.ts";
import { parseFlags } from "./flags.ts";
import { type Io, print } from "./io.ts";
import { VERSION } from "./version.ts";

interface Listing {
  readonly summary: string;
  /** On demand, so that `tinfo tput` in a shell prompt does not load the other commands. */
  load(): Promise<{ command: Command }>;
}

const COMMANDS: Readonly<Record<string, Listing>> = {
  show: {
    summary: "Show a summary of a terminal's features, colours and keys",
    load: () => import("./commands/show/index.ts"),
  },
  tput: { summary: "Send a capability, or print its value", load: () => import("./commands/tput/index.ts") },
  clear: { summary: "Clear the screen", load: () => import("./commands/clear/index.ts") },
  reset: {
    summary: "Restore a terminal that a program has left in a bad state",
    load: () => import("./commands/reset/index.ts"),
  },
  doctor: {
    summary: "Explain which terminfo entry is used, and how to fix any problems",
    load: () => import("./commands/doctor/index.ts"),
  },
  probe: {
    summary: "Ask the terminal what it supports, and print a matching terminfo entry",
    load: () => import("./commands/probe/index.ts"),
  },
  tic: { summary: "Compile terminfo or termcap source", load: () => import("./commands/tic/index.ts") },
  infocmp: {
    summary: "Print an entry as source, or compare entries",
    load: () => import("./commands/infocmp/index.ts"),
  },
  toe: { summary: "List the entries of a database", load: () => import("./commands/toe/index.ts") },
  captoinfo: {
    summary: "Translate termcap text to terminfo source",
    load: () => import("./commands/captoinfo/index.ts"),
  },
  infotocap: {
    summary: "Translate terminfo source to termcap text",
    load: () => import("./commands/infotocap/index.ts"),
  },
};

const HELP = ["--help", "-h", "help"];

/** Runs `tinfo` with the given arguments, and returns its exit code. */
export async function main(args: readonly string[], io: Io): Promise<number> {
  const [name = "", ...rest] = args;
  if (name === "--version" || name === "-V") {
    print(io.stdout, `tinfo ${VERSION}\n`);
    return 0;
  }
  if (HELP.includes(name)) {
    if (rest[0] !== undefined && !HELP.includes(rest[0])) return main([rest[0], "--help"], io);
    print(io.stdout, overview());
    return 0;
  }
  const listing = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!listing) {
    print(io.stderr, (name && `tinfo: there is no command "${name}".\n\n`) + overview());
    return 2;
  }
  return run(name, listing, rest, io);
}

async function run(name: string, listing: Listing, args: string[], io: Io): Promise<number> {
  const { command } = await listing.load();
  const usage = `Usage: tinfo ${name} ${command.synopsis}\n`;
  try {
    const { operands, flags } = parseFlags(args, command.flags);
    if (flags.has("-V")) return await main(["--version"], io);
    if (!flags.has("--help")) return await command.run(operands, flags, io);
    print(
      io.stdout,
      `${usage}\n${listing.summary}.\n\n${table({ ...command.flags, "--help": "Print this help" })}`,
    );
    return 0;
  } catch (error) {
    if (error instanceof UsageError) {
      print(io.stderr, `tinfo ${name}: ${error.message}\n${usage}`);
      return command.usageStatus ?? 2;
    }
    // Our libraries' errors and the system's have a code. Any other is a fault of ours, and keeps its trace.
    if (!(error instanceof CommandError || (error instanceof Error && "code" in error))) throw error;
    print(io.stderr, `tinfo ${name}: ${error.message}\n`);
    return error instanceof CommandError ? error.status : 1;
  }
}

function overview(): string {
  const summaries = Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]);
  return (
    "Usage: tinfo COMMAND [ARGUMENTS]\n\n" +
    `${table(Object.fromEntries(summaries))}\n` +
    "tinfo COMMAND --help lists a command's flags. tinfo --version prints the version.\n"
  );
}

function table(rows: Readonly<Record<string, string>>): string {
  const width = Math.max(...Object.keys(rows).map((key) => key.length));
  return Object.entries(rows)
    .map(([key, text]) => `  ${key.padEnd(width)}  ${text}\n`)
    .join("");
}
