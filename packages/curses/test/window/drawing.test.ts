import { ERR, OK } from "@tinfo/terminfo-db";
import { A_BOLD, A_REVERSE, A_UNDERLINE, COLOR_PAIR } from "@tinfo/vid";
import { describe, expect, test } from "vitest";
import { ACS_HLINE } from "../../src/window/index.ts";
import { blankWindow, expectError, rowsOf, windowOf } from "./rows.ts";

describe("writing", () => {
  test.each([
    ["wraps at the edge", "abcdefghijkl", ["abcdefghij", "kl........"], [1, 2], OK],
    ["a tab goes to the next multiple of eight", "a\tb", ["a       b.", ".........."], [0, 9], OK],
    ["a tab beyond the last stop wraps", "abcdefghi\tb", ["abcdefghi ", "b........."], [1, 1], OK],
    ["a newline erases the rest of the line", "ab\nc", ["ab        ", "c........."], [1, 1], OK],
    ["return and backspace only move", "abc\b\bX\rY\b\b", ["YXc.......", ".........."], [0, 0], OK],
    ["the last cell is written, and is ERR", "\n0123456789ab", ["          ", "0123456789"], [1, 9], ERR],
    ["a newline on the last line is ERR", "\nab\nc", ["          ", "ab        "], [1, 2], ERR],
  ])("%s", (_, text, rows, cursor, result) => {
    const window = windowOf("..........", "..........");
    expect([window.addstr(text), rowsOf(window), window.getyx()]).toEqual([result, rows, cursor]);
  });

  test("a place outside the window is ERR, and nothing changes", () => {
    const window = windowOf("abc");
    window.move(0, 1);
    const results = [
      window.addstr(1, 0, "x"),
      window.addch(0, 3, "x"),
      window.delch(0, -1),
      window.move(-1, 0),
    ];
    expect([results, rowsOf(window), window.getyx()]).toEqual([[ERR, ERR, ERR, ERR], ["abc"], [0, 1]]);
  });

  test("with scrollok, only the scrolling region scrolls", () => {
    const window = windowOf("top", "aaa", "bbb", "end");
    expect(window.scroll()).toBe(ERR);
    window.scrollok(true);
    expect([window.setscrreg(2, 1), window.setscrreg(1, 4), window.setscrreg(1, 2)]).toEqual([ERR, ERR, OK]);
    window.addstr(2, 2, "cd");
    expect(rowsOf(window)).toEqual(["top", "bbc", "d  ", "end"]);
    window.scroll(-1);
    expect(rowsOf(window)).toEqual(["top", "   ", "bbc", "end"]);
  });
});

describe("editing from line 1, column 1", () => {
  test.each([
    ["insch", ["X"], ["abcd", "eXfg", "ijkl"]],
    ["insstr", ["WXYZ"], ["abcd", "eWXY", "ijkl"]],
    ["insnstr", ["WXYZ", 2], ["abcd", "eWXf", "ijkl"]],
    ["delch", [], ["abcd", "egh ", "ijkl"]],
    ["insertln", [], ["abcd", "    ", "efgh"]],
    ["deleteln", [], ["abcd", "ijkl", "    "]],
    ["insdelln", [99], ["abcd", "    ", "    "]],
    ["clrtoeol", [], ["abcd", "e   ", "ijkl"]],
    ["clrtobot", [], ["abcd", "e   ", "    "]],
    ["hline", [0, 99], ["abcd", "e───", "ijkl"]],
    ["vline", ["!", 99], ["abcd", "e!gh", "i!kl"]],
    ["box", [], ["┌──┐", "│fg│", "└──┘"]],
    ["border", [..."<>^v1234"], ["1^^2", "<fg>", "3vv4"]],
  ])("%s leaves the cursor", (name, args, rows) => {
    const window = windowOf("abcd", "efgh", "ijkl");
    window.move(1, 1);
    expect([window[name](...args), rowsOf(window), window.getyx()]).toEqual([OK, rows, [1, 1]]);
  });
});

