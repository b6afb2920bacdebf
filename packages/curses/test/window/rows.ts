import { Terminal } from "@tinfo/terminfo-db";
import xterm from "@xterm/headless";
import { expect } from "vitest";
import { Screen } from "../../src/screen.ts";
import type { Window } from "../../src/window/index.ts";
import { builtIn } from "../render/emulator.ts";

/** A screen whose output goes nowhere. */
export function newScreen(lines = 24, columns = 80): Screen {
  return new Screen(new Terminal(builtIn("xterm-256color"), { lines, columns, env: {} }), { write() {} });
}

/** A window that holds these rows of narrow text, with the cursor at the top left. */
export function windowOf(...rows: string[]): Window {
  const window = newScreen().newwin(rows.length, rows[0]?.length ?? 0);
  for (const [y, row] of rows.entries()) window.addstr(y, 0, row);
  window.move(0, 0);
  return window;
}

export function blankWindow(lines: number, columns: number): Window {
  return newScreen().newwin(lines, columns);
}

export function rowsOf(window: Window): string[] {
  const row = (y: number): string =>
    Array.from({ length: window.columns }, (_, x) => window.cell(y, x)?.text).join("");
  return Array.from({ length: window.lines }, (_, y) => row(y));
}

/** Where a byte string leaves the cursor of xterm.js. */
export async function cursorAfter(bytes: string): Promise<number[]> {
  const emulator = new xterm.Terminal({ allowProposedApi: true });
  await new Promise<void>((resolve) => emulator.write(Buffer.from(bytes, "latin1"), resolve));
  return [emulator.buffer.active.cursorY, emulator.buffer.active.cursorX];
}

export function expectError(code: string, call: () => unknown, message = ""): void {
  expect(call).toThrow(
    expect.objectContaining({ name: "CursesError", code, message: expect.stringContaining(message) }),
  );
}
