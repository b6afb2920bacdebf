import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CLEAN_ENV, scratchFolder } from "./oracle.ts";

const PATIENCE = 30_000;

type Tmux = (...args: string[]) => string;

/** Gives a function that runs tmux commands against a server of its own. */
export function privateTmux(encoding: "utf8" | "latin1"): Tmux {
  const socket = join(scratchFolder(), "socket");
  return (...args: string[]): string =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", socket, ...args], {
      env: { ...CLEAN_ENV, LC_ALL: "C.UTF-8", HOME: process.env.HOME },
      encoding,
    });
}

/** An interactive bash, in a tmux server of its own. */
export class Pane {
  readonly tmux: Tmux = privateTmux("utf8");

  constructor(cwd: string, env: Record<string, string> = {}) {
    const variables = Object.entries({ ...env, PS1: "ready> ", HISTFILE: "" }).map((pair) => pair.join("="));
    const bash = ["env", ...variables, "bash", "--norc", "--noprofile", "--noediting"];
    this.tmux("new-session", "-d", "-x", "100", "-y", "40", "-c", cwd, ...bash);
  }

  /** Presses keys, by tmux's names for them. */
  press(...keys: string[]): void {
    this.tmux("send-keys", ...keys);
  }

  run(command: string): void {
    this.press("-l", `${command}\n`);
  }

  text(): string {
    return this.tmux("capture-pane", "-p");
  }

  /** Expands one of tmux's formats, such as `#{alternate_on}`. */
  ask(format: string): string {
    return this.tmux("display-message", "-p", format).trim();
  }

  /** Waits until the pane shows something, and returns the match. */
  async shows(pattern: RegExp): Promise<RegExpExecArray> {
    for (const started = Date.now(); Date.now() - started < PATIENCE; await sleep(25)) {
      const match = pattern.exec(this.text());
      if (match) return match;
    }
    throw new Error(`The pane never showed ${pattern}:\n${this.text().trimEnd()}`);
  }

  close(): void {
    this.tmux("kill-server");
  }
}
