import type { ProbeResult } from "@tinfo/probe";
import { type Entry, Terminal } from "@tinfo/terminfo-db";
import type { Flags } from "./command.ts";
import type { Io } from "./io.ts";

export const NO_PROBE_FLAG = { "--no-probe": "Ask the terminal nothing" };

/** Probes the user's terminal, if there is one. */
export async function askTerminal(entry: Entry, io: Io, timeout?: number): Promise<ProbeResult | undefined> {
  const connection = await io.openTerminal?.();
  if (!connection) return undefined;
  try {
    const { probe } = await import("@tinfo/probe");
    return await probe(new Terminal(entry, { env: io.env }), connection.output, connection.input, {
      timeout,
    });
  } finally {
    connection.close();
  }
}

/** For a report on TERM's entry. Not when it is piped, since a pager may be reading the terminal. */
export async function askForReport(entry: Entry, flags: Flags, io: Io): Promise<ProbeResult | undefined> {
  return io.stdout.isTTY && !flags.has("--no-probe") ? askTerminal(entry, io) : undefined;
}

/** Such as `kitty 0.26.5`. */
export function describeTerminal({ name = "unnamed terminal", version }: ProbeResult): string {
  return version ? `${name} ${version}` : name;
}
