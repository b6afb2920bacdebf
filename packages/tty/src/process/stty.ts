// Node has no termios. It can set raw mode and end it, and every other setting goes through the command stty.

/** What became of the command. */
export interface SttyResult {
  readonly error?: Error | undefined;
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

const TIMEOUT = 2000;

export function runStty(fd: number, args: readonly string[]): SttyResult {
  const options = {
    stdio: [fd, "pipe", "pipe"] satisfies (number | "pipe")[],
    encoding: "utf8",
    timeout: TIMEOUT,
    // In a session of its own, neither Ctrl-C nor Ctrl-Z can keep it from restoring the terminal.
    detached: true,
  } as const;
  return process.getBuiltinModule("node:child_process").spawnSync("stty", args, options);
}

/** What stty prints, or `undefined` if it fails. */
export function stty(fd: number, ...args: string[]): string | undefined {
  if (fd < 0 || !globalThis.process?.getBuiltinModule || process.platform === "win32") return undefined;
  try {
    const { status, stdout } = runStty(fd, args);
    return status === 0 ? stdout.trim() : undefined;
  } catch {
    // Node's permission model, like Deno's, forbids running it.
    return undefined;
  }
}
