// The program's side of a terminal's pseudo-terminal, reached from outside.
import { constants } from "node:fs";
import { writeFile } from "node:fs/promises";
import { type Environment, outputOf } from "./processes.ts";

export interface Size {
  readonly lines: number;
  readonly columns: number;
}

/** Counted across ttys, since a terminal inside another hands its title on. */
let titles = 0;

export class Tty {
  readonly path: string;
  /** The environment that the terminal gives its program. */
  readonly env: Environment;

  constructor(path: string, env: Environment) {
    this.path = path;
    this.env = env;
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

  /** In one step, as a terminal does it. stty sets the rows and then the columns, and a program can see the size between. */
  async setSize({ lines, columns }: Size): Promise<void> {
    const TIOCSWINSZ = 0x5414;
    const script = `open(my $tty, "<", shift) or die $!; ioctl($tty, ${TIOCSWINSZ}, my $size = pack("S4", @ARGV)) or die $!`;
    await outputOf(
      { PATH: process.env.PATH ?? "" },
      "perl",
      "-e",
      script,
      this.path,
      String(lines),
      String(columns),
    );
  }

  async hasSize(wanted: Size): Promise<boolean> {
    const { lines, columns } = await this.size();
    return lines === wanted.lines && columns === wanted.columns;
  }

  /** Sets a title never used before. A terminal that shows it has read everything before it. */
  async sendMarker(): Promise<string> {
    const title = `marker-${++titles}-`;
    await this.write(`\x1b]2;${title}\x07`);
    return title;
  }
}
