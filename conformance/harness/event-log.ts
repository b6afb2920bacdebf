// The suites' side of oracles/open-screen.mjs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./oracle.ts";
import { readIfThere, until } from "./terminals/processes.ts";

export class EventLog {
  readonly path: string = join(scratchFolder(), "log");
  #read = 0;

  /** A shell's command that starts the program. `flags` are Node's. */
  command(options: object = {}, flags: string = ""): string {
    return `node ${flags} conformance/oracles/open-screen.mjs ${this.path} '${JSON.stringify(options)}'`;
  }

  /** Waits for a line that matches, and gives the lines since the last call, up to and with that one. */
  upTo(pattern: RegExp): Promise<string[]> {
    const unread = (): string[] => readIfThere(this.path).split("\n").slice(this.#read, -1);
    return until(
      () => `the program to log ${pattern}, after ${JSON.stringify(unread())}`,
      () => {
        const lines = unread();
        const count = lines.findIndex((line) => pattern.test(line)) + 1;
        this.#read += count;
        return count > 0 && lines.slice(0, count);
      },
    );
  }

  /** Waits until the program has the terminal, and gives its process number. */
  async started(): Promise<number> {
    return Number((await this.upTo(/^running as/)).at(-1)?.split(" ").at(-1));
  }

  /** Ends the wait that the keys b, f, s and w begin. */
  letGo(): void {
    writeFileSync(`${this.path}.go`, "");
  }
}
