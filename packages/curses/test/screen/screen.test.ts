import { createEntry, cur_term, loadEntry, Terminal } from "@tinfo/terminfo-db";
import xterm from "@xterm/headless";
import { afterEach, describe, expect, test, vi } from "vitest";
import { CursesError, ERR, OK, Screen } from "../../src/index.ts";
import { connect, parsed } from "./remote.ts";

const entry = loadEntry("xterm", { searchPath: [] });
const [smcup, rmcup, smkx, rmkx] = ["smcup", "rmcup", "smkx", "rmkx"].map((name) => entry.string(name)!);

afterEach(() => void vi.useRealTimers());

describe("the life of a screen", () => {
  test("it sends nothing until it is used, and touches nothing global", () => {
    const listeners = () => process.eventNames().map((name) => [name, process.listenerCount(name)]);
    const before = listeners();
    const { channel, screen } = connect();
    screen.stdscr.addstr("hello");
    expect([channel.sent, channel.isRaw]).toEqual(["", false]);
    screen.stdscr.refresh();
    expect(channel.sent.startsWith(smcup)).toBe(true);
    expect(channel.sent).toContain(smkx);
    expect([channel.isRaw, cur_term, listeners()]).toEqual([true, null, before]);
  });

  test("endwin undoes everything, once, and a refresh repaints", () => {
    const { channel, screen } = connect({ mouse: true });
    screen.stdscr.addstr("hello");
    screen.stdscr.refresh();
    channel.sent = "";
    expect([screen.endwin(), screen.endwin(), screen.isendwin()]).toEqual([OK, ERR, true]);
    expect(channel.sent.endsWith(`\x1b[?1000l\x1b[?1002l\x1b[?1006l\x1b[?2004l${rmkx}${rmcup}`)).toBe(true);
    expect([channel.isRaw, channel.listenerCount("data"), channel.listenerCount("resize")]).toEqual([
      false,
      0,
      0,
    ]);
    screen.stdscr.refresh();
    expect([channel.sent.endsWith("hello"), channel.isRaw, screen.isendwin()]).toEqual([true, true, false]);
  });

  test("the tty is restored even if the output fails", () => {
    const { channel, screen } = connect();
    screen.doupdate();
    channel.output.write = () => {
      throw new Error("gone");
    };
    expect(() => screen.endwin()).toThrow("gone");
    expect(channel.isRaw).toBe(false);
  });

  test("refreshes wait during suspend, which repaints even if its task fails", async () => {
    const { channel, screen } = connect();
    screen.doupdate();
    const task = async () => {
      channel.sent = "";
      screen.stdscr.addstr("later");
      screen.stdscr.refresh();
      expect([channel.sent, channel.isRaw]).toEqual(["", false]);
      throw new Error("failed");
    };
    await expect(screen.suspend(task)).rejects.toThrow("failed");
    expect([channel.sent.endsWith("later"), channel.isRaw]).toEqual([true, true]);
  });

  test("endwin during suspend keeps the terminal with the shell", async () => {
    const { channel, screen } = connect();
    screen.doupdate();
    expect(await screen.suspend(() => screen.endwin())).toBe(OK);
    expect([channel.sent.endsWith(rmcup), channel.isRaw]).toEqual([true, false]);
  });

  test("text cannot form an 8-bit control", () => {
    const { channel } = connect();
    const terminal = new Terminal(createEntry("c1", { cup: "\x9b%i%p1%d;%p2%dH", clear: "\x9bH\x9bJ" }), {
      env: {},
    });
    const { stdscr } = new Screen(terminal, channel.output);
    stdscr.addstr("Û2J");
    stdscr.refresh();
    expect(channel.sent).toBe("\x9bH\x9bJ?2J");
  });

  test("a style is checked whatever was used before it", () => {
    const { stdscr } = connect().screen;
    stdscr.attrset({ foreground: 1 });
    expect(() => stdscr.attrset({ foreground: "1" as never })).toThrow(CursesError);
  });

  test("the modes switch the tty, and give ERR without one", () => {
    const { channel, screen } = connect();
    expect([screen.reset_prog_mode(), channel.isRaw]).toEqual([OK, true]);
    expect([screen.def_shell_mode(), screen.endwin(), screen.reset_shell_mode()]).toEqual([OK, OK, OK]);
    expect(channel.isRaw).toBe(true);
    const bare = new Screen(new Terminal(entry), channel.output);
    expect([bare.def_prog_mode(), bare.reset_shell_mode()]).toEqual([ERR, ERR]);
  });
});

