import fc from "fast-check";
import { expect, test } from "vitest";
import { layout, textWidth, truncate, wrap } from "../src/index.ts";

test.each([
  ["a soft break", "abcd", 2, {}, "0,0 0,1 1,0 1,1 1,2"],
  ["dropped spaces", "ab  c", 3, {}, "0,0 0,1 0,2 0,2 1,0 1,1"],
  ["a dropped indent", "a\n  bc", 2, {}, "0,0 0,1 1,0 1,0 1,0 1,1 1,2"],
  ["line ends", "a\r\n\n", 2, {}, "0,0 0,1 0,1 1,0 2,0"],
  ["a hanging indent", "ab c", 3, { hangingIndent: 2 }, "0,0 0,1 0,2 1,2 1,3"],
  ["graphemes and a tab", "की😀\ta", 20, {}, "0,0 0,0 0,2 0,2 0,4 0,8 0,9"],
])("places each index of a text with %s", (_, text, columns, options, positions) => {
  const { positionOf } = layout(text, columns, options);
  const found = Array.from({ length: text.length + 1 }, (_, index) => positionOf(index));
  expect(found.map(({ row, column }) => `${row},${column}`).join(" ")).toBe(positions);
});

test("finds the index in each cell, and the nearest one outside the text", () => {
  const { lines, indexAt, positionOf } = layout("日本語 की a", 5, { hangingIndent: 1 });
  expect(lines).toEqual(["日本", " 語", " की a"]);
  expect([-1, 0, 1, 2, 3].map((row) => [0, 1, 2, 3, 4, 5].map((column) => indexAt(row, column)))).toEqual([
    [0, 0, 1, 1, 1, 1],
    [0, 0, 1, 1, 1, 1],
    [2, 2, 2, 3, 3, 3],
    [4, 4, 4, 6, 7, 8],
    [4, 4, 4, 6, 7, 8],
  ]);
  expect([positionOf(-1), positionOf(99)]).toEqual([
    { row: 0, column: 0 },
    { row: 2, column: 5 },
  ]);
});

const RUNS = { seed: 1, numRuns: 1000 };
const anyText = fc
  .array(fc.constantFrom(..."ab   \t\n日本。「한की्●😀🇯\u200b\u200d\u0301\u0600"), {
    maxLength: 30,
    size: "max",
  })
  .map((parts) => parts.join(""));
const someColumns = fc.integer({ min: 3, max: 12 });
const anyOptions = fc.record({
  hangingIndent: fc.nat(2),
  keepSpaces: fc.boolean(),
  ambiguousWidth: fc.constantFrom(1, 2),
  breakLongWords: fc.boolean(),
});

test("an index that is found on a row is placed on that row, at or before the column", () => {
  const property = fc.property(anyText, someColumns, anyOptions, (text, columns, options) => {
    const { lines, indexAt, positionOf } = layout(text, columns, options);
    expect(lines).toEqual(wrap(text, columns, options));
    return lines.every((_, row) =>
      [2, 3, 5, 20].every((column) => {
        const position = positionOf(indexAt(row, column));
        return position.row === row && position.column <= column;
      }),
    );
  });
  fc.assert(property, RUNS);
});

test("wrapping drops only blanks, and with keepSpaces nothing", () => {
  const property = fc.property(anyText, someColumns, anyOptions, (text, columns, options) => {
    const dropped = options.keepSpaces ? /\n/g : /[\s\u200b]/g;
    const lines = wrap(text, columns, { ...options, hangingIndent: 0 });
    expect(lines.join("").replace(dropped, "")).toBe(text.replace(dropped, ""));
  });
  fc.assert(property, RUNS);
});

test("truncated text fits, wherever it is cut and however its cursor moves", () => {
  const moving = fc.array(fc.oneof(anyText, fc.constantFrom(..."\b\r\x1b"))).map((parts) => parts.join(""));
  const position = fc.constantFrom("start", "middle", "end");
  const property = fc.property(moving, fc.nat(20), position, (text, columns, position) => {
    const options = { ellipsis: "…", position, ambiguousWidth: 2 } as const;
    return textWidth(truncate(text, columns, options), options) <= columns;
  });
  fc.assert(property, RUNS);
});
