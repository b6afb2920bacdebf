import { cur_term, set_curterm, tigetstr, use_env } from "@tinfo/terminfo-db";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { tgetent, tgetflag, tgetnum, tgetstr } from "../src/index.ts";
import { use } from "./use.ts";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe("tgetent", () => {
  it("returns 1 and makes the entry current, leaving the buffer alone", () => {
    const buffer = new Uint8Array(4).fill(7);
    expect(tgetent(buffer, "vt100")).toBe(1);
    expect([cur_term.entry.name, ...buffer]).toEqual(["vt100", 7, 7, 7, 7]);
  });

  it("takes TERM by default, and returns -1 without one", () => {
    vi.stubEnv("TERM", "linux");
    expect([tgetent(null), cur_term.entry.name]).toEqual([1, "linux"]);
    vi.stubEnv("TERM", undefined);
    expect(tgetent(null)).toBe(-1);
  });

  it("returns 0 for an unknown name or a path, and keeps the terminal that it had", () => {
    use({ bel: "!" });
    expect([tgetent(null, "no-such-terminal"), tgetent(null, "../v/vt100")]).toEqual([0, 0]);
    expect(tgetstr("bl")).toBe("!");
  });

  it("returns 0 for a generic entry and 1 for a hardcopy one", () => {
    expect([use({ gn: true }), use({ hc: true })]).toEqual([0, 1]);
  });

  it("returns -1 for an unknown name where there is no database", () => {
    vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
    expect([tgetent(null, "no-such-terminal"), tgetent(null, "vt220")]).toEqual([-1, 1]);
  });
});

