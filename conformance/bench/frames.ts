// Whole frames in direct colour, drawing included, beside OpenTUI's native core, blessed and terminal-kit.
// `--against DIR` adds another built checkout of tinfo; `--only tinfo,OpenTUI`, `--scenes picture` and `--rounds 1` save time.
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import xterm from "@xterm/headless";
import { install, RUNTIMES, type Runtime } from "../runtimes/install.ts";
import { COLUMNS, LINES, SCENES, type Scene } from "./frames-scenes.ts";
import { printRaces, printTable, printTarget } from "./measure.ts";

const OPENTUI_VERSION = "0.5.10";
const COUNTED_FRAMES = 11;

interface Contestant {
  readonly command: readonly string[];
  readonly hasRgb: boolean;
}

const { values: options } = parseArgs({
  options: {
    against: { type: "string" },
    only: { type: "string", default: "tinfo,OpenTUI,blessed,terminal-kit" },
    scenes: { type: "string", default: Object.keys(SCENES).join() },
    rounds: { type: "string", default: "5" },
  },
});
const scenes = options.scenes.split(",");

function contestantOf(name: string, root = join(import.meta.dirname, "../..")): Contestant {
  const player = join(import.meta.dirname, "frames-player.ts");
  if (name !== "OpenTUI") {
    return {
      command: [process.execPath, ...process.execArgv, player, name, root],
      hasRgb: name !== "blessed",
    };
  }
  const bun = install(RUNTIMES.find((runtime) => runtime.name === "Bun") as Runtime);
  const folder = install({
    name: name as Runtime["name"],
    version: OPENTUI_VERSION,
    packageName: "@opentui/core",
    executable: "",
  });
  return { command: [bun, player, name, folder], hasRgb: true };
}

/** Runs the player with its frames going to a file, and returns what it reports. */
function play({ command: [program = "", ...args] }: Contestant, file: string, frames: number): string {
  const output = openSync(file, "w");
  const { status, stderr } = spawnSync(program, [...args, String(frames), ...scenes], {
    stdio: ["ignore", output, "pipe"],
    env: { PATH: process.env.PATH, TERM: "xterm-256color", COLORTERM: "truecolor", LANG: "C.UTF-8" },
    encoding: "utf8",
  });
  closeSync(output);
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stderr}`);
  return stderr;
}

/** For each scene, the bytes of a frame after the first. Throws unless they show the scene in xterm.js. */
async function countBytes(name: string, contestant: Contestant): Promise<number[]> {
  const folder = mkdtempSync(join(tmpdir(), "tinfo-frames-"));
  play(contestant, join(folder, "frames"), COUNTED_FRAMES);
  const frames = readFileSync(join(folder, "frames"), "utf8").split("\0");
  rmSync(folder, { recursive: true });
  const emulator = new xterm.Terminal({
    rows: LINES,
    cols: COLUMNS,
    allowProposedApi: true,
    logLevel: "off",
  });
  const counts: number[] = [];
  for (const scene of scenes) {
    const own = frames.splice(0, COUNTED_FRAMES);
    await new Promise<void>((done) => emulator.write(own.join(""), done));
    const wrong = countWrongCells(emulator, SCENES[scene] as Scene, contestant.hasRgb);
    if (wrong > 0) throw new Error(`${name} shows ${wrong} cells of "${scene}" wrongly.`);
    counts.push(Buffer.byteLength(own.slice(1).join("")) / (COUNTED_FRAMES - 1));
  }
  return counts;
}

function countWrongCells({ buffer }: xterm.Terminal, scene: Scene, hasRgb: boolean): number {
  let wrong = 0;
  const draw = scene<number>({
    color: (red, green, blue) => (red << 16) | (green << 8) | blue,
    text(y, x, text, foreground, background) {
      for (const [index, character] of [...text].entries()) {
        const cell = buffer.active.getLine(buffer.active.baseY + y)?.getCell(x + index);
        const isInColor =
          cell?.getBgColor() === background && (character === " " || cell.getFgColor() === foreground);
        if ((cell?.getChars() || " ") !== character || (hasRgb && !isInColor)) wrong++;
      }
    },
    erase() {},
    flush() {},
  });
  draw(COUNTED_FRAMES - 1);
  return wrong;
}

const contestants = new Map(options.only.split(",").map((name) => [name, contestantOf(name)]));
if (options.against) contestants.set("other tinfo", contestantOf("tinfo", resolve(options.against)));

const rounds = Array.from({ length: Number(options.rounds) }, () =>
  [...contestants.values()].map((contestant) => play(contestant, devNull, 0).trim().split("\n").map(Number)),
);
const times: Record<string, Record<string, number>> = {};
const bytes: Record<string, Record<string, number>> = {};
for (const [lane, [name, contestant]] of [...contestants].entries()) {
  const counts = await countBytes(name, contestant);
  for (const [index, scene] of scenes.entries()) {
    const quickest = Math.min(...rounds.map((round) => round[lane]?.[index] as number));
    times[scene] = { ...times[scene], [name]: quickest };
    bytes[scene] = { ...bytes[scene], [name]: counts[index] as number };
  }
}

console.log(
  `Time a frame at ${COLUMNS} by ${LINES}. OpenTUI ${OPENTUI_VERSION} runs on Bun; blessed has only 256 colours.\n`,
);
printRaces(times);
console.log("Bytes a frame\n");
printTable(bytes, (count) => Math.round(count).toLocaleString("en"));
for (const [scene, { tinfo, OpenTUI, "other tinfo": other }] of Object.entries(times)) {
  const target = /panel|spinner/.test(scene) ? 0.9 : 1;
  if (tinfo && OpenTUI) printTarget(`${scene}, time over OpenTUI's`, tinfo / OpenTUI, "at most", target);
  if (tinfo && other) printTarget(`${scene}, time over the other tinfo's`, tinfo / other, "at most", 1.1);
}
for (const [scene, { tinfo, "other tinfo": other }] of Object.entries(bytes)) {
  if (tinfo && other) printTarget(`${scene}, bytes over the other tinfo's`, tinfo / other, "at most", 1);
}
