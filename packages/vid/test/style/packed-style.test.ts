import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { A_BOLD, A_ITALIC, A_UNDERLINE, PackedStyle, rgb } from "../../src/index.ts";
import { INVALID, like, named, penFor } from "./terminals.ts";

const { WORDS, ATTRIBUTES, COLOR, SHAPE, LINES, pack, unpack } = PackedStyle;
const TRUECOLOR = { COLORTERM: "truecolor" };

function packed(style) {
  const words = new Int32Array(WORDS);
  pack(style, words, 0);
  return words;
}

const channel = fc.nat(255);
const color = fc.oneof(
  fc.integer({ min: -1, max: 255 }),
  fc.constantFrom("default", "red", "brightBlack", "#f80", "#F80", "#FF8800"),
  fc.tuple(channel, channel, channel).map((channels) => rgb(...channels)),
);
const FLAGS =
  "bold dim italic blink reverse standout invisible strikethrough overline protect alternateCharset";
const anyStyle = fc.record(
  {
    ...Object.fromEntries(FLAGS.split(" ").map((flag) => [flag, fc.constant(true)])),
    underline: fc.constantFrom(true, "double", "curly", "dotted", "dashed"),
    foreground: color,
    background: color,
    underlineColor: color,
  },
  { requiredKeys: [], noNullPrototype: true },
);
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1 });

describe("a packed style", () => {
  it("is all zeros when plain, and comes back as it was written", () => {
    expect([...packed({ bold: false, foreground: undefined })]).toEqual([0, 0, 0, 0]);
    holds(anyStyle, (style) => void expect(unpack(packed(style), 0)).toEqual(style));
  });

  it("keeps each part under its mask", () => {
    expect(packed({ bold: true, italic: true, underline: true })[0]).toBe(A_BOLD | A_ITALIC | A_UNDERLINE);
    expect(packed({ italic: true })[0] & ~ATTRIBUTES).toBe(0);
    const last = packed({
      underline: "curly",
      overline: true,
      strikethrough: true,
      underlineColor: "#FFF",
    })[3];
    expect(
      [COLOR, SHAPE, LINES].map((mask) => unpack(Int32Array.of(A_UNDERLINE, 0, 0, last & mask), 0)),
    ).toEqual([
      { underline: true, underlineColor: "#FFF" },
      { underline: "curly" },
      { underline: true, overline: true, strikethrough: true },
    ]);
  });

  it("is left as it was by a bad style", () => {
    const words = Int32Array.of(1, 2, 3, 4);
    for (const style of [
      { bold: true, background: "#12345g" },
      { foreground: "#１２３" },
      { link: 7 },
      null,
    ]) {
      expect(() => pack(style, words, 0)).toThrow(INVALID);
    }
    expect([...words]).toEqual([1, 2, 3, 4]);
  });

  it("takes chalk's names", () => {
    const names = ["gray", "grey", "blackBright", "redBright", "whiteBright"];
    const pen = penFor("xterm-256color");
    expect(names.map((foreground) => pen.prepare({ foreground }).foreground)).toEqual([8, 8, 8, 9, 15]);
  });
});

describe.each([
  ["xterm-256color", TRUECOLOR],
  ["xterm-256color", {}],
  ["xterm-direct", {}],
  ["rxvt-unicode", {}],
  ["linux", {}],
  ["vt100", {}],
  [{ ...named("bold rev smul sgr0 op setaf setab"), colors: 8, ncv: 4 }, {}],
])("on %j with %j", (source, env) => {
  it("encode sends what to does, or leaves it to that", () => {
    const [byWords, byStyle] = [penFor(source, env), penFor(source, env)];
    const bytes = new Uint8Array(256);
    holds(anyStyle, fc.boolean(), (style, isDegraded) => {
      const words = packed(style);
      if (isDegraded) byWords.degrade(words, 0);
      const end = byWords.encode(words, 0, bytes, 3);
      const wanted = byStyle.to(style);
      expect(end < 0).toBe(wanted.includes("$<"));
      expect(end < 0 ? byWords.to(unpack(words, 0)) : String.fromCharCode(...bytes.subarray(3, end))).toBe(
        wanted,
      );
    });
  });

  it("degrade gives what prepare does, and nothing more the second time", () => {
    const pen = penFor(source, env);
    holds(anyStyle, (style) => {
      const words = packed(style);
      words[0] |= 300;
      for (let time = 0; time < 2; time++) {
        pen.degrade(words, 0);
        expect(words).toEqual(packed(pen.prepare(style)));
      }
    });
  });
});

it("encode stays as it is without room, and resets from an unknown state", () => {
  const pen = penFor("xterm-256color", TRUECOLOR);
  const words = packed({ foreground: "#010a64", background: "#ff0000" });
  const wanted = "\x1b[38;2;1;10;100;48;2;255;0;0m";
  expect(pen.encode(words, 0, new Uint8Array(wanted.length - 1), 0)).toBe(-1);
  expect(pen.encode(words, 0, new Uint8Array(wanted.length), 0)).toBe(wanted.length);
  pen.invalidate();
  const bytes = new Uint8Array(64);
  const end = pen.encode(words, 0, bytes, 0);
  expect(String.fromCharCode(...bytes.subarray(0, end))).toBe(`\x1b(B\x1b[m${wanted}`);
});

it.each([
  ["xterm-256color", { bold: true, foreground: 1, background: 4 }, { background: 4 }, true],
  ["xterm-256color", { underline: true, foreground: 1 }, { underline: true, foreground: 1 }, false],
  ["xterm-256color", { reverse: true, foreground: 1 }, { reverse: true, foreground: 1 }, false],
  [like("xterm", { bce: undefined }), { foreground: 1, background: 4 }, { background: 4 }, false],
  [like("xterm", { ncv: 4 }), { reverse: true, foreground: 1 }, { background: 1 }, true],
  [like("xterm", { bold: "\x1b[7m", sgr: undefined }), { bold: true }, { bold: true }, false],
])("a blank shows only part of a style (%#)", (source, style, shown, isErasable) => {
  const words = packed(style);
  expect([penFor(source).degradeBlank(words, 0), unpack(words, 0)]).toEqual([isErasable, shown]);
});
