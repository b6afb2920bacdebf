import type { Io } from "./io.ts";

/** The flags that were given, spelled as typed (`-T`, `--json`) and in the order of their last use. */
export type Flags = ReadonlyMap<string, string>;

export interface Command {
  /** What follows `tinfo NAME` in the usage line. */
  readonly synopsis: string;
  /**
   * Each flag as it is typed, with a word after it if it takes a value (`-x`, `-T NAME`, `--json`), and its line of
   * help. `-v[N]` may have digits after it, which are ignored. Any other flag is refused by name.
   */
  readonly flags: Readonly<Record<string, string>>;
  /** The exit code for wrong usage, where the program that this one mirrors does not use 2. */
  readonly usageStatus?: number;
  /** Returns the exit code. */
  run(operands: string[], flags: Flags, io: Io): number | Promise<number>;
}

/** tput(1) and reset(1) exit with 4 plus errno when the system fails them. On Windows an error's own number is libuv's. */
export function systemStatus(code: string | undefined): number {
  const numbers: Partial<Record<string, number>> = process.getBuiltinModule("node:os").constants.errno;
  return 4 + (numbers[code ?? "EIO"] ?? 1);
}

/** Ends a command with a message on standard error. Errors of the libraries do the same, with status 1. */
export class CommandError extends Error {
  readonly status: number;

  constructor(message: string, status: number = 1) {
    super(message);
    this.status = status;
  }
}

/** Ends a command with a message, its usage line and its `usageStatus`. */
export class UsageError extends Error {}
