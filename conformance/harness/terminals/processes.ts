// Starting processes that cannot outlive us, and waiting for what they do.
import { type ChildProcess, execFile, type StdioOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

export type Environment = Record<string, string>;

/** Long enough for a machine under load. Only a failure waits for so long. */
const PATIENCE = 60_000;

/** Asks again and again until the answer is truthy, and returns it. `what` completes "Gave up waiting for". */
export async function until<T>(
  what: string | (() => string),
  ask: () => T | Promise<T>,
): Promise<Exclude<NonNullable<T>, false>> {
  const deadline = performance.now() + PATIENCE;
  for (let pause = 2; performance.now() < deadline; pause = Math.min(pause * 1.5, 100)) {
    const answer = await ask();
    if (answer) return answer as Exclude<NonNullable<T>, false>;
    await sleep(pause);
  }
  throw new Error(`Gave up waiting for ${typeof what === "string" ? what : what()}`);
}

export function readIfThere(path: string): string {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

/** Runs a command to its end, and gives its output. */
export async function outputOf(env: Environment, command: string, ...args: string[]): Promise<string> {
  const options = { env, timeout: PATIENCE, maxBuffer: 1 << 26 };
  return (await promisify(execFile)(command, args, options)).stdout;
}

/** Processes that end together: at `end`, or when this process dies in any way. */
export class Processes {
  readonly #children: ChildProcess[] = [];
  /** What they have printed on standard error, which tells why one did not start. */
  complaints = "";

  start(
    command: string[],
    env: Environment,
    stdio: StdioOptions = ["ignore", "ignore", "pipe"],
  ): ChildProcess {
    const child = spawn("setpriv", ["--pdeathsig", "TERM", ...command], { env, stdio });
    child.stderr?.on("data", (text: Buffer): void => {
      this.complaints += text;
    });
    this.#children.push(child);
    return child;
  }

  /** Fails at once if one has ended, so that nobody waits for it in vain. */
  assertAlive(): void {
    const dead = this.#children.find(hasEnded);
    if (dead) throw new Error(`${dead.spawnargs[3]} has ended: ${this.complaints}`);
  }

  async end(): Promise<void> {
    for (const child of this.#children.splice(0).reverse()) {
      if (hasEnded(child)) continue;
      // Xvfb has a socket to remove. The others have nothing, and some linger when asked politely.
      child.kill(child.spawnargs.includes("Xvfb") ? "SIGTERM" : "SIGKILL");
      await once(child, "exit");
      for (const stream of child.stdio) stream?.destroy();
    }
  }
}

function hasEnded(child: ChildProcess): boolean {
  return child.exitCode !== null || child.signalCode !== null;
}
