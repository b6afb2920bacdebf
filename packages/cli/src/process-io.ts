import type { Io } from "./io.ts";
import { openTerminal, stty } from "./terminal.ts";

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
  stty,
  openTerminal,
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
