import { expect, test } from "vitest";
import { ClusterReader, widthDispute } from "../src/index.ts";

test.each([
  ["ab", 1, { width: 1, code: 0x61, isControl: false, text: "a" }],
  ["𠮷a", 2, { width: 2, code: 0x20bb7, text: "𠮷" }],
  ["e\u0301\u0323a", 3, { width: 1, code: -1, text: "e\u0301\u0323" }],
  ["\u0301\u0323", 1, { width: 0, code: 0x301 }],
  ["🇯🇵🇯🇵", 4, { width: 2, code: -1, text: "🇯🇵" }],
  ["a\u200d👩", 2, { width: 1, text: "a\u200d" }],
  ["\x1b\u0301", 1, { width: 2, code: 0x1b, isControl: true, text: "^[" }],
  ["\x9b", 1, { isControl: true, text: "~[" }],
  ["\ud800", 1, { width: 1, code: 0xfffd }],
  ["\u2028\u0301", 2, { width: 1, text: "\ufffd\u0301" }],
  [`a${"\u0301".repeat(99)}`, 100, { width: 1, text: `a${"\u0301".repeat(31)}` }],
])("reads the first cluster of %j", (source, end, expected) => {
  const reader = new ClusterReader();
  expect(reader.read(source, 0)).toBe(end);
  const { width, code, isControl, text } = reader;
  expect({ width, code, isControl, text }).toMatchObject(expected);
});

test.each([..."aéЖ漢あ한─╬▀█⣿…\u0301\ue0b0", "e\u0301", "か\u3099", ""])("%j is undisputed", (text) => {
  expect(widthDispute(text)).toBeUndefined();
});

test.each([
  ["wide since Unicode 16", "☰", 1, 2, []],
  ["wide since Unicode 9", "😀", 1, 2, []],
  ["wide in tmux 3.6", "☝", 1, 2, []],
  ["wide in Neovim", "🛠", 1, 2, []],
  ["wide in Vim", "⏱", 1, 2, []],
  ["a format character that Neovim spells out", "a\u200e", 1, 7, []],
  ["a letter that tmux 3.6 widens", "a\ufe0f", 1, 2, []],
  ["the soft hyphen", "\xad", 0, 1, []],
  ["a spacing mark", "\u093e", 0, 1, []],
  ["a new emoji", "\u{1fae9}", 0, 2, []],
  ["an unassigned character", "\u0378", 0, 2, []],
  ["the last plane but one", "\u{f0000}\u0600", 1, 2, []],
  ["decomposed Hangul", "한".normalize("NFD"), 2, 4, []],
  ["a trailing joiner", "ن\u200d", 0, 1, []],
  ["the text selector", "⌚\ufe0e", 1, 2, []],
  ["the emoji selector", "❤\ufe0f", 1, 2, ["VS"]],
  ["a keycap", "1\ufe0f\u20e3", 1, 2, ["VS"]],
  ["a flag", "🇯🇵", 1, 4, ["Flag"]],
  ["a sequence of two kinds", "👩🏽\u200d💻", 1, 6, ["Tone", "ZWJ"]],
  ["a sequence with a new part", "🫶🏽", 0, 4, []],
])("disputes %s", (_, text, least, most, emoji) => {
  expect(widthDispute(text)).toEqual({ least, most, emoji });
});

test("takes a code point as a number", () => {
  expect(widthDispute(0x2630)).toEqual({ least: 1, most: 2, emoji: [] });
  expect(widthDispute(0x2500)).toBeUndefined();
});
