import { getSystemErrorMap } from "node:util";
import { CommandError } from "./command.ts";
import { oneLine } from "./io.ts";

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Restates a failure of the system in terms of the user's own path. Any other error is returned as it is. */
export function failure(error: unknown, verb: "read" | "write", path: string): unknown {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? "the system refused";
  return new CommandError(`cannot ${verb} ${oneLine(path)}: ${reason} (${code}).`);
}
