import type { ProbeResult } from "@tinfo/probe";
import { type Entry, Terminal } from "@tinfo/terminfo-db";
import { openTty } from "@tinfo/tty";
import { type Command, type Flags, UsageError } from "./command.ts";
import type { Io } from "./io.ts";

const LONGEST_TIMEOUT = 60_000;

export const TIMEOUT_FLAG = {
  "--timeout MS": "Wait this many milliseconds for each reply from the terminal (default: 1000)",
};
export const REPORT_FLAGS: Command["flags"] = {
  "--no-probe": "Do not send queries to the terminal",
  ...TIMEOUT_FLAG,
};

/** Probes the user's terminal, if there is one. */
export async function askTerminal(
  entry: Entry,
  flags: Flags,
  io: Io,
  measureEmoji: boolean = false,
): Promise<ProbeResult | undefined> {
  const timeout = readTimeout(flags.get("--timeout"));
  const connection = await io.openTerminal?.();
  if (!connection) return undefined;
  const { output, input } = connection;
  const terminal = new Terminal(entry, { env: io.env });
  // Held beyond the probe, so that a late reply does not land on the shell's prompt.
  const tty = openTty({ output, input, terminal });
  try {
    const { probe } = await import("@tinfo/probe");
    tty.acquire();
    return await probe(terminal, output, input, { timeout, measureEmoji });
  } finally {
    await tty.close();
    connection.close();
  }
}

/** For a report on TERM's entry. Not when it is piped, since a pager may be reading the terminal. */
export async function askForReport(entry: Entry, flags: Flags, io: Io): Promise<ProbeResult | undefined> {
  return io.stdout.isTTY && !flags.has("--no-probe") ? askTerminal(entry, flags, io) : undefined;
}

function readTimeout(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= LONGEST_TIMEOUT) return Number(text);
  throw new UsageError(`--timeout must be from 1 to ${LONGEST_TIMEOUT} milliseconds.`);
}

/** Such as `kitty 0.26.5`. */
export function describeTerminal({ name = "unnamed terminal", version }: ProbeResult): string {
  return version ? `${name} ${version}` : name;
}
