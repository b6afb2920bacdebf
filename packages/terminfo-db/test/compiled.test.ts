import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  boolnames,
  createEntry,
  encodeEntry,
  numnames,
  parseEntry,
  strnames,
  TerminfoError,
} from "../src/index.ts";

const hex = (text) => new Uint8Array(Buffer.from(text.replace(/\s/g, ""), "hex"));

// The example of term(5).
const ADM3A = hex(`
  1a01 1000 0200 0300 8200 3100 ${Buffer.from("adm3a|lsi adm3a\0").toString("hex")} 0001 5000 ffff 1800
  ffff 0000 0200 ffff ffff 0400 ffff ffff ffff ffff 0a00 2500 2700 ffff 2900 ffff ffff 2b00 ffff 2d00
  ${"ffff".repeat(109)} 2f00
  0700 0d00 1a24 3c31 3e00 1b3d 2570 3125 7b33 327d 252b 2563 2570 3225 7b33 327d 252b 2563 00
  0a00 1e00 0800 0c00 0b00 0a00`);

// What ncurses' tic -x makes of: t|test, am, cols#80, lines@, colors#0x1000000, bel=\351, cr@, AX, U8#1, Ms=x, E3@,
const EXTENDED = hex(`
  1e02070002000e0003000200747c7465 73740000010050000000fffffffffeff ffffffffffffffffffffffffffffffff
  ffffffffffffffffffffffffffffffff ffffffffffffffffffff00000001ffff 0000feffe90001000100020005000e00
  010001000000feff0000000003000600 090078004158005538004533004d7300`);

function faultOf(bytes) {
  try {
    parseEntry(bytes);
  } catch (error) {
    return error;
  }
}

function patched(bytes, offset, ...values) {
  const copy = bytes.slice();
  copy.set(values, offset);
  return copy;
}

describe("parseEntry", () => {
  it("decodes the adm3a of the manual page", () => {
    const entry = parseEntry(ADM3A);
    expect([entry.name, entry.aliases, entry.description]).toEqual(["adm3a", [], "lsi adm3a"]);
    expect(Object.fromEntries(entry.capabilities().map(({ name, value }) => [name, value]))).toEqual({
      am: true,
      cols: 80,
      lines: 24,
      bel: "\x07",
      clear: "\x1a$<1>",
      cr: "\r",
      cub1: "\b",
      cud1: "\n",
      cuf1: "\f",
      cup: "\x1b=%p1%{32}%+%c%p2%{32}%+%c",
      cuu1: "\v",
      home: "\x1e",
      ind: "\n",
    });
  });

  it("decodes 32-bit numbers, 8-bit strings, cancels and the extended section", () => {
    const entry = parseEntry(EXTENDED);
    expect([entry.number("colors"), entry.string("bel")]).toEqual([0x1000000, "\xe9"]);
    expect([entry.flag("AX"), entry.number("U8"), entry.string("Ms")]).toEqual([true, 1, "x"]);
    expect([entry.number("lines"), entry.string("cr"), entry.string("E3")]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(["lines", "cr", "E3", "it", "cols"].map((name) => entry.isCancelled(name))).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
  });

  it("reads a view into a larger buffer", () => {
    const buffer = new Uint8Array(ADM3A.length + 3);
    buffer.set(ADM3A, 3);
    expect(parseEntry(buffer.subarray(3)).string("home")).toBe("\x1e");
  });

  it("keeps capabilities beyond those that we know", () => {
    const bytes = hex(
      `1a01 0200 3200 2800 a401 0200 7800 ${"01".repeat(50)} ${"0700".repeat(40)} ${"0000".repeat(420)} 6100`,
    );
    const entry = parseEntry(bytes);
    expect(entry.capabilities()).toHaveLength(boolnames.length + numnames.length + strnames.length);
    expect(parseEntry(encodeEntry(entry)).sections.string.standard).toHaveLength(420);
  });

  it.each([
    ["header", 0, patched(ADM3A, 0, 0x1b)],
    ["header", 4, patched(ADM3A, 4, 0xff, 0xff)],
    ["names", 12, patched(ADM3A, 27, 0x41)],
    ["booleans", 29, patched(ADM3A, 29, 9)],
    ["numbers", 30, patched(ADM3A, 30, 0xf0, 0xff)],
    ["strings", 38, patched(ADM3A, 38, 0x31)],
    ["strings", 36, ADM3A.subarray(0, 100)],
    ["string table", 296, ADM3A.subarray(0, 300)],
    ["extended header", 346, Uint8Array.of(...ADM3A, 0, 1, 0)],
  ])("names the section (%s) and offset (%i) of a fault", (section, offset, bytes) => {
    expect(faultOf(bytes)).toMatchObject({ code: "CORRUPT", section, offset });
    expect(faultOf(bytes).message).toContain(`${section}, offset ${offset}`);
  });

  it("refuses every truncation", () => {
    for (let length = 0; length < ADM3A.length; length++) {
      expect(faultOf(ADM3A.subarray(0, length))).toBeInstanceOf(TerminfoError);
    }
  });

  it("refuses what is not bytes", () => {
    expect(faultOf("xterm").code).toBe("INVALID_ARGUMENT");
  });
});

describe("encodeEntry", () => {
  it("gives back the bytes of ncurses", () => {
    expect(encodeEntry(parseEntry(ADM3A))).toEqual(ADM3A);
    expect(encodeEntry(parseEntry(EXTENDED))).toEqual(EXTENDED);
  });

  it("takes 32,768 bytes and no more, and so does parseEntry", () => {
    // A 12-byte header, "x" and its NUL, one offset, and the string's NUL.
    const withSize = (size) => createEntry("x", { cbt: "a".repeat(size - 17) });
    const largest = encodeEntry(withSize(32_768));
    expect(largest).toHaveLength(32_768);
    expect(parseEntry(largest).string("cbt")).toHaveLength(32_751);
    expect(() => encodeEntry(withSize(32_769))).toThrow(expect.objectContaining({ code: "TOO_LARGE" }));
    expect(faultOf(Uint8Array.of(...largest, 0)).code).toBe("TOO_LARGE");
  });

  it("round-trips random entries", () => {
    const bytes = (minLength) =>
      fc.string({
        unit: fc.integer({ min: 1, max: 255 }).map((code) => String.fromCharCode(code)),
        minLength,
      });
    const capability = (kind, names, value) =>
      fc.record({
        kind: fc.constant(kind),
        name: fc.oneof(fc.constantFrom(...names), bytes(1)),
        value: fc.oneof(value, fc.constantFrom(null, undefined)),
      });
    const capabilities = fc.array(
      fc.oneof(
        capability("flag", boolnames, fc.constant(true)),
        capability("number", numnames, fc.oneof(fc.nat(32_767), fc.nat())),
        capability("string", strnames, bytes(0)),
      ),
      { maxLength: 60 },
    );
    const property = fc.property(bytes(1), capabilities, (names, list) => {
      const entry = createEntry(names, list);
      const decoded = parseEntry(encodeEntry(entry));
      expect(decoded.names).toBe(names);
      expect(decoded.capabilities()).toEqual(entry.capabilities());
      expect(encodeEntry(decoded)).toEqual(encodeEntry(entry));
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});
