// Graphemes of several cells, and ambiguous widths.
import { textWidth } from "@tinfo/text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ERR } from "../../src/index.ts";
import { Rig, sentFor, variant } from "../render/emulator.ts";
import { blankWindow, expectError, rowsOf, windowOf } from "./rows.ts";

test.each([
  ["abcकीd", ["abc ", "कीd "]],
  ["abक्षिd", ["ab  ", "क्षिd"]],
  ["abcｶﾞ", ["abc ", "ｶﾞ  "]],
  ["abकीd", ["abकी", "d   "]],
  ["कीीीीd", ["कीीी", "ीd  "]],
])("addstr wraps %s between graphemes, unless one is wider than the window", (text, rows) => {
  const window = windowOf("....", "    ");
  window.addstr(text);
  expect(rowsOf(window)).toEqual(rows);
});

test("a grapheme that has no room in the last line is an error, as a wide character is", () => {
  const window = windowOf("....");
  expect([window.addstr("abcकी"), rowsOf(window)]).toEqual([ERR, ["abc "]]);
});

test.each([
  ["drawText", [0, -1, "कीab"], " ab."],
  ["drawText", [0, 1, "abकी"], ".ab "],
  ["drawText", [0, 1, [{ text: "abक" }, { text: "ी" }]], ".ab "],
  ["addnstr", ["aकीb", 2], "a..."],
  ["addnstr", ["aकीb", 3], "aकी."],
  ["insnstr", ["aकीb", 2], "a..."],
  ["insstr", ["abcकी"], "abc "],
  ["printw", ["%-3.2s|", "aकी"], "a  |"],
])("%s of %j cuts no grapheme", (method, args, row) => {
  const window = windowOf("....");
  window[method](...args);
  expect(rowsOf(window)).toEqual([row]);
});

test("a grapheme across spans has the style of the first", async () => {
  const spans = [{ text: "क", style: { bold: true } }, { text: "" }, { text: "ीb" }];
  const window = blankWindow(1, 4);
  window.addstr(spans);
  expect([0, 1, 2].map((x) => window.cell(0, x)!.style)).toEqual([{ bold: true }, { bold: true }, {}]);
  const rig = new Rig("xterm", { inline: { lines: 1 } });
  await rig.refresh();
  rig.display.print(spans);
  expect(Buffer.from(await rig.refresh(), "latin1").toString()).toContain("की");
});

describe("refresh sends a word in one piece", () => {
  test.each([
    ["its first cell", 2, "म", "मिताब"],
    ["a vowel sign", 5, "ी", "कितीब"],
    ["a letter after its last vowel sign", 6, "र", "कितार"],
    ["its length", 7, "क, ", "किताबक,"],
  ])("when %s changes", async (_, x, text, word) => {
    const rig = new Rig("xterm");
    await sentFor(rig, 0, 0, "a|किताब");
    expect(await sentFor(rig, 0, x, text)).toContain(word);
    expect(rig.difference()).toBeUndefined();
  });

  test("when one cell of a grapheme is restyled", async () => {
    const rig = new Rig("xterm");
    await sentFor(rig, "किताब");
    rig.window.chgat(0, 1, 1, { bold: true });
    expect(Buffer.from(await rig.refresh(), "latin1").toString()).toContain("किताब");
  });

  test("and writes no part of it just to move the cursor", async () => {
    const rig = new Rig(variant("xterm", "cuf hpa cuf1"), { lines: 12 });
    await sentFor(rig, 10, 8, "aบทำก b");
    rig.window.addstr(10, 8, "c");
    expect(await sentFor(rig, 10, 14, "d")).not.toMatch(/\p{sc=Thai}/u);
  });

  test.each([0, 2])("and keeps the rest in place in line %i, where each mark takes a column", async (y) => {
    const rig = new Rig("linux", { lines: 3, columns: 10, widths: () => [1, false] });
    await sentFor(rig, 0, 0, "abcdefghij".repeat(3));
    await sentFor(rig, y, 4, "हिन्दी");
    const rows = rig.rows().map((row) => row.replace(/[^a-z]/g, "?"));
    expect(rows).toEqual([0, 1, 2].map((line) => (line === y ? "abcd?????j" : "abcdefghij")));
  });
});

describe("ambiguousWidth", () => {
  const flagged = variant("xterm", "", { AmbiguousWide: true });

  test("follows the entry, unless it is given", () => {
    const rigs = [new Rig("xterm"), new Rig(flagged), new Rig(flagged, { ambiguousWidth: 1 })];
    expect(rigs.map(({ display }) => display.ambiguousWidth)).toEqual([1, 2, 1]);
    expectError("INVALID_ARGUMENT", () => new Rig("xterm", { ambiguousWidth: 3 as never }), "1 or 2");
  });

  test("holds in every kind of window of its screen, and in no other screen", () => {
    const { display, window } = new Rig(flagged);
    const windows = [display.newwin(1, 9), display.newpad(1, 9), window.derwin(1, 9, 0, 0), window.dupwin()];
    const columns = [...windows, blankWindow(1, 9)].map((each) => {
      each.printw("%3s", "●");
      each.addch(0xe9);
      each.addch("→");
      return each.getyx()[1];
    });
    expect(columns).toEqual([7, 7, 7, 7, 5]);
  });

  test("makes lines and backgrounds ASCII", async () => {
    const rig = new Rig(flagged, { lines: 3, columns: 4 });
    rig.window.bkgd("█");
    rig.window.box("║", 0);
    await rig.refresh();
    expect(rig.rows()).toEqual(["+--+", "|##|", "+--+"]);
  });
});

test.each([{}, { inline: { lines: 3 } }])(
  "on a terminal that joins vowel signs, edits leave what a fresh screen shows: %j",
  async (options) => {
    const widths = (code) => [1, /\p{M}/u.test(String.fromCodePoint(code))];
    const open = () => new Rig("xterm", { lines: 3, columns: 24, widths, ...options });
    const piece = fc.constantFrom("किताब", "भारत", "र", "की", "तो, ", " ", "      ", "|", ",", "abcdefgh");
    const edit = fc.tuple(fc.constantFrom("drawText", "insstr", "clrtoeol"), fc.nat(2), fc.nat(23), piece);
    const property = fc.asyncProperty(fc.array(edit, { maxLength: 30, size: "max" }), async (edits) => {
      const [edited, fresh] = [open(), open()];
      for (const [method, y, x, text] of edits) {
        // A vowel sign that has lost its letter joins whatever is before it.
        if (/\p{M}/u.test(edited.window.cell(y, x)!.text)) continue;
        for (const { window } of [edited, fresh]) {
          if (method === "clrtoeol") window.clrtoeol(y, x);
          else window[method](y, x, text);
          if (/\p{M}/u.test(window.cell(y, x + textWidth(text))?.text ?? ""))
            window.addstr(y, x + textWidth(text), "x");
        }
        edited.window.refresh();
      }
      await Promise.all([edited.refresh(), fresh.refresh()]);
      expect(edited.rows()).toEqual(fresh.rows());
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  },
);
