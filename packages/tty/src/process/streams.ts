// Which streams are the process's own, and which of them lead to the same terminal.
import type { Output } from "@tinfo/tputs";
import { TtyError } from "../errors.ts";
import { descriptorOf, type Input, isTty } from "../streams.ts";

/** Opened once and kept, as the standard streams are. Neither holds the process while it is idle. */
let ttyOutput: Output | undefined;
let ttyInput: Input | undefined;

/** Whether a stream is one of this process's standard streams or ttys, as opposed to a remote terminal's. */
export function belongsToProcess(stream: unknown): boolean {
  const { fd, isTTY } = Object(stream);
  const tty = (isTTY || typeof fd === "number") && globalThis.process?.getBuiltinModule?.("node:tty");
  if (!tty) return false;
  if (stream instanceof tty.WriteStream || stream instanceof tty.ReadStream) return true;
  // By descriptor, since merely to read process.stdin opens it.
  const name = (["stdin", "stdout", "stderr"] as const)[fd];
  return name !== undefined && process[name] === stream;
}

export function wrapsStandardStream(stream: object): boolean {
  const inner = Object.getPrototypeOf(stream);
  return inner === process.stdout || inner === process.stderr;
}

/** Standard output if it is a terminal, else the controlling terminal if there is one, else standard output after all. */
export function terminalOutput(): Output {
  if (!globalThis.process?.stdout)
    throw new TtyError("This runtime has no process.stdout. Pass the `output` option.");
  if (process.stdout.isTTY) return process.stdout;
  ttyOutput ??= open("CONOUT$", (tty, fd) => new tty.WriteStream(fd));
  return ttyOutput ?? process.stdout;
}

/** The same for the input. Piped data stays unread, for the program. */
export function terminalInput(): Input {
  if (!globalThis.process?.stdout)
    throw new TtyError("This runtime has no process.stdin. Pass the `input` option.");
  if (isatty(0)) return process.stdin;
  ttyInput ??= open("CONIN$", (tty, fd) => new tty.ReadStream(fd).unref());
  return ttyInput ?? process.stdin;
}

/** Those of standard output and standard error that end up where one of the process's outputs does. */
export function standardStreamsTo(output: Output): NodeJS.WriteStream[] {
  return [process.stdout, process.stderr].filter(
    (stream) => stream === output || (stream.isTTY && isTty(output) && isSameTerminal(output, stream)),
  );
}

/** One that has hung up is a tty no more. */
export function isatty(fd: number): boolean {
  return process.getBuiltinModule("node:tty").isatty(fd);
}

/** Node's last act is to give its standard ttys the settings that they started with, unless they are closed. */
export function closeStandardStreams(descriptors: readonly number[]): void {
  for (const fd of descriptors) {
    try {
      process.getBuiltinModule("node:fs").closeSync(fd);
    } catch {
      // It is closed already.
    }
  }
}

function isSameTerminal(output: Output, standard: NodeJS.WriteStream & { fd: number }): boolean {
  if (process.platform === "win32") return true;
  const { fstatSync, statSync } = process.getBuiltinModule("node:fs");
  try {
    const device = fstatSync(descriptorOf(output) as number).rdev;
    return device === fstatSync(standard.fd).rdev || device === statSync("/dev/tty").rdev;
  } catch {
    // Nearly every process has just one terminal.
    return true;
  }
}

function open<Stream>(
  windowsName: string,
  wrap: (tty: typeof import("node:tty"), fd: number) => Stream,
): Stream | undefined {
  const path = process.platform === "win32" ? `\\\\.\\${windowsName}` : "/dev/tty";
  try {
    return wrap(
      process.getBuiltinModule("node:tty"),
      process.getBuiltinModule("node:fs").openSync(path, "r+"),
    );
  } catch {
    // There is none, as under cron, or the permission model forbids it.
    return undefined;
  }
}
