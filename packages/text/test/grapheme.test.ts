import { expect, test } from "vitest";
import { graphemeAfter, graphemeBefore } from "../src/index.ts";

test.each([
  ["letters and line ends", ["a", "\r\n", "\n", "\u0301", "e\u0301"]],
  ["vowel signs and conjuncts", ["कि", "स्ते", "क्\u200c", "ष"]],
  ["Hangul", ["\u1112\u1161\u11ab", "하\u1161", "한", "\u1161"]],
  ["a prefix and a zero-width space", ["a", "\u06001", "\u200b", "b"]],
  ["emoji", ["👩🏽\u200d💻", "a\u200d", "💻", "🇯🇵", "🇺"]],
  ["lone surrogates", ["\udc00", "\ud800", "😀"]],
  ["long runs of flags", [...Array(40).fill("🇯🇵"), "🇺", "a", ...Array(40).fill("🇯🇵")]],
])("finds the boundaries from every index in %s", (_, graphemes) => {
  const text = graphemes.join("");
  let start = 0;
  for (const { length } of graphemes) {
    for (let offset = 0; offset < length; offset++) {
      expect(graphemeAfter(text, start + offset)).toBe(start + length);
      expect(graphemeBefore(text, start + offset + 1)).toBe(start);
    }
    start += length;
  }
});

test("a run of flags in one text says nothing of the next text", () => {
  expect(graphemeBefore("🇯🇵".repeat(40), 160)).toBe(156);
  expect(graphemeBefore(`ab${"🇯🇵".repeat(39)}🇯`, 160)).toBe(158);
});

test("stops at the ends of the text", () => {
  expect([-1, 0, 3, Infinity].map((index) => graphemeBefore("ab", index))).toEqual([0, 0, 2, 2]);
  expect([-1, 0, 2, 3].map((index) => graphemeAfter("ab", index))).toEqual([0, 1, 2, 2]);
});
