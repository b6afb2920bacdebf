import { expect, test } from "vitest";
import { TextError, withWholeGraphemes } from "../src/index.ts";

test.each([
  ["ab|cd", "ab|cd"],
  ["👍|🏽x", "👍🏽|x"],
  ["क||ी|ल", "की|||ल"],
  // U+0600 is a sign that goes before a number.
  ["\u0600|12", "\u06001|2"],
])("%j becomes %j", (given, expected) => {
  const spans = withWholeGraphemes(given.split("|").map((text, style) => ({ text, style })));
  expect(spans).toEqual(expected.split("|").map((text, style) => ({ text, style })));
});

test("what is no array of spans is refused", () => {
  for (const spans of [null, "text", [{}]])
    expect(() => withWholeGraphemes(spans as never)).toThrow(TextError);
});
