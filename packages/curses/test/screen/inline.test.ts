import { A_BOLD, A_UNDERLINE, COLOR_BLUE, COLOR_PAIR, COLOR_RED } from "@tinfo/vid";
import xterm from "@xterm/headless";
import { expect, test, vi } from "vitest";
import { ERR, OK, type ScreenOptions } from "../../src/index.ts";
import { type Channel, connect } from "./remote.ts";

/** The scrollback and the screen of xterm.js, with bars between the lines and `_` for the cursor. */
async function history({ rows, columns, sent }: Channel) {
  const emulator = new xterm.Terminal({ rows, cols: columns, allowProposedApi: true });
  await new Promise<void>((resolve) => emulator.write(Buffer.from(`${sent}_`, "latin1"), resolve));
  const buffer = emulator.buffer.active;
  const lines = Array.from({ length: buffer.length }, (_, y) =>
    buffer.getLine(y)!.translateToString().trimEnd(),
  );
  return lines.join("|").replace(/\|+$/, "");
}

function start(inline: ScreenOptions["inline"], before = "$ tool\r\n") {
  const { channel, screen } = connect({ inline });
  channel.sent = before;
  screen.stdscr.addstr(0, 0, "one\ntwo");
  screen.stdscr.refresh();
  return { channel, screen };
}

test.each([
  [2, "$ tool|one|two|_"],
  [{ lines: 2, keep: false }, "$ tool|_"],
  [{ lines: 2, keep: () => "a\nb\nc\nd\ne" }, "$ tool|a|b|c|d|e|_"],
  [0, "$ tool|_"],
])("inline: %j leaves %s, even if the end comes in a pause", async (inline, left) => {
  const [plain, paused] = [start(inline), start(inline)];
  plain.screen.endwin();
  await paused.screen.suspend(() => paused.screen.endwin());
  paused.screen.endwin();
  expect([await history(plain.channel), await history(paused.channel)]).toEqual([left, left]);
});

test("the rows start beneath an unfinished line", async () => {
  expect(await history(start(2, "Working").channel)).toBe("Working|one|two_");
});

test("the height changes, up to the terminal's", async () => {
  const { channel, screen } = start(2);
  screen.setHeight(100);
  screen.stdscr.addstr(screen.lines - 1, 0, "last");
  screen.stdscr.refresh();
  expect(await history(channel)).toBe("$ tool|one|two||last_");
  channel.resize(6, 20);
  expect(screen.lines).toBe(6);
});

test("printed lines go above, once, and stay text", async () => {
  const { channel, screen } = start(2);
  screen.print("a\x1b[2J\r$<9>\nb");
  screen.print([{ text: "é", style: { bold: true } }]);
  expect(await history(channel)).toBe("$ tool|a^[[2J^M$<9>|b|é|one|two_");
});

test("print takes every style that addstr takes", () => {
  const { channel, screen } = start(2);
  screen.pairs.start();
  screen.pairs.set(1, COLOR_RED, COLOR_BLUE);
  screen.print([{ text: "word", style: A_BOLD | COLOR_PAIR(1) }]);
  screen.print([{ text: "pair", style: { pair: 1, foreground: "green" } }]);
  screen.print("whole", A_UNDERLINE);
  for (const line of ["\x1b[1;31;44mword", "\x1b[32;44mpair", "\x1b[4mwhole"])
    expect(channel.sent).toContain(line);
});

test("a suspension leaves no copy", async () => {
  const { channel, screen } = start(2);
  await screen.suspend(() => screen.print("editor"));
  expect(await history(channel)).toBe("$ tool|editor|one|two_");
});

test("what a full screen prints waits for its end", async () => {
  const { channel, screen } = connect();
  screen.stdscr.refresh();
  screen.print("later");
  expect(channel.sent).not.toContain("later");
  expect(screen.setHeight(2)).toBe(ERR);
  screen.endwin();
  expect(await history(channel)).toBe("later|_");
});

test("bad arguments are refused", () => {
  const invalid = expect.objectContaining({ code: "INVALID_ARGUMENT" });
  for (const inline of [true, null, -1, 1.5, {}, { lines: 1, keep: "yes" }]) {
    expect(() => connect({ inline } as never)).toThrow(invalid);
  }
  expect(() => start(2).screen.print([1] as never)).toThrow(invalid);
});

test.each([
  ["print, then draw", (print: () => void, draw: () => void) => [print(), draw()]],
  ["draw, then print", (print: () => void, draw: () => void) => [draw(), print()]],
])("a paragraph leaves the frame in one write: %s", async (_, inOrder) => {
  const { channel, screen } = start(2);
  const write = vi.spyOn(channel.output, "write");
  inOrder(
    () => screen.print("one"),
    () => {
      screen.stdscr.erase();
      screen.stdscr.addstr(0, 0, "two\nsix");
    },
  );
  screen.stdscr.refresh();
  expect(write).toHaveBeenCalledOnce();
  expect(await history(channel)).toBe("$ tool|one|two|six_");
});

test("a print that no refresh follows is not held back", async () => {
  const { channel, screen } = start(2);
  screen.print("news");
  expect(channel.sent).toContain("news");
  screen.print("one");
  await Promise.resolve();
  expect(await history(channel)).toBe("$ tool|news|one|one|two_");
});

test("keepRows leaves rows without sending them again", async () => {
  const { channel, screen } = start(2);
  expect([screen.keepRows(2), screen.keepRows(1)]).toEqual([ERR, OK]);
  screen.stdscr.erase();
  screen.stdscr.addstr(0, 0, "two\nsix");
  screen.stdscr.refresh();
  expect(channel.sent.match(/one|two/g)).toEqual(["one", "two"]);
  expect(await history(channel)).toBe("$ tool|one|two|six_");
});

test("a full screen has no rows to keep or to wrap", () => {
  const { screen } = connect({});
  screen.stdscr.refresh();
  expect([screen.keepRows(1), screen.setWrapped(0, true)]).toEqual([ERR, ERR]);
});
