import { expect, test } from "vitest";
import { Rig } from "../render/emulator.ts";
import { blankWindow, expectError, newScreen } from "./rows.ts";

test("a side can be 32,767 and no more", () => {
  const display = newScreen();
  expect([display.newpad(32_767, 1).lines, display.newwin(1, 32_767).columns]).toEqual([32_767, 32_767]);
  expectError("TOO_LARGE", () => display.newpad(32_768, 1));
  expectError("TOO_LARGE", () => display.newwin(1, 32_768));
  expectError("TOO_LARGE", () => display.stdscr.resize(32_768, 1));
  expectError("TOO_LARGE", () => display.resize(1, 32_768));
  expectError("INVALID_ARGUMENT", () => display.newpad(0, 1));
  expect(display.stdscr.getmaxyx()).toEqual([24, 80]);
});

test("a window or a screen can have 2 ** 24 cells and no more", () => {
  expect(newScreen().newpad(4096, 4096).getmaxyx()).toEqual([4096, 4096]);
  expectError("TOO_LARGE", () => newScreen().newpad(4096, 4097));
  expectError("TOO_LARGE", () => newScreen(4097, 4096));
});

test("a pair can be 65,535 and no more", () => {
  const window = blankWindow(1, 2);
  window.color_set(65_535);
  window.addch("x");
  window.refresh();
  expect(window.cell(0, 0).style).toEqual({ pair: 65_535 });
  expectError("INVALID_ARGUMENT", () => window.color_set(65_536));
});

test.each(["addstr", "addch", "insstr"])(
  "%s keeps 32 UTF-16 units in a cell, and drops further marks",
  (method) => {
    const full = `e${"\u0301".repeat(31)}`;
    for (const text of [full, `${full}\u0302`]) {
      const window = blankWindow(1, 3);
      window[method](text);
      expect(window.instr(0, 0)).toBe(`${full}  `);
    }
  },
);

const colorOf = (count) => `#${count.toString(16).padStart(6, "0")}`;
/** Some 300,000 different clusters. */
const clusterOf = (count) =>
  String.fromCharCode(0x61 + (count % 26), 0x300 + (count % 109), 0x300 + (count % 107));

test("cells keep their clusters and colours while thousands of others come and go", async () => {
  const rig = new Rig("xterm-256color", { lines: 2, columns: 10, env: { COLORTERM: "truecolor" } });
  const pad = rig.display.newpad(1, 2);
  pad.addstr("o\u0308", { background: "#123456" });
  rig.window.addstr("u\u0308", { foreground: "#abcdef" });
  for (let count = 0; count < 1500; count++) {
    rig.window.addstr(1, count % 9, clusterOf(count), { foreground: colorOf(count) });
    if (count % 3 > 0) continue;
    await rig.refresh();
    expect(rig.difference()).toBeUndefined();
  }
  expect(pad.cell(0, 0)).toMatchObject({ text: "o\u0308", style: { background: "#123456" } });
  expect(rig.window.cell(0, 0)).toMatchObject({ text: "u\u0308", style: { foreground: "#abcdef" } });
});
