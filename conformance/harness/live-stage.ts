import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { CHECKOUT } from "./shell.ts";
import type { Tally } from "./tally.ts";
import {
  type RealTerminal,
  SHELL,
  type TerminalName,
  textOf,
  until,
  withTerminal,
} from "./terminals/index.ts";

const PUPPET = join(CHECKOUT, "conformance/oracles/live-puppet.mjs");

export type Order = [order: string, argument?: unknown];

/** A shell in a terminal, in which the puppet runs as the command `tool`. */
export class Stage {
  readonly terminal: RealTerminal;
  readonly #tally: Tally;
  #hasFailed = false;

  constructor(terminal: RealTerminal, tally: Tally) {
    this.terminal = terminal;
    this.#tally = tally;
  }

  /** Prints `lines`, and starts the puppet. Gives all that is then above it. */
  async start(lines: string[], command = "tool"): Promise<string[]> {
    const { folder, tty } = this.terminal;
    appendFileSync(join(folder, "tool"), `#!/bin/sh\nexec '${process.execPath}' '${PUPPET}'\n`, {
      mode: 0o755,
    });
    await this.terminal.shows(/ready>/);
    await this.terminal.type("PATH=~\n");
    await this.terminal.shows(/PATH=~\nready>/);
    await tty.write(`\n${lines.join("\n")}\n`);
    await this.terminal.type(`${command}\n`);
    return ["ready> PATH=~", "ready>", ...lines, command];
  }

  /** The orders of one call are carried out together, with no turn of the event loop between them. */
  order(...orders: Order[]): void {
    appendFileSync(join(this.terminal.folder, "orders"), `${JSON.stringify(orders)}\n`);
  }

  control(letter: string): Promise<void> {
    if (!["xterm.js", "ghostty"].includes(this.terminal.name)) return this.terminal.press(`ctrl+${letter}`);
    return this.terminal.type(String.fromCharCode(letter.charCodeAt(0) & 0x1f));
  }

  history(): Promise<string[]> {
    return historyOf(this.terminal);
  }

  /** Where rewrapping makes `holds` impossible: the first of the `stale` rows may be left over between the two parts. */
  async holdsAround(moment: string, above: string[], stale: string[], frame: string[]): Promise<string[]> {
    let left: string[] = [];
    await this.#waitFor(moment, [...above, ...frame], (lines) => {
      left = lines.slice(above.length, -frame.length).slice(0, stale.length);
      return lines.toSpliced(above.length, left.length);
    });
    const reason = `${this.terminal.name} leaves rows behind when ${moment}`;
    if (left.length > 0) this.#tally.except(reason, "the rows", left, stale.slice(0, left.length));
    return left;
  }

  /** Waits until the scrollback and the screen together hold just these lines. */
  holds(moment: string, expected: string[]): Promise<void> {
    return this.#waitFor(moment, expected, (lines) => lines);
  }

  /** Waits for the trace of the error "oops", which must come right after these lines. */
  async crashesAfter(expected: string[]): Promise<void> {
    await this.terminal.shows(/Node\.js v.*\nready>/);
    const lines = await this.history();
    this.equal("before the trace", lines.slice(0, expected.length), expected);
    this.equal("the trace", /^file:.*\nError: oops\n/s.test(lines.slice(expected.length).join("\n")), true);
  }

  async #waitFor(moment: string, expected: string[], pick: (lines: string[]) => string[]): Promise<void> {
    let lines: string[] = [];
    const matches = async (): Promise<boolean> => {
      lines = pick(await this.history());
      return isDeepStrictEqual(lines, expected);
    };
    // After one failure the rest would each wait in vain.
    if (this.#hasFailed) return;
    this.#hasFailed = !(await until(moment, matches).catch(() => false));
    const first = expected.findIndex((line, index) => line !== lines[index]);
    const from = first < 0 ? expected.length : first;
    this.equal(`${moment}, from line ${from}`, lines.slice(from), expected.slice(from));
  }

  equal(subject: string, actual: unknown, expected: unknown): void {
    this.#tally.equal(`${this.terminal.name}, ${subject}`, actual, expected);
  }
}

export function numbered(word: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${word} ${index + 1}`);
}

/** The text of the scrollback and the screen, without the empty rows at the end. */
export async function historyOf(terminal: RealTerminal): Promise<string[]> {
  return (await terminal.history()).map(textOf).join("\n").trimEnd().split("\n");
}

/** Plays a scene at a shell in each terminal, side by side. A scene that throws counts as a failure. */
export async function playInEach(
  names: readonly TerminalName[],
  size: { lines: number; columns: number },
  tally: Tally,
  scene: (stage: Stage, tally: Tally) => Promise<void>,
): Promise<void> {
  const play = (terminal: RealTerminal): Promise<unknown> =>
    scene(new Stage(terminal, tally), tally).catch((error) =>
      tally.check(`${terminal.name}: ${error}`, false),
    );
  await Promise.all(names.map((name) => withTerminal(name, { ...size, command: SHELL }, play)));
}
