// The palette is xterm's: a cube from 16 with the levels 00 5f 87 af d7 ff, and greys from 232 at 8 + 10n.
import { describe, expect, it, vi } from "vitest";
import { Pen, rgb } from "../../src/index.ts";
import { INVALID, lastChange, like, named, penFor, terminalOf } from "./terminals.ts";

const TRUECOLOR = { COLORTERM: "truecolor" };
const ORANGE = { foreground: "#ff8700" };
const ORANGE_RGB = "\x1b[38;2;255;135;0m";
const ORANGE_256 = "\x1b[38;5;208m";

describe("degrading", () => {
  it.each([
    ["xterm-256color", "#ff8700", "38;5;208"],
    ["xterm-256color", "#fa8205", "38;5;208"],
    ["xterm-256color", "#808080", "38;5;244"],
    ["xterm-256color", "#F00", "38;5;196"],
    ["xterm-256color", "brightRed", "91"],
    ["xterm-256color", 255, "38;5;255"],
    ["rxvt-unicode", 196, "38;5;64"],
    ["xterm-16color", "#ff1010", "91"],
    ["xterm-16color", "#c00000", "31"],
    ["xterm-16color", 244, "90"],
    ["xterm", "#ff1010", "31"],
    ["xterm", 46, "32"],
    ["xterm", "brightBlue", "34"],
  ])("on %s, %s is SGR %s", (name, foreground, sgr) => {
    expect(penFor(name).to({ foreground })).toBe(`\x1b[${sgr}m`);
  });

  it("keeps grey text readable with eight colours", () => {
    const shown = (style) => penFor("xterm").to(style);
    expect(["brightBlack", "#555555", 240].map((foreground) => shown({ foreground }))).toEqual(["", "", ""]);
    expect([shown({ foreground: "#111" }), shown({ background: "brightBlack" })]).toEqual([
      "\x1b[30m",
      "\x1b[37;40m",
    ]);
  });

  it("ends in no colour, and keeps the attributes", () => {
    expect(penFor("vt220").to({ ...ORANGE, background: 1, bold: true })).toBe("\x1b[1m");
  });

  it("sends nothing between colours that come out alike", () => {
    expect(lastChange(penFor("xterm"), { foreground: "#f00" }, { foreground: "red" })).toBe("");
  });

  it.each([
    [2 ** 24, 2 ** 24, "#ff0000"],
    [2 ** 24 - 1, 256, 196],
    [256, 256, 196],
    [255, 16, 9],
    [16, 16, 9],
    [15, 8, 1],
    [8, 8, 1],
    [7, 0, undefined],
    [0, 0, undefined],
  ])("maxColors %i leaves %i", (maxColors, colors, shown) => {
    const pen = penFor("xterm-256color", TRUECOLOR, { maxColors });
    expect([pen.colors, pen.prepare({ foreground: "#f00" }).foreground]).toEqual([colors, shown]);
  });

  it("maxColors adds none", () => {
    expect(penFor("xterm", {}, { maxColors: Number.POSITIVE_INFINITY }).colors).toBe(8);
  });
});

describe("RGB", () => {
  it.each([{ Tc: true }, { RGB: true }, { RGB: 8 }, { RGB: "8/8/8" }])("is promised by %j", (promise) => {
    expect(penFor(like("xterm-256color", promise)).to(ORANGE)).toBe(ORANGE_RGB);
  });

  it.each([
    ["truecolor", ORANGE_RGB],
    ["24bit", ORANGE_RGB],
    ["yes", ORANGE_256],
    ["", ORANGE_256],
  ])("with COLORTERM=%s is %j", (COLORTERM, bytes) => {
    expect(penFor("xterm-256color", { COLORTERM }).to(ORANGE)).toBe(bytes);
  });

  it("leaves palette colours to the terminal's theme", () => {
    expect(penFor("xterm-256color", TRUECOLOR).to({ foreground: 208 })).toBe(ORANGE_256);
  });

  it("on an entry of 8 colours still merges, and stands in for the palette beyond them", () => {
    const style = { bold: true, strikethrough: true, foreground: 9, background: 4 };
    expect(penFor("xterm", TRUECOLOR).to(style)).toBe("\x1b[1;9;38;2;255;0;0;44m");
  });

  it("goes by setrgbf and setrgbb where they exist", () => {
    const own = { setrgbf: "<f %p1%d %p2%d %p3%d>", setrgbb: "<b %p1%d %p2%d %p3%d>" };
    expect(penFor(like("xterm-256color", own)).to({ background: "#010203" })).toBe("<b 1 2 3>");
  });

  it("is not sent to a terminal that has no colour or no SGR", () => {
    expect(penFor("vt100", TRUECOLOR).to(ORANGE)).toBe("");
    expect(penFor({ colors: 8, ...named("setaf setab op") }, TRUECOLOR).to({ foreground: "#f00" })).toBe(
      "<setaf 1>",
    );
  });
});

