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

const PLACES = [
  ["an empty screen", ""],
  ["an unfinished line in colour, on the last row", "a\r\nb\r\n\x1b[1;31;44mName: "],
  ["the middle of a full line", `${"AAAA BBBB ".repeat(2)}\x1b[6G`],
  ["the last row with little room", `\n\n${"x".repeat(17)}`],
];

test.each([
  ...PLACES,
  ["the alternate screen", "shell\x1b[?1049hprogram"],
  ["a pending wrap", "x".repeat(20)],
  ["a saved cursor", "a\x1b7bcd", "\x1b8"],
])("leaves no trace on %s", async (_where, text, afterwards = "") => {
  const screen = await emulator(text);
  expect((await probe(terminalOf("xterm"), screen, screen, options)).status).toBe("answered");
  await write(screen, afterwards);
  expect(await picture(screen)).toEqual(await picture(await emulator(text + afterwards)));
});

test.each([...PLACES, ["a program's alternate screen, by not trying", "shell\x1b[?1049hprogram", false]])(
  "measuring emoji leaves no trace on %s",
  async (_where, text, isMeasured = true) => {
    const screen = await emulator(text);
    const { entry } = await probe(terminalOf("xterm"), screen, screen, { ...options, measureEmoji: true });
    // By Unicode 6, xterm.js gives each half of a flag a column, and the selector none.
    expect([entry.flag("EmojiFlag"), entry.isCancelled("EmojiVS")]).toEqual([isMeasured, isMeasured]);
    expect(await picture(screen)).toEqual(await picture(await emulator(text)));
  },
);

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

test("scripted as Terminology: a request that restores the saved cursor does not leave it there", async () => {
  const emulator = new xterm.Terminal({ allowProposedApi: true });
  const answer = (marker, final, reply) =>
    emulator.parser.registerCsiHandler({ prefix: marker, final }, () => Boolean([emulator.input(reply)]));
  answer(">", "c", "\x1b[>61;337;0c");
  answer(">", "q", "\x1bP>|terminology 1.13.0\x1b\\");
  const write = (bytes) => emulator.write(String(Buffer.from(bytes)).replace("\x1b[?u", "\x1b8"));
  emulator.write("\x1b[3;3H\x1b7\x1b[10;20H");
  const { name } = await probe(terminalOf("xterm-256color"), { write }, emulator, { timeout: 60_000 });
  const { cursorY, cursorX } = emulator.buffer.active;
  expect([name, cursorY, cursorX]).toEqual(["terminology", 9, 19]);
});
