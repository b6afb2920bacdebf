import type { ProbeResult } from "@tinfo/probe";
import { type Entry, loadEntry } from "@tinfo/terminfo-db";
import { formatEntry } from "@tinfo/terminfo-source";
import { askTerminal, describeTerminal, TIMEOUT_FLAG } from "../../ask-terminal.ts";
import { type Command, CommandError, type Flags, UsageError } from "../../command.ts";
import { type Io, oneLine, print } from "../../io.ts";
import { searchIn } from "../../search.ts";
import { entryAsJson, stringify } from "../infocmp/json.ts";
import { forOtherPrograms } from "./portable.ts";

export const command: Command = {
  synopsis: "[--json] [--name NAME] [--timeout MS]",
  flags: {
    "--json": "Print the terminal's answers and the entry as JSON",
    "--name NAME": "Give the entry this name instead of the value of TERM",
    ...TIMEOUT_FLAG,
  },
  async run(operands: string[], flags: Flags, io: Io): Promise<number> {
    if (operands.length > 0)
      throw new UsageError(
        "this command takes no terminal name. It always probes the terminal that it runs in.",
      );
    const installed = loadEntry(undefined, { ...searchIn(io.env), fallback: true });
    const name = flags.get("--name") ?? (io.env.TERM || installed.name);
    if (!/^\w[\w.+-]{0,127}$/.test(name)) {
      throw new UsageError(`"${oneLine(name)}" is not a valid entry name. Choose another with --name.`);
    }

    const result = await askTerminal(installed, flags, io, true);
    if (!result)
      throw new CommandError("there is no terminal to probe, or the command is running in the background.");
    const isAnswered = result.status === "answered";
    const entry = forOtherPrograms(result.entry, `${name}|${describeTerminal(result)} as probed by tinfo`);
    if (flags.has("--json")) print(io.stdout, asJson(result, isAnswered ? entry : installed));
    else if (isAnswered) print(io.stdout, summary(result) + formatEntry(entry, { extended: true }));
    if (isAnswered) return 0;
    // No source is printed then: `tic` would install a guess as the truth.
    throw new CommandError(
      result.status === "silent"
        ? "the terminal did not answer. On a slow connection, try a longer --timeout."
        : `it is not safe to send queries to this terminal (TERM is ${oneLine(io.env.TERM || "not set")}).`,
    );
  },
};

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
