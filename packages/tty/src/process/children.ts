// The child processes of a program, which get the keyboard's signals with it. Node has no public way to see them, and
// where its private ways are missing or forbidden, none is seen.
import type { Stop } from "../streams.ts";
import { patch } from "./patch.ts";

/** What `spawnSync` hands to Node's core, and what it gets back. */
export interface BlockingChild {
  readonly args: readonly string[];
  readonly stdio: readonly { readonly type?: string }[];
  readonly detached?: boolean;
}

export interface Outcome {
  readonly signal?: string | null;
  /** Set if Node has killed it, as at a timeout. */
  readonly error?: unknown;
}

interface RunningChild {
  prependOnceListener(
    event: "exit",
    listener: (status: number | null, signal: string | null) => void,
  ): unknown;
}

/** Runs `around` whenever the program blocks for a child of its own job, as in `execSync`. */
export function aroundBlockingChildren(around: (child: BlockingChild, wait: () => Outcome) => Outcome): Stop {
  try {
    // It would print a warning for those who have asked for them all.
    if (`${process.execArgv} ${process.env.NODE_OPTIONS}`.includes("--pending-deprecation")) return () => {};
    const binding = Reflect.get(process, "binding")("spawn_sync");
    return patch(binding, "spawn", (spawn) => (child: BlockingChild): Outcome => {
      const wait = (): Outcome => spawn.call(binding, child) as Outcome;
      return child.detached ? wait() : around(child, wait);
    });
  } catch {
    return () => {};
  }
}

/** The children that the program does not block for. */
export function runningChildren(): RunningChild[] {
  return activeHandles<RunningChild>().filter((handle) => "spawnfile" in handle);
}

/** The objects that keep the event loop alive. */
export function activeHandles<Handle extends object>(): Handle[] {
  return Reflect.get(process, "_getActiveHandles")?.() ?? [];
}
