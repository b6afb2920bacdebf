// What tput, clear and reset share: the terminal that they write to, and its size.
import { type Entry, type Environment, Terminal } from "@tinfo/terminfo-db";
import { type Output, Writer } from "@tinfo/tputs";
import type { Io } from "../../io.ts";
import { numberArgument } from "./parameters.ts";

export function writerFor(entry: Entry, output: Output & { readonly fd?: number }, io: Io): Writer {
  return new Writer(new Terminal(entry, { fd: output.fd, env: io.env }), output);
}

/** In `$(tput cols)` standard output is a pipe, so the window is looked for on the other streams too. */
export function screenSize(terminal: Terminal, io: Io, env: Environment): { lines: number; columns: number } {
  const window = io.stdout.isTTY ? [] : (io.stty(["size"]) ?? "").split(" ").map(Number);
  const fromEnv = (text: string = ""): number => Math.max(numberArgument(text), 0);
  return {
    lines: fromEnv(env.LINES) || window[0] || terminal.lines,
    columns: fromEnv(env.COLUMNS) || window[1] || terminal.columns,
  };
}

/** Returns false if the terminal cannot do it. */
export function clearScreen(writer: Writer, keepsScrollback: boolean): boolean {
  const { entry, lines } = writer.terminal;
  if (entry.string("clear") === undefined) return false;
  writer.capability(entry.string("clear"), lines);
  if (!keepsScrollback) writer.capability(entry.string("E3"), lines);
  return true;
}
