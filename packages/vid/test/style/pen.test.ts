import { describe, expect, it } from "vitest";
import { Pen } from "../../src/index.ts";
import { INVALID, lastChange, like, named, penFor, terminalOf } from "./terminals.ts";

const XTERM = "xterm-256color";
const SMULX = "\x1b[4:%p1%dm";
const SETULC = "\x1b[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm";

describe("on an ECMA-48 terminal", () => {
  it.each([
    [{}, {}, ""],
    [{}, { bold: true, italic: true, foreground: "red", background: 17 }, "\x1b[1;3;31;48;5;17m"],
    [{ bold: true, foreground: 208 }, { bold: true, underline: true, foreground: 208 }, "\x1b[4m"],
    [{ bold: true, foreground: 208 }, { foreground: 208 }, "\x1b[22m"],
    [{ bold: true, dim: true, foreground: 208 }, { dim: true, foreground: 208 }, "\x1b[22;2m"],
    [{ foreground: 1, background: 208 }, { background: 208 }, "\x1b[39m"],
    [{ bold: true, italic: true, foreground: 1 }, { blink: true }, "\x1b[0;5m"],
    [{ bold: true, foreground: 1 }, {}, "\x1b[m"],
    [{ standout: true, reverse: true }, { reverse: true }, ""],
    [{ bold: true }, { bold: true, alternateCharset: true }, "\x1b(0"],
    [{ bold: true, alternateCharset: true }, {}, "\x1b[m\x1b(B"],
  ])("goes from %j to %j by %j", (from, to, bytes) => {
    expect(lastChange(penFor(XTERM), from, to)).toBe(bytes);
  });

  it("resets where the entry shows no way to end one attribute", () => {
    const bytes = lastChange(penFor("vt100"), { bold: true, underline: true }, { underline: true });
    expect(bytes).toBe("\x1b[0;4m$<2>");
  });

  it("leaves out what the entry lacks", () => {
    expect(penFor("vt220").to({ italic: true, strikethrough: true, overline: true, bold: true })).toBe(
      "\x1b[1m",
    );
  });

  it("puts at most 16 parameters in a sequence", () => {
    const pen = penFor(XTERM, { COLORTERM: "truecolor" });
    const six = {
      bold: true,
      dim: true,
      italic: true,
      underline: true,
      blink: true,
      reverse: true,
      foreground: "#010203",
      background: "#040506",
    };
    expect(pen.to(six)).toBe("\x1b[1;2;3;4;5;7;38;2;1;2;3;48;2;4;5;6m");
    expect(lastChange(pen, {}, { ...six, invisible: true })).toBe(
      "\x1b[1;2;3;4;5;7;8;38;2;1;2;3m\x1b[48;2;4;5;6m",
    );
  });

  it.each([
    [64, "invisible"],
    [256, "alternateCharset"],
  ])("reads ncv#%i as forbidding only %s", (ncv, attribute) => {
    const style = { invisible: true, alternateCharset: true, foreground: 1 };
    const { [attribute]: _, ...rest } = style;
    expect({ ...penFor(like(XTERM, { ncv })).prepare(style) }).toEqual(rest);
  });

  it("drops what ncv forbids beside colour, and swaps the colours for reverse video", () => {
    const pen = penFor(like(XTERM, { ncv: 2 | 4 }));
    expect(pen.to({ underline: true })).toBe("\x1b[4m");
    expect(pen.to({ underline: true, reverse: true, foreground: 1, background: 4 })).toBe("\x1b[0;34;41m");
  });
});

describe("underlines", () => {
  const styled = () => penFor(like(XTERM, { Smulx: SMULX, Setulc: SETULC }));

  it.each([
    [true, "4"],
    ["single", "4"],
    ["double", "4:2"],
    ["curly", "4:3"],
    ["dotted", "4:4"],
    ["dashed", "4:5"],
  ])("%s is SGR %s with Smulx", (underline, sgr) => {
    expect(styled().to({ underline })).toBe(`\x1b[${sgr}m`);
  });

  it("take a colour with Setulc, and lose it again", () => {
    const pen = styled();
    const curly = { underline: "curly", foreground: 208 };
    pen.to(curly);
    expect(pen.to({ ...curly, underlineColor: "#ff8000" })).toBe("\x1b[58:2::255:128:0m");
    expect(pen.to({ ...curly, underlineColor: "red" })).toBe("\x1b[58:5:1m");
    expect(pen.to({ ...curly, underline: true })).toBe("\x1b[4;59m");
  });

  it("have no colour while there is no line", () => {
    expect(styled().to({ underlineColor: "red" })).toBe("");
  });

  it("are single and uncoloured without those capabilities", () => {
    expect(penFor(XTERM).to({ underline: "curly", underlineColor: "red" })).toBe("\x1b[4m");
  });
});

