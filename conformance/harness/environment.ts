import { CLEAN_ENV } from "./oracle.ts";

/** Runs `work` with the environment that `ask` gives an oracle, for the C names, which read the process's own. */
export function withEnvironment<T>(env: Record<string, string>, work: () => T): T {
  const saved = process.env;
  process.env = { ...CLEAN_ENV, ...env };
  try {
    return work();
  } finally {
    process.env = saved;
  }
}
