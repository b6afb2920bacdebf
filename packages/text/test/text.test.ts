import { describe, expect, test } from "vitest";
import {
  ClusterReader,
  graphemeAfter,
  graphemeBefore,
  layout,
  textWidth,
  truncate,
  wrap,
} from "../src/index.ts";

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

test("textWidth can be given to Array.map", () => {
  expect(["●", "●", "●"].map(textWidth)).toEqual([1, 1, 1]);
});

test("ambiguous characters take two columns on request, and marks still take none", () => {
  const wide = { ambiguousWidth: 2 } as const;
  const texts = ["● → a", "┌─┐", "é", "e\u0301", "я\u0301", "ñ", "\xad", "語", "♥\ufe0f", "\ud800"];
  expect(texts.map((text) => textWidth(text, wide))).toEqual([7, 6, 2, 1, 2, 1, 1, 2, 2, 2]);
  expect(truncate("abcdef", 4, { ellipsis: "…" })).toBe("abc…");
  expect(truncate("abcdef", 4, { ellipsis: "…", ...wide })).toBe("ab…");
  expect(wrap("● ● ●", 5, wide)).toEqual(["● ●", "●"]);
  expect(layout("●a", 5, wide).positionOf(1)).toEqual({ row: 0, column: 2 });
});

describe("truncate", () => {
  test.each([
    ["abcdefgh", 5, "…efgh", "ab…gh"],
    ["abcdefgh", 4, "…fgh", "ab…h"],
    ["abcdefgh", 1, "…", "…"],
    ["abcdefgh", 0, "", ""],
    ["日本語の文章", 7, "…の文章", "日…文章"],
    ["किताबें", 3, "…बें", "…बें"],
    ["abcde\r\nok\nfghij", 3, "…de\r\nok\n…ij", "a…e\r\nok\nf…j"],
    ["abcdefghij\tk", 9, "…efghij\tk", "abcd…ij\tk"],
    ["abc\t\u0301de", 5, "…de", "ab…de"],
  ])("cuts %j to %i at the start and in the middle", (text, columns, start, middle) => {
    expect(truncate(text, columns, { ellipsis: "…", position: "start" })).toBe(start);
    expect(truncate(text, columns, { ellipsis: "…", position: "middle" })).toBe(middle);
  });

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
    ["की", 1, undefined, ""],
    ["ｶﾞ", 1, undefined, ""],
    ["नमस्ते", 3, undefined, "नम"],
    ["ab\u200bc", 2, undefined, "ab\u200b"],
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
    expect(truncate([{ text: "aक" }, { text: "ी" }], 2)).toEqual([{ text: "a" }]);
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
    ["well-known/path 😀😀😀", 5, ["well-", "known", "/path", "😀😀", "😀"]],
    ["a well-known", 10, ["a", "well-known"]],
    ["ab 😀😀", 5, ["ab", "😀😀"]],
    ["quoi ?", 5, ["quoi", "?"]],
    ["किताब", 3, ["कि", "ताब"]],
    ["aकीb", 1, ["a", "की", "b"]],
    ["ab \u093ec", 4, ["ab \u093e", "c"]],
    ["น้ำน้ำ", 3, ["น้ำ", "น้ำ"]],
    ["请先运行npm install命令", 10, ["请先运行", "npm", "install命", "令"]],
    ["こんにちは。", 10, ["こんにち", "は。"]],
    ["あい「うえ」", 6, ["あい", "「う", "え」"]],
    ["あいちょっと", 8, ["あい", "ちょっと"]],
    ["あコーヒー", 8, ["あコー", "ヒー"]],
    ["a 日本語", 6, ["a 日本", "語"]],
    ["日本(abc)語", 7, ["日本", "(abc)語"]],
    ["約100%です", 5, ["約", "100%", "です"]],
    ["日本語 。", 6, ["日本", "語 。"]],
    ["語 。", 2, ["語", "。"]],
    ["abcdef。", 6, ["abcde", "f。"]],
    ["a 葛\u{e0100}npm", 5, ["a 葛\u{e0100}", "npm"]],
    ["あ日\u2060本", 4, ["あ", "日\u2060本"]],
    ["모든 인간은 자유", 8, ["모든", "인간은", "자유"]],
    ["이 「법」은", 9, ["이", "「법」은"]],
    ["one\u200btwo", 5, ["one\u200b", "two"]],
    ["one \u200btwo", 3, ["one", "two"]],
    ["\u200babcd", 3, ["\u200babc", "d"]],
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

  test.each([
    ["see https://a.b/c now", 6, { breakLongWords: false }, ["see", "https://a.b/c", "now"]],
    ["見る https://a.b/日本語。次へ", 6, { breakLongWords: false }, ["見る", "https://a.b/日本語。", "次へ"]],
    ["  abcdefg日本", 4, { breakLongWords: false }, ["  abcdefg", "日本"]],
    ["- one two six\n- x", 6, { hangingIndent: 2 }, ["- one", "  two", "  six", "- x"]],
    ["abcdefg", 3, { hangingIndent: 1, breakAt: "characters" }, ["abc", " de", " fg"]],
    ["12345678 a\tb", 9, { hangingIndent: 7 }, ["12345678", "       a", "       b"]],
    ["one two   six", 5, { keepSpaces: true }, ["one ", "two  ", " six"]],
    ["one two", 3, { keepSpaces: true }, ["one", " ", "two"]],
    ["     ", 2, { keepSpaces: true }, ["  ", "  ", " "]],
    ["a\tb", 4, { keepSpaces: true, breakAt: "characters" }, ["a", "\t", "b"]],
  ] as const)("breaks %j at %i with %j", (text, columns, options, lines) => {
    expect(wrap(text, columns, options)).toEqual(lines);
  });

  test("gives a hanging indent no style", () => {
    expect(wrap([{ text: "a b", style: "underline" }], 2, { hangingIndent: 1 })).toEqual([
      [{ text: "a", style: "underline" }],
      [{ text: " " }, { text: "b", style: "underline" }],
    ]);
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
  () => truncate("a", 1, { position: "left" as never }),
  () => truncate("a", 1, { ambiguousWidth: 0 as never }),
  () => textWidth("a", { ambiguousWidth: "2" as never }),
  () => new ClusterReader({ ambiguousWidth: 3 as never }),
  () => wrap("a", 2, { ambiguousWidth: true as never }),
  () => wrap("a", 2, { hangingIndent: 2 }),
  () => wrap("a", 2, { hangingIndent: -1 }),
  () => wrap("a", 2, { hangingIndent: " " as never }),
  () => wrap("a", 2, { keepSpaces: "yes" as never }),
  () => wrap("a", 2, { breakLongWords: 0 as never }),
  () => wrap("a", 2, { breakLongWords: false, breakAt: "characters" }),
  () => layout("a", 0),
  () => layout("a", 1).positionOf(0.5),
  () => layout("a", 1).indexAt(0, Number.NaN),
  () => graphemeAfter("a", undefined as never),
  () => graphemeBefore([] as never, 0),
  () => wrap("a", 0),
  () => wrap("a", Number.NaN),
  () => wrap("a", 1, { breakAt: "words" as never }),
])("refuses %s", (call) => {
  expect(call).toThrow(expect.objectContaining({ name: "TextError", code: "INVALID_ARGUMENT" }));
});