describe("keys", () => {
  test("getch shows stdscr first, but does not cover a window with an unused one", async () => {
    const { channel, screen } = connect();
    const window = screen.newwin(1, 5);
    window.addstr("over");
    window.refresh();
    channel.sent = "";
    await screen.getch({ timeout: 0 });
    expect(channel.sent).toBe("");
    screen.stdscr.addstr(1, 0, "prompt");
    await screen.getch({ timeout: 0 });
    expect(channel.sent).toContain("prompt");
  });

  test("the iterator ends with the input, or with endwin", async () => {
    for (const [last, expected] of [
      ["", ["a", "up", "é", "b"]],
      ["up", ["a", "up"]],
    ]) {
      const { channel, screen } = connect();
      channel.end("a\x1bOAéb");
      const names = [];
      for await (const { name } of screen) if (names.push(name) && name === last) screen.endwin();
      expect(names).toEqual(expected);
    }
  });

  test("a lone ESC comes after its wait, and the rest of a sequence may come within it", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const { channel, screen } = connect({ escapeDelay: 200 });
    const names: unknown[] = [];
    for (const _ of [1, 2]) screen.getch().then((event) => names.push(event?.name));
    channel.emit("data", "\x1b");
    await vi.advanceTimersByTimeAsync(199);
    channel.emit("data", "[A\x1b");
    await vi.advanceTimersByTimeAsync(199);
    expect(names).toEqual(["up"]);
    await vi.advanceTimersByTimeAsync(3);
    expect(names).toEqual(["up", "escape"]);
  });

  test.each([
    ["\x1b[1;", 1000, "unknown"],
    ["\x1b[200~text", 5000, "paste"],
  ])("%j waits %i ms for its rest", async (bytes, wait, name) => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const { channel, screen } = connect();
    const seen = vi.fn();
    screen.getch().then((event) => seen(event?.name));
    channel.emit("data", bytes);
    await vi.advanceTimersByTimeAsync(wait - 1);
    expect(seen.mock.calls).toEqual([]);
    await vi.advanceTimersByTimeAsync(3);
    expect(seen.mock.calls).toEqual([[name]]);
  });

  test.each([
    [9999, "z"],
    [10_000, "a"],
  ])("after %i unread events from xterm.js, the last is %s", async (count, last) => {
    const emulator = new xterm.Terminal({ allowProposedApi: true });
    const screen = new Screen(new Terminal(entry), emulator, emulator);
    screen.doupdate();
    emulator.input("a".repeat(count));
    emulator.input("z");
    for (let read = 1; read < 10_000; read++) await screen.getch();
    expect([(await screen.getch())?.name, await screen.getch({ timeout: 0 })]).toEqual([last, undefined]);
  });

  test("a timeout or an abort loses no key, and endwin answers whoever waits", async () => {
    const { channel, screen } = connect();
    expect(await screen.getch({ timeout: 1 })).toBeUndefined();
    const controller = new AbortController();
    const aborted = screen.getch({ signal: controller.signal });
    controller.abort(new Error("enough"));
    await expect(aborted).rejects.toThrow("enough");
    channel.write("k");
    expect((await screen.getch())?.name).toBe("k");
    const waiting = screen.getch();
    screen.endwin();
    expect(await waiting).toBeUndefined();
  });

  test("at 10,000 unread events the stream is paused, and none is lost", async () => {
    const { channel, screen } = connect();
    screen.doupdate();
    channel.emit("data", "a".repeat(9999));
    expect(channel.isPaused()).toBe(false);
    channel.emit("data", "a");
    expect(channel.isPaused()).toBe(true);
    channel.end("z");
    let typed = "";
    for await (const { name } of screen) typed += name;
    expect(typed).toBe(`${"a".repeat(10_000)}z`);
  });

  test("a resize reaches stdscr and the reader, and an absurd one is passed over", async () => {
    const { channel, screen } = connect();
    screen.doupdate();
    channel.resize(5, 30);
    channel.resize(6, 40);
    channel.resize(1e9, 1e9);
    expect(await screen.getch()).toEqual({ type: "resize", name: "resize", lines: 6, columns: 40 });
    expect(screen.stdscr.getmaxyx()).toEqual([6, 40]);
    screen.endwin();
    channel.resize(7, 50);
    expect(await screen.getch()).toMatchObject({ lines: 7, columns: 50 });
  });

  test("maxSize cuts down the first size and every later one", async () => {
    const { channel, screen } = connect({ maxSize: { lines: 3, columns: 30 } });
    screen.doupdate();
    const sizes = [screen.stdscr.getmaxyx()];
    channel.resize(1000, 1000);
    sizes.push(screen.stdscr.getmaxyx());
    screen.resize(2, 500);
    expect([...sizes, screen.stdscr.getmaxyx()].join(" ")).toBe("3,20 3,30 2,30");
    for (const maxSize of [null, 80, { lines: 24 }, { lines: 0, columns: 80 }]) {
      expect(() => connect({ maxSize } as never)).toThrow("maxSize must be");
    }
  });

  test("mouse reports go on and off while the screen runs, and end with it", async () => {
    const emulator = new xterm.Terminal({ allowProposedApi: true });
    const screen = new Screen(new Terminal(entry), emulator, emulator);
    screen.doupdate();
    const modes = [];
    for (const mouse of [true, "motion", false, true] as const) {
      expect(screen.setMouse(mouse)).toBe(OK);
      await parsed(emulator);
      modes.push(emulator.modes.mouseTrackingMode);
    }
    await screen.close();
    expect([...modes, emulator.modes.mouseTrackingMode]).toEqual(["drag", "any", "none", "drag", "none"]);
    expect(connect({}, "vt100").screen.setMouse(true)).toBe(ERR);
  });

  test("a resize leaves the other windows on top, and gives new cells stdscr's background", async () => {
    const emulator = new xterm.Terminal({ rows: 2, cols: 4, allowProposedApi: true });
    const screen = new Screen(new Terminal(entry), emulator, emulator);
    screen.stdscr.bkgd(".");
    screen.stdscr.refresh();
    const window = screen.newwin(1, 3, 0, 1);
    window.addstr("up");
    window.refresh();
    await new Promise<void>((resolve) => emulator.write("", resolve));
    emulator.resize(6, 3);
    for (const redraws of [false, true]) {
      if (redraws) window.refresh();
      await screen.getch({ timeout: 0 });
      await new Promise<void>((resolve) => emulator.write("", resolve));
      const rows = [0, 1, 2].map((y) => emulator.buffer.active.getLine(y)?.translateToString());
      expect(rows).toEqual([".up ..", "......", "......"]);
    }
  });

  test("getch puts the cursor where stdscr's has moved", async () => {
    const { channel, screen } = connect();
    screen.doupdate();
    screen.stdscr.move(2, 9);
    await screen.getch({ timeout: 0 });
    const emulator = new xterm.Terminal({ rows: 4, cols: 20, allowProposedApi: true });
    await new Promise<void>((resolve) => emulator.write(channel.sent, resolve));
    expect([emulator.buffer.active.cursorY, emulator.buffer.active.cursorX]).toEqual([2, 9]);
  });

  test("nothing is sent to a stream that has ended", () => {
    const { channel } = connect();
    const screen = new Screen(new Terminal(entry), channel);
    screen.doupdate();
    channel.end();
    const write = vi.spyOn(channel, "write");
    screen.stdscr.addstr("late");
    screen.stdscr.refresh();
    expect([screen.endwin(), write.mock.calls]).toEqual([OK, []]);
  });

  test("xterm.js serves as output and input", async () => {
    const emulator = new xterm.Terminal({ rows: 3, cols: 10, allowProposedApi: true });
    const screen = new Screen(new Terminal(entry), emulator, emulator);
    screen.stdscr.addstr(2, 1, "hi");
    const key = screen.getch();
    emulator.input("\x1b[1;5C");
    expect((await key)?.name).toBe("ctrl+right");
    await new Promise<void>((resolve) => emulator.write("", resolve));
    expect(emulator.buffer.active.getLine(2)?.translateToString(true)).toBe(" hi");
    emulator.resize(12, 4);
    expect(await screen.getch()).toMatchObject({ lines: 4, columns: 12 });
  });

  test("bad input gets a typed error", async () => {
    const { channel, screen } = connect();
    const terminal = new Terminal(entry);
    await expect(new Screen(terminal, channel.output).getch()).rejects.toMatchObject({ code: "NO_INPUT" });
    await expect(screen.getch({ timeout: -1 })).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    expect(() => new Screen(terminal, channel.output, {} as never)).toThrow("readable stream");
    await expect(screen.getch(10 as never)).rejects.toThrow("{ timeout: 100 }");
    await expect(screen.suspend("ls" as never)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    expect(() => connect({ mouse: "yes" as never })).toThrow("mouse must be");
    expect(() => screen.curs_set(false as never)).toThrow("whole number");
    expect(() => screen.init_pair(1, "red" as never, 0)).toThrow("COLOR_RED");
    expect(() => connect({ escapeDelay: Number.NaN })).toThrow("escapeDelay");
  });
});
