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
} from "../oracles/scenes.ts";
import { printRaces, printTarget } from "./measure.ts";

const TERM = "xterm-256color";
const PASSES = 25;

/** Nanoseconds a frame. */
interface Times {
  readonly drawing: number;
  readonly refreshing: number;
}

/** Each side's best pass, since other work on the machine only ever adds time. */
function best(passes: Times[], divisor: number): Times {
  return {
    drawing: Math.min(...passes.map((pass) => pass.drawing)) / divisor,
    refreshing: Math.min(...passes.map((pass) => pass.refreshing)) / divisor,
  };
}

/** Like ncurses, it writes each frame to /dev/null. */
function timeOurs(frames: Frame[], size: Size, passCount: number): Times {
  const sink = openSync("/dev/null", "w");
  const terminal = new Terminal(loadEntry(TERM), { ...size, env: {} });
  const screen = new Screen(terminal, { write: (bytes: Uint8Array): number => writeSync(sink, bytes) });
  setUpColors(screen);
  const passes = Array.from({ length: passCount }, () => {
    const pass = { drawing: 0, refreshing: 0 };
    for (const frame of frames) {
      const start = performance.now();
      drawFrame(screen, frame);
      const drawn = performance.now();
      screen.stdscr.refresh();
      pass.refreshing += performance.now() - drawn;
      pass.drawing += drawn - start;
    }
    return pass;
  });
  closeSync(sink);
  return best(passes, frames.length / 1e6);
}

function besideNcurses(): void {
  const oracle = compileC("oracles/refresh.c");
  const races: Record<string, Record<string, number>> = {};
  let worst = 0;
  for (const [name, frames] of scenes()) {
    const ours = timeOurs(frames, SCENE_SIZE, PASSES);
    const theirs = best(playOnNcurses(oracle, TERM, frames, "/dev/null", PASSES), frames.length);
    races[name] = {
      refresh: ours.refreshing,
      "ncursesw's": theirs.refreshing,
      "drawing and refresh": ours.drawing + ours.refreshing,
      "ncursesw's drawing and refresh": theirs.drawing + theirs.refreshing,
    };
    worst = Math.max(worst, ours.refreshing / theirs.refreshing);
  }
  console.log(
    `A frame at ${SCENE_SIZE.columns} by ${SCENE_SIZE.lines} on ${TERM}, best of ${PASSES} passes\n`,
  );
  printRaces(races);
  printTarget("A refresh against ncursesw's, in the worst scene", worst, "at most", 2);
}

function withTenTimesTheCells(): void {
  const size: Size = { lines: 160, columns: 500 };
  const largeScenes = scenes(size, 40);
  const races: Record<string, Record<string, number>> = {};
  let worst = 0;
  for (const [name, frames] of scenes(SCENE_SIZE, 40)) {
    const small = timeOurs(frames, SCENE_SIZE, PASSES).refreshing;
    const large = timeOurs(largeScenes.get(name) as Frame[], size, PASSES).refreshing;
    races[name] = { "8,000 cells": small, "80,000 cells": large };
    worst = Math.max(worst, large / small);
  }
  console.log(`\nA refresh at ${size.columns} by ${size.lines}\n`);
  printRaces(races);
  printTarget("Ten times the cells, in the worst scene", worst, "at most", 12);
}

besideNcurses();
withTenTimesTheCells();
