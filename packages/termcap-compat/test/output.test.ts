import { cur_term } from "@tinfo/terminfo-db";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { tgetstr, tgoto, tputs, variables } from "../src/index.ts";
import { use } from "./use.ts";

const INVALID = expect.objectContaining({ code: "INVALID_ARGUMENT" });

beforeEach(() => {
  vi.stubEnv("NCURSES_NO_PADDING", undefined);
  use({ cup: "\x1b[%i%p1%d;%p2%dH$<5>" });
});
afterEach(() => vi.unstubAllEnvs());

function sent(capability, affected = 1) {
  let bytes = "";
  tputs(capability, affected, (byte) => {
    bytes += String.fromCharCode(byte);
  });
  return bytes;
}

describe("tgoto", () => {
  it("takes the column first, and a lone parameter as the row", () => {
    expect([tgoto(tgetstr("cm"), 9, 4), tgoto("\x1b[%p1%dL", 0, 3)]).toEqual(["\x1b[5;10H$<5>", "\x1b[3L"]);
  });

  it.each([
    ["%d;%d", 7, 12, "12;7"],
    ["%2;%3", 7, 5, "05;007"],
    ["%2", 0, 123, "123"],
    ["%.%.", 66, 65, "AB"],
    ["\x1b=%+ %+ ", 1, 2, '\x1b="!'],
    ["%+%%+p", 1, 2, "'q"],
    ["%>\x1e %d,%>\x1e %d", 31, 30, "30,63"],
    ["%r%d;%d", 7, 12, "7;12"],
    ["%i%d;%d", 7, 12, "13;8"],
    ["%n%.%.", 1, 2, "ba"],
    ["%B%.%B%.", 79, 23, "\x23\x79"],
    ["%D%d,%D%d", 35, 17, "15,29"],
    ["100%%%d", 0, 1, "100%1"],
    ["no codes", 1, 2, "no codes"],
  ])("expands termcap's %j", (cap, col, row, expected) => {
    expect(tgoto(cap, col, row)).toBe(expected);
  });

  it("reads a string as terminfo if it has a code that termcap lacks", () => {
    expect(tgoto("%c%c", 66, 65)).toBe("AB");
  });

  it("goes round NUL, ^D and line feed with UP and BC", () => {
    Object.assign(variables, { UP: "<up>", BC: "<left>" });
    expect(tgoto("@%.%.", 10, 0)).toBe("@\x01\x0b<up><left>");
    expect(tgoto("@%r%.%.", 4, 10)).toBe("@\x05\x0b<left><up>");
    expect(tgoto("@%+\x01%d", 10, 9)).toBe("@\x0b10<up>");
  });

  it("goes to the next place, not to the next byte, where the two differ", () => {
    variables.UP = "<up>";
    expect(tgoto("%D%+\x10", 0, 6)).toBe("\x09<up>");
  });

  it("falls back on a backspace, and without UP sends the row as it is", () => {
    expect([tgoto("%.%.", 10, 10), tgoto("%.%.", 1, 0)]).toEqual(["\n\x0b\b", "\x80\x01"]);
  });

  it("returns null for no capability, or one that wants text or a third parameter", () => {
    expect([null, undefined, "%p1%s", "%p3%d"].map((cap) => tgoto(cap, 1, 2))).toEqual([
      null,
      null,
      null,
      null,
    ]);
    expect(tgoto("%p1%d%%p3", 1, 2)).toBe("2%p3");
  });

  it("refuses what is not bytes, and coordinates beyond a C int", () => {
    expect(() => tgoto("€%d", 1, 2)).toThrow(expect.objectContaining({ code: "NOT_BYTES" }));
    expect(tgoto("%d", 0, 2 ** 31 - 1)).toBe("2147483647");
    for (const row of [2 ** 31, 1.5, Number.NaN, "1", 1n, undefined]) {
      expect(() => tgoto("%d", 0, row)).toThrow(INVALID);
    }
  });

  it("gives bytes for any mixture of termcap's codes", () => {
    variables.UP = "U";
    const codes = ["%d", "%2", "%3", "%.", "%+\xff", "%>\x01\xff", "%r", "%i", "%n", "%B", "%D", "%%", "x"];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...codes)), fc.integer(), fc.integer(), (parts, col, row) => {
        expect(tgoto(parts.join(""), col, row)).toMatch(/^[\x01-\xff]*$/);
      }),
    );
  });
});

describe("variables", () => {
  it("come from the entry, and tgetent undoes assignments", () => {
    Object.assign(variables, { PC: 1, UP: null, BC: "x", ospeed: 3 });
    use({ pad: "*", cuu1: "\x0b", cub1: "\x1bD" });
    cur_term.baudRate = 9600;
    expect({ ...variables }).toEqual({ PC: 42, UP: "\x0b", BC: "\x1bD", ospeed: 13 });
  });

  it.each([
    [38_400, 15],
    [115_200, 4098],
    [31_250, 31_250],
  ])("codes %i baud as %i", (baudRate, ospeed) => {
    cur_term.baudRate = baudRate;
    expect(variables.ospeed).toBe(ospeed);
  });

  it("refuses bad values and keeps the old", () => {
    variables.PC = 255;
    for (const bad of [{ PC: 256 }, { PC: "*" }, { ospeed: -1 }, { UP: "€" }, { BC: 8 }]) {
      expect(() => Object.assign(variables, bad)).toThrow(INVALID);
    }
    expect(variables.PC).toBe(255);
  });
});

describe("tputs", () => {
  it("pads with PC at ospeed, as a code or as a rate", () => {
    Object.assign(variables, { PC: 42, ospeed: 9 });
    expect(sent("a$<10*>b", 3)).toBe("a****b");
    variables.ospeed = 2400;
    expect(sent("a$<15>")).toBe("a****");
    variables.ospeed = 0;
    expect(sent("a$<15>")).toBe("a");
  });

  it("pads at the terminal's speed until ospeed is assigned", () => {
    cur_term.baudRate = 1200;
    expect(sent("$<15>")).toBe("\0\0");
  });

  it("sends leading digits as they are, and returns ERR for null", () => {
    variables.ospeed = 13;
    expect([sent("50"), tputs("", 1, () => 0), tputs(null, 1, () => 0)]).toEqual(["50", 0, -1]);
  });
});
