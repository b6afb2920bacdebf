// What a process keeps while it plays the moving picture for 10,000 frames.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { rgb, Screen } from "@tinfo/curses";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { COLUMNS, LINES, SCENES, type Scene } from "./frames-scenes.ts";
import { printTable, printTarget } from "./measure.ts";

const CHECKPOINTS = [100, 1000, 10_000];

setFlagsFromString("--expose-gc");
const collect: () => void = runInNewContext("gc");

const env = { COLORTERM: "truecolor" };
const terminal = new Terminal(loadEntry("xterm-256color"), { lines: LINES, columns: COLUMNS, env });
const { stdscr } = new Screen(terminal, { write() {} });
// Each frame has some colours of its own, so that a table of styles would never stop growing.
let frame = 0;
const draw = (SCENES.picture as Scene)<`#${string}`>({
  color: rgb,
  text: (y, x, text, foreground, background) =>
    stdscr.addstr(y, x, text, {
      foreground,
      background: x === y ? rgb(y, frame >> 8, frame & 255) : background,
    }),
  erase() {},
  flush() {},
});

const kept = CHECKPOINTS.map((checkpoint) => {
  for (; frame < checkpoint; frame++) {
    draw(frame);
    stdscr.refresh();
  }
  for (let pass = 0; pass < 3; pass++) collect();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
});
const row = Object.fromEntries(CHECKPOINTS.map((count, place) => [`${count} frames`, kept[place] as number]));
printTable({ "heap and buffers": row }, (bytes) => `${(bytes / 1e6).toFixed(2)} MB`);
printTarget(
  "Memory at the end over that after 100 frames",
  (kept.at(-1) as number) / (kept[0] as number),
  "at most",
  1.02,
);
