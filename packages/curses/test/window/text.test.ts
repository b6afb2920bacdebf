import { ERR } from "@tinfo/terminfo-db";
import { A_BOLD } from "@tinfo/vid";
import { describe, expect, test } from "vitest";
import { blankWindow, rowsOf, windowOf } from "./rows.ts";

const FAMILY = "👨‍👩‍👧‍👦";

test.each([
  ["a precomposed letter", "é", 1],
  ["a letter and two marks", "e\u0301\u0323", 1],
  ["an ideograph", "語", 2],
  ["an ideograph beyond the BMP", "𠮷", 2],
  ["half-width kana", "ｶ", 1],
  ["kana and a mark", "か\u3099", 2],
  ["decomposed Hangul", "한".normalize("NFD"), 2],
  ["an emoji", "😀", 2],
  ["a skin tone", "👍🏽", 2],
  ["a family", FAMILY, 2],
  ["a flag", "🇯🇵", 2],
  ["a flag of tags", "🏴󠁧󠁢󠁳󠁣󠁴󠁿", 2],
  ["a keycap", "1\ufe0f\u20e3", 2],
  ["a heart as text", "❤", 1],
  ["a heart as emoji", "❤\ufe0f", 2],
])("%s is one character of its width", (_, text, width) => {
  for (const method of ["addstr", "addch", "insstr", "insch"]) {
    const window = blankWindow(1, 6);
    window[method](0, 1, text);
    expect(window.cell(0, 1), method).toMatchObject({ text, width });
    expect(window.getyx(), method).toEqual([0, method.startsWith("add") ? 1 + width : 1]);
  }
});

test("two flags in a row stay two, and addnstr counts whole characters", () => {
  const window = blankWindow(1, 10);
  window.addnstr(`🇯🇵🇫🇷e\u0301${FAMILY}cut`, 4);
  expect([rowsOf(window), window.getyx()]).toEqual([[`🇯🇵🇫🇷e\u0301${FAMILY}   `], [0, 7]]);
});

test("the blanks of an inserted tab have its attributes, as those of an added one do", () => {
  for (const method of ["addch", "insch"]) {
    const window = blankWindow(1, 10);
    window[method](0, 6, 0x09 | A_BOLD);
    expect(
      [5, 6, 7, 8].map((x) => window.inch(0, x) & A_BOLD),
      method,
    ).toEqual([0, A_BOLD, A_BOLD, 0]);
  }
});

describe("at the edge", () => {
  test("a wide character that does not fit goes to the next line", () => {
    const window = windowOf("....", "....");
    window.addstr("abc日");
    expect(rowsOf(window)).toEqual(["abc ", "日.."]);
  });

  test("one that is wider than the window is ERR", () => {
    const window = windowOf(".", ".");
    expect([window.addstr("日"), rowsOf(window)]).toEqual([ERR, [".", "."]]);
  });

  test("marks stay with a character in the last column, and in the last cell", () => {
    const window = blankWindow(2, 2);
    window.addstr("ae\u0301か\u3099");
    expect(rowsOf(window)).toEqual(["ae\u0301", "か\u3099"]);
  });

  test("a mark from a later call joins the character before, or is dropped if there is none", () => {
    const window = blankWindow(1, 4);
    for (const text of ["\u0301", "日", "\u0301"]) window.addstr(text);
    expect(rowsOf(window)).toEqual(["日\u0301  "]);
  });
});

describe("half of a wide character is never left behind", () => {
  test.each([
    ["addch", [0, 2, "x"], "日x 語"],
    ["addstr", [0, 3, "x"], "日 x語"],
    ["addstr", [0, 1, "字"], " 字 語"],
    ["addstr", [0, 1, "本"], " 本 語"],
    ["insch", [0, 0, "x"], "x日本 "],
    ["insch", [0, 3, "x"], "日 x  "],
    ["delch", [0, 2], "日語  "],
    ["delch", [0, 3], "日語  "],
    ["clrtoeol", [0, 3], "日    "],
    ["hline", [0, 1, "-", 2], " -- 語"],
    ["vline", [0, 4, "|", 1], "日本| "],
  ])("%s(%j)", (name, args, row) => {
    const window = blankWindow(1, 6);
    window.addstr("日本語");
    window[name](...args);
    expect(rowsOf(window)).toEqual([row]);
  });

  test("by a subwindow's edge, or by shrinking", () => {
    const window = blankWindow(1, 8);
    window.addstr("日本語字");
    window.derwin(1, 2, 0, 1).erase();
    window.resize(1, 7);
    expect(rowsOf(window)).toEqual(["    語 "]);
  });

  test("chgat takes both halves", () => {
    const window = blankWindow(1, 4);
    window.addstr("日本");
    window.chgat(0, 1, 1, A_BOLD);
    expect([0, 1, 2].map((x) => window.cell(0, x).style.bold)).toEqual([true, true, undefined]);
  });
});

test.each([
  ["\0\x07\x1b\x1f", "^@^G^[^_"],
  ["\x7f", "^?"],
  ["\x80\x9b\x9f", "~@~[~_"],
  ["\ud800x\u2028", "\ufffdx\ufffd"],
])("%j is spelled %s", (text, spelled) => {
  for (const method of ["addstr", "insstr", "printw"]) {
    const window = blankWindow(1, 10);
    window[method](text);
    expect(rowsOf(window), method).toEqual([spelled.padEnd(10)]);
  }
});
