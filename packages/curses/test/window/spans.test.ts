import { textWidth } from "@tinfo/text";
import { A_BOLD, parseAnsi } from "@tinfo/vid";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ERR, OK, type Window } from "../../src/index.ts";
import { blankWindow, expectError, newScreen, rowsOf, windowOf } from "./rows.ts";

const RUNS = { seed: 1, numRuns: 250 };
const screen = newScreen();
const PARTS = [..."ab1 कि्é漢😀👩👍🏽🇯🇵©\u0301\u200d\ufe0f\u20e3\t\x1b\x9b", "\ud83d", "👩\u200d💻", "word"];
const textOf = (parts: string[]) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 20, size: "max" }).map((chosen) => chosen.join(""));

/** Cut every few UTF-16 units, and so within clusters and surrogate pairs too. */
function spansOf(text: string, size: number) {
  const pieces = text.match(new RegExp(`.{1,${size}}`, "gs")) ?? [];
  return pieces.map((piece, index) => ({ text: piece, style: { foreground: index } }));
}

function cellsOf(window: Window) {
  return Array.from({ length: window.lines }, (_, y) =>
    Array.from({ length: window.columns }, (_, x) => window.cell(y, x)!),
  );
}

describe("addstr with spans", () => {
  test("each span's style lies over the window's, or over that of the call", () => {
    const window = blankWindow(1, 8);
    window.attrset({ italic: true, foreground: 4 });
    window.addstr([{ text: "a" }, { text: "b", style: { foreground: 1 } }, { text: "c", style: A_BOLD }]);
    window.addstr(0, 3, [{ text: "d", style: { foreground: 1 } }], { dim: true });
    expect(
      cellsOf(window)[0]!
        .slice(0, 4)
        .map((cell) => cell.style),
    ).toEqual([
      { italic: true, foreground: 4 },
      { italic: true, foreground: 1 },
      { italic: true, bold: true, foreground: 4 },
      { dim: true, foreground: 1 },
    ]);
  });

  test("a string stays literal, and parseAnsi makes styles of it", () => {
    const window = blankWindow(2, 8);
    window.addstr("\x1b[1ma");
    window.addstr(1, 0, parseAnsi("\x1b[1ma"));
    expect(rowsOf(window)).toEqual(["^[[1ma  ", "a       "]);
    expect(window.cell(1, 0)!.style).toEqual({ bold: true });
  });

  test("a cluster takes the style of the span that it starts in", () => {
    const window = blankWindow(1, 4);
    window.addstr([{ text: "👩", style: A_BOLD }, { text: "\u200d" }, { text: "💻!" }]);
    expect(window.cell(0, 0)).toEqual({ text: "👩\u200d💻", width: 2, style: { bold: true } });
    expect(window.cell(0, 2)).toEqual({ text: "!", width: 1, style: {} });
  });

  test("they wrap and end as their joined text does, wherever they are divided", () => {
    const property = fc.property(
      textOf([...PARTS, "\n", "\b"]),
      fc.integer({ min: 1, max: 4 }),
      (text, size) => {
        const [whole, divided] = [screen.newpad(3, 9), screen.newpad(3, 9)];
        expect(divided.addstr(spansOf(text, size))).toBe(whole.addstr(text));
        expect([rowsOf(divided), divided.getyx()]).toEqual([rowsOf(whole), whole.getyx()]);
      },
    );
    fc.assert(property, RUNS);
  });

  test("they take the columns that textWidth says", () => {
    const property = fc.property(textOf(PARTS), fc.integer({ min: 1, max: 4 }), (text, size) => {
      const pad = screen.newpad(1, 200);
      pad.addstr(spansOf(text, size));
      expect(pad.getyx()[1]).toBe(textWidth(spansOf(text, size)));
    });
    fc.assert(property, RUNS);
  });

  test("a bad span draws nothing, and leaves the cursor", () => {
    const window = windowOf("abc");
    for (const bad of ["x", null, { text: 1 }, { text: "x", style: { foreground: "nocolor" } }]) {
      expectError("INVALID_ARGUMENT", () => window.addstr(0, 1, [{ text: "z" }, bad] as never));
      expectError("INVALID_ARGUMENT", () => window.drawText(0, 1, [{ text: "z" }, bad] as never));
    }
    expect([window.addstr(5, 0, [{ text: "z" }]), window.addstr([])]).toEqual([ERR, OK]);
    expect([rowsOf(window), window.getyx()]).toEqual([["abc"], [0, 0]]);
  });
});

describe("drawText", () => {
  test.each([
    [0, 2, "abcdef", ["..ab", "...."]],
    [1, -2, "abcdefgh", ["....", "cdef"]],
    [-1, 1, "a\nb\nc\nd", [".b..", ".c.."]],
    [0, -1, "漢字漢", [" 字 ", "...."]],
    [0, -7, "a\tb", [" b..", "...."]],
    [0, 3, "\x1b", ["...^", "...."]],
    [0, 2, "abc\b\bX\rY", ["..YX", "...."]],
    [0, 3, "1\ufe0f\u20e3", ["... ", "...."]],
    [2, 0, "a", ["....", "...."]],
    [0, -1e300, "a\tb", ["....", "...."]],
  ])("at %d, %d, %j", (y, x, text, rows) => {
    const window = windowOf("....", "....");
    window.scrollok(true);
    window.move(1, 1);
    window.drawText(y, x, text);
    expect([rowsOf(window), window.getyx()]).toEqual([rows, [1, 1]]);
  });

  test("it stays within a subwindow", () => {
    const window = windowOf("......", "......");
    window.derwin(1, 4, 0, 1).drawText(0, -1, "漢ab漢\nx", { reverse: true });
    expect(rowsOf(window)).toEqual([". ab .", "......"]);
    expect(window.cell(0, 4)!.style).toEqual({ reverse: true });
  });

  test("it shows the part that fits of what addstr writes on a wide pad", () => {
    const text = textOf(PARTS.filter((part) => !/[\t\x1b\x9b]/.test(part)));
    const place = fc.integer({ min: -12, max: 8 });
    const property = fc.property(text, place, fc.integer({ min: 1, max: 4 }), (text, x, size) => {
      const spans = spansOf(`a${text}`, size);
      const [pad, window] = [screen.newpad(1, 120), screen.newpad(1, 7)];
      pad.addstr(0, 20 + x, spans);
      window.drawText(0, x, spans);
      const expected = cellsOf(pad)[0]!.slice(20, 27);
      for (const { index, segment } of new Intl.Segmenter().segment(`a${text}`)) {
        const start = x + textWidth(`a${text}`.slice(0, index));
        const end = start + textWidth(segment);
        if (start >= 0 && end <= 7) continue;
        for (let column = Math.max(start, 0); column < Math.min(end, 7); column++) {
          expected[column] = { ...expected[column]!, text: " ", width: 1 };
        }
      }
      expect(cellsOf(window)[0]).toEqual(expected);
    });
    fc.assert(property, RUNS);
  });
});
