// The user's terminal for a command such as `tput`, whose standard streams may all be redirected.
import type { Output } from "@tinfo/tputs";
import { type Input, isTty } from "../streams.ts";
import { isInBackground } from "./job.ts";
import { isatty, terminalInput, terminalOutput } from "./streams.ts";
import { runStty, type SttyResult } from "./stty.ts";

/** The streams of the user's terminal: `undefined` if there is none, or if to read it would stop a background job. */
export function controllingTerminal(): { readonly output: Output; readonly input: Input } | undefined {
  const output = terminalOutput();
  if (!isTty(output) || isInBackground()) return undefined;
  const input = terminalInput();
  return isTty(input) ? { output, input } : undefined;
}

/** Runs stty on the user's terminal. `undefined` if there is none. */
export function stty(args: readonly string[]): SttyResult | undefined {
  const { closeSync, openSync } = process.getBuiltinModule("node:fs");
  const inherited = [2, 1, 0].find(isatty);
  let fd: number;
  try {
    fd = inherited ?? openSync("/dev/tty", "r+");
  } catch {
    return undefined;
  }
  try {
    // Node knows the size by itself, which saves a process, and holds where there is no stty.
    if (args.join() === "size") return printed(sizeOf(fd));
    // Windows has a terminal and no stty: there is then nothing to print, and no mode to set.
    if (process.platform === "win32") return printed("");
    return runStty(fd, args);
  } finally {
    if (inherited === undefined) closeSync(fd);
  }
}

function sizeOf(fd: number): string {
  const { WriteStream } = process.getBuiltinModule("node:tty");
  const { rows = 0, columns = 0 } =
    fd === 2 ? process.stderr : fd === 1 ? process.stdout : new WriteStream(fd);
  return `${rows} ${columns}\n`;
}

function printed(stdout: string): SttyResult {
  return { status: 0, stdout, stderr: "" };
}
