import { expect, test } from "vitest";
import { createEntry, has8BitControls, isAnsi, loadEntry, XTERM_COLORS } from "../src/index.ts";

test.each([
  ["\x1b[%i%p1%d;%p2%dH", true, false],
  ["\x9b%i%p1%d;%p2%dH", true, true],
  ["\x1bY%p1%' '%+%c%p2%' '%+%c", false, false],
  [undefined, false, false],
])("cup=%j", (cup, ansi, eightBit) => {
  const entry = createEntry("test", { cup });
  expect([isAnsi(entry), has8BitControls(entry)]).toEqual([ansi, eightBit]);
});

test("XTERM_COLORS has the strings of ncurses' xterm-256color", () => {
  expect(loadEntry("xterm-256color", { searchPath: [] }).caps).toMatchObject(XTERM_COLORS);
});
