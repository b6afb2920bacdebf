// The renderer's relative rows, beneath a shell's history, in xterm.js.
import { Terminal } from "@tinfo/terminfo-db";
import xterm from "@xterm/headless";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Drawing } from "../../src/drawing.ts";
import { builtIn, variant } from "./emulator.ts";
import { imitate } from "./quirks.ts";

const COLUMNS = 12;
const HISTORY = ["one", "two", "three", "four"];
/** Addresses, scrolling regions, scrolls, and erasures of the whole screen or the scrollback. */
const FORBIDDEN = /\x1b\[[\d;]*[HfdrMST]|\x1b\[[123]J|\x1b[DM]/;

function open(entry = builtIn("xterm-256color"), convertEol = false) {
  const emulator = new xterm.Terminal({ rows: 5, cols: COLUMNS, convertEol, allowProposedApi: true });
  imitate(emulator, entry);
  let unsent = `${HISTORY.join("\r\n")}\r\n`;
  const output = { write: (bytes) => (unsent += Buffer.from(bytes).toString()) };
  const size = { lines: 1, columns: COLUMNS };
  const drawing = new Drawing(new Terminal(entry, { env: {} }), output, size, {}, () => 0, true);
  const draw = (rows) => {
    drawing.resize(rows.length, COLUMNS);
    drawing.stdscr.erase();
    for (const [y, row] of rows.entries()) drawing.stdscr.addstr(y, 0, row, { bold: y === 1 });
    drawing.stdscr.noutrefresh();
    drawing.render("", "");
  };
  /** The scrollback and the screen, down to the last line with text, and the bytes that were new. */
  const look = async () => {
    drawing.flush();
    const bytes = unsent;
    unsent = "";
    emulator.input("");
    await new Promise((resolve) => emulator.write(bytes, resolve));
    const { active } = emulator.buffer;
    const lines = Array.from({ length: active.length }, (_, y) => active.getLine(y));
    expect(lines.some((line) => line.isWrapped)).toBe(false);
    return { text: joined(lines.map((line) => line.translateToString())), bytes };
  };
  /** Writes past the renderer. */
  const write = (bytes) => {
    drawing.flush();
    unsent += bytes;
  };
  return { drawing, draw, look, write };
}

const joined = (rows) =>
  rows
    .map((row) => row.trimEnd())
    .join("\n")
    .trimEnd();

test.each([
  [builtIn("xterm-256color"), true],
  [builtIn("vt100"), false],
  [variant("xterm", "xenl"), false],
])("rows grow, shrink and have lines printed above them, and the history stays (%#)", (entry, convertEol) => {
  const row = fc.string({ unit: fc.constantFrom("a", "b", " "), maxLength: COLUMNS, size: "max" });
  const step = fc.record({
    rows: fc.array(row, { minLength: 1, maxLength: 5 }),
    before: fc.constantFrom("nothing", "nothing", "print", "invalidate"),
  });
  const property = fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
    const { drawing, draw, look, write } = open(entry, convertEol);
    const above = [...HISTORY];
    for (const { rows, before } of steps) {
      if (before === "invalidate") drawing.invalidate();
      if (before === "print") {
        drawing.eraseRows();
        write("log\r\n");
        above.push("log");
      }
      draw(rows);
      const { text, bytes } = await look();
      expect(text).toBe(joined([...above, ...rows]));
      expect(bytes).not.toMatch(FORBIDDEN);
      if (before !== "invalidate") expect(bytes).not.toMatch(/\x1b\[\d*L/);
    }
  });
  return fc.assert(property, { seed: 1, numRuns: 30 });
});

test("a change of height sends only the difference, and the prompt follows the last frame", async () => {
  const { drawing, draw, look, write } = open();
  draw(["first", "second"]);
  await look();
  draw(["first", "second", "third"]);
  expect((await look()).bytes).not.toMatch(/first|second/);
  drawing.park();
  write("$");
  expect((await look()).text).toBe(joined([...HISTORY, "first", "second", "third", "$"]));
});

test("a line that gets shorter is erased, not overwritten with blanks", async () => {
  const { draw, look } = open();
  draw(["abc"]);
  await look();
  draw(["ab"]);
  const { bytes } = await look();
  expect(bytes).toContain("\x1b[K");
  expect(bytes).not.toContain(" ");
});

test.each([
  ["a frame", (drawing) => drawing.render("", "")],
  ["a printed line", (drawing) => drawing.eraseRows()],
])("after a resize, %s gets new rows, as Zellij keeps an erased row wrapped", async (_, next) => {
  const { drawing, draw, look } = open();
  draw(["first", "second"]);
  await look();
  drawing.resize(2, COLUMNS - 2);
  next(drawing);
  const { text, bytes } = await look();
  expect(bytes).toContain("\x1b[J\r\x1b[999L");
  expect(text.split("\n").slice(0, HISTORY.length)).toEqual(HISTORY);
});

test("insert mode that another program left on does not shift the rows", async () => {
  const { draw, look, write } = open();
  write("\x1b[4h");
  draw(["10 files"]);
  draw(["25 files"]);
  expect((await look()).text).toBe(joined([...HISTORY, "25 files"]));
});
