// A warm refresh beside ncursesw's, and how its time grows with the screen.
import { closeSync, openSync, writeSync } from "node:fs";
import { Screen } from "@tinfo/curses";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { compileC } from "../harness/oracle.ts";
import {
  drawFrame,
  type Frame,
  playOnNcurses,
  SCENE_SIZE,
  type Size,
  scenes,
  setUpColors,
  type Times,
} from "../oracles/scenes.ts";
import { printRaces, printTarget } from "./measure.ts";

const TERM = "xterm-256color";
const PASSES = 25;

/** The time of a frame in the median pass. Whole passes are timed, so that garbage collection counts. */
function typical(samples: Times[], frameCount: number): Times {
  const median = (kind: keyof Times): number => {
    const passes = Array.from({ length: PASSES }, (_, pass) =>
      samples.slice(pass * frameCount, (pass + 1) * frameCount).reduce((sum, times) => sum + times[kind], 0),
    );
    return (passes.sort((a, b) => a - b)[PASSES >> 1] as number) / frameCount;
  };
  return { drawing: median("drawing"), refreshing: median("refreshing") };
}

/** Like ncurses, it writes each frame to /dev/null. */
function timeOurs(frames: Frame[], size: Size): Times {
  const sink = openSync("/dev/null", "w");
  const terminal = new Terminal(loadEntry(TERM), { ...size, env: {} });
  const screen = new Screen(terminal, { write: (bytes: Uint8Array): number => writeSync(sink, bytes) });
  setUpColors(screen);
  const samples: Times[] = [];
  for (let pass = 0; pass < PASSES; pass++) {
    for (const frame of frames) {
      const start = performance.now();
      drawFrame(screen, frame);
      const drawn = performance.now();
      screen.stdscr.refresh();
      samples.push({ refreshing: (performance.now() - drawn) * 1e6, drawing: (drawn - start) * 1e6 });
    }
  }
  closeSync(sink);
  return typical(samples, frames.length);
}

function besideNcurses(): void {
  const oracle = compileC("oracles/refresh.c");
  const races: Record<string, Record<string, number>> = {};
  let worst = 0;
  for (const [name, frames] of scenes()) {
    const ours = timeOurs(frames, SCENE_SIZE);
    const theirs = typical(playOnNcurses(oracle, TERM, frames, "/dev/null", PASSES), frames.length);
    races[name] = {
      refresh: ours.refreshing,
      "ncursesw's": theirs.refreshing,
      "drawing and refresh": ours.drawing + ours.refreshing,
      "ncursesw's drawing and refresh": theirs.drawing + theirs.refreshing,
    };
    worst = Math.max(worst, ours.refreshing / theirs.refreshing);
  }
  console.log(
    `A frame at ${SCENE_SIZE.columns} by ${SCENE_SIZE.lines} on ${TERM}, median of ${PASSES} passes\n`,
  );
  printRaces(races);
  printTarget("A refresh against ncursesw's, in the worst scene", worst, "at most", 1);
}

function withTenTimesTheCells(): void {
  const size: Size = { lines: 160, columns: 500 };
  const largeScenes = scenes(size, 40);
  const races: Record<string, Record<string, number>> = {};
  let worst = 0;
  for (const [name, frames] of scenes(SCENE_SIZE, 40)) {
    const small = timeOurs(frames, SCENE_SIZE).refreshing;
    const large = timeOurs(largeScenes.get(name) as Frame[], size).refreshing;
    races[name] = { "8,000 cells": small, "80,000 cells": large };
    worst = Math.max(worst, large / small);
  }
  console.log(`\nA refresh at ${size.columns} by ${size.lines}\n`);
  printRaces(races);
  printTarget("Ten times the cells, in the worst scene", worst, "at most", 12);
}

// The target is for a warm refresh, so the engine first gets to compile it.
for (const frames of scenes().values()) timeOurs(frames, SCENE_SIZE);
besideNcurses();
withTenTimesTheCells();
