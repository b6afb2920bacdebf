// Node's own modules are fetched where they are used: importing them would add to the start of every command.
import { CommandError, systemStatus } from "./command.ts";

/** `Io.stty` for this process. */
export function stty(args: string[]): string | undefined {
  const { isatty, WriteStream } = process.getBuiltinModule("node:tty");
  const inherited = [2, 1, 0].find(isatty);
  const fd = inherited ?? openControllingTerminal();
  if (fd === undefined) return undefined;
  try {
    // Node knows the size by itself, which saves a process, and holds where there is no stty.
    if (args[0] === "size") {
      const { rows = 0, columns = 0 } =
        fd === 2 ? process.stderr : fd === 1 ? process.stdout : new WriteStream(fd);
      return `${rows} ${columns}\n`;
    }
    // Windows has a terminal and no stty: there is then nothing to print, and no mode to set.
    if (process.platform === "win32") return "";
    if (args.includes("sane")) process.once("exit", closeTerminalStreams);
    return runStty(fd, args);
  } finally {
    if (inherited === undefined) process.getBuiltinModule("node:fs").closeSync(fd);
  }
}

function runStty(fd: number, args: string[]): string {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { error, status, stdout, stderr } = spawnSync("stty", args, {
    stdio: [fd, "pipe", "pipe"],
    encoding: "utf8",
  });
  if (status === 0) return stdout;
  if (!error) throw new CommandError(stderr.trim().split("\n")[0] || "stty failed.", systemStatus("EIO"));
  const { code } = error as NodeJS.ErrnoException;
  throw new CommandError(`stty cannot be run (${code}). Install it, or add it to PATH.`, systemStatus(code));
}

/** As it exits, Node puts back the modes that it started with, on each standard stream that is still open. */
export function closeTerminalStreams(): void {
  const { isatty } = process.getBuiltinModule("node:tty");
  for (const fd of [0, 1, 2].filter(isatty)) process.getBuiltinModule("node:fs").closeSync(fd);
}

function openControllingTerminal(): number | undefined {
  try {
    return process.getBuiltinModule("node:fs").openSync("/dev/tty", "r+");
  } catch {
    return undefined;
  }
}
