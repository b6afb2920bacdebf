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

interface Child {
  readonly exitCode: number | null;
  readonly signalCode: string | null;
  prependOnceListener(event: "exit", listener: () => void): unknown;
}

/** Runs `around` whenever the program blocks for a child of its own job, as in `execSync`. */
export function aroundBlockingChildren(around: (child: BlockingChild, wait: () => Outcome) => Outcome): Stop {
  try {
    if (!hasSilentBindings()) return () => {};
    const binding = Reflect.get(process, "binding")("spawn_sync");
    return patch(binding, "spawn", (spawn) => (child: BlockingChild): Outcome => {
      const wait = (): Outcome => spawn.call(binding, child) as Outcome;
      return child.detached ? wait() : around(child, wait);
    });
  } catch {
    return () => {};
  }
}

/** Node warns of `process.binding` if it is asked for all deprecations, and other runtimes only imitate it. */
function hasSilentBindings(): boolean {
  const { versions, execArgv, env } = process;
  const warns =
    env.NODE_PENDING_DEPRECATION || `${execArgv} ${env.NODE_OPTIONS}`.includes("--pending-deprecation");
  return !warns && !versions.bun && !versions.deno;
}

/** Calls back if one of the children that the program does not block for ends by a signal, or if there is no child. */
export function whenChildDiesOf(signal: NodeJS.Signals, callback: () => void): void {
  const children = activeHandles<Child>().filter((handle) => "spawnfile" in handle);
  if (children.length === 0) callback();
  for (const child of children) {
    const look = (): void => {
      if (child.signalCode === signal || (signal === "SIGINT" && child.exitCode === 130)) callback();
    };
    // Its end may have been heard just before our own signal.
    if (child.exitCode === null && child.signalCode === null) child.prependOnceListener("exit", look);
    else look();
  }
}

/** The objects that keep the event loop alive. */
export function activeHandles<Handle extends object>(): Handle[] {
  return Reflect.get(process, "_getActiveHandles")?.() ?? [];
}