describe("on other terminals", () => {
  const OWN = { colors: 8, ...named("sgr0 bold rev smso rmso smul rmul smacs rmacs setaf setab op") };
  const [bold, underline, standout, reverse, blink, alternateCharset] = Array(6).fill(true);

  it.each([
    ["uses the entry's strings", {}, {}, { bold, foreground: 1 }, "<setaf 1><bold>"],
    ["ends one attribute", {}, { bold, underline }, { bold }, "<rmul>"],
    [
      "restates after sgr0",
      {},
      { bold, reverse, foreground: 1 },
      { bold, foreground: 1 },
      "<sgr0><setaf 1><bold>",
    ],
    [
      "restates the colour that op takes",
      {},
      { foreground: 1, background: 2 },
      { background: 2 },
      "<op><setab 2>",
    ],
    [
      "restates what a shared exit ends",
      { rmso: "<x>", rmul: "<x>" },
      { standout, underline, alternateCharset },
      { underline, alternateCharset },
      "<x><smul>",
    ],
    ["keeps reverse video that is also standout", { smso: "<rev>" }, { standout, reverse }, { reverse }, ""],
    ["resets where sgr only adds", { sgr: "%?%p3%tR%;%?%p4%tB%;" }, { reverse, blink }, { blink }, "<sgr0>B"],
    ["resets such a terminal to plain", { sgr: "%?%p3%tR%;" }, { reverse }, {}, "<sgr0>"],
    ["spends no cell on a magic cookie", { xmc: 1 }, {}, { bold, foreground: 1 }, "<setaf 1>"],
  ])("%s", (_, changes, from, to, bytes) => {
    expect(lastChange(penFor({ ...OWN, ...changes }), from, to)).toBe(bytes);
  });

  it("reaches an alternate set that is selected by SGR 1", () => {
    expect(penFor({ sgr0: "\x1b[m", smacs: "\x1b[1m", rmacs: "\x1b[m" }).to({ alternateCharset })).toBe(
      "\x1b[1m",
    );
  });

  it("prefers an sgr that resets to a longer op", () => {
    const pen = penFor(like("ansi", { sgr: "\x1b[0;25%?%p6%t;1%;m", op: "\x1b[37m\x1b[40m", AX: undefined }));
    expect(lastChange(pen, { background: 1 }, { foreground: 2 })).toBe("\x1b[0;25m\x1b[32m");
  });

  it("starts no attribute that it could not end", () => {
    expect([penFor(named("bold")).to({ bold }), penFor("dumb").reset()]).toEqual(["", ""]);
  });
});

describe("what it knows of the terminal", () => {
  it("is reset by the next change after invalidate, and at once by reset", () => {
    const pen = penFor(XTERM);
    pen.invalidate();
    expect([pen.current, pen.to({ bold: true })]).toEqual([undefined, "\x1b(B\x1b[m\x1b[1m"]);
    expect([pen.reset(), pen.current.isPlain]).toEqual(["\x1b(B\x1b[m", true]);
  });

  it("can be told", () => {
    const pen = penFor(XTERM);
    pen.assume({ bold: true });
    expect(pen.to({ ...pen.current, italic: true })).toBe("\x1b[3m");
  });

  it("is not changed by cost, which counts padding", () => {
    const pen = new Pen(terminalOf({ bold: "B$<3>", sgr0: "NN" }, { baudRate: 9000 }));
    expect([pen.cost({ bold: true }), pen.cost({}, { bold: true }), pen.cost({})]).toEqual([4, 2, 0]);
  });

  it("does not follow later changes to a style object", () => {
    const [pen, style] = [penFor(XTERM), { bold: true }];
    pen.to(style);
    style.bold = false;
    expect(pen.to(style)).toBe("\x1b[m");
  });
});

describe("two terminals", () => {
  it("keep their own style and colours, though they share an entry", () => {
    const terminal = terminalOf(XTERM);
    const pens = [{}, {}, { NO_COLOR: "1" }].map((env) => new Pen(terminal, { env }));
    expect(pens.map((pen) => pen.to({ bold: true, foreground: 1 }))).toEqual([
      "\x1b[1;31m",
      "\x1b[1;31m",
      "\x1b[1m",
    ]);
  });

  it("are told apart by their strings, not their name", () => {
    expect(["A", "B"].map((bold) => penFor({ bold, sgr0: "N" }).to({ bold: true }))).toEqual(["A", "B"]);
  });

  it("can share a prepared style, which is degraded anew", () => {
    const prepared = penFor(XTERM).prepare({ foreground: "#f00", overline: true });
    expect([{ ...prepared }, Object.isFrozen(prepared)]).toEqual([{ foreground: 196 }, true]);
    expect(penFor("xterm").to(prepared)).toBe("\x1b[31m");
  });

  it("do not share static variables", () => {
    const remembering = { colors: 8, sgr: "S%p6%d%p6%PB", sgr0: "N", setaf: "F%p1%d,%gB%d", setab: "G%p1%d" };
    const [one, other] = [penFor(remembering), penFor(remembering)];
    one.to({ bold: true });
    expect([other.to({ foreground: 2 }), one.to({ bold: true, foreground: 3 })]).toEqual(["F2,0", "F3,1"]);
  });
});

describe("bad input", () => {
  it.each([
    [undefined],
    [null],
    ["bold"],
    [1 << 21],
    [["bold"]],
    [{ underline: "wavy" }],
    [{ bold: true, foreground: 256 }],
  ])("refuses the style %j, and stays as it was", (style) => {
    const pen = penFor(XTERM);
    pen.to({ italic: true });
    for (const method of ["to", "prepare", "cost", "assume"])
      expect(() => pen[method](style)).toThrow(INVALID);
    expect(pen.to({ italic: true })).toBe("");
  });

  it.each([
    [{ maxColors: -1 }],
    [{ maxColors: "256" }],
    [{ maxColors: Number.NaN }],
    [{ env: "TERM=xterm" }],
    [{ env: null }],
    [null],
    [256],
  ])("refuses the options %j", (options) => {
    expect(() => new Pen(terminalOf(XTERM), options)).toThrow(INVALID);
  });

  it("refuses what is no terminal", () => {
    for (const terminal of [undefined, XTERM, terminalOf(XTERM).entry])
      expect(() => new Pen(terminal)).toThrow(INVALID);
  });
});

it("says GNU screen's standout again after SGR 22, which ends it there", () => {
  const style = { standout: true, foreground: 208 };
  expect(lastChange(penFor("screen-256color"), { ...style, bold: true }, style)).toBe("\x1b[22;3m");
});