describe("styles", () => {
  test("attron and attroff take words and objects alike", () => {
    const window = blankWindow(1, 4);
    window.attrset(A_BOLD | COLOR_PAIR(2));
    window.attron({ underline: "curly", foreground: "#ff8800" });
    expect(window.attr_get()).toEqual({ bold: true, pair: 2, underline: "curly", foreground: "#ff8800" });
    window.attroff(A_UNDERLINE | A_BOLD);
    expect(window.attr_get()).toEqual({ pair: 2, foreground: "#ff8800" });
  });

  test("color_set replaces direct colours, and reaches beyond pair 255", () => {
    const window = blankWindow(1, 4);
    window.attrset({ bold: true, foreground: "red", background: 17 });
    window.color_set(300);
    expect(window.attr_get()).toEqual({ bold: true, pair: 300 });
  });

  test("addstr's attributes replace the window's for the call, and addch's add to them", () => {
    const window = blankWindow(1, 4);
    window.attrset(A_BOLD);
    window.addstr("a", A_REVERSE);
    window.addch("b", A_REVERSE);
    window.addstr("c");
    const words = [0, 1, 2].map((x) => window.inch(0, x));
    expect(words).toEqual([0x61 | A_REVERSE, 0x62 | A_REVERSE | A_BOLD, 0x63 | A_BOLD]);
  });

  test("chgat restyles without rewriting", () => {
    const window = windowOf("abcd");
    window.chgat(0, 1, 2, A_BOLD);
    expect([0, 1, 2, 3].map((x) => window.cell(0, x).style.bold)).toEqual([undefined, true, true, undefined]);
    expect(rowsOf(window)).toEqual(["abcd"]);
  });

  test("bkgd changes what is there, and bkgdset only what comes", () => {
    const window = blankWindow(1, 5);
    window.addstr("a", { foreground: "red" });
    window.bkgd(".", { foreground: "white", background: "blue" });
    expect(rowsOf(window)).toEqual(["a...."]);
    expect(window.cell(0, 0).style).toEqual({ foreground: "red", background: "blue" });
    window.bkgdset("_");
    window.addstr(" ");
    window.clrtoeol(0, 4);
    expect([rowsOf(window), window.getbkgd()]).toEqual([["a_.._"], 0x5f]);
  });
});

test("cells read back as text, as a chtype and in full", () => {
  const window = blankWindow(1, 6);
  window.addstr("a日");
  window.addch(ACS_HLINE | A_BOLD);
  expect([window.instr(0, 0), window.instr(0, 0, 2), window.instr(5, 0)]).toEqual(["a日─  ", "a日", ""]);
  expect([window.inch(0, 1), window.inch(0, 3), window.inch(0, 6)]).toEqual([0x3f, ACS_HLINE | A_BOLD, ERR]);
  expect([1, 2, 6].map((x) => window.cell(0, x))).toEqual([
    { text: "日", width: 2, style: {} },
    { text: "", width: 0, style: {} },
    undefined,
  ]);
});

describe("printw", () => {
  test("formats at the cursor or at a place", () => {
    const window = blankWindow(2, 8);
    expect([window.printw("%5.1f%%", 12.25), window.printw(1, 2, "%-3s|", "日")]).toEqual([OK, OK]);
    expect(rowsOf(window)).toEqual([" 12.2%  ", "  日 |  "]);
  });

  test("is ERR outside the window and when the text runs off it", () => {
    const window = blankWindow(1, 3);
    expect([window.printw(1, 0, "a"), window.printw("%d", 12345), rowsOf(window)]).toEqual([
      ERR,
      ERR,
      ["123"],
    ]);
  });

  test.each([
    ["INVALID_FORMAT", "drawn %s %d", "first", "not a number"],
    ["INVALID_FORMAT", "drawn %y"],
    ["TOO_LARGE", "drawn %10001d", 1],
  ])("%s from %j neither draws nor moves", (code, ...call) => {
    const window = windowOf("........", "........");
    window.untouchwin();
    expectError(code, () => window.printw(1, 1, ...call));
    expect([window.is_wintouched(), window.getyx()]).toEqual([false, [0, 0]]);
  });
});

test.each([
  ["move", [0.5, 0], "y must be a whole number, not 0.5"],
  ["addstr", [0, 1, 42], "must be a string or an array of spans, not 42"],
  ["addstr", [Object.create(null)], "not an object"],
  ["addstr", [0, 1, "x", { foreground: "rouge" }], '"rouge"'],
  ["addstr", [0, 1, "x", { underline: "wavy" }], '"wavy"'],
  ["addstr", [0, 1, "x", "bold"], "A_ constants"],
  ["addch", [0, 1, "ab"], "a single character"],
  ["addch", [""], "a single character"],
  ["addch", ["\x1b[2J"], '"\\u001b[2J"'],
  ["hline", [0, 1, "日", 2], "one column wide"],
  ["bkgd", ["\n"], "printable"],
  ["border", ["|", "|", "-", "-", "+", "+", "+", "\x1b"], "printable"],
  ["color_set", [], "pair must be a whole number"],
  ["refresh", [0, 0, 0, 0, 1, 1], "Only a pad"],
])("%s(%j) is refused, and changes nothing", (name, args, message) => {
  const window = windowOf("abc", "def");
  expectError("INVALID_ARGUMENT", () => window[name](...args), message);
  expect([rowsOf(window), window.getyx(), window.attr_get()]).toEqual([["abc", "def"], [0, 0], {}]);
});
