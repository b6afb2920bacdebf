import { describe, expect, test } from "vitest";
import { textWidth, truncate, wrap } from "../src/index.ts";

const FAMILY = "👨\u200d👩\u200d👧\u200d👦";

describe("textWidth", () => {
  test.each([
    ["", 0],
    ["plain", 5],
    ["e\u0301\u0323", 1],
    ["\u0301", 0],
    ["日本語ｶ𠮷", 9],
    ["한".normalize("NFD"), 2],
    ["┌─▀┐", 4],
    [`${FAMILY}👍🏽🇯🇵❤\ufe0f1\ufe0f\u20e3`, 10],
    ["🇯🇵🇺", 3],
    ["\ud800\u2028", 2],
    ["\x1b[1m", 5],
    ["\0\x7f\x9b", 6],
    ["a\tb", 9],
    ["12345678\t", 16],
    ["one\nthree\r\nto", 5],
    ["100%\r5%", 4],
    ["\b\bab\bcd", 3],
  ])("of %j is %i", (text, columns) => {
    expect(textWidth(text)).toBe(columns);
    expect(textWidth(text.split("").map((unit) => ({ text: unit })))).toBe(columns);
  });
});

describe("truncate", () => {
  test.each([
    ["hello", 5, "…", "hello"],
    ["hello!", 5, "…", "hell…"],
    ["hello!", 5, undefined, "hello"],
    ["hello!", 3, "...", "..."],
    ["hello!", 2, "...", "he"],
    ["hello", 0, "…", ""],
    ["hello", Infinity, "…", "hello"],
    ["日本語", 5, undefined, "日本"],
    ["日本語", 4, "…", "日…"],
    ["e\u0301e\u0301", 1, undefined, "e\u0301"],
    [FAMILY + FAMILY, 3, "…", `${FAMILY}…`],
    ["a\x1bb", 2, undefined, "a"],
    ["a\tb", 8, "…", "a…"],
    ["first\r\nok\nthird\n", 3, "…", "fi…\r\nok\nth…\n"],
  ])("cuts %j to %d with %j", (text, columns, ellipsis, expected) => {
    expect(truncate(text, columns, { ellipsis })).toBe(expected);
  });

  test("keeps what spans carry, and styles the ellipsis as what it stands for", () => {
    const spans = [
      { text: "ab", style: 1, id: "x" },
      { text: "cdef", style: 2, id: "y" },
    ];
    expect(truncate(spans, 3, { ellipsis: "…" })).toEqual([spans[0], { text: "…", style: 2, id: "y" }]);
    expect(truncate(spans, 3)).toEqual([spans[0], { text: "c", style: 2, id: "y" }]);
    expect(truncate(spans, 6)).toEqual(spans);
  });

  test("takes or leaves the whole of a cluster that lies across spans", () => {
    const spans = [{ text: "a❤" }, { text: "\ufe0fb" }];
    expect(truncate(spans, 2)).toEqual([{ text: "a" }]);
    expect(truncate(spans, 3)).toEqual([{ text: "a❤" }, { text: "\ufe0f" }]);
  });
});

describe("wrap", () => {
  test.each([
    ["", 5, [""]],
    ["the quick brown fox", 9, ["the quick", "brown fox"]],
    ["one   two", 4, ["one", "two"]],
    ["  a  b  ", 8, ["  a  b  "]],
    ["one     ", 4, ["one"]],
    ["        ", 4, [""]],
    ["a\n\nb\r\n", 4, ["a", "", "b", ""]],
    ["a unbreakable b", 5, ["a", "unbre", "akabl", "e b"]],
    ["    hello", 7, ["hello"]],
    ["  日本語の文章", 6, ["  日本", "語の文", "章"]],
    ["a\tb\tc", 9, ["a\tb", "c"]],
    ["\tword", 3, ["wor", "d"]],
    ["a 10\xa0kg", 5, ["a", "10\xa0kg"]],
    ["ab \u0301c", 3, ["ab \u0301", "c"]],
    [`a${FAMILY}${FAMILY}`, 4, [`a${FAMILY}`, FAMILY]],
    ["a語 b", 1, ["a", "語", "b"]],
    ["long line\nx", Infinity, ["long line", "x"]],
  ])("breaks %j at %d", (text, columns, lines) => {
    expect(wrap(text, columns)).toEqual(lines);
  });

  test.each([
    ["one two  three", 4, ["one ", "two ", " thr", "ee"]],
    ["123456789\tx", 10, ["123456789", "x"]],
    ["1234567890\tx", 10, ["1234567890", "\tx"]],
  ])("fills the lines with %j at %i", (text, columns, lines) => {
    expect(wrap(text, columns, { breakAt: "characters" })).toEqual(lines);
  });

  test("keeps a word whole across spans", () => {
    const spans = [
      { text: "an un", style: "plain" },
      { text: "", style: "none" },
      { text: "done\n\nx", style: "bold" },
    ];
    expect(wrap(spans, 7)).toEqual([
      [{ text: "an", style: "plain" }],
      [
        { text: "un", style: "plain" },
        { text: "done", style: "bold" },
      ],
      [],
      [{ text: "x", style: "bold" }],
    ]);
  });
});

test.each([
  () => textWidth(undefined as never),
  () => textWidth(["a"] as never),
  () => truncate("a", -1),
  () => truncate("a", 1.5),
  () => truncate("a", "3" as never),
  () => truncate("a", 1, { ellipsis: "\t" }),
  () => truncate("a", 1, { ellipsis: "\ufe0f" }),
  () => truncate("a", 1, { ellipsis: true as never }),
  () => wrap("a", 0),
  () => wrap("a", Number.NaN),
  () => wrap("a", 1, { breakAt: "words" as never }),
])("refuses %s", (call) => {
  expect(call).toThrow(expect.objectContaining({ name: "TextError", code: "INVALID_ARGUMENT" }));
});
