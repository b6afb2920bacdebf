// The suite's side of oracles/sharing.mjs.
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { scratchFolder } from "./oracle.ts";
import { CHECKOUT } from "./shell.ts";
import type { Tally } from "./tally.ts";
import { readIfThere, until } from "./terminals/processes.ts";
import { Pane } from "./tmux.ts";

const MODES = ["alternate_on", "cursor_flag", "keypad_cursor_flag", "mouse_any_flag"];

/** One run of the program. */
export class SharingProgram {
  readonly folder: string = scratchFolder();

  /** The shell's command for a scene. */
  command(scene: string): string {
    return `node conformance/oracles/sharing.mjs ${this.folder} ${scene}`;
  }

  /** Waits until the program waits, and gives its process number. */
  async waiting(): Promise<number> {
    const path = join(this.folder, "waiting");
    const pid = await until("the program to wait", () => Number(readIfThere(path)));
    rmSync(path);
    return pid;
  }

  letGo(): void {
    writeFileSync(join(this.folder, "go"), "");
  }
}

/** A shell in tmux that runs one scene. */
export class SharingStage extends SharingProgram {
  readonly pane: Pane = new Pane(CHECKOUT, { TERM: "tmux-256color" });
  readonly #tally: Tally;
  readonly #label: string;
  #settings = "";

  constructor(tally: Tally, label: string) {
    super();
    this.#tally = tally;
    this.#label = label;
  }

  get showsCursor(): boolean {
    return this.pane.ask("#{cursor_flag}") === "1";
  }

  /** Runs a command under dash, which unlike bash does not mend the tty after a child that a signal has killed. */
  async start(scene: string, prefix: string = "", suffix: string = ""): Promise<void> {
    const script = `trap : INT; ${prefix} ${this.command(scene)}${suffix}; status=$?; stty -g > ${this.folder}/settings`;
    writeFileSync(join(this.folder, "script"), `${script}; echo "status $status"`);
    await this.type(`dash ${this.folder}/script`);
  }

  /** Types a command at the prompt. Only what follows it counts as the screen's lines. */
  async type(command: string): Promise<void> {
    this.#settings ||= this.stty("-g");
    await this.pane.run(`printf 'START\\n'; ${command}`);
  }

  stty(...args: string[]): string {
    return String(execFileSync("stty", ["-F", this.pane.ask("#{pane_tty}"), ...args])).trim();
  }

  /** Presses keys, and waits until they are in the tty: tmux writes them before it takes its next command. */
  press(...keys: string[]): void {
    this.pane.press(...keys);
    this.pane.text();
  }

  /** What has been printed since the command, with the spinner's turn left out. */
  lines(): string[] {
    const all = this.pane.tmux("capture-pane", "-p", "-S", "-").replace(/spinner \d/g, "spinner");
    const lines = all.trimEnd().split("\n");
    return lines.slice(lines.lastIndexOf("START") + 1);
  }

  async holds(expected: string[]): Promise<void> {
    await until("the lines", () => isDeepStrictEqual(this.lines(), expected)).catch(() => {});
    this.equal("the lines", this.lines(), expected);
  }

  /** Waits for the end of a command from `start`, and checks all that it has left. `lines` can be left unchecked. */
  async ends(status: number, lines?: string[]): Promise<void> {
    await this.pane.shows(/status \d+\nready>/);
    // dash names the signal that has killed its child, and the tty echoes ^C unless it is told not to.
    const left = this.lines().filter((line) => !/^(Terminated|Hangup)$/.test(line));
    const ending = left.splice(-2).map((line) => line.replace("^C", ""));
    this.equal("the end", ending, [`status ${status}`, "ready>"]);
    if (lines) this.equal("what is left", left, lines);
    this.equal("the tty", readIfThere(join(this.folder, "settings")).trim(), this.#settings);
    this.equal("the modes", this.pane.ask(MODES.map((mode) => `#{${mode}}`).join(" ")), "0 1 0 0");
  }

  equal(subject: string, actual: unknown, expected: unknown): void {
    this.#tally.equal(`${this.#label}, ${subject}`, actual, expected);
  }
}
