// What reaches getch: options of the decoder, replies, ungetch and flushinp.
import { expect, test } from "vitest";
import { ERR, OK } from "../../src/index.ts";
import { connect, unreadNames } from "./remote.ts";

test.each([
  [undefined, ["enter", "backspace"]],
  [true, ["ctrl+j", "ctrl+h"]],
])("with controlKeys %s, LF and 0x08 are %j", async (controlKeys, names) => {
  const { channel, screen } = connect({ controlKeys }, "linux");
  channel.write("\n\b");
  expect(await unreadNames(screen)).toEqual(names);
});

test.each([
  "\x1b]11;rgb:3030/3434/4646\x1b\\",
  "\x1b[?2026;2$y",
  "\x1b[?62;4c",
  "\x1b[I",
  "\x1b[?997;1n",
  "\x1b[97;1:3u",
  "\x1b[48;9;9t",
])("%j, which nobody asked for, is one unknown event", async (bytes) => {
  const { channel, screen } = connect();
  channel.write(`${bytes}k`);
  expect(await screen.getch()).toEqual({ type: "unknown", name: "unknown", bytes });
  expect([await unreadNames(screen), screen.lines]).toEqual([["k"], 4]);
});

test("ungetch goes before what was typed, last in first out, and answers a reader that waits", async () => {
  const { channel, screen } = connect();
  channel.write("ab");
  const first = await screen.getch();
  expect([first!, "ctrl+up", 0x41].map((key) => screen.ungetch(key))).toEqual([OK, OK, OK]);
  expect(await unreadNames(screen)).toEqual(["A", "ctrl+up", "a", "b"]);
  const waiting = screen.getch();
  screen.ungetch("\n");
  expect((await waiting)?.name).toBe("enter");
});

test.each([
  ["space", " "],
  ["é", "é"],
  ["+", "+"],
  ["alt++", "\x1b+"],
  ["ctrl+a", "\x01"],
  ["escape", "\x1b"],
  ["ctrl+shift+f5", "\x1b[15;6~"],
  ["hyper+a", "\x1b[97;17u"],
  ["ctrl+alt+shift+meta+hyper+up", "\x1b[1;32A"],
  ["level3shift", "\x1b[57453u"],
  ["f35", "\x1b[57398u"],
])("ungetch(%j) is the key that sends %j", async (name, bytes) => {
  const { channel, screen } = connect({ escapeDelay: 0 });
  channel.write(bytes);
  const typed = { ...(await screen.getch()), capability: undefined };
  screen.ungetch(name);
  expect({ ...(await screen.getch()), capability: undefined }).toEqual(typed);
});

test("ungetch refuses what is no key, and gives ERR when the queue is full", () => {
  const { screen } = connect();
  for (const key of ["", "two words", -1, null, {}])
    expect(() => screen.ungetch(key as never)).toThrow("ungetch takes");
  for (let count = 0; count < 10_000; count++) screen.ungetch("up");
  expect(screen.ungetch("up")).toBe(ERR);
});

test("flushinp drops keys, but no resize, and leaves no half of a sequence to be typed", async () => {
  const { channel, screen } = connect();
  screen.doupdate();
  channel.write("a".repeat(10_000));
  channel.write("b\x1b[1;");
  channel.resize(5, 30);
  screen.ungetch("c");
  expect(screen.flushinp()).toBe(OK);
  channel.write("5Az");
  expect(await unreadNames(screen)).toEqual(["resize", "ctrl+up", "z"]);
});