describe("a direct-colour entry", () => {
  const DIRECT = { colors: 2 ** 24, RGB: true, ...named("setaf setab op") };

  it("gets a palette number as RGB, and not as a shade of blue", () => {
    expect(penFor("xterm-direct").to({ foreground: 208 })).toBe("\x1b[38:2::255:135:0m");
    expect(penFor("xterm-direct").to({ foreground: 8 })).toBe("\x1b[38:2::127:127:127m");
  });

  it("keeps the numbers that it reserves", () => {
    expect(penFor("xterm-direct").to({ foreground: 7 })).toBe("\x1b[37m");
    expect(penFor({ ...DIRECT, CO: 16 }).to({ foreground: 15, background: 16 })).toBe(
      "<setaf 15><setab 256>",
    );
  });

  it("does not take the darkest blues for palette numbers", () => {
    expect(penFor("xterm-direct").to({ foreground: "#000001" })).toBe("\x1b[38:2::0:0:1m");
    expect(penFor(DIRECT).to({ foreground: "#000001" })).toBe(`<setaf ${0x000101}>`);
  });

  it("packs the channels as RGB says", () => {
    const pen = penFor({ ...DIRECT, colors: 2 ** 16, RGB: "5/6/5" });
    expect(pen.to({ foreground: "#ff00ff" })).toBe(`<setaf ${0b11111_000000_11111}>`);
  });
});

describe("the environment", () => {
  it("takes colour away with NO_COLOR, and nothing else", () => {
    const style = { ...ORANGE, underline: true, underlineColor: 1 };
    expect(penFor("vte-256color", { ...TRUECOLOR, NO_COLOR: "1" }).to(style)).toBe("\x1b[4m");
  });

  it("has no say with an empty NO_COLOR, or against maxColors", () => {
    expect(penFor("xterm-256color", { NO_COLOR: "" }).colors).toBe(256);
    expect(penFor("xterm-256color", { NO_COLOR: "1" }, { maxColors: 16 }).colors).toBe(16);
  });

  it("is the option, else the terminal's, and then never the process's", ({ onTestFinished }) => {
    onTestFinished(() => vi.unstubAllEnvs());
    vi.stubEnv("NO_COLOR", "1");
    const terminal = terminalOf("xterm-256color", { env: TRUECOLOR });
    expect([new Pen(terminal).colors, new Pen(terminal, { env: {} }).colors]).toEqual([2 ** 24, 256]);
    expect(new Pen(terminalOf("xterm-256color", { env: undefined })).colors).toBe(0);
  });
});

describe("colours as they are written", () => {
  it("run from -1 to 255", () => {
    expect(
      [-1, "default", 0, 255].map(
        (foreground) => penFor("xterm-256color").prepare({ foreground }).foreground,
      ),
    ).toEqual([undefined, undefined, 0, 255]);
  });

  it.each([
    [-2],
    [256],
    [1.5],
    [Number.NaN],
    ["#ff00"],
    ["#gg0000"],
    ["ff0000"],
    ["Red"],
    ["1"],
    ["\x1b[1m"],
    [true],
    [[1, 2, 3]],
  ])("do not include %j, even with no colour to show", (color) => {
    for (const property of ["foreground", "background", "underlineColor"]) {
      expect(() => penFor("dumb").to({ [property]: color })).toThrow(INVALID);
    }
  });

  it("come from rgb, which rounds", () => {
    expect([rgb(0, 0, 0), rgb(255, 0.4, 127.5)]).toEqual(["#000000", "#ff0080"]);
    for (const channel of [-0.1, 255.1, Number.NaN, "1", undefined])
      expect(() => rgb(0, 0, channel)).toThrow(INVALID);
  });
});
