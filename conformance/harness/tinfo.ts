import { type Io, main } from "@tinfo/cli";
import { CLEAN_ENV } from "./oracle.ts";

/** How a command ended. Its output is byte strings. */
export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

/** Runs our command in this process, which saves starting Node once for each entry. */
export async function tinfo(args: string[], overrides: Partial<Io> = {}): Promise<Outcome> {
  const outcome = { status: 0, stdout: "", stderr: "" };
  const stream = (name: "stdout" | "stderr"): Io["stdout"] => ({
    write(bytes: Uint8Array): void {
      outcome[name] += Buffer.from(bytes).toString("latin1");
    },
  });
  const io: Io = {
    env: CLEAN_ENV,
    stdin: [],
    stdout: stream("stdout"),
    stderr: stream("stderr"),
    stty: () => undefined,
  };
  outcome.status = await main(args, { ...io, ...overrides });
  return outcome;
}
