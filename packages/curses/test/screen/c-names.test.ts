import { spawnSync } from "node:child_process";
import { cur_term } from "@tinfo/terminfo-db";
import { beforeEach, expect, test } from "vitest";
import * as curses from "../../src/index.ts";
import { Channel } from "./remote.ts";

const { ERR, OK } = curses;
const start = (term = "xterm", options = {}) => curses.newterm(term, new Channel().output, null, options);

beforeEach(() => void curses.set_term(null));

test("with no screen the names give ERR, or say what is missing", async () => {
  const results = [curses.printw("x"), curses.mvprintw(0, 0, "x"), curses.refresh(), curses.endwin()];
  expect([...results, curses.def_prog_mode(), curses.stdscr]).toEqual([ERR, ERR, ERR, ERR, ERR, null]);
  expect(() => curses.newwin(1, 1)).toThrow("Call initscr");
  await expect(curses.getch()).rejects.toMatchObject({ code: "NO_SCREEN" });
});

test("newterm and set_term switch the screen, stdscr and cur_term", () => {
  const [first, second] = [start(), start()];
  expect(first.terminal).not.toBe(second.terminal);
  expect(cur_term).toBe(second.terminal);
  expect(curses.set_term(first)).toBe(second);
  expect(cur_term).toBe(first.terminal);
  expect(curses.stdscr).toBe(first.stdscr);
});

test("a start that fails changes nothing, and a stand-in has to be asked for", () => {
  const screen = start();
  expect(() => start("dumb")).toThrow("does not support cursor addressing");
  expect(() => start("unheard-256color")).toThrow("unheard-256color");
  expect(() => start("unheard", { fallback: true })).toThrow('"dumb", which is the fallback for "unheard",');
  expect(() => curses.initscr("xterm" as never)).toThrow("must be an object");
  expect(() => curses.newterm(process.stdout as never, process.stdout)).toThrow("first argument");
  expect(cur_term).toBe(screen.terminal);
  expect(start("unheard-256color", { fallback: true }).terminal.entry.number("colors")).toBe(256);
});

test("the six ways to print", () => {
  const { stdscr } = start();
  const results = [
    curses.printw("%d ", 1),
    curses.wprintw(stdscr, "%s ", "two"),
    curses.vwprintw(stdscr, "%.1f ", [3]),
    curses.vw_printw(stdscr, "%x", [255n]),
    curses.mvprintw(1, 2, "%3d", 5),
    curses.mvwprintw(stdscr, 1, 6, "%c", 65),
  ];
  expect(results).toEqual(Array(6).fill(OK));
  expect([0, 1].map((y) => stdscr.instr(y, 0).trimEnd())).toEqual(["1 two 3.0 ff", "    5 A"]);
});

test("a null window or a place outside gives ERR, and bad arguments throw, with nothing drawn", () => {
  const { stdscr } = start();
  expect([curses.wprintw(null, "x"), curses.mvwprintw(null, 0, 0, "x")]).toEqual([ERR, ERR]);
  expect([curses.mvprintw(4, 0, "x"), curses.mvprintw(0, -1, "x")]).toEqual([ERR, ERR]);
  expect(() => curses.printw("drawn %d", "text")).toThrow(curses.CursesError);
  expect(() => curses.printw(0 as never, 0, "x")).toThrow("must be a string");
  expect(() => curses.mvprintw("%s" as never, 0, "x")).toThrow("whole number");
  expect(() => curses.wprintw("%s" as never, "x")).toThrow("must be a window");
  expect(() => curses.vw_printw(stdscr, "%s", "x" as never)).toThrow("array");
  expect(stdscr.instr(0, 0).trim()).toBe("");
});

test("initscr works on pipes, sized by the environment, and is undone at exit", () => {
  const program = `
    import * as curses from "${new URL("../../dist/index.js", import.meta.url)}";
    const stdscr = curses.initscr();
    curses.printw("%dx%d %s %s", ...stdscr.getmaxyx(), String(curses.initscr() === stdscr), (await curses.getch()).name);
    curses.refresh();`;
  const { stdout, status } = spawnSync(process.execPath, ["--input-type=module", "-e", program], {
    env: { TERM: "xterm", LINES: "5", COLUMNS: "30" },
    input: "\x1bOP",
    encoding: "latin1",
  });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/\?1049h.*5x30 true f1.*\?1049l/s)]);
});

test("suspend checks its task on the process's own terminal too", async () => {
  const screen = curses.newterm("xterm", process.stdout);
  await expect(screen.suspend("ls" as never)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});
