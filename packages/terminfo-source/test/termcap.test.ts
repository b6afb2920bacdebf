import { describe, expect, it } from "vitest";
import { decodeTermcapRecord } from "../src/index.ts";
import { compile, valuesOf, warningsOf } from "./helpers.ts";

/** A plus sign marks a building block, which gets no defaults. */
const block = (fields) => `t+|a test:${fields}:\n`;

// The expected values are those of ncurses' captoinfo, but that %2 and %3 pad with zeros, as in tgoto.
describe("termcap", () => {
  it.each([
    [String.raw`cl=50\E[H`, { clear: "\x1b[H$<50/>" }],
    [String.raw`al=3.5*\EL`, { il1: "\x1bL$<3.5*/>" }],
    [String.raw`cm=\E[%i%d;%dH`, { cup: "\x1b[%i%p1%d;%p2%dH" }],
    ["ko=im:#3=x", { OTko: "im", kich1: "x" }],
    ["cm=%r%2,%3", { cup: "%p2%02d,%p1%03d" }],
    ["cm=%+a%.%%", { cup: "%p1%'a'%+%c%p2%c%%" }],
    ["cm=%n%.%.", { cup: "%p1%'`'%^%c%p2%'`'%^%c" }],
    [String.raw`so=%d\072^A`, { smso: "%d:\x01" }],
    ["co#80:am:li@:..bl=x", { cols: 80, am: true, lines: null }],
    ["FC=x", { kf22: "x" }],
    ["BO=x", { rev: "x" }],
    ["kb=^?", { kbs: "\x1f" }],
    ["ma@", { ma: null }],
    ["pt", { OTpt: true, it: 8, ht: "\t" }],
    ["pt:ta@", { OTpt: true, it: 8, ht: null }],
    ["pt:it@", { OTpt: true, it: null }],
    ["ho=5x:ko=ho,cl", { home: "x$<5/>", khome: "x", OTko: "ho,cl" }],
    [String.raw`am:\:\k6=x:so@=y`, { am: true, kf6: "x", smso: null }],
  ])("translates %s", (fields, expected) => {
    expect(valuesOf(block(fields))).toEqual(expected);
  });

  it("states what termcap leaves unsaid", () => {
    expect(valuesOf("one|a test:bs:dC#9:\n", { extended: false })).toEqual({
      bel: "\x07",
      cr: "\r$<9>",
      cub1: "\b",
      cud1: "\n",
      ht: "\t",
      ind: "\n",
      kbs: "\b",
      kcub1: "\b",
      kcud1: "\n",
      nel: "\r$<9>\n",
    });
  });

  it("follows continued lines and tc=, also to a terminfo entry", () => {
    const source = "kid|a child:\\\n\t:co#1:\\ \n\t:tc=mum:\nmum|a parent,\n\tcols#2, lines#3,\n";
    expect(valuesOf(source)).toEqual({ cols: 1, lines: 3 });
  });

  it("drops a leading two-letter name without -x, unless it is the only one", () => {
    const names = (source) => compile(source, { extended: false })[0].names;
    expect([names("d0|one|a test:am:"), names("ST|atari st:am:")]).toEqual(["one|a test", "ST|atari st"]);
  });

  it.each([
    [block("co#x"), '"co#x" is not a capability'],
    [block("cm=%z"), '"%z" is not a termcap parameter code'],
    [block("kb=^?"), "For DEL, write \\177"],
    ["home brew:co#96:\n", "contains a space"],
  ])("warns of %j", (source, warning) => {
    expect(warningsOf(source)).toEqual([expect.stringContaining(warning)]);
  });
});

describe("a record of termcap.db", () => {
  it("lets the first field win, since the parent's come after", () => {
    const origin = { kind: "database", path: "termcap.db" };
    const entry = decodeTermcapRecord("t|a test:co#132:am@:\t:co#80:am:li#24:", origin);
    expect([entry.caps.cols, entry.caps.am, entry.caps.lines, entry.origin]).toEqual([
      132,
      false,
      24,
      origin,
    ]);
  });

  it("names a parent that cap_mkdb did not find", () => {
    expect(() => decodeTermcapRecord("t|a test:tc=lost:")).toThrow(/"lost" was missing/);
  });
});
