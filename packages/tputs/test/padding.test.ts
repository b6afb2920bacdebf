import { createEntry, ERR, OK, set_curterm, Terminal } from "@tinfo/terminfo-db";
import { afterEach, describe, expect, it } from "vitest";
import { paddedLength, resolvePadding, stripPadding, tputs } from "../src/index.ts";

const terminal = (values = {}, options = {}) =>
  new Terminal(createEntry("t", { pad: "_", ...values }), { baudRate: 9000, env: {}, ...options });
const failure = (code) => expect.objectContaining({ code });

function sent(capability, affected = 1, line = undefined) {
  let bytes = "";
  const put = (byte) => {
    bytes += String.fromCharCode(byte);
  };
  expect(tputs(capability, affected, put, line)).toBe(OK);
  return bytes;
}

afterEach(() => {
  set_curterm(null);
});

describe("tputs at 9000 baud, where a character takes a millisecond", () => {
  it.each([
    ["a$<3>b", 1, "a___b"],
    ["$<2.9>", 1, "__"],
    ["$<1.5*>", 3, "____"],
    ["$<.5*/>", 4, "__"],
    ["$<2>", 5, "__"],
    ["$<2*>x", 0, "x"],
    ["$<1>a$<2>", 1, "_a__"],
    ["50", 1, "50"],
    ["$5 $<x> $< $", 1, "$5 $<x> $< $"],
    ["$<5", 1, "$<5"],
    ["$$<5>", 1, "$$<5>"],
    ["\x9b\xff", 1, "\x9b\xff"],
  ])("sends %j for %i lines as %j", (capability, affected, expected) => {
    set_curterm(terminal());
    expect(sent(capability, affected)).toBe(expected);
  });

  it.each([
    ["xon", terminal({ xon: true, bel: "b$<1>", flash: "f$<1>" })],
    ["a rate below pb", terminal({ pb: 9001, bel: "b$<1>", flash: "f$<1>" })],
    ["NCURSES_NO_PADDING", terminal({ bel: "b$<1>", flash: "f$<1>" }, { env: { NCURSES_NO_PADDING: "1" } })],
  ])("pads only mandatory delays, bel and flash with %s", (_reason, current) => {
    set_curterm(current);
    expect(["x$<1>", "x$<1/>", "b$<1>", "f$<1>"].map((text) => sent(text))).toEqual(["x", "x_", "b_", "f_"]);
  });

  it("pads at a rate equal to pb", () => {
    set_curterm(terminal({ pb: 9000 }));
    expect(sent("$<1>")).toBe("_");
  });
});

describe("tputs", () => {
  it("pads with floor(ms × baud / 9000) NULs by default", () => {
    set_curterm(new Terminal(createEntry("t"), { baudRate: 9600, env: {} }));
    expect(sent("$<50>")).toBe("\0".repeat(53));
    expect(sent("$<50>", 1, { baudRate: 300, padCharacter: 0x7f })).toBe("\x7f");
  });

  it("drops delays when there is no terminal", () => {
    expect(sent("a$<5/>b")).toBe("ab");
  });

  it("returns ERR for what tigetstr gives in place of a string", () => {
    expect([null, undefined, -1].map((absent) => tputs(absent, 1, () => {}))).toEqual([ERR, ERR, ERR]);
  });

  it("refuses text before it sends anything, and says where text goes", () => {
    const bytes = [];
    expect(() => tputs("a€", 1, (byte) => bytes.push(byte))).toThrow(/U\+20AC.*text\(\)/);
    expect(bytes).toEqual([]);
  });
});

describe("resolvePadding", () => {
  it("turns delays into waits on a terminal with npc", () => {
    expect(resolvePadding(terminal({ npc: true }), "a$<100/>b")).toEqual(["a", 100, "b"]);
    expect(paddedLength(terminal({ npc: true }), "a$<100/>b")).toBe(102);
  });

  it("asks for the speed only when padding needs it", () => {
    const current = terminal({ xon: true });
    Object.defineProperty(current, "baudRate", { get: () => expect.unreachable("the speed was asked for") });
    expect(resolvePadding(current, "a$<5>")).toEqual(["a"]);
  });

  it("takes 30 s of delay and no more, however it is reached", () => {
    expect(paddedLength(terminal(), "$<30000>")).toBe(30_000);
    for (const [capability, affected] of [
      ["$<30001>", 1],
      ["$<20000>$<10001>", 1],
      ["$<1*>", 30_001],
      [`$<${"9".repeat(400)}>`, 1],
    ]) {
      for (const xon of [false, true]) {
        expect(() => resolvePadding(terminal({ xon }), capability, affected)).toThrow(
          failure("DELAY_TOO_LONG"),
        );
      }
    }
  });

  it("takes 16 MiB of padding and no more", () => {
    expect(paddedLength(terminal({}, { baudRate: 2 ** 24 }), "$<9000>")).toBe(2 ** 24);
    expect(() => paddedLength(terminal({}, { baudRate: 2 ** 24 + 1 }), "$<9000>")).toThrow(
      failure("PADDING_TOO_LONG"),
    );
  });
});

it("strips delays and nothing else", () => {
  expect(stripPadding("$<5>a$<1.5*/>%p1%d$ $<x>")).toBe("a%p1%d$ $<x>");
});
