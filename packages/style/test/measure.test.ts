import { expect, test } from "vitest";
import { createStyle, textWidth, truncate, wrap } from "../src/index.ts";

const style = createStyle({ term: "xterm-256color" });
const link = style.link("https://example.com/");

test.each([
  [style.red("hi"), 2],
  [link("日本") + style.bold("!"), 5],
  [`${style.red("👍")}🏽`, 2],
  [style.bgRed("one\nthree"), 5],
  ["\x1b[01;31m\x1b[Kgrep\x1b[m\x1b[K", 4],
  ["5 MB of 100\r\x1b[K75 MB", 5],
  [[{ text: "hi", style: { bold: true } }], 2],
])("%j takes %i columns", (text, width) => {
  expect([text].map(textWidth)).toEqual([width]);
});

test("a cut closes the styles and links that it opens", () => {
  expect(truncate(style.red("unicorn"), 10)).toBe("\x1b[31municorn\x1b[39m");
  expect(truncate(style.red("unicorn"), 4, { ellipsis: "…" })).toBe("\x1b[31muni…\x1b[39m");
  expect(truncate(`a${link("bcd")}e`, 2)).toBe("a\x1b]8;;https://example.com/\x1b\\b\x1b]8;;\x1b\\");
  expect(truncate("\x1b[1mnever closed", 3, { position: "start" })).toBe("\x1b[1msed\x1b[22m");
});

test("the ellipsis may have a style of its own", () => {
  expect(truncate("unicorn", 4, { ellipsis: style.dim("…") })).toBe("uni\x1b[2m…\x1b[22m");
  expect(truncate(style.red("unicorn"), 4, { ellipsis: style.dim("…") })).toBe(
    "\x1b[31muni\x1b[2m…\x1b[22m\x1b[39m",
  );
});

test("each wrapped line can be used alone, and its indent is plain", () => {
  expect(wrap(`a ${style.underline("long link")} b`, 6, { hangingIndent: 1 })).toEqual([
    "a \x1b[4mlong\x1b[24m",
    " \x1b[4mlink\x1b[24m",
    " b",
  ]);
});

test("a text for a VT100 gets no ending that it lacks", () => {
  const { bold } = createStyle({ term: "vt100" });
  expect(wrap(bold("one two"), 3)).toEqual(["\x1b[1mone\x1b[m", "\x1b[1mtwo\x1b[m"]);
  expect(truncate(bold("one two"), 3)).toBe("\x1b[1mone\x1b[m");
});

test("plain text and spans come back in their own form", () => {
  expect(truncate("one\r\ntwo", 2)).toBe("on\r\ntw");
  expect(wrap([{ text: "a b", style: { bold: true } }], 1)).toEqual([
    [{ text: "a", style: { bold: true } }],
    [{ text: "b", style: { bold: true } }],
  ]);
});

test("bad arguments are refused", () => {
  for (const bad of [() => textWidth(5), () => truncate(undefined, 1), () => wrap(style.red("a"), 0)]) {
    expect(bad).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
  }
});
