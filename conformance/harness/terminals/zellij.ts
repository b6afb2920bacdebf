// Zellij. Keys go through the terminal outside. Cells are read from what Zellij sends to that terminal, since the two
// disagree on some widths, and Zellij's own dump has no styles and joins the rows that it takes to be wrapped.
import { createReadStream, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import type { Launcher } from "./driver.ts";
import { parseDump, type Row } from "./dump.ts";
import { installed } from "./installed.ts";
import { inOuterTerminal } from "./multiplexers.ts";
import { outputOf, readIfThere, until } from "./processes.ts";

const SETTINGS = [
  // Every key but Ctrl-G goes to the program.
  'default_mode "locked"',
  'on_force_close "quit"',
  ...["pane_frames", "show_startup_tips", "show_release_notes", "session_serialization", "web_server"].map(
    (setting) => `${setting} false`,
  ),
];

export const zellij: Launcher = async (launch) => {
  const file = (name: string): string => join(launch.folder, name);
  writeFileSync(file("config.kdl"), SETTINGS.join("\n"));
  // The server detaches itself. It ends with its only pane, and with its client.
  const pane = `pane command="${launch.program}" borderless=true close_on_exit=true`;
  writeFileSync(file("layout.kdl"), `layout { ${pane}; }`);
  const variables = [`ZELLIJ_SOCKET_DIR=${file("sockets")}`, `TMPDIR=${launch.folder}`];
  const client = ["env", ...variables, installed("conda-forge/bin/zellij"), "--session", "s"];
  const options = ["--config", file("config.kdl"), "--new-session-with-layout", file("layout.kdl")];
  const command = ["exec", ...client, ...options, ...launch.args].join(" ");
  writeFileSync(file("drawn"), "");
  // script(1) would outlive its terminal.
  const recorder = ["setpriv", "--pdeathsig", "KILL", "script", "-qfc", command, file("drawn")];
  const outer = await inOuterTerminal(launch, recorder);
  const drawing = new Drawing(file("drawn"));
  return {
    ...outer,
    hasTitle: async (title) => (await drawing.update()).title.includes(title),
    async read(withScrollback: boolean): Promise<Row[]> {
      if (!withScrollback) return (await drawing.update()).rows;
      rmSync(file("dump"), { force: true });
      await outputOf(launch.env, "env", ...client, "action", "dump-screen", "--full", file("dump"));
      return parseDump(await until("Zellij to dump its screen", () => readIfThere(file("dump"))));
    },
  };
};

/** A move of the cursor, and all up to the next. */
const MOVE = /\x1b\[(\d+);\d+H(.*?)(?=\x1b\[\d+;\d+H|$)/gs;
const UNFINISHED = /\x1b(\[[ -?]*|\][^\x07\x1b]*\x1b?)?$/;

/** Zellij draws each row that has changed whole, after a move to its first column. The title follows the rows. */
class Drawing {
  readonly rows: Row[] = [];
  title = "";
  readonly #file: string;
  /** Where the last move is in the file. What follows it may be unfinished, and is read again. */
  #start = 0;

  constructor(file: string) {
    this.#file = file;
  }

  async update(): Promise<this> {
    const start = this.#start;
    const bytes = (await buffer(createReadStream(this.#file, { start }))).toString("latin1");
    for (const { 1: line, 2: drawn = "", index } of bytes.matchAll(MOVE)) {
      // Where bold ends, Zellij also ends the underline, though its cell has one.
      const meant = drawn.replace(UNFINISHED, "").replaceAll("\x1b[22m\x1b[24m", "\x1b[22m");
      // The move that places the cursor draws nothing.
      const [row] = parseDump(Buffer.from(meant, "latin1").toString());
      if (row) this.rows[Number(line) - 1] = row;
      this.title = /\x1b\]0;(.*?)\x07/.exec(drawn)?.[1] ?? this.title;
      this.#start = start + index;
    }
    return this;
  }
}
