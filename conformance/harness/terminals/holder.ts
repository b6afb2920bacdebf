// The script that a terminal runs. It says where it is, waits to be started, and runs the command.
// Then it keeps the terminal open, so that what the command has left can be read.
import { writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Processes, readIfThere, until } from "./processes.ts";
import { Tty } from "./tty.ts";

export class Holder {
  readonly folder: string;
  readonly path: string;
  readonly #processes: Processes;
  #tty: Tty | undefined;

  constructor(folder: string, command: string[], cwd: string, processes: Processes) {
    this.folder = folder;
    this.path = join(folder, "holder");
    this.#processes = processes;
    const file = (name: string): string => quote(join(folder, name));
    const withPid = `echo $$ > ${file("pid")}; exec "$@"`;
    const script = [
      "#!/bin/sh",
      "trap : INT QUIT",
      `cd ${quote(cwd)} && mkfifo ${file("start")} && env -0 > ${file("env")} || exit`,
      `echo $$ > ${file("leader")}`,
      `tty > ${file("tty")}`,
      `read -r line < ${file("start")}`,
      ["sh", "-c", withPid, "sh", ...command].map(quote).join(" "),
      `echo $? > ${file("status")}`,
      "trap '' INT QUIT",
      "exec sleep infinity",
    ];
    writeFileSync(this.path, `${script.join("\n")}\n`, { mode: 0o700 });
  }

  async tty(): Promise<Tty> {
    if (this.#tty) return this.#tty;
    const path = await this.#awaitFile("tty", "the terminal to start");
    const variables = [...this.#read("env").matchAll(/([^=]+)=([^\0]*)\0/g)];
    this.#tty = new Tty(path, Object.fromEntries(variables.map(([, name, value]) => [name, value])));
    return this.#tty;
  }

  start(): Promise<void> {
    return writeFile(join(this.folder, "start"), "\n");
  }

  async pid(): Promise<number> {
    return Number(await this.#awaitFile("pid", "the program to start"));
  }

  async status(): Promise<number> {
    return Number(await this.#awaitFile("status", "the program to end"));
  }

  /** Ends it with its process group. GNU screen and mosh's server, which are not our children, then end too. */
  kill(): void {
    const leader = Number(this.#read("leader"));
    try {
      if (leader > 0) process.kill(-leader, "SIGKILL");
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
    }
  }

  #read(name: string): string {
    return readIfThere(join(this.folder, name)).trim();
  }

  #awaitFile(name: string, what: string): Promise<string> {
    return until(what, () => this.#read(name) || void this.#processes.assertAlive());
  }
}

function quote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}
