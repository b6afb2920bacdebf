// The program's side of a terminal's pseudo-terminal, reached from outside.
import { constants, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Environment, outputOf, type Processes, readIfThere, until } from "./processes.ts";

export interface Size {
  readonly lines: number;
  readonly columns: number;
}

export class Tty {
  readonly path: string;
  /** The environment that the terminal gives its program. */
  readonly env: Environment;
  /** The process whose end closes the terminal. */
  readonly leader: number;
  #titles = 0;

  constructor(path: string, env: Environment, leader: number) {
    this.path = path;
    this.env = env;
    this.leader = leader;
  }

  write(bytes: string | Uint8Array): Promise<void> {
    return writeFile(this.path, bytes, { flag: constants.O_WRONLY | constants.O_NOCTTY });
  }

  async stty(...args: string[]): Promise<string> {
    return (await outputOf({ PATH: process.env.PATH ?? "" }, "stty", "-F", this.path, ...args)).trim();
  }

  async size(): Promise<Size> {
    const [lines = 0, columns = 0] = (await this.stty("size")).split(" ").map(Number);
    return { lines, columns };
  }

  async hasSize(wanted: Size): Promise<boolean> {
    const { lines, columns } = await this.size();
    return lines === wanted.lines && columns === wanted.columns;
  }

  /** Sets a title never used before. A terminal that shows it has read everything before it. */
  async sendMarker(): Promise<string> {
    const title = `marker-${++this.#titles}-`;
    await this.write(`\x1b]2;${title}\x07`);
    return title;
  }
}

/**
 * Writes the script that a terminal runs. It says where it is, waits for a line in the pipe `start`, runs the
 * command, and then keeps the terminal open, so that what the command left can be read.
 */
export function writeHolder(folder: string, command: string[], cwd: string): string {
  const file = (name: string): string => quote(join(folder, name));
  const withPid = `echo $$ > ${file("pid")}; exec "$@"`;
  const script = [
    "#!/bin/sh",
    "trap : INT QUIT",
    `cd ${quote(cwd)} && mkfifo ${file("start")} && env -0 > ${file("env")} || exit`,
    `echo $$ "$(tty)" > ${file("tty")}`,
    `read -r line < ${file("start")}`,
    ["sh", "-c", withPid, "sh", ...command].map(quote).join(" "),
    `echo $? > ${file("status")}`,
    "trap '' INT QUIT",
    "exec sleep infinity",
  ];
  const path = join(folder, "holder");
  writeFileSync(path, `${script.join("\n")}\n`, { mode: 0o700 });
  return path;
}

/** Waits for the holder's report. */
export async function findTty(folder: string, processes: Processes): Promise<Tty> {
  const [, leader, path = ""] = await until(
    () => `the terminal to start. ${processes.complaints}`,
    () => {
      processes.assertAlive();
      return /^(\d+) (.+)\n/.exec(readIfThere(join(folder, "tty")));
    },
  );
  const variables = readIfThere(join(folder, "env")).matchAll(/([^=]+)=([^\0]*)\0/g);
  const env = Object.fromEntries([...variables].map(([, name, value]) => [name, value]));
  return new Tty(path, env, Number(leader));
}

function quote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}