describe("look-ups", () => {
  it("finds nothing without a terminal", () => {
    set_curterm(null);
    expect([tgetflag("am"), tgetnum("co"), tgetstr("cl")]).toEqual([0, -1, null]);
  });

  it("goes by the first two characters, within each kind", () => {
    use({ am: true, it: 4, clear: "C", ma: 2, OTma: "map" });
    expect([tgetflag("amber"), tgetnum("item"), tgetstr("clear")]).toEqual([1, 4, "C"]);
    expect([tgetnum("ma"), tgetstr("ma"), tgetflag("ma")]).toEqual([2, "map", 0]);
    expect([tgetflag("a"), tgetnum(""), tgetstr("cm")]).toEqual([0, -1, null]);
  });

  it("finds extended names of two characters only, after the standard codes", () => {
    use({ AX: true, U8: 1, E3: "e", Smulx: "long", X: "short", cm: "shadowed" });
    expect([tgetflag("AX"), tgetnum("U8"), tgetstr("E3x")]).toEqual([1, 1, "e"]);
    expect([tgetstr("Smulx"), tgetstr("X"), tgetstr("cm")]).toEqual([null, null, null]);
  });

  it("gives the real size for li and co", () => {
    vi.stubEnv("LINES", "50");
    vi.stubEnv("COLUMNS", "132");
    use({ lines: 24, cols: 80 });
    expect([tgetnum("li"), tgetnum("co")]).toEqual([50, 132]);
  });

  it("gives -1 for a size that the entry lacks, after use_env(false)", () => {
    use_env(false);
    onTestFinished(() => use_env(true));
    use({ lines: 30 });
    expect([tgetnum("li"), tgetnum("co")]).toEqual([30, -1]);
  });

  it("follows set_curterm", () => {
    use({ bel: "first" });
    const first = cur_term;
    use({ bel: "second" });
    set_curterm(first);
    expect(tgetstr("bl")).toBe("first");
  });

  it("refuses a code that is no string", () => {
    for (const get of [tgetflag, tgetnum, tgetstr]) {
      expect(() => get(undefined)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
    }
  });
});

describe("area", () => {
  it("gets each string and a NUL, up to its last byte", () => {
    use({ clear: "\x9bJ", bel: "\x07" });
    const area = { buffer: new Uint8Array(5).fill(1), offset: 0 };
    expect([tgetstr("cl", area), tgetstr("cm", area), tgetstr("bl", area)]).toEqual(["\x9bJ", null, "\x07"]);
    expect([[...area.buffer], area.offset]).toEqual([[0x9b, 0x4a, 0, 7, 0], 5]);
  });

  it("is left as it was if one byte short", () => {
    use({ clear: "ab" });
    const area = { buffer: new Uint8Array(3), offset: 1 };
    expect(() => tgetstr("cl", area)).toThrow(expect.objectContaining({ code: "AREA_FULL" }));
    expect([[...area.buffer], area.offset]).toEqual([[0, 0, 0], 1]);
  });

  it("is ignored if it or its buffer is null, and refused if it is something else", () => {
    use({ clear: "ab" });
    expect([tgetstr("cl", null), tgetstr("cl", { buffer: null, offset: 0 })]).toEqual(["ab", "ab"]);
    for (const area of [new Uint8Array(9), { buffer: new Uint8Array(9), offset: -1 }]) {
      expect(() => tgetstr("cl", area)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
    }
  });
});

// The expected values are those of ncurses 6.4.
describe("derived values", () => {
  it.each([
    ["rmacs at the end", "\x1b(B\x1b[m", "%?%p9%t\x1b(0%e\x1b(B%;\x1b[0m", "\x1b(B", "\x1b[0m"],
    ["a delay", "\x1b[m\x0f$<2>", "\x1b[0m%?%p9%t\x0e%e\x0f%;$<2>", "\x0f", "\x1b[0m$<2>"],
    ["a delay in rmacs", "\x1b[m\x1b(B", "\x1b[0m%?%p9%t\x1b(0%e\x1b(B%;$<2>", "\x1b(B$<4>", "\x1b[0m$<2>"],
    ["SGR 10", "\x1b[0;10m", "\x1b[0;10%?%p9%t;11%;m", "\x1b[10m", "\x1b[0m"],
    ["an sgr that is unlike sgr0", "\x1b[m\x0f", "\x1bG0%?%p9%t\x0e%e\x0f%;", "\x0f", "\x1b[m\x0f"],
    ["an sgr with no alternate set", "\x1b[m\x0f", "\x1b[0m", "\x0f", "\x1b[m\x0f"],
  ])("gives me for %s", (_, sgr0, sgr, rmacs, me) => {
    use({ sgr0, sgr, rmacs });
    expect([tgetstr("me"), tigetstr("sgr0")]).toEqual([me, sgr0]);
  });

  it("leaves the static variables alone", () => {
    use({ sgr0: "a", sgr: "%{7}%PAa" });
    expect([tgetstr("me"), cur_term.staticVariables[0]]).toEqual(["a", 0]);
  });

  it("takes bs and bc from cub1", () => {
    use({ cub1: "\b" });
    expect([tgetflag("bs"), tgetstr("bc")]).toEqual([1, null]);
    use({ cub1: "\x1b[D", OTbs: true });
    expect([tgetflag("bs"), tgetstr("bc")]).toEqual([0, "\x1b[D"]);
  });

  it("moves is3 to i2, and a lone rs2 to rs", () => {
    use({ is3: "I", rs2: "R" });
    expect(["i2", "i3", "rs", "r2"].map((code) => tgetstr(code))).toEqual(["I", null, "R", null]);
    use({ rs1: "1", rs2: "R" });
    expect([tgetstr("rs"), tgetstr("r2")]).toEqual([null, "R"]);
  });

  it("gives NL, ug and the delays", () => {
    use({ nel: "\n", xmc: 2, smul: "u", cr: "\r$<5*12>", ht: "\t$<8>", OTdB: 4 });
    expect([tgetflag("NL"), ...["ug", "dC", "dT", "dB"].map(tgetnum)]).toEqual([1, 2, 12, -1, 4]);
  });
});
