// The text package against windows, on random text.
import { ClusterReader, graphemeAfter, textWidth, truncate, wrap } from "@tinfo/text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { newScreen, rowsOf } from "./window/rows.ts";

const RUNS = { seed: 1, numRuns: 1000 };
const WIDE_ENOUGH = 400;

const screen = newScreen();
const visible = fc.oneof(
  fc.constantFrom(..."ab1#  é─漢𠮷☰😀👩👍❤☝🏽🇯🇵\u1112\u1161\u0301\u200d\u200d\ufe0f\ufe0e\u20e3\u093e\xad"),
  fc.constantFrom("👩\u200d💻", "\u200d👩".repeat(12), "\u0301".repeat(40), "\ud83c", "\udffd", "\u2028"),
  fc.integer({ min: 0xa0, max: 0x1ffff }).map((code) => String.fromCodePoint(code)),
);
const control = fc.constantFrom(..."\t\n\r\b\0\x1b\x7f\x9b");
const textOf = (part: fc.Arbitrary<string>) =>
  fc.array(part, { maxLength: 24, size: "max" }).map((parts) => parts.join(""));
const visibleText = textOf(visible).filter(hasOneCellGraphemes);
const anyText = textOf(fc.oneof({ arbitrary: visible, weight: 4 }, { arbitrary: control, weight: 1 }));
const someColumns = fc.integer({ min: 2, max: 20 });

/** A window wraps between cells, but the text package keeps a grapheme of several cells whole, even if it is too wide. */
function hasOneCellGraphemes(text: string): boolean {
  const cluster = new ClusterReader();
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = cluster.read(text, start);
    if (cluster.width > 0 && graphemeAfter(text, start - 1) !== start) return false;
  }
  return true;
}

function written(text: string, columns: number, lines: number) {
  const pad = screen.newpad(lines, columns);
  pad.addstr(text);
  return pad;
}

/** The furthest that a window's cursor goes. It can only go back at one of these controls. */
function windowWidth(text: string): number {
  const pad = screen.newpad(text.split("\n").length, WIDE_ENOUGH);
  let furthest = 0;
  for (const piece of text.split(/(?=[\b\n\r])/)) {
    pad.addstr(piece);
    furthest = Math.max(furthest, pad.getyx()[1]);
  }
  return furthest;
}

function cellsOf(text: string): string[] {
  const pad = written(text, WIDE_ENOUGH, 1);
  return Array.from({ length: pad.getyx()[1] }, (_, x) => pad.cell(0, x)!.text);
}

test("textWidth is as far as a window's cursor goes", () => {
  fc.assert(
    fc.property(anyText, (text) => textWidth(text) === windowWidth(text)),
    RUNS,
  );
});

test("what is truncated or wrapped fits in a window, and what fits is left alone", () => {
  const property = fc.property(anyText.filter(hasOneCellGraphemes), someColumns, (text, columns) => {
    const cut = truncate(text, columns, { ellipsis: "…" });
    expect(cut === text).toBe(windowWidth(text) <= columns);
    const lines = [...wrap(text, columns), ...wrap(text, columns, { breakAt: "characters" })];
    for (const line of [cut, ...lines]) expect(windowWidth(line)).toBeLessThanOrEqual(columns);
    expect(wrap(text, columns).join("").replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
  });
  fc.assert(property, { ...RUNS, numRuns: 300 });
});

test("truncate keeps just the whole cells that fit", () => {
  const property = fc.property(visibleText, someColumns, (text, columns) => {
    const cells = cellsOf(text);
    // The right half of a wide character has no text.
    const kept = cells.slice(0, cells[columns] === "" ? columns - 1 : columns);
    expect(cellsOf(truncate(text, columns))).toEqual(kept);
  });
  fc.assert(property, RUNS);
});

test("wrap at characters makes the rows that a window does", () => {
  const property = fc.property(visibleText, someColumns, (text, columns) => {
    const lines = wrap(text, columns, { breakAt: "characters" });
    const rows = lines.map((line) => rowsOf(written(line, columns, 2))[0]);
    expect(rows).toEqual(rowsOf(written(text, columns, lines.length + 1)).slice(0, lines.length));
  });
  fc.assert(property, { ...RUNS, numRuns: 300 });
});

test("spans are cut as their joined text is, wherever they are divided", () => {
  const join = (spans: { text: string }[]) => spans.map(({ text }) => text).join("");
  const property = fc.property(
    anyText,
    someColumns,
    fc.integer({ min: 1, max: 5 }),
    (text, columns, size) => {
      const spans = (text.match(new RegExp(`.{1,${size}}`, "gs")) ?? []).map((text, style) => ({
        text,
        style,
      }));
      expect(textWidth(spans)).toBe(textWidth(text));
      expect(join(truncate(spans, columns, { ellipsis: ".." }))).toBe(
        truncate(text, columns, { ellipsis: ".." }),
      );
      const lines = wrap(spans, columns);
      expect(lines.map(join)).toEqual(wrap(text, columns));
      for (const piece of lines.flat()) expect(spans[piece.style]!.text).toContain(piece.text);
    },
  );
  fc.assert(property, RUNS);
});
