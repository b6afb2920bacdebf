import type { Stop } from "../streams.ts";
import { patch } from "./patch.ts";

/**
 * Runs `around` whenever the program blocks for a child of its own job, as in `execSync`. Node has no public way to know
 * that, and where its private one is missing or forbidden, nothing is run.
 */
export function aroundBlockingChildren(around: (wait: () => unknown) => unknown): Stop {
  try {
    // It would print a warning for those who have asked for them all.
    if (`${process.execArgv} ${process.env.NODE_OPTIONS}`.includes("--pending-deprecation")) return () => {};
    const binding = Reflect.get(process, "binding")("spawn_sync");
    return patch(binding, "spawn", (spawn) => (options: { detached?: boolean }): unknown => {
      const wait = (): unknown => spawn.call(binding, options);
      return options.detached ? wait() : around(wait);
    });
  } catch {
    return () => {};
  }
}
