import { expect, it } from "vitest";
import { A_BOLD, A_ITALIC, A_UNDERLINE, COLOR_PAIR, ColorPairs } from "../../src/index.ts";
import { INVALID, like, terminalOf } from "./terminals.ts";

function started(source) {
  const pairs = ColorPairs.of(terminalOf(source));
  pairs.start();
  return pairs;
}

it("has one table for each terminal", () => {
  const [one, other] = [terminalOf("xterm"), terminalOf("xterm")];
  for (const terminal of [one, other]) ColorPairs.of(terminal).start();
  ColorPairs.of(one).set(1, 2, 3);
  expect([ColorPairs.of(one).get(1), ColorPairs.of(other).get(1)]).toEqual([
    [2, 3],
    [0, 0],
  ]);
});

it("is empty until it is started", () => {
  const pairs = ColorPairs.of(terminalOf("xterm"));
  expect([pairs.supported, pairs.colors, pairs.size, pairs.set(1, 1, 1)]).toEqual([true, 0, 0, false]);
  pairs.start();
  expect([pairs.colors, pairs.size, pairs.get(0)]).toEqual([8, 64, [7, 0]]);
});

it("takes the entry's colours and no others", () => {
  const pairs = started("xterm");
  expect([7, 8, -1, 1.5].map((color) => pairs.set(1, color, 0))).toEqual([true, false, false, false]);
  expect(() => pairs.set(1, "1", 0)).toThrow("takes numbers");
  expect(pairs.get(1)).toEqual([7, 0]);
});

it("takes pair 0 and -1 only with default colours", () => {
  const pairs = started("xterm");
  expect([pairs.set(0, 1, 2), pairs.set(1, -1, 2)]).toEqual([false, false]);
  expect([pairs.useDefaultColors(), pairs.set(1, -1, 2), pairs.get(0)]).toEqual([true, true, [-1, -1]]);
});

it("has room for the entry's pairs, and as in ncurses for twice its colours and one more", () => {
  const pairs = started("xterm");
  expect([63, 80, 81, -1, 0.5].map((pair) => pairs.set(pair, 1, 2))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

it("is bounded whatever the entry claims", () => {
  const pairs = started(like("xterm-direct", { pairs: 2 ** 30 }));
  expect([pairs.size, pairs.set(66_048, 1, 2), pairs.set(66_049, 1, 2)]).toEqual([65_536, true, false]);
});

it("cannot be changed through what it gives", () => {
  const pairs = started("xterm");
  for (const pair of [0, 5]) Reflect.set(pairs.get(pair), 0, 3);
  expect([pairs.get(0), started("xterm").get(5)]).toEqual([
    [7, 0],
    [0, 0],
  ]);
});

it("counts changes, but not refusals", () => {
  const pairs = started("xterm");
  const { version } = pairs;
  pairs.set(1, 99, 0);
  expect(pairs.version).toBe(version);
  pairs.set(1, 1, 0);
  expect(pairs.version).toBeGreaterThan(version);
});

it("turns an attribute word into a style", () => {
  const pairs = started("xterm-256color");
  expect(pairs.style(A_BOLD)).toEqual({ bold: true, foreground: 7, background: 0 });
  pairs.useDefaultColors();
  pairs.set(1, 208, -1);
  pairs.set(300, -1, 4);
  expect(pairs.style(A_ITALIC | A_UNDERLINE | COLOR_PAIR(1) | 0x5f)).toEqual({
    italic: true,
    underline: true,
    foreground: 208,
  });
  expect(pairs.style(COLOR_PAIR(1), 300)).toEqual({ background: 4 });
});

it("reads the numbers of direct and 88-colour entries as RGB", () => {
  const [direct, small] = [started("xterm-direct"), started("rxvt-unicode")];
  direct.set(1, 0x123456, 4);
  small.set(1, 64, 9);
  expect(direct.style(0, 1)).toEqual({ foreground: "#123456", background: 4 });
  expect(small.style(0, 1)).toEqual({ foreground: "#ff0000", background: 9 });
});

it("refuses what is no terminal, no attribute word or no pair", () => {
  expect(() => ColorPairs.of("xterm")).toThrow(INVALID);
  expect(() => started("xterm").style("bold")).toThrow(INVALID);
  expect(() => started("xterm").style(0, "1")).toThrow(INVALID);
});
