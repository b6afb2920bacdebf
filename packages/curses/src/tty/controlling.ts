import type { Output } from "@tinfo/tputs";
import { CursesError } from "../errors.ts";
import type { Input } from "../input/source.ts";

/** Opened once and kept, as the standard streams are. Neither holds the process while it is idle. */
let ttyOutput: Output | undefined;
let ttyInput: Input | undefined;

/** Standard output if it is a terminal, else the controlling terminal if there is one, else standard output after all. */
export function terminalOutput(): Output {
  if (!globalThis.process?.stdout) {
    const message = "There is no standard output here. Name the output: openScreen({ output, input }).";
    throw new CursesError("INVALID_ARGUMENT", message);
  }
  if (process.stdout.isTTY) return process.stdout;
  ttyOutput ??= open("CONOUT$", (tty, fd) => new tty.WriteStream(fd));
  return ttyOutput ?? process.stdout;
}

/** The same for the input. Piped data stays unread, for the program. */
export function terminalInput(): Input {
  if (process.getBuiltinModule("node:tty").isatty(0)) return process.stdin;
  ttyInput ??= open("CONIN$", (tty, fd) => new tty.ReadStream(fd).unref());
  return ttyInput ?? process.stdin;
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
