import { closeSync, openSync } from "node:fs";
import { WriteStream } from "node:tty";
import { createEntry, loadEntry, Terminal } from "@tinfo/terminfo-db";
import { describe, expect, it } from "vitest";
import { Pen } from "../../src/index.ts";
import { like, named, penFor, terminalOf } from "./terminals.ts";

const STYLE = { bold: true, foreground: "#ff8700" };
const TRUECOLOR = { COLORTERM: "truecolor" };

describe("FORCE_COLOR", () => {
  it.each(["", "0", "1", "2", "3", "4", "true", "false", "yes"])(
    "of %j is read as Node reads it",
    (level) => {
      const depth = WriteStream.prototype.getColorDepth({ FORCE_COLOR: level });
      for (const name of ["xterm-direct", "xterm-256color", "linux", "vt100", "dumb"]) {
        const pen = penFor(name, { ...TRUECOLOR, NO_COLOR: "1", FORCE_COLOR: level }, { isPipe: true });
        expect(pen.colors).toBe(depth === 1 ? 0 : 2 ** depth);
      }
    },
  );

  it("gives a dumb terminal SGR, and none to one that speaks something else", () => {
    expect(["1", "2", "3"].map((FORCE_COLOR) => penFor("dumb", { FORCE_COLOR }).to(STYLE))).toEqual([
      "\x1b[1;33m",
      "\x1b[1;38;5;208m",
      "\x1b[1;38;2;255;135;0m",
    ]);
    expect(penFor(named("bold sgr0"), { FORCE_COLOR: "3" }).to(STYLE)).toBe("<bold>");
  });

  it("of 0 leaves a terminal its attributes, and gives way to maxColors", () => {
    expect(penFor("xterm", { FORCE_COLOR: "0" }).to(STYLE)).toBe("\x1b[1m");
    expect(penFor("xterm", { FORCE_COLOR: "0" }, { maxColors: 8 }).colors).toBe(8);
    expect(penFor("xterm", { FORCE_COLOR: "3" }, { maxColors: 0 }).colors).toBe(0);
  });
});

describe("a pipe or a file", () => {
  it("gets plain text", () => {
    const pen = penFor("xterm-256color", TRUECOLOR, { isPipe: true });
    expect([pen.colors, pen.to({ ...STYLE, link: "https://example.com/" }), pen.reset()]).toEqual([
      0,
      "",
      "",
    ]);
  });

  it("is told by the terminal's descriptor, unless the options say otherwise", ({ onTestFinished }) => {
    const fd = openSync(import.meta.filename, "r");
    onTestFinished(() => closeSync(fd));
    const bold = (options) => new Pen(terminalOf("xterm", { fd }), options).to({ bold: true }) !== "";
    expect([{}, { maxColors: 0 }, { env: { FORCE_COLOR: "0" } }].map(bold)).toEqual([false, false, false]);
    expect([{ isPipe: false }, { maxColors: 8 }, { env: { FORCE_COLOR: "1" } }].map(bold)).toEqual([
      true,
      true,
      true,
    ]);
  });

  it("is not a terminal without a descriptor, whatever the process's TERM", () => {
    expect(penFor("xterm", { TERM: "dumb" }).colors).toBe(8);
  });
});

it.each([
  ["screen.xterm-256color", { STY: "1" }, false],
  ["screen-256color", {}, false],
  ["screen-256color", { STY: "1", TMUX: "1" }, false],
  ["xterm-256color", { STY: "1" }, false],
  ["linux", {}, false],
  ["eterm-color", {}, false],
  ["xterm-256color", { TERM_PROGRAM: "Apple_Terminal", TERM_PROGRAM_VERSION: "455.1" }, false],
  ["screen-256color", { TMUX: "1" }, true],
  ["tmux-256color", { STY: "1" }, true],
  ["vte-256color", {}, true],
  ["xterm-256color", { TERM_PROGRAM: "Apple_Terminal", TERM_PROGRAM_VERSION: "464" }, true],
])("on %s with %j, COLORTERM is believed: %s", (name, env, isBelieved) => {
  const entry = createEntry(name, like("xterm-256color", {}));
  const pen = new Pen(new Terminal(entry, { env: { ...TRUECOLOR, ...env } }));
  expect(pen.prepare({ foreground: "#666666" }).foreground).toBe(isBelieved ? "#666666" : 241);
});

it("believes neither COLORTERM nor the name where the entry cancels RGB and Hls", () => {
  const cancelled = [
    { kind: "flag", name: "RGB", value: null },
    { kind: "string", name: "Hls", value: null },
  ];
  const entry = createEntry("xterm-256color", [
    ...terminalOf("xterm-256color").entry.capabilities(),
    ...cancelled,
  ]);
  const pen = new Pen(new Terminal(entry, { env: TRUECOLOR }));
  expect({ ...pen.prepare({ foreground: "#666666", link: "https://example.com/" }) }).toEqual({
    foreground: 241,
  });
});

const colorsIn = (env) =>
  new Pen(new Terminal(loadEntry(undefined, { searchPath: [], fallback: true, env }), { env })).colors;

it
  .skipIf(process.platform === "win32")
  .each([
    { TERM: "xterm-256color", NODE_DISABLE_COLORS: "1" },
    { TERM: "xterm-256color", NODE_DISABLE_COLORS: "" },
    { TERM: "xterm-256color", TERM_PROGRAM: "iTerm.app", TERM_PROGRAM_VERSION: "3.5.0" },
    { TERM: "xterm-256color", TERM_PROGRAM: "iTerm.app", TERM_PROGRAM_VERSION: "2.9" },
    { TERM: "xterm-256color", TERM_PROGRAM: "Apple_Terminal" },
    { COLORTERM: "truecolor" },
    { COLORTERM: "yes" },
    { COLORTERM: "truecolor", NO_COLOR: "1" },
    { COLORTERM: "truecolor", TERM: "unheard-of" },
    { COLORTERM: "truecolor", TERM: "dumb" },
    {},
  ])("with %j it has as many colours as Node says", (env) => {
  const depth = WriteStream.prototype.getColorDepth(env);
  expect(colorsIn(env)).toBe(depth === 1 ? 0 : 2 ** depth);
});

it.each([
  [{ OS: "Windows_NT" }, 2 ** 24],
  [{ TERM: "xterm-256color", WT_SESSION: "1" }, 2 ** 24],
  [{ TERM: "xterm", TERM_PROGRAM: "mintty" }, 2 ** 24],
  [{ TERM: "xterm-kitty" }, 2 ** 24],
  [{ TERM: "xterm-ghostty" }, 2 ** 24],
  [{ TERM: "wezterm" }, 2 ** 24],
  [{ TERM: "screen-256color", WT_SESSION: "1" }, 256],
  [{ TERM: "xterm-256color", NODE_DISABLE_COLORS: "1", FORCE_COLOR: "2" }, 256],
  ...(process.platform === "win32" ? [] : [[{ GITLAB_CI: "true" }, 16]]),
])("with %j it has %i colours, as chalk has", (env, colors) => {
  expect(colorsIn(env)).toBe(colors);
});
