import { createEntry, Terminal } from "@tinfo/terminfo-db";
import { expect, it } from "vitest";
import { Pen } from "../../src/index.ts";

/** As bare as the entries that macOS ships. */
const OLD = { sgr0: "\x1b[m", bold: "\x1b[1m", smso: "\x1b[7m" };
const ITALIC = { sitm: "\x1b[3m", ritm: "\x1b[23m" };

function penOn(name, capabilities, env = {}) {
  return new Pen(new Terminal(createEntry(name, capabilities), { env }));
}

const sent = (pen) => pen.to({ dim: true, italic: true, strikethrough: true });

it.each([
  ["xterm-256color", {}, "\x1b[2;3;9m"],
  ["xterm-color", { TERM_PROGRAM: "iTerm.app" }, "\x1b[2;3;9m"],
  ["tmux-256color", {}, "\x1b[2;3;9m"],
  ["nsterm", {}, "\x1b[2;3m"],
  ["xterm-256color", { TERM_PROGRAM: "Apple_Terminal" }, "\x1b[2;3m"],
  ["screen-256color", {}, "\x1b[2m"],
  ["screen-256color", { TMUX: "1" }, "\x1b[2;9m"],
  ["xterm-color", {}, ""],
  ["xterm-r6", {}, ""],
  ["vt100", { TERM_PROGRAM: "iTerm.app" }, ""],
])("an old %s with %j gets %j", (name, env, bytes) => {
  expect(sent(penOn(name, OLD, env))).toBe(bytes);
});

it("sends no italic to GNU screen, which shows it as reverse, whatever the entry says", () => {
  expect(sent(penOn("xterm-256color", { ...OLD, ...ITALIC }, { STY: "1" }))).toBe("\x1b[2m");
});

it("adds nothing that the entry cancels, nor SGR to an entry that speaks something else", () => {
  const cancelled = [
    ...createEntry("old", OLD).capabilities(),
    { kind: "string", name: "sitm", value: null },
  ];
  expect([sent(penOn("xterm", cancelled)), sent(penOn("xterm", { sgr0: "\x1bG0" }))]).toEqual([
    "\x1b[2;9m",
    "",
  ]);
});

it("keeps standout from being italic where the entry has GNU screen's sgr", () => {
  const sgr = "\x1b[0%?%p6%t;1%;%?%p1%t;3%;m";
  expect(penOn("tmux-256color", { ...OLD, ...ITALIC, sgr }).to({ standout: true })).toBe("\x1b[7m");
});
