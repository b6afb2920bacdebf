import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { Writer } from "@tinfo/tputs";
import xterm from "@xterm/headless";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CursorPlanner } from "../../src/index.ts";

const ROWS = 12;
const COLS = 40;
const edgy = (size) => fc.oneof(fc.nat(size - 1), fc.constantFrom(0, 1, size - 2, size - 1));
const STOPS = fc.sample(fc.tuple(edgy(ROWS), edgy(COLS)), { seed: 4, numRuns: 1500 });

describe.each(["xterm-256color", "tmux-256color", "linux", "vt100"])("%s in xterm.js", (name) => {
  it.each([
    ["a tty that sends CR LF", { convertEol: true }],
    ["a tty that does not", { convertEol: false }],
    ["rawOutput", { convertEol: false, rawOutput: true }],
  ])("puts each letter of a tour in its cell, with %s", async (_, { convertEol, rawOutput }) => {
    const screen = new xterm.Terminal({ rows: ROWS, cols: COLS, convertEol, allowProposedApi: true });
    const terminal = new Terminal(loadEntry(name, { searchPath: [] }), { lines: ROWS, columns: COLS });
    const planner = new CursorPlanner(terminal, { rawOutput });
    const writer = new Writer(terminal, screen);
    const expected = Array.from({ length: ROWS }, () => Array(COLS).fill(" "));
    const buffer = screen.buffer.active;
    const places = [];
    let cursor = [-1, -1];
    for (const [index, [row, column]] of STOPS.entries()) {
      writer.capability(planner.move(...cursor, row, column)).flush();
      screen.write("", () => places.push([buffer.cursorY, buffer.cursorX]));
      expected[row][column] = String.fromCharCode(0x61 + (index % 26));
      writer.text(expected[row][column]).flush();
      // After the last column this is COLS, a pending wrap.
      cursor = [row, column + 1];
    }
    await new Promise((resolve) => screen.write("", resolve));
    expect(places).toEqual(STOPS);
    const shown = expected.map((_, row) => buffer.getLine(buffer.baseY + row).translateToString());
    expect(shown).toEqual(expected.map((cells) => cells.join("")));
  });
});
