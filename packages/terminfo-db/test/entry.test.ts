import { describe, expect, it } from "vitest";
import * as db from "../src/index.ts";

const { createEntry, Terminal } = db;
const invalid = expect.objectContaining({ code: "INVALID_ARGUMENT" });

describe("Entry", () => {
  const entry = createEntry("t|t2|t3|a test", {
    am: true,
    bw: false,
    max_colors: 8,
    cup: "<%p1%d>",
    Tc: true,
  });

  it("splits the name field", () => {
    expect([entry.name, entry.aliases, entry.description]).toEqual(["t", ["t2", "t3"], "a test"]);
  });

  it("reads a description as UTF-8, or else as Latin-1", () => {
    expect(createEntry("t|caf\xc3\xa9").description).toBe("café");
    expect(createEntry("t|caf\xe9").description).toBe("café");
  });

  it("answers to short, long and extended names", () => {
    expect([entry.flag("am"), entry.flag("auto_right_margin"), entry.flag("Tc")]).toEqual([true, true, true]);
    expect([entry.number("colors"), entry.string("cursor_address")]).toEqual([8, "<%p1%d>"]);
  });

  it("has nothing under other names, or under a name of another kind", () => {
    for (const name of ["bw", "colors", "constructor", "__proto__", ""]) expect(entry.flag(name)).toBe(false);
    for (const name of ["am", "toString"])
      expect([entry.number(name), entry.string(name)]).toEqual([undefined, undefined]);
  });

  it("offers the capabilities as properties", () => {
    expect(entry.caps).toMatchObject({
      am: true,
      bw: false,
      colors: 8,
      max_colors: 8,
      cup: "<%p1%d>",
      Tc: true,
    });
    expect([entry.caps.lines, entry.caps.AX]).toEqual([undefined, undefined]);
  });

  it("derives one entry from another", () => {
    const derived = createEntry("d", [...entry.capabilities(), { kind: "flag", name: "Tc", value: null }]);
    expect([derived.flag("am"), derived.flag("Tc"), derived.isCancelled("Tc")]).toEqual([true, false, true]);
  });

  it.each([{ bel: "€" }, { bel: "\0" }, { cols: -1 }, { cols: 1.5 }, { cols: 2 ** 31 }, { "": true }])(
    "refuses %j, which cannot be stored",
    (values) => {
      expect(() => createEntry("t", values)).toThrow(invalid);
    },
  );
});

describe("the name arrays", () => {
  it("have ncurses' lengths and order", () => {
    const shape = (names) => [names.length, names[0], names.at(-1)];
    expect([db.boolnames, db.boolcodes, db.boolfnames].map(shape)).toEqual([
      [44, "bw", "OTxr"],
      [44, "bw", "xr"],
      [44, "auto_left_margin", "return_does_clr_eol"],
    ]);
    expect([db.numnames, db.numcodes, db.numfnames].map(shape)).toEqual([
      [39, "cols", "OTkn"],
      [39, "co", "kn"],
      [39, "columns", "number_of_function_keys"],
    ]);
    expect([db.strnames, db.strcodes, db.strfnames].map(shape)).toEqual([
      [414, "cbt", "box1"],
      [414, "bt", "bx"],
      [414, "back_tab", "box_chars_1"],
    ]);
  });
});

describe("Terminal", () => {
  const entry = createEntry("t", { lines: 30, cols: 100 });
  const size = ({ lines, columns }) => [lines, columns];

  it("takes its size from the options, the entry, or 24 by 80", () => {
    expect(size(new Terminal(entry, { lines: 5, columns: 0 }))).toEqual([5, 100]);
    expect(size(new Terminal(createEntry("t")))).toEqual([24, 80]);
  });

  it("has a rate of 0 off a tty, until one is assigned", () => {
    const terminal = new Terminal(entry, { fd: 999 });
    expect(terminal.baudRate).toBe(0);
    terminal.baudRate = 9600;
    expect(terminal.baudRate).toBe(9600);
  });

  it("refuses nonsense", () => {
    expect(() => new Terminal("xterm")).toThrow(invalid);
    expect(() => new Terminal(entry, 1)).toThrow(invalid);
    expect(() => new Terminal(entry, { columns: "100" })).toThrow("of type string");
    expect(() => new Terminal(entry, { lines: -1 })).toThrow(invalid);
    expect(() => new Terminal(entry, { baudRate: Number.NaN })).toThrow(invalid);
  });
});
