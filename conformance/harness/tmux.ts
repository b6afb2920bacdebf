import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CLEAN_ENV, scratchFolder } from "./oracle.ts";

const PATIENCE = 30_000;
const PROMPT = "ready> ";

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
    const variables = Object.entries({ ...env, PS1: PROMPT, HISTFILE: "" }).map((pair) => pair.join("="));
    const bash = ["env", ...variables, "bash", "--norc", "--noprofile", "--noediting"];
    this.tmux("new-session", "-d", "-x", "100", "-y", "40", "-c", cwd, ...bash);
  }

  /** Presses keys, by tmux's names for them. */
  press(...keys: string[]): void {
    this.tmux("send-keys", ...keys);
  }

  /** Types a command, once the shell asks for one. Text that is typed sooner is echoed before the prompt. */
  async run(command: string): Promise<void> {
    await this.#until("the prompt", () => this.#isAtPrompt());
    this.press("-l", command);
    // Or the next command could take this prompt for its own.
    await this.#until("the command", () => !this.#isAtPrompt());
    this.press("-l", "\n");
  }

  #isAtPrompt(): boolean {
    const [cursor = "", ...rows] = this.tmux(
      "display-message",
      "-p",
      "#{cursor_y} #{cursor_x}",
      ";",
      "capture-pane",
      "-pN",
    ).split("\n");
    const [y = 0, x = 0] = cursor.split(" ").map(Number);
    return (rows[y] ?? "").slice(0, x).endsWith(PROMPT);
  }

  text(): string {
    return this.tmux("capture-pane", "-p");
  }

  /** Expands one of tmux's formats, such as `#{alternate_on}`. */
  ask(format: string): string {
    return this.tmux("display-message", "-p", format).trim();
  }

  /** Waits until the pane shows something, and returns the match. */
  shows(pattern: RegExp): Promise<RegExpExecArray> {
    return this.#until(String(pattern), () => pattern.exec(this.text()));
  }

  async #until<T>(what: string, look: () => T | null | false): Promise<T> {
    for (const started = Date.now(); Date.now() - started < PATIENCE; await sleep(25)) {
      const found = look();
      if (found) return found;
    }
    throw new Error(`The pane never showed ${what}:\n${this.text().trimEnd()}`);
  }

  close(): void {
    this.tmux("kill-server");
  }
}
