// The title, the cursor's shape, the clipboard, the palette and snapshots.
import { createEntry, loadEntry, Terminal } from "@tinfo/terminfo-db";
import xterm from "@xterm/headless";
import { describe, expect, test } from "vitest";
import { ACS_HLINE, ERR, OK, Screen } from "../../src/index.ts";
import { Channel, connect, parsed } from "./remote.ts";

const entry = loadEntry("xterm-256color", { searchPath: [] });

function inEmulator() {
  const emulator = new xterm.Terminal({
    rows: 3,
    cols: 12,
    allowProposedApi: true,
    windowOptions: { pushTitle: true, popTitle: true },
  });
  const titles: string[] = [];
  emulator.onTitleChange((title) => titles.push(title));
  // Without smcup, which in this entry saves the title by itself.
  const plain = createEntry(
    "plain",
    entry.capabilities().filter(({ name }) => !/^[sr]mcup$/.test(name)),
  );
  return { emulator, titles, screen: new Screen(new Terminal(plain, { env: {} }), emulator) };
}

describe("the title", () => {
  test("it is given back at each way out, and set again on coming back", async () => {
    const { emulator, titles, screen } = inEmulator();
    const title = async () => (await parsed(emulator)) && titles.at(-1);
    emulator.write("\x1b]2;shell\x07");
    expect([screen.setTitle("first"), await title()]).toEqual([OK, "shell"]);
    screen.doupdate();
    screen.setTitle("Füße 漢");
    expect(await title()).toBe("Füße 漢");
    expect([await screen.suspend(title), await title()]).toEqual(["shell", "Füße 漢"]);
    screen.endwin();
    expect(await title()).toBe("shell");
  });

  test.each([
    ["a\x07b\x1b\\c\x9cd\x1b[2J\n", "a?b?\\c?d?[2J?"],
    ["costs $<5> or %p1%d", "costs $<5> or %p1%d"],
    ["😀".repeat(500), "😀".repeat(160)],
  ])("it stays text (%#)", async (given, shown) => {
    const { emulator, titles, screen } = inEmulator();
    screen.doupdate();
    screen.setTitle(given);
    expect([await parsed(emulator), titles]).toEqual([["", "", ""], [shown]]);
  });

  test("outside UTF-8 it is ASCII", () => {
    const { channel, screen } = connect({ locale: "C" });
    screen.setTitle("Ûx");
    screen.doupdate();
    expect(channel.sent).toContain("\x1b]2;?x\x07");
  });
});

test.each(["vt100", "linux", "screen"])("%s is sent no title, shape or clipboard", (type) => {
  const { channel, screen } = connect({}, type);
  screen.doupdate();
  channel.sent = "";
  const results = [screen.setTitle("x"), screen.setCursorShape("bar"), screen.setClipboard("x")];
  expect([results, channel.sent]).toEqual([[ERR, ERR, ERR], ""]);
});

test("the cursor has its shape for just as long as we have the terminal", async () => {
  const { emulator, screen } = inEmulator();
  const shapes: unknown[] = [];
  emulator.parser.registerCsiHandler({ intermediates: " ", final: "q" }, ([shape]) => shapes.push(shape) > 0);
  screen.setCursorShape("bar");
  screen.doupdate();
  await screen.suspend(() => {});
  screen.setCursorShape("underline", { blink: true });
  screen.setCursorShape("default");
  screen.endwin();
  await parsed(emulator);
  expect(shapes).toEqual([6, 0, 6, 0, 3, 0]);
});

test("the clipboard gets UTF-8 in base64, up to its limit", () => {
  const { channel, screen } = connect();
  for (const text of ["é\x1b\x07$<5>", "x".repeat(512 * 1024)]) {
    channel.sent = "";
    expect(screen.setClipboard(text)).toBe(OK);
    expect(channel.sent).toBe(`\x1b]52;c;${Buffer.from(text).toString("base64")}\x07`);
  }
  expect(() => screen.setClipboard("x".repeat(512 * 1024 + 1))).toThrow("the limit is 524288");
});

describe("the palette", () => {
  test("a colour is set while we have the terminal, and oc gives the palette back", async () => {
    const { channel, screen } = connect({}, "xterm-256color");
    expect([screen.can_change_color(), screen.init_color(1, 0, 0, 0)]).toEqual([true, ERR]);
    screen.start_color();
    expect([screen.init_color(17, 1000, 500, 0), screen.color_content(17)]).toEqual([OK, [1000, 500, 0]]);
    screen.doupdate();
    await screen.suspend(() => {});
    screen.endwin();
    const set = "\x1b]4;17;rgb:FF/7F/00\x1b\\";
    expect(channel.sent.match(/\x1b\](104\x07|4;.*?\\)/g)).toEqual([
      set,
      "\x1b]104\x07",
      set,
      "\x1b]104\x07",
    ]);
  });

  test("what is out of range, or beyond the terminal, gives ERR", () => {
    const [changing, fixed] = ["xterm-256color", "xterm"].map((type) => connect({}, type).screen) as [
      Screen,
      Screen,
    ];
    changing.start_color();
    fixed.start_color();
    const results = [
      changing.init_color(256, 0, 0, 0),
      changing.init_color(-1, 0, 0, 0),
      changing.init_color(1, 1001, 0, 0),
      changing.init_color(1, 0, 0, -1),
      fixed.init_color(1, 0, 0, 0),
    ];
    expect(results).toEqual(Array(5).fill(ERR));
    expect([fixed.can_change_color(), fixed.color_content(8)]).toEqual([false, undefined]);
  });

  test("a colour that was never set is what ncurses 6.4 says", () => {
    const { screen } = connect({}, "xterm-256color");
    screen.start_color();
    expect([0, 1, 6, 8, 12, 255].map((color) => screen.color_content(color))).toEqual([
      [0, 0, 0],
      [680, 0, 0],
      [0, 680, 680],
      [0, 0, 0],
      [0, 0, 1000],
      [1000, 1000, 1000],
    ]);
  });
});

test("a snapshot is what xterm.js shows", async () => {
  const { emulator, screen } = inEmulator();
  screen.stdscr.addstr(0, 1, "漢字 e\u0301");
  screen.stdscr.hline(2, 0, ACS_HLINE, 3);
  screen.stdscr.refresh();
  const window = screen.newwin(1, 2, 0, 2);
  window.addstr("ab");
  window.refresh();
  screen.stdscr.addstr(1, 0, "not yet");
  expect(screen.snapshot()).toEqual(["  ab  e\u0301", "", "───"]);
  expect(screen.snapshot()).toEqual(await parsed(emulator));
});

test("bad arguments get a typed error", () => {
  const screen = new Screen(new Terminal(entry), new Channel().output);
  expect(() => screen.setTitle(5 as never)).toThrow("must be a string");
  expect(() => screen.setClipboard(null as never)).toThrow("must be a string");
  expect(() => screen.setCursorShape("toString" as never)).toThrow('"bar"');
  expect(() => screen.init_color(1, 0.5, 0, 0)).toThrow("whole number");
});
