// Refresh: its bytes beside ncursesw's, its picture in tmux and xterm.js, and many screens in one process.
import { execFileSync } from "node:child_process";
import { closeSync, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { Screen } from "@tinfo/curses";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { firstFault, randomEditor } from "../../packages/curses/test/render/edits.ts";
import { Rig } from "../../packages/curses/test/render/emulator.ts";
import { ask, compileC, scratchFolder } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import type { Report } from "../harness/tally.ts";
import { privateTmux } from "../harness/tmux.ts";
import {
  drawFrame,
  type Frame,
  playOnNcurses,
  SCENE_SIZE,
  type Size,
  scenes,
  setUpColors,
} from "../oracles/scenes.ts";

const MIXED_TYPES = ["xterm-256color", "tmux-256color", "linux", "vt100", "screen", "ansi", "xterm-direct"];

/** Installed entries whose sequences xterm.js knows, and how many frames each is given at each size. */
const EMULATED: [frames: number, types: string][] = [
  [1000, "xterm-256color linux vt100"],
  [200, "tmux-256color screen screen-256color-bce vt102 vt220 vt220-nam vt420 ansi cygwin xterm-r6 rxvt"],
  [200, "alacritty kitty konsole-256color vte-256color st-256color iTerm2.app mintty ms-terminal mlterm"],
];
const EMULATED_SIZES: Size[] = [
  { lines: 20, columns: 60 },
  { lines: 7, columns: 17 },
  { lines: 2, columns: 4 },
  { lines: 1, columns: 30 },
];

export default async function refresh(report: Report): Promise<void> {
  await compareBytes(report);
  await askXtermJs(report);
  await askTmux(report);
  drawOnManyScreens(report);
}

/** A screen, and the list that its writes go to. */
function record(type: string, size: Size): [Screen, Uint8Array[]] {
  const writes: Uint8Array[] = [];
  const terminal = new Terminal(loadEntry(type), { ...size, env: {} });
  const screen = new Screen(terminal, { write: (bytes: Uint8Array): number => writes.push(bytes) });
  setUpColors(screen);
  return [screen, writes];
}

function play(type: string, size: Size, frames: Frame[]): Buffer {
  const [screen, writes] = record(type, size);
  for (const frame of frames) {
    drawFrame(screen, frame);
    screen.stdscr.refresh();
  }
  return Buffer.concat(writes);
}

async function pictureOf(bytes: Buffer): Promise<string[]> {
  const rig = new Rig("xterm", SCENE_SIZE);
  rig.writes.push(bytes.toString("latin1"));
  await rig.play();
  return rig.looks();
}

async function compareBytes(report: Report): Promise<void> {
  const oracle = compileC("oracles/refresh.c");
  const file = join(scratchFolder(), "output");
  const eachScene = report.tally("no scene takes more bytes than with ncursesw");
  const inAll = report.tally("all scenes take at most 0.85 of its bytes");
  const pictures = report.tally("each scene ends in the same picture as with ncursesw");
  for (const type of ["xterm-256color", "tmux-256color", "linux", "vt100"]) {
    const figures: string[] = [];
    let ourTotal = 0;
    let theirTotal = 0;
    for (const [name, frames] of scenes()) {
      playOnNcurses(oracle, type, frames, file, 1);
      const theirs = readFileSync(file);
      const ours = play(type, SCENE_SIZE, frames);
      const share = ours.length / theirs.length;
      if (name === "wide text" && share > 1) {
        eachScene.except(
          "up to a tenth more, to address the cursor after emoji that some terminals draw narrow",
          `${name} on ${type}: ${ours.length} to ${theirs.length}`,
          share <= 1.1,
          true,
        );
      } else {
        eachScene.check(`${name} on ${type}: ${ours.length} to ${theirs.length}`, share <= 1);
      }
      pictures.equal(`${name} on ${type}`, await pictureOf(ours), await pictureOf(theirs));
      figures.push(`${name} ${ours.length}/${theirs.length} = ${share.toFixed(2)}`);
      ourTotal += ours.length;
      theirTotal += theirs.length;
    }
    const ratio = ourTotal / theirTotal;
    report.note(`${type}: ${ratio.toFixed(3)} in all; ${figures.join(", ")}`);
    inAll.check(`${type}: ${ratio}`, ratio <= 0.85);
  }
}

async function askXtermJs(report: Report): Promise<void> {
  const tally = report.tally("xterm.js shows the window after every frame, for each type and size");
  let total = 0;
  for (const [frames, types] of EMULATED) {
    for (const entry of types.split(" ").map((type) => loadEntry(type))) {
      // Marks cannot follow the last column where the cursor does not wait there.
      const unicode = entry.flag("am") && entry.flag("xenl");
      for (const size of EMULATED_SIZES) {
        const random = new Random(`${entry.name} ${size.lines}`);
        const seed = random.below(2 ** 31);
        const rawOutput = random.below(3) === 0;
        const repeat = random.below(2) === 0;
        const rig = new Rig(entry, { ...size, rawOutput, repeat, translates: !rawOutput });
        const edit = randomEditor(rig.display, seed, { colors: entry.number("colors") ?? 8, unicode });
        const fault = await firstFault(rig, edit, frames);
        tally.check(`${entry.name} at ${size.columns} by ${size.lines}, ${fault}`, fault === undefined);
        total += frames;
      }
    }
  }
  report.note(`${total} frames of one to four random edits each`);
}

/** Our bytes go through a real tty into tmux. What tmux then shows is played into xterm.js, to be compared. */
async function askTmux(report: Report): Promise<void> {
  const tally = report.tally("tmux shows the window after random edits");
  const pipe = join(scratchFolder(), "pipe");
  const size = { lines: 12, columns: 40 };
  const tmux = privateTmux("latin1");
  ask("mkfifo", [pipe]);
  tmux("new-session", "-d", "-x", String(size.columns), "-y", String(size.lines), "cat", pipe);
  const input = openSync(pipe, "w");
  try {
    const rig = new Rig(loadEntry("tmux-256color"), size);
    const edit = randomEditor(rig.display, new Random(7).below(2 ** 31), { colors: 256, unicode: true });
    for (let round = 0; round < 500; round++) {
      for (let frame = 0; frame < 5; frame++) {
        edit();
        rig.window.refresh();
      }
      // The title tells when tmux has read everything before it.
      writeSync(input, Buffer.from(`${rig.writes.splice(0).join("")}\x1b]2;${round}\x07`, "latin1"));
      let answer: string[] = [];
      for (let tries = 0; !answer[0]?.startsWith(`${round} `); tries++) {
        if (tries === 500) throw new Error("tmux does not answer.");
        answer = tmux(
          "display",
          "-p",
          "#{pane_title} #{cursor_y} #{cursor_x}",
          ";",
          "capture-pane",
          "-peN",
        ).split("\n");
      }
      const [, y, x] = answer[0].split(" ").map(Number) as [number, number, number];
      const rows = answer.slice(1, size.lines + 1).map((row, line) => `\x1b[${line + 1}H${row}`);
      const picture = `\x1b[m\x1b[2J${rows.join("")}\x1b[${y + 1};${x + 1}H`;
      await new Promise<void>((resolve) => rig.emulator.write(Buffer.from(picture, "latin1"), resolve));
      const difference = rig.difference();
      tally.check(`round ${round}: ${difference}`, difference === undefined);
    }
  } finally {
    tmux("kill-server");
    closeSync(input);
  }
}

function drawOnManyScreens(report: Report): void {
  const size = { lines: 24, columns: 80 };
  const films = [...scenes(size, 6).values()];
  const cases = Array.from({ length: 1000 }, (_, index) => {
    const type = MIXED_TYPES[index % MIXED_TYPES.length] as string;
    return { type, frames: films[index % films.length] as Frame[], recording: record(type, size) };
  });
  for (let step = 0; step < 6; step++) {
    for (const { frames, recording } of cases) drawFrame(recording[0], frames[step] as Frame);
    for (const { recording } of cases) recording[0].stdscr.refresh();
  }
  const tally = report.tally("each of 1,000 screens that take turns sends what it would alone");
  const alone = cases
    .slice(0, MIXED_TYPES.length * films.length)
    .map(({ type, frames }) => play(type, size, frames));
  cases.forEach(({ type, recording }, index) => {
    tally.check(
      `${index} (${type})`,
      Buffer.concat(recording[1]).equals(alone[index % alone.length] as Buffer),
    );
  });

  const script = join(import.meta.dirname, "../oracles/screen-memory.ts");
  const args = [...process.execArgv, "--expose-gc", script, "1000", ...MIXED_TYPES];
  const bytes = Number(execFileSync(process.execPath, args, { encoding: "utf8" }));
  report.note(`1,000 screens of 80 by 24 keep ${(bytes / 1000).toFixed(0)} kB each`);
  report.tally("a screen keeps under 200 kB").check(`${bytes} bytes`, bytes < 200_000);
}
