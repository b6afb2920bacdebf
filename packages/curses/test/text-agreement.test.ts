// The text package against windows, on random text.
import { textWidth, truncate, wrap } from "@tinfo/text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { newScreen, rowsOf } from "./window/rows.ts";

const RUNS = { seed: 1, numRuns: 1000 };
const WIDE_ENOUGH = 400;

const screen = newScreen();
const visible = fc.oneof(
  fc.constantFrom(
    ..."ab1#  é─漢𠮷☰😀👩👍❤☝🏽🇯🇵\u1112\u1161\u0301\u200d\u200d\ufe0f\ufe0e\u20e3\u093e\u094dकष\xad",
  ),
  fc.constantFrom("👩\u200d💻", "\u200d👩".repeat(12), "\u0301".repeat(40), "\ud83c", "\udffd", "\u2028"),
  fc.integer({ min: 0xa0, max: 0x1ffff }).map((code) => String.fromCodePoint(code)),
);
const control = fc.constantFrom(..."\t\n\r\b\0\x1b\x7f\x9b");
const textOf = (part: fc.Arbitrary<string>) =>
  fc.array(part, { maxLength: 24, size: "max" }).map((parts) => parts.join(""));
const visibleText = textOf(visible);
const anyText = textOf(fc.oneof({ arbitrary: visible, weight: 4 }, { arbitrary: control, weight: 1 }));
const someColumns = fc.integer({ min: 2, max: 20 });

/** Found without the text package. A cell's cluster takes in whatever has no width. */
function graphemesOf(text: string): string[] {
  const graphemes: string[] = [];
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    const joins = graphemes.length > 0 && windowWidth([...segment][0]!) === 0;
    graphemes.push(joins ? graphemes.pop() + segment : segment);
  }
  return graphemes;
}

/** The text package gives a grapheme that is wider than the columns a line that overflows, which no window has. */
function roomFor(text: string, columns: number): number {
  return Math.max(
    columns,
    ...text
      .split(/\p{Cc}/u)
      .flatMap(graphemesOf)
      .map(windowWidth),
  );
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

test("textWidth is as far as a window's cursor goes", () => {
  fc.assert(
    fc.property(anyText, (text) => textWidth(text) === windowWidth(text)),
    RUNS,
  );
});

test("what is truncated or wrapped fits in a window, and what fits is left alone", () => {
  const property = fc.property(anyText, someColumns, (text, least) => {
    const columns = roomFor(text, least);
    const cut = truncate(text, columns, { ellipsis: "…" });
    expect(cut === text).toBe(windowWidth(text) <= columns);
    const lines = [...wrap(text, columns), ...wrap(text, columns, { breakAt: "characters" })];
    for (const line of [cut, ...lines]) expect(windowWidth(line)).toBeLessThanOrEqual(columns);
    expect(wrap(text, columns).join("").replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
  });
  fc.assert(property, { ...RUNS, numRuns: 300 });
});

test("truncate keeps the graphemes that drawText does", () => {
  const property = fc.property(visibleText, someColumns, (text, columns) => {
    const pad = screen.newpad(1, columns);
    pad.drawText(0, 0, `a${text}`);
    expect(rowsOf(pad)).toEqual(rowsOf(written(truncate(`a${text}`, columns), columns, 2)).slice(0, 1));
  });
  fc.assert(property, RUNS);
});

test("wrap at characters makes the rows that a window does", () => {
  const property = fc.property(visibleText, someColumns, (text, least) => {
    const columns = roomFor(text, least);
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
