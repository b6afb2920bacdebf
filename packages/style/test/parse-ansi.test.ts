import { expect, it } from "vitest";
import { parseAnsi } from "../src/index.ts";

const URL = "https://example.com/a;b";

it.each([
  ["1;3;4;31;102", { bold: true, italic: true, underline: true, foreground: 1, background: 10 }],
  [
    "2;5;7;8;9;53",
    { dim: true, blink: true, reverse: true, invisible: true, strikethrough: true, overline: true },
  ],
  ["1;2;3;4:3;5;7;8;9;53;31;41;58;5;1;22;23;24;25;27;28;29;55;39;49;59", {}],
  ["1;;04", { underline: true }],
  ["38;5;208;48;2;1;2;3;1", { bold: true, foreground: 208, background: "#010203" }],
  ["38:5:208;48:2::1:2:3;1", { bold: true, foreground: 208, background: "#010203" }],
  ["38:2:1:2:3;4:3;58:2:0:4:5:6", { foreground: "#010203", underline: "curly", underlineColor: "#040506" }],
  ["4:3;4", { underline: true }],
  ["4;4:0", {}],
  ["21", { underline: "double" }],
  ["31;38;5;256;1", { foreground: 1, bold: true }],
  ["31;38;2;1;2", { foreground: 1 }],
  [`1;${"9".repeat(400)}`, { bold: true }],
])("reads SGR %s", (parameters, style) => {
  expect(parseAnsi(`\x1b[${parameters}mx`)).toEqual([{ text: "x", style }]);
});

it("joins neighbours of one style, and makes no empty span", () => {
  expect(parseAnsi("")).toEqual([]);
  expect(parseAnsi("a\x1b[1m\x1b[m\x1b[Kb\x9b1mc\x1b[0;1m\t\r\n\x1b[m")).toEqual([
    { text: "ab", style: {} },
    { text: "c\t\n", style: { bold: true } },
  ]);
});

it("keeps a link through a reset, with either terminator", () => {
  expect(parseAnsi(`\x1b]8;id=1;${URL}\x07\x1b[1ma\x1b[mb\x1b]8;;\x1b\\c`)).toEqual([
    { text: "a", style: { bold: true, link: URL } },
    { text: "b", style: { link: URL } },
    { text: "c", style: {} },
  ]);
});

it.each([`${"x".repeat(2084)}\x07`, "a\tb\x07", "cancelled\x18"])(
  "ends a link at one that is unfit (%#)",
  (rest) => {
    expect(parseAnsi(`\x1b]8;;${URL}\x07\x1b]8;;${rest}a`)).toEqual([{ text: "a", style: {} }]);
  },
);

it.each([
  "\x1b[2J",
  "\x1b[?1049h",
  "\x1b[>4;1m",
  "\x1b[1 m",
  "\x9b5;5H",
  "\x1b]52;c;aGk=\x07",
  "\x1b]0;títle\x1b\\",
  "\x9d52;c;aGk=\x9c",
  "\x1bP+q436f\x07still\x1b\\",
  "\x1b_Gi=1\x1b\\",
  "\x90a\x9c\x98b\x9c\x9ec\x9c\x9fd\x9c",
  "\x1b(0\x1b7\x1bc\x1b#8",
  "\0\x07\v\f\x0e\x7f\x85\x8d",
  "\x1b[12\x18",
  "\x1b\x1b[\x1b]52;\x1b[A",
])("drops %j", (sequence) => {
  expect(parseAnsi(`a${sequence}b`)).toEqual([{ text: "ab", style: {} }]);
});

it.each(["\x1b", "\x1b[", "\x1b[38;5", "\x1b(", "\x1b]52;c;aGk=", "\x1bPq", "\x9b1"])(
  "drops an unfinished %j",
  (end) => {
    expect(parseAnsi(`a${end}`)).toEqual([{ text: "a", style: {} }]);
  },
);

it("keeps the text that breaks off a sequence", () => {
  expect(parseAnsi("\x1b[3😀\x1b\nb")).toEqual([{ text: "😀\nb", style: {} }]);
});

it.each(["\x9d", "\x90", "\x98", "\x9e", "\x9f", "\x1b]", "\x1b]8;;", "\x1bP", "\x1b_", "\x1b[1;"])(
  "ends an unfinished %j at the line feed",
  (start) => {
    expect(parseAnsi(`one${start}\ntwo\x07\nthree\x9c`)).toEqual([{ text: "one\ntwo\nthree", style: {} }]);
  },
);

it.each([
  ["got 5 MB\rgot 40 MB\rgot 75 MB", "got 75 MB"],
  ["first\n40%\r75%\r\r\nlast\r", "first\n75%\nlast"],
  ["abcdef\rXY", "XYcdef"],
  ["abcdef\rXY\x1b[K", "XY"],
  ["working\x1b[2K\x1b[1Gdone", "done"],
  ["100 left\x1b[1000D 99", " 99 left"],
  ["name\x1b[8Gvalue\r\x1b[2Cv\x1b[999Ce", "nave   value"],
  ["said \xe2\x80\x9chi\xe2\x80\x9d, \xc3\x9f and \x1b[mleft", "said âhiâ, Ã and left"],
  ["wait |\b/\b-", "wait -"],
  ["N\bNA\bA_\bm", "NAm"],
  ["日本語\rabc", "abc 語"],
  ["a\tb\rc", "c       b"],
  ["abc\re\x1b[m\u0301", "e\u0301bc"],
])("shows %j as %j", (text, shown) => {
  expect(parseAnsi(text)).toEqual([{ text: shown, style: {} }]);
});

it("keeps the style of what is not written over", () => {
  expect(parseAnsi("\x1b[1mone\ntwo\x1b[m\rT")).toEqual([
    { text: "one\n", style: { bold: true } },
    { text: "T", style: {} },
    { text: "wo", style: { bold: true } },
  ]);
});

it("refuses bytes", () => {
  expect(() => parseAnsi(new Uint8Array(1))).toThrow(
    expect.objectContaining({ name: "VidError", code: "INVALID_ARGUMENT" }),
  );
});
