// The user's terminal, as `Io` has it for this process.
import { controllingTerminal, stty as runStty } from "@tinfo/tty";
import { CommandError, systemStatus } from "./command.ts";
import type { TerminalConnection } from "./io.ts";

export async function openTerminal(): Promise<TerminalConnection | undefined> {
  const streams = controllingTerminal();
  return streams && { ...streams, close(): void {} };
}

export function stty(args: string[]): string | undefined {
  const result = runStty(args);
  if (!result || result.status === 0) return result?.stdout;
  const { error, stderr } = result;
  if (!error) throw new CommandError(stderr.trim().split("\n")[0] || "stty failed.", systemStatus("EIO"));
  const { code } = error as NodeJS.ErrnoException;
  throw new CommandError(`stty cannot be run (${code}). Install it, or add it to PATH.`, systemStatus(code));
}

/** As it exits, Node puts back the modes that it started with, on each standard stream that is still open. */
export function closeTerminalStreams(): void {
  // Node's own modules are fetched where they are used: importing them would add to the start of every command.
  const { isatty } = process.getBuiltinModule("node:tty");
  for (const fd of [0, 1, 2].filter(isatty)) process.getBuiltinModule("node:fs").closeSync(fd);
}
