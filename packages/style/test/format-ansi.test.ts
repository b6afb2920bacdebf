import fc from "fast-check";
import { expect, test } from "vitest";
import { formatAnsi, parseAnsi } from "../src/index.ts";

const on = fc.constant(true);
const color = fc.oneof(fc.nat(255), fc.stringMatching(/^#[0-9a-f]{6}$/));
const anyStyle = fc.record(
  {
    bold: on,
    dim: on,
    italic: on,
    underline: fc.constantFrom(true, "double", "curly", "dotted", "dashed"),
    blink: on,
    reverse: on,
    invisible: on,
    strikethrough: on,
    overline: on,
    foreground: color,
    background: color,
    underlineColor: color,
    link: fc.webUrl(),
  },
  { requiredKeys: [], noNullPrototype: true },
);

/** Each character with its style, so that it does not matter where spans are divided. */
const characters = (spans) => spans.flatMap(({ text, style }) => [...text].map((one) => [one, style]));

test("parseAnsi gives back what was formatted, which ends plain", () => {
  const span = fc.record({ text: fc.constantFrom("", "a", "日本", "two\nlines", "\t$<5>"), style: anyStyle });
  fc.assert(
    fc.property(fc.array(span), (spans) => {
      const parsed = parseAnsi(`${formatAnsi(spans)}.`);
      expect(characters(parsed)).toEqual(characters([...spans, { text: ".", style: {} }]));
    }),
  );
});

test("no sequence has more parameters than the Linux console keeps", () => {
  fc.assert(
    fc.property(anyStyle, (style) => {
      const lists = formatAnsi([{ text: "a", style: { ...style, link: "" } }]).split("\x1b");
      expect(Math.max(...lists.map((list) => list.split(/[;:]/).length))).toBeLessThanOrEqual(16);
    }),
  );
});

test("it writes what chalk writes", () => {
  expect(formatAnsi([{ text: "a", style: { foreground: "red" } }, { text: "b" }])).toBe("\x1b[31ma\x1b[39mb");
  expect(formatAnsi([{ text: "a", style: { standout: true } }])).toBe("\x1b[7ma\x1b[27m");
});

test("text and links stay text", () => {
  expect(formatAnsi([{ text: "\x1b[2J\r\x9b\r\n" }])).toBe("^[[2J^M~[\r\n");
  expect(formatAnsi([{ text: "a", style: { link: "x\x1b\\\x07" } }])).toBe(
    "\x1b]8;;x%1B\\%07\x1b\\a\x1b]8;;\x1b\\",
  );
});

test.each([["text"], [["text"]], [[{ text: "a", style: { foreground: "orange" } }]]])(
  "%j is refused",
  (spans) => {
    expect(() => formatAnsi(spans)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
  },
);
