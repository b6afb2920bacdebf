import assert from "node:assert/strict";
import { PassThrough } from "node:stream";
import * as curses from "@tinfo/curses";
import { parseAnsi } from "@tinfo/vid";
import { emulate, shows, styleAt } from "./emulator.ts";

const { ERR, OK, openScreen, Panel } = curses;

// A full screen, on a terminal that is asked what it has.
const emulator = emulate(4, 12);
const titles: string[] = [];
emulator.onTitleChange((title) => titles.push(title));
emulator.write("$ app\n");
const options: curses.OpenOptions = { output: emulator, mouse: true, focus: true, probeTimeout: 20_000 };
const screen: curses.Screen<curses.ScreenEvent> = await openScreen(options);
const { stdscr } = screen;
assert.deepEqual([screen.lines, screen.columns], [4, 12]);

const spans: curses.Span[] = [{ text: "a", style: { foreground: "red" } }, { text: "b" }];
stdscr.addstr(0, 0, spans, { bold: true });
stdscr.drawText(1, -3, parseAnsi("\x1b[32m-- a line that is cut\x1b[m"));
stdscr.drawText(2, 0, "............");
stdscr.refresh();
await shows(emulator, ["ab", "a line that", "............"]);
assert.deepEqual(
  [styleAt(emulator, 0, 0), styleAt(emulator, 0, 1), styleAt(emulator, 1, 0)],
  ["bold fg=1", "bold", "fg=2"],
);
assert.deepEqual(screen.snapshot(), ["ab", "a line that", "............", ""]);

// Panels.
const [lower, upper] = [new Panel(screen.newwin(1, 4, 2, 0)), new Panel(screen.newwin(1, 4, 2, 2))];
lower.window.drawText(0, 0, "[no]");
upper.window.drawText(0, 0, "[ok]");
function row(): string | undefined {
  screen.doupdate();
  return screen.snapshot()[2];
}
assert.equal(row(), "[n[ok]......");
assert.deepEqual([lower.top(), row(), screen.panels.indexOf(lower)], [OK, "[no]k]......", 1]);
assert.deepEqual([upper.move(2, 8), upper.move(2, 9), row()], [OK, ERR, "[no]....[ok]"]);
assert.deepEqual([lower.hide(), lower.hidden(), row()], [OK, true, "........[ok]"]);
assert.deepEqual([upper.window.enclose(2, 8), upper.window.enclose(2, 7)], [true, false]);

// Copies.
const stamp = screen.newwin(1, 3, 0, 0);
stamp.drawText(0, 0, "x z");
assert.deepEqual([stamp.dupwin().overlay(stdscr), stdscr.instr(0, 0, 3)], [OK, "xbz"]);
assert.deepEqual([stamp.overwrite(stdscr), stdscr.instr(0, 0, 3)], [OK, "x z"]);

// Events, and the terminal's own state.
emulator.input("\x1b[I\x1b[<0;3;2M\x1bOAq");
const events: string[] = [];
for await (const event of screen) {
  if (event.name === "q") break;
  events.push(event.type === "mouse" ? `${event.name} ${event.y},${event.x}` : event.name);
  if (event.name === "up") assert.equal(curses.keyname(event), "KEY_UP");
}
assert.deepEqual(events.slice(-3), ["focus", "mousedown 1,2", "up"]);
assert.equal(curses.unctrl(3), "^C");
const shape: curses.CursorShape = "bar";
assert.deepEqual([screen.setTitle("Files"), screen.setCursorShape(shape, { blink: false })], [OK, OK]);
assert.equal(screen.setHeight(2), ERR);
assert.equal(await screen.suspend(() => 7), 7);
await screen.close();
await shows(emulator, ["$ app"]);
assert.ok(titles.includes("Files"));
assert.deepEqual([emulator.modes.mouseTrackingMode, emulator.modes.sendFocusMode], ["none", false]);

// Reading a line from a remote client.
const input = new PassThrough();
const client = { term: "xterm-ghostty", lines: 24, columns: 80, env: { LANG: "en_US.UTF-8" } };
const remote = await openScreen({ output: { write() {} }, input, probe: false, ...client });
input.end("dx\x7fa Lovelace\r");
const line: curses.LineOptions = { value: "A", limit: 5 };
assert.deepEqual([await remote.getstr(line), await remote.getch()], ["Ada L", undefined]);
await remote.close();

// An inline screen.
for (const [keep, left] of [
  [true, ["Copied"]],
  [false, []],
  [() => "All\ndone", ["All", "done"]],
] as const) {
  const terminal = emulate();
  terminal.write("$ copy\n");
  const inline = await openScreen({ output: terminal, inline: { lines: 2, keep }, probe: false });
  inline.stdscr.addstr(0, 0, "Copying");
  inline.stdscr.addstr(1, 0, "1 of 2");
  inline.stdscr.refresh();
  inline.print([{ text: "a.txt", style: { foreground: "green" } }]);
  await shows(terminal, ["$ copy", "a.txt", "Copying", "1 of 2"]);
  assert.equal(styleAt(terminal, 1, 0), "fg=2");

  assert.equal(inline.setHeight(1), OK);
  inline.stdscr.erase();
  inline.stdscr.addstr(0, 0, "Copied");
  inline.stdscr.refresh();
  await inline.close();
  terminal.write("$");
  await shows(terminal, ["$ copy", "a.txt", ...left, "$"]);
}
