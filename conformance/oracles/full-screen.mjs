// A curses program for the `restore` suite. It shows each event, and some keys end or interrupt it.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as curses from "@tinfo/curses";

const flags = process.argv.slice(2);
const stdscr = curses.initscr({ mouse: true, signalKeys: !flags.includes("raw") });
const screen = /** @type {curses.Screen} */ (curses.set_term(null));
curses.set_term(screen);
if (flags.includes("handler"))
  process.on("SIGINT", () => curses.mvprintw(3, 0, "handled") | curses.refresh());
if (flags.includes("clock")) setInterval(() => curses.mvprintw(4, 0, "%d", Date.now()) | curses.refresh(), 5);

const ASK = ["-c", 'printf "child asks: "; read answer; echo "child heard $answer"'];

/** @type {Record<string, () => unknown>} */
const actions = {
  x: () => process.exit(3),
  t: () => {
    setTimeout(function culprit() {
      throw new Error("thrown");
    });
  },
  r: () => void Promise.reject(new Error("rejected")),
  s: () => screen.suspend(() => once(spawn("sh", ASK, { stdio: "inherit" }), "exit")),
  c: () => {
    curses.def_prog_mode();
    curses.endwin();
    spawnSync("sh", ASK, { stdio: "inherit" });
    curses.reset_prog_mode();
    curses.refresh();
  },
  m: () => {
    spawnSync("stty", ["erase", "#"], { stdio: "inherit" });
    curses.def_prog_mode();
  },
};

curses.curs_set(0);
stdscr.bkgd(" ", { background: 4, bold: true });
curses.printw("running as %d.", process.pid);
for await (const event of screen) {
  // Without endwin: the program just runs out of things to do.
  if (event.name === "n") break;
  if (event.name === "q") curses.endwin();
  await actions[event.name]?.();
  stdscr.clrtoeol(1, 0);
  curses.printw("got %s", event.name);
  if (event.type === "resize") curses.printw(" %dx%d", stdscr.lines, stdscr.columns);
  if (event.type === "paste") curses.printw(" %s", JSON.stringify(event.text));
  if (event.type === "mouse") curses.printw(" %d,%d", event.y, event.x);
  curses.printw(".");
}
