import { EventEmitter } from "node:events";
import xterm from "@xterm/headless";
import { expect, test } from "vitest";
import { probe } from "../src/index.ts";
import { terminalOf } from "./scripted.ts";

async function emulator(text) {
  const screen = new xterm.Terminal({ cols: 20, rows: 3, allowProposedApi: true });
  await write(screen, text);
  return screen;
}

const write = (screen, text) => new Promise((resolve) => screen.write(text, resolve));

/** Every cell and its colours, after one more character has shown where the cursor is and how it draws. */
async function picture(screen) {
  await write(screen, "!");
  const { active } = screen.buffer;
  return Array.from({ length: active.length }, (_, y) =>
    Array.from({ length: screen.cols }, (_, x) => {
      const cell = active.getLine(y).getCell(x);
      return [
        cell.getChars(),
        cell.getFgColor(),
        cell.getBgColor(),
        cell.isBold(),
        cell.isInvisible(),
      ].join();
    }),
  );
}

const options = { timeout: 60_000 };

test.each([
  ["an empty screen", "", true],
  ["an unfinished line in colour, on the last row", "a\r\nb\r\n\x1b[1;31;44mName: ", true],
  ["the middle of a line", "left right\b\b\b\b\b", true],
  ["the alternate screen", "shell\x1b[?1049hprogram", true],
  ["a line with little room", "x".repeat(17), true],
  ["the last row with little room", `\n\n${"x".repeat(17)}`, false],
  ["a full line", "x".repeat(20), false],
])("leaves no trace on %s", async (_where, text, hasRoom) => {
  const screen = await emulator(text);
  const { entry, status } = await probe(terminalOf("xterm"), screen, screen, options);
  expect([status, entry.flag("Rep")]).toEqual(["answered", hasRoom]);
  expect(await picture(screen)).toEqual(await picture(await emulator(text)));
});

test("replies that come a byte at a time say the same", async () => {
  const [whole, split] = [await emulator(""), await emulator("")];
  const input = new EventEmitter();
  split.onData((text) => {
    for (const byte of text) setImmediate(() => input.emit("data", byte));
  });
  const expected = await probe(terminalOf("xterm"), whole, whole, options);
  expect(expected.entry.string("Sync")).toBeDefined();
  expect(await probe(terminalOf("xterm"), split, input, options)).toEqual(expected);
});
