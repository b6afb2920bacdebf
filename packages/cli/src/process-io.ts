import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { isatty } from "node:tty";
import type { Io } from "./io.ts";

export const processIo: Io = {
  env: process.env,
  // Getters, because Node opens each stream on first use.
  get stdin(): Io["stdin"] {
    return process.stdin;
  },
  get stdout(): Io["stdout"] {
    if (!process.stdout.listeners("error").includes(endOnLostOutput))
      process.stdout.on("error", endOnLostOutput);
    return process.stdout;
  },
  get stderr(): Io["stderr"] {
    return process.stderr;
  },
  stty(args: string[]): string | undefined {
    const inherited = [2, 1, 0].find(isatty);
    const fd = inherited ?? openControllingTerminal();
    if (fd === undefined) return undefined;
    // Windows has a terminal and no stty: there is then nothing to print, and no mode to set.
    const { stdout } = spawnSync("stty", args, { stdio: [fd, "pipe", "ignore"], encoding: "utf8" });
    if (inherited === undefined) closeSync(fd);
    else if (args.includes("sane")) process.once("exit", closeTerminalStreams);
    return stdout ?? "";
  },
};

/** `infocmp > file` on a full disk must fail. A reader that has had enough, as with `| head`, is no fault. */
function endOnLostOutput({ code }: NodeJS.ErrnoException): void {
  if (code === "EPIPE") {
    // A moment later, so that a command that has finished keeps its exit code.
    setImmediate(() => process.exit());
    return;
  }
  process.stderr.write(`tinfo: cannot write to standard output (${code}).\n`);
  process.exit(1);
}

/** As it exits, Node puts back the modes that it started with, on each standard stream that is still open. */
function closeTerminalStreams(): void {
  for (const fd of [0, 1, 2].filter(isatty)) closeSync(fd);
}

function openControllingTerminal(): number | undefined {
  try {
    return openSync("/dev/tty", "r+");
  } catch {
    return undefined;
  }
}
