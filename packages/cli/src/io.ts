import type { Input } from "@tinfo/probe";
import { createEntry, type Environment, Terminal } from "@tinfo/terminfo-db";
import { type Output, Writer } from "@tinfo/tputs";

/** All that a command knows of its process. */
export interface Io {
  readonly env: Environment;
  readonly stdin: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  readonly stdout: Output & { readonly isTTY?: boolean; readonly fd?: number };
  readonly stderr: Output;
  /** Runs stty on the user's terminal and returns what it prints: `undefined` if there is no terminal. Throws if it fails. */
  stty(args: string[]): string | undefined;
  /** Opens the user's terminal to ask it questions, whatever the standard streams are. Without this, none is asked. */
  openTerminal?(): Promise<TerminalConnection | undefined>;
}

export interface TerminalConnection {
  readonly input: Input;
  readonly output: Output;
  close(): void;
}

/** Prints text as UTF-8. Its control characters, but for tab and newline, are made visible: they may come from any file. */
export function print(output: Output, text: string): void {
  plainWriter(output).text(text.replaceAll("\r", "^M")).flush();
}

/** For a name, description or path, which must not start a line or a column of its own. */
export function oneLine(text: string): string {
  return text.replaceAll("\t", "^I").replaceAll("\n", "^J").replaceAll("\r", "^M");
}

export function printLines(output: Output, lines: readonly string[]): void {
  print(output, lines.map((line) => `${oneLine(line)}\n`).join(""));
}

/** Prints one line on standard error, about something that does not stop the command. */
export function warn(io: Io, command: string, message: string): void {
  print(io.stderr, `tinfo ${command}: warning: ${oneLine(message)}\n`);
}

function plainWriter(output: Output): Writer {
  return new Writer(new Terminal(createEntry("plain")), output);
}
