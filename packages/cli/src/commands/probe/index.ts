import type { ProbeResult } from "@tinfo/probe";
import { type Entry, loadEntry } from "@tinfo/terminfo-db";
import { formatEntry } from "@tinfo/terminfo-source";
import { askTerminal, describeTerminal } from "../../ask-terminal.ts";
import { type Command, CommandError, type Flags, UsageError } from "../../command.ts";
import { type Io, oneLine, print } from "../../io.ts";
import { searchIn } from "../../search.ts";
import { entryAsJson, stringify } from "../infocmp/json.ts";
import { forOtherPrograms } from "./portable.ts";

const LONGEST_TIMEOUT = 60_000;

export const command: Command = {
  synopsis: "[--json] [--name NAME] [--timeout MS]",
  flags: {
    "--json": "Print the answers and the entry as JSON",
    "--name NAME": "Give the entry this name, and not TERM's",
    "--timeout MS": "Wait so long for each reply (1000)",
  },
  async run(operands: string[], flags: Flags, io: Io): Promise<number> {
    if (operands.length > 0) throw new UsageError("it takes no name: the terminal asked is the one in use.");
    const timeout = readTimeout(flags.get("--timeout"));
    const installed = loadEntry(undefined, { ...searchIn(io.env), fallback: true });
    const name = flags.get("--name") ?? (io.env.TERM || installed.name);
    if (!/^\w[\w.+-]{0,127}$/.test(name)) {
      throw new UsageError(`"${oneLine(name)}" cannot be the name of an entry. Give another with --name.`);
    }

    const result = await askTerminal(installed, io, timeout);
    if (!result) throw new CommandError("there is no terminal to ask, or this is a job in the background.");
    const isAnswered = result.status === "answered";
    const entry = forOtherPrograms(result.entry, `${name}|${describeTerminal(result)} as probed by tinfo`);
    if (flags.has("--json")) print(io.stdout, asJson(result, isAnswered ? entry : installed));
    else if (isAnswered) print(io.stdout, summary(result) + formatEntry(entry, { extended: true }));
    if (isAnswered) return 0;
    // No source is printed then: `tic` would install a guess as the truth.
    throw new CommandError(
      result.status === "silent"
        ? "the terminal did not answer. On a slow link, try a longer --timeout."
        : `this terminal cannot safely be asked (TERM is ${oneLine(io.env.TERM || "not set")}).`,
    );
  },
};

function readTimeout(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= LONGEST_TIMEOUT) return Number(text);
  throw new UsageError(`--timeout takes from 1 to ${LONGEST_TIMEOUT} milliseconds.`);
}

function summary({ findings }: ProbeResult): string {
  const line = (label: string, wanted: boolean): string => {
    const names = findings
      .filter(({ supported }) => supported === wanted)
      .map(({ capability }) => capability);
    return names.length > 0 ? `#\t${label}: ${names.join(" ")}\n` : "";
  };
  return line("Has", true) + line("Lacks", false);
}

function asJson(result: ProbeResult, entry: Entry): string {
  const { status, name, version, foreground, background, scheme, findings } = result;
  const answers = { status, name, version, foreground, background, scheme, findings };
  return stringify({ ...answers, entry: JSON.parse(entryAsJson(entry, { extended: true })) });
}
