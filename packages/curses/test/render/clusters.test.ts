// Combining marks and joined emoji, on terminals that give them other widths.
import { describe, expect, test } from "vitest";
import { Rig, sentFor, variant } from "./emulator.ts";

const cells = (rig, y) =>
  Array.from({ length: rig.emulator.cols }, (_, x) => rig.shown(y, x).getChars() || " ");
/** Each cell's character, if that is ASCII. */
const ascii = (row) => row.map((text) => (/^[ -~]/.test(text) ? text[0] : "?")).join("");

describe("where each code point takes a column, as on the Linux console", () => {
  const open = (options = {}) =>
    new Rig("linux", { lines: 3, columns: 10, widths: () => [1, false], ...options });
  const places = [0, 2].flatMap((y) => [0, 6, 7, 8, 9].map((x) => [y, x]));

  test.each(["e\u0301", "e\u0323\u0302", "1\ufe0f\u20e3"])("%s moves no other text", async (cluster) => {
    for (const [y, x] of places) {
      const rig = open();
      await sentFor(rig, 0, 0, "abcdefghij".repeat(3));
      if (cluster[0] === "1" && x === 9) continue;
      await sentFor(rig, y, x, cluster);
      const end = x + rig.window.cell(y, x).width;
      const rows = [0, 1, 2].map((line) => ascii(cells(rig, line)));
      const wanted = [0, 1, 2].map(() => "abcdefghij");
      wanted[y] = wanted[y].slice(0, x) + rows[y].slice(x, end) + wanted[y].slice(end);
      expect([y, x, rows, rows[y][x]]).toEqual([y, x, wanted, cluster[0]]);
    }
  });

  test("a full row with a mark stays in its row", async () => {
    const rig = open();
    await sentFor(rig, 1, 0, "second");
    await sentFor(rig, 0, 0, "e\u0301xxxxxxxx|");
    expect(rig.rows()).toEqual(["exxxxxxxx|", "second", ""]);
  });
});

test.each([
  [0, 8],
  [0, 9],
  [2, 8],
  [2, 9],
])("a terminal that combines marks gets them all at line %i, column %i", async (y, x) => {
  const rig = new Rig("xterm", { lines: 3, columns: 10 });
  await sentFor(rig, y, x, "ที่");
  expect(rig.difference()).toBeUndefined();
});

test("a mark that has no room is composed with its letter", async () => {
  expect(await sentFor(new Rig(variant("xterm", "ich smir")), 5, 19, "e\u0301")).toContain("\xe9");
});

describe("a joined emoji", () => {
  const continues = (code, previous) => previous === 0x200d || [0x200d, 0xfe0f, 0x1f3fd].includes(code);
  const joining = (columns) => (code, previous) =>
    code < 0x80 ? [1, false] : [columns, continues(code, previous)];
  const EMOJI = ["👩‍💻", "👍🏽", "👨‍👩‍👧", "🏳️‍🌈", "☝🏽"];

  async function shownBy(widths, text) {
    const rig = new Rig("xterm", { columns: 24, widths });
    await sentFor(rig, text);
    return cells(rig, 0).slice(0, 8);
  }

  test.each(EMOJI)("%s is whole where it takes two columns", async (emoji) => {
    expect(await shownBy(joining(2), `ab${emoji}cdef`)).toEqual(["a", "b", emoji, " ", ..."cdef"]);
  });

  // foot 1.13 moves its cursor as this emulator does, and draws any parts that arrive together as one picture.
  test.each(EMOJI)("%s is left as its first part, without a joiner, where it takes more", async (emoji) => {
    expect(await shownBy(undefined, `ab${emoji}cdef`)).toEqual(["a", "b", [...emoji][0], " ", ..."cdef"]);
  });

  test.each(EMOJI)("%s harms no other text where it takes one column", async (emoji) => {
    expect(ascii(await shownBy(joining(1), `ab${emoji}cdef`))).toBe("ab? cdef");
  });

  test.each([0, 11, 18])(
    "leaves nothing behind from column %i where a joiner takes six, as in Vim",
    async (x) => {
      const rig = new Rig("xterm", { lines: 3 });
      await sentFor(rig, 1, 0, "the next line");
      rig.window.addstr(0, x, "👩‍💻");
      rig.window.refresh();
      // No code point can be that wide in this emulator.
      rig.writes.push(rig.writes.pop().replaceAll("\xe2\x80\x8d", "<200d>"));
      await rig.play();
      expect(rig.rows()).toEqual([`${" ".repeat(x)}👩`, "the next line", ""]);
    },
  );

  test("is cut short near the edge, unless nothing follows it", async () => {
    expect(await sentFor(new Rig("xterm"), 0, 15, "👩‍💻abc")).not.toContain("💻");
    expect(await sentFor(new Rig("xterm"), 0, 18, "👩‍💻")).toContain("👩‍💻");
  });
});

test.each([0, 15])("a zero-width space near column %i is not sent, since Vim spells it out", async (x) => {
  const rig = new Rig("xterm-256color", { lines: 3, columns: 20 });
  const sent = await sentFor(rig, 2, x, "ภาษา\u200b|");
  expect([sent.includes("\u200b"), rig.rows()[2].trim()]).toEqual([false, "ภาษา|"]);
});
