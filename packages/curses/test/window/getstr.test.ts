import { expect, test } from "vitest";
import { type InputEvent, type LineOptions, Panel } from "../../src/index.ts";
import { connect, unreadNames } from "../screen/remote.ts";
import { cursorAfter } from "./rows.ts";

const [LEFT, HOME, DELETE] = ["\x1bOD", "\x1bOH", "\x1b[3~"];

async function typed(keys: string, options?: LineOptions<InputEvent>) {
  const { screen, channel } = connect();
  screen.stdscr.addstr("Name: ");
  channel.end(keys);
  return { line: await screen.getstr(options), row: screen.snapshot()[0], screen };
}

test.each([
  ["abc\x7f", "ab"],
  [`ac${LEFT}b`, "abc"],
  [`abc${HOME}${DELETE}\x05d`, "bcd"],
  ["one two \x17", "one "],
  [`abc${LEFT}\x15`, "c"],
  [`abc${LEFT}${LEFT}\x0b`, "a"],
  ["one two\x1bb\x1bb\x1bf!", "one! two"],
  ["a👩\u200d💻e\u0301\x7f\x7f", "a"],
  ["aकिता\x7f", "aकि"],
  [`क्षिｶﾞb${HOME}${DELETE}\x06a`, "ｶﾞab"],
  [`aकी${LEFT}b`, "abकी"],
  ["ab\u200b\x7f", "a"],
  ["a ाb\x17", "a"],
  [`\x7f${DELETE}${LEFT}\x06\x1bOPa`, "a"],
  ["\x1b[200~a\nb\tc\x07\x1b[201~", "a b c"],
])("%j gives %j", async (keys, expected) => {
  const { line, row, screen } = await typed(`${keys}\r`);
  expect([line, row, screen.stdscr.getyx()]).toEqual([expected, `Name: ${expected}`.trimEnd(), [1, 0]]);
});

test("a long line slides, so that the cursor stays in view", async () => {
  expect((await typed("0123456789abcdefghij")).row).toBe("Name: 789abcdefghij");
  expect((await typed(`0123456789abcdefghij${HOME}`)).row).toBe("Name: 0123456789abcd");
  expect((await typed("一二三四五六七八")).row).toBe("Name:  三四五六七八");
});

test("value, limit and echo", async () => {
  expect((await typed("cde\r", { value: "ab", limit: 4 })).line).toBe("abcd");
  expect((await typed("\x1b[200~a🇯🇵\x1b[201~\r", { limit: 2 })).line).toBe("a");
  expect((await typed("\x1b[200~aकी\x1b[201~\r", { limit: 2 })).line).toBe("a");
  expect(await typed("secret\r", { echo: false })).toMatchObject({ line: "secret", row: "Name:" });
});

test.each([
  ["किताब", 3, "कि"],
  ["किताब", 2, "कि"],
  ["a👍🏽b", 2, "a"],
  ["a🇯🇵", 2, "a"],
  ["😀😀😀", 2, "😀😀"],
  ["abcd\x7fe", 3, "abe"],
  ["a", 0, ""],
])("%j typed key by key, with a limit of %i, leaves whole graphemes", async (keys, limit, line) => {
  expect((await typed(`${keys}\r`, { limit })).line).toBe(line);
});

test("Escape, Ctrl-C, a timeout and the end of the input give undefined, and Ctrl-C stays to be read", async () => {
  expect([(await typed("a\x1b")).line, (await typed("a")).line]).toEqual([undefined, undefined]);
  const { line, screen } = await typed("a\x03b");
  expect([line, await unreadNames(screen)]).toEqual([undefined, ["ctrl+c", "b"]]);
  expect(await connect().screen.getstr({ timeout: 0 })).toBeUndefined();
});

test("a resize goes to onEvent, or else is kept for getch", async () => {
  for (const listens of [true, false]) {
    const { screen, channel } = connect();
    const seen: string[] = [];
    screen.stdscr.move(3, 15);
    const line = screen.getstr({ onEvent: listens ? (event) => seen.push(event.name) : undefined });
    channel.resize(2, 5);
    channel.write("ok\r");
    expect([await line, seen, await unreadNames(screen)]).toEqual(
      listens ? ["ok", ["resize"], []] : ["ok", [], ["resize"]],
    );
  }
});

test("after a resize, the line follows its prompt", async () => {
  const { screen, channel } = connect();
  const prompt = () => {
    screen.stdscr.erase();
    screen.stdscr.addstr(screen.lines - 1, 0, "/");
  };
  prompt();
  const line = screen.getstr({ value: "a", onEvent: prompt });
  channel.resize(5, 20);
  channel.write("b\r");
  expect([await line, screen.snapshot()]).toEqual(["ab", ["", "", "", "", "/ab"]]);
});

test("in a subwindow it spares the border, and has the cursor though a panel is on top", async () => {
  const { screen, channel } = connect();
  const dialog = screen.newwin(3, 6, 0, 10);
  dialog.box();
  new Panel(screen.newwin(1, 1, 3, 0));
  screen.stdscr.addstr(0, 0, "x");
  new Panel(dialog).bottom();
  channel.end("abcdef");
  await screen.getstr({ window: dialog.derwin(1, 4, 1, 1) });
  expect(screen.snapshot()[1]).toBe("          │def │");
  expect(await cursorAfter(channel.sent)).toEqual([1, 14]);
});

test("bad options are refused before any key is read", async () => {
  const { screen } = connect();
  const windows = [screen.newpad(1, 1), connect().screen.stdscr, 5].map((window) => ({ window }));
  for (const options of [20, { limit: -1 }, { value: 1 }, { onEvent: 1 }, ...windows]) {
    await expect(screen.getstr(options as never)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
  }
});
