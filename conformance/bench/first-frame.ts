// A new process: import curses, draw a first frame of 160 by 50 and send it. Node's own start is left out.
// `--against DIR` adds another built checkout of tinfo.
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { ask } from "../harness/oracle.ts";
import { COLUMNS, LINES, SCENES, type Scene } from "./frames-scenes.ts";
import { type Contestant, printRaces, printTarget, race } from "./measure.ts";

const FOLDER = join(import.meta.dirname, "../.cache/first-frame");

const { against } = parseArgs({ options: { against: { type: "string" } } }).values;

/** The arguments of each `addstr` in the editor's first frame. */
function editorCalls(): unknown[][] {
  const calls: unknown[][] = [];
  const draw = (SCENES.editor as Scene)<string>({
    color: (...channels) => `#${Buffer.from(channels).toString("hex")}`,
    text: (y, x, text, foreground, background, bold) =>
      calls.push([y, x, text, { foreground, background, bold }]),
    erase() {},
    flush() {},
  });
  draw(0);
  return calls;
}

function program(file: string, root: string, until: "imported" | "sent"): Contestant {
  const url = (name: string): string =>
    JSON.stringify(pathToFileURL(join(root, "packages", name, "dist/index.js")));
  const source = `const calls = JSON.parse(${JSON.stringify(JSON.stringify(editorCalls()))});
    const start = process.hrtime.bigint();
    const [{ Screen }, { loadEntry, Terminal }] = await Promise.all([import(${url("curses")}), import(${url("terminfo-db")})]);
    const imported = process.hrtime.bigint();
    const options = { lines: ${LINES}, columns: ${COLUMNS}, env: { COLORTERM: "truecolor" } };
    let length = 0;
    const { stdscr } = new Screen(new Terminal(loadEntry("xterm-256color"), options), { write: (bytes) => (length += bytes.length) });
    for (const [y, x, text, style] of calls) stdscr.addstr(y, x, text, style);
    stdscr.refresh();
    const sent = process.hrtime.bigint();
    if (length < 5000) throw new Error("The frame has only " + length + " bytes.");
    console.log(String(${until} - start));`;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, file), source);
  return () => Number(ask(process.execPath, [join(FOLDER, file)]));
}

function raceUntil(until: "imported" | "sent"): Record<string, number> {
  return race<string>({
    tinfo: program("tinfo.mjs", join(import.meta.dirname, "../.."), until),
    ...(against && { "other tinfo": program("other.mjs", resolve(against), until) }),
  });
}

const whole = raceUntil("sent");
printRaces({ "the import alone": raceUntil("imported"), "import and first frame": whole });
const { tinfo = 0, "other tinfo": other } = whole;
if (other) printTarget("Time over the other tinfo's", tinfo / other, "at most", 0.5);
