import { createEntry, Terminal } from "@tinfo/terminfo-db";
import { A_BOLD, COLOR_PAIR } from "@tinfo/vid";
import { describe, expect, test } from "vitest";
import { Screen } from "../../src/screen.ts";
import { expectError } from "../window/rows.ts";
import { builtIn, Rig, variant } from "./emulator.ts";

const LINES = ["the first line", "a second one", "and then a third", "four of them", "five in all"];

/** A rig that has painted these rows. */
async function showing(rows, type = "xterm-256color", options = {}) {
  const rig = new Rig(type, { lines: 5, columns: 40, ...options });
  await redraw(rig, rows);
  return rig;
}

/** Erases and redraws, checks the picture, and returns the bytes. */
async function redraw(rig, rows) {
  rig.window.erase();
  for (const [y, row] of rows.entries()) rig.window.addstr(y, 0, row);
  rig.window.move(0, 0);
  const bytes = await rig.refresh();
  expect(rig.difference()).toBeUndefined();
  return bytes;
}

describe("only the difference is sent", () => {
  test.each([
    ["#ff0000", "#FF0000"],
    ["#ff0000", "#f00"],
    ["red", 1],
    ["default", -1],
  ])("nothing, when the colour %j is spelt %j", (before, after) => {
    let writes = 0;
    const terminal = new Terminal(builtIn("xterm-256color"), { env: { COLORTERM: "truecolor" } });
    const { stdscr } = new Screen(terminal, { write: () => writes++ });
    for (const color of [before, after]) {
      stdscr.addstr(0, 0, "text", { foreground: color });
      stdscr.addstr(1, 0, "▀▀▀▀", { foreground: color, background: color });
      writes = 0;
      stdscr.refresh();
    }
    expect(writes).toBe(0);
  });

  test("nothing, for the same frame", async () => {
    const rig = await showing(LINES);
    await redraw(rig, LINES);
    expect(rig.writes).toHaveLength(1);
  });

  test.each([
    ["a character", ["The first line", ...LINES.slice(1)], "T\r"],
    ["a scroll", ["new", ...LINES.slice(0, 4)], "\x1bMnew\r"],
    ["an insertion", ["> the first line", ...LINES.slice(1)], "\x1b[2@> \r"],
    ["a deletion", ["first line", ...LINES.slice(1)], "\x1b[4P"],
    ["an erasure", ["", ...LINES.slice(1)], "\x1b[K"],
    ["an erasure of all", [], "\x1b[J"],
  ])("%s", async (_, rows, bytes) => {
    const sent = await redraw(await showing(LINES), rows);
    // From column 1, a backspace is as short as a return.
    expect(sent.replace("\b", "\r")).toBe(bytes);
  });

  test("idlok and idcok turn off scrolling and shifting", async () => {
    const rig = await showing(LINES);
    rig.window.idlok(false);
    rig.window.idcok(false);
    expect(await redraw(rig, ["first line", ...LINES.slice(1)])).toContain("first line");
    expect(await redraw(rig, ["new", ...LINES.slice(0, 4)])).toContain("four of them");
  });

  test("leaveok saves the last move", async () => {
    const rig = await showing(LINES);
    rig.window.leaveok(true);
    rig.window.addstr("THE");
    rig.window.move(4, 4);
    expect(await rig.refresh()).toBe("THE");
  });

  test("init_pair repaints the cells of that pair alone", async () => {
    const rig = new Rig("xterm-256color");
    rig.display.start_color();
    rig.display.use_default_colors();
    rig.display.init_pair(1, 1, -1);
    rig.window.addstr("plain ");
    rig.window.addstr("tinted", COLOR_PAIR(1));
    await rig.refresh();
    rig.display.init_pair(1, 2, -1);
    expect(await rig.refresh()).toMatch(/^\x1b\[(6D|7G)\x1b\[32mtinted$/);
  });
});

describe("after something else has written to the terminal", () => {
  test.each([
    ["clearok", [true]],
    ["redrawwin", []],
    ["redrawln", [1, 1]],
  ])("%s mends the picture", async (name, args) => {
    const rig = await showing(LINES);
    rig.writes.push("\x1b[2;3H\x1b[41mnoise, longer than the line");
    rig.window[name](...args);
    await rig.refresh();
    expect(rig.difference()).toBeUndefined();
  });
});

test("after a write that throws, the next refresh paints everything", async () => {
  const rig = await showing(LINES);
  rig.writes.push = () => {
    delete rig.writes.push;
    throw new Error("EAGAIN");
  };
  rig.window.addstr(2, 0, "lost", A_BOLD);
  expect(() => rig.window.refresh()).toThrow("EAGAIN");
  await rig.refresh();
  expect(rig.difference()).toBeUndefined();
});

describe("text stays text", () => {
  test.each(["en_US.UTF-8", "en_US.ISO-8859-1", "C"])(
    "no control character reaches the terminal in %s",
    async (locale) => {
      const rig = await showing([], "vt100", { locale, lines: 1, columns: 200 });
      const codes = Array.from({ length: 0xa0 }, (_, code) => String.fromCharCode(code));
      rig.window.addstr(codes.filter((text) => /[^ -~\b\t\n\r]/.test(text)).join(""));
      expect(await rig.refresh()).toMatch(/^(\^[@-_?]){29}(~[@-_]){32}$/);
    },
  );

  test("a delay in text is printed, on a terminal that pads", async () => {
    const rig = await showing([], variant("vt100", "xon"), { baudRate: 9600 });
    rig.window.printw("%s", "$<5> $<99999/>");
    expect(await rig.refresh()).toBe("$<5> $<99999/>");
  });
});

describe("padding", () => {
  // vt100's el is \E[K$<3>, and 3 ms at 9600 baud is three characters.
  test.each([
    ["is sent without xon", variant("vt100", "xon"), "\x1b[K\0\0\0"],
    ["is left out with xon", builtIn("vt100"), "\x1b[K"],
  ])("%s", async (_, entry, bytes) => {
    const rig = await showing(LINES, entry, { baudRate: 9600 });
    expect(await redraw(rig, ["", ...LINES.slice(1)])).toBe(bytes);
  });

  test("counts in the price", async () => {
    const rig = await showing(["erase"], variant("vt100", "xon", { el: "\x1b[K$<50>" }), { baudRate: 9600 });
    expect(await redraw(rig, [])).toBe("     \r");
  });
});

describe("synchronised output", () => {
  test.each([
    ["uses mode 2026", builtIn("xterm"), "\x1b[?2026hx\x1b[?2026l"],
    ["prefers Sync", variant("xterm", "", { Sync: "\x1bP=%p1%ds\x1b\\" }), "\x1bP=1s\x1b\\x\x1bP=2s\x1b\\"],
    ["is left out where it would be printed", variant("vt100", "", { cup: "\x1bY%p1%c%p2%c" }), "x"],
  ])("%s, and adds nothing to an unchanged frame", async (_, entry, bytes) => {
    const rig = new Rig(entry, { synchronizedOutput: true });
    await rig.refresh();
    rig.window.addch("x");
    expect([await rig.refresh(), await rig.refresh()]).toEqual([bytes, ""]);
  });
});

describe("line drawing", () => {
  const utf8 = (text) => Buffer.from(text).toString("latin1");
  test.each([
    ["the alternate set, where there is one", builtIn("xterm"), {}, "\x1b(0q\x1b(B"],
    ["Unicode with U8", builtIn("linux"), {}, utf8("─")],
    ["the alternate set with U8 outside UTF-8", builtIn("linux"), { LANG: "C" }, "\x0eq\x0f"],
    ["Unicode with NCURSES_NO_UTF8_ACS", builtIn("xterm"), { NCURSES_NO_UTF8_ACS: "1" }, utf8("─")],
    ["Unicode without acsc", variant("xterm", "acsc"), {}, utf8("─")],
    ["ASCII without acsc or UTF-8", variant("xterm", "acsc"), { LC_ALL: "C", LANG: "C.UTF-8" }, "-"],
    ["the byte that acsc gives", variant("xterm", "", { acsc: "q\xc4" }), { LANG: "C" }, "\x1b(0\xc4\x1b(B"],
    ["Unicode where that byte is not UTF-8", variant("xterm", "", { acsc: "q\xc4" }), {}, utf8("─")],
  ])("uses %s", async (_, entry, env, bytes) => {
    const rig = await showing([], entry, { env });
    rig.window.hline(0, 1);
    rig.window.move(0, 1);
    expect(await rig.refresh()).toBe(bytes);
  });
});

test.each([
  ["C", "?|??|?|-"],
  ["de_DE.ISO-8859-1", "\xe9|??|\xe9|-"],
])("in the locale %s, other text keeps its columns", async (locale, bytes) => {
  const rig = await showing([], variant("xterm", "acsc"), { locale });
  rig.window.addstr("é|日|e\u0301|─");
  expect(await rig.refresh()).toBe(bytes);
});

// This emulator draws each part of a sequence, so the family takes eight columns in it, and the heart one.
test.each(["👨‍👩‍👧‍👦", "❤\ufe0f", "👍🏽", "🇯🇵"])(
  "%s moves no other text, however wide it is drawn",
  async (emoji) => {
    const rig = await showing(["..........", "..........", "........."], "xterm", { lines: 3, columns: 10 });
    rig.window.addstr(0, 1, `${emoji}abc`);
    rig.window.addstr(2, 8, emoji);
    await rig.refresh();
    const text = (y, from, to) =>
      Array.from({ length: to - from }, (_, x) => rig.shown(y, from + x).getChars()).join("");
    expect([text(0, 3, 10), text(1, 0, 10), text(2, 0, 8)]).toEqual(["abc....", "..........", "........"]);
    expect(text(0, 1, 3)).not.toContain(".");
  },
);

test("where writing the last cell must scroll, it stays blank", async () => {
  const rig = new Rig(variant("xterm", "xenl smam rmam ich smir rmir"), { lines: 2, columns: 4 });
  rig.window.addstr("abcdefgh");
  await rig.refresh();
  expect([rig.rows(), await rig.refresh()]).toEqual([["abcd", "efg"], ""]);
});

test("a terminal that overstrikes and cannot erase is cleared only to take ink away", async () => {
  const rig = await showing(["one"], variant("vt100", "el el1 ed", { os: true }));
  expect(await redraw(rig, ["one", "two"])).not.toContain("one");
  expect(await redraw(rig, ["one", "too"])).toMatch(/\x1b\[H\x1b\[Jone.*too/s);
});

test("a terminal that cannot address its cursor is refused", () => {
  const terminal = new Terminal(createEntry("paper", { cr: "\r", cud1: "\n", cols: 80 }), { env: {} });
  expectError("UNSUPPORTED_TERMINAL", () => new Screen(terminal, { write() {} }), '"paper"');
});
