// Shared by the programs here. Which bytes are sent is no promise, so they look at what xterm.js shows.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import headless from "@xterm/headless";

export function emulate(rows = 6, cols = 20): headless.Terminal {
  return new headless.Terminal({ rows, cols, convertEol: true, allowProposedApi: true, logLevel: "off" });
}

/** The scrollback and the screen, without the empty rows at the end. */
export async function rowsOf(emulator: headless.Terminal): Promise<string[]> {
  await new Promise<void>((resolve) => emulator.write("", resolve));
  const { active } = emulator.buffer;
  const rows = Array.from(
    { length: active.length },
    (_, y) => active.getLine(y)?.translateToString().trimEnd() ?? "",
  );
  while (rows.at(-1) === "") rows.pop();
  return rows;
}

/** Waits for the rows, since a frame may be held back. */
export async function shows(emulator: headless.Terminal, expected: string[]): Promise<void> {
  const deadline = Date.now() + 20_000;
  while (Date.now() < deadline && !isDeepStrictEqual(await rowsOf(emulator), expected)) await sleep(5);
  assert.deepEqual(await rowsOf(emulator), expected);
}

/** A cell's style in words, such as `bold fg=1 bg=#ff8800`. */
export function styleAt(emulator: headless.Terminal, y: number, x: number): string {
  const cell = emulator.buffer.active.getLine(y)?.getCell(x);
  assert.ok(cell);
  const color = (value: number, isRgb: boolean): string =>
    isRgb ? `#${value.toString(16).padStart(6, "0")}` : String(value);
  const words = [
    cell.isBold() && "bold",
    cell.isDim() && "dim",
    cell.isItalic() && "italic",
    cell.isUnderline() && "underline",
    cell.isInverse() && "inverse",
    cell.isInvisible() && "hidden",
    cell.isStrikethrough() && "strikethrough",
    !cell.isFgDefault() && `fg=${color(cell.getFgColor(), cell.isFgRGB())}`,
    !cell.isBgDefault() && `bg=${color(cell.getBgColor(), cell.isBgRGB())}`,
  ];
  return words.filter(Boolean).join(" ");
}

/** The style of each character of a line of ASCII. */
export async function stylesOf(line: string): Promise<string[]> {
  const emulator = emulate(1, 80);
  emulator.write(line);
  const [text = ""] = await rowsOf(emulator);
  return Array.from(text, (_, x) => styleAt(emulator, 0, x));
}
