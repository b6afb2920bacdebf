// xterm.js gives real answers. `Scripted` gives scripted ones, for modes that no terminal of the suites has.
import { PassThrough } from "node:stream";
import { cur_term } from "@tinfo/terminfo-db";
import xterm from "@xterm/headless";
import { afterEach, describe, expect, expectTypeOf, test, vi } from "vitest";
import { type InputEvent, type OpenOptions, openScreen, type ScreenEvent, stdscr } from "../../src/index.ts";
import { parsed, unreadNames } from "./remote.ts";

afterEach(() => void vi.useRealTimers());

const DA1 = "\x1b[?62;22c";
const ANSWERS: [RegExp, string][] = [
  [/^\[0?c$/, DA1],
  [/^\[>0?q$/, "\x1bP>|foot(1.25.0)\x1b\\"],
  [/^\[\?(2026|2031|2048)\$p$/, "\x1b[?$1;2$$y"],
  [/^\[\?u$/, "\x1b[?0u"],
  [/^\]11;\?$/, "\x1b]11;rgb:ffff/ffff/ffff\x07"],
];

class Scripted {
  readonly input = new PassThrough();
  sent = "";
  answers = true;

  write(bytes: Uint8Array) {
    const text = Buffer.from(bytes).toString("latin1");
    this.sent += text;
    for (const request of this.answers ? text.split(/[\x07\x1b]/) : []) {
      const found = ANSWERS.find(([pattern]) => pattern.test(request));
      if (found) setImmediate(() => this.input.write(request.replace(...found)));
    }
  }

  open(options: OpenOptions = {}) {
    return openScreen({ output: this, input: this.input, term: "xterm-256color", ...options });
  }
}

test("a second screen covers the first, which gets the terminal and its keys back", async () => {
  const emulator = new xterm.Terminal({ rows: 2, cols: 20, allowProposedApi: true });
  const first = await openScreen({ output: emulator });
  first.stdscr.addstr("first");
  const firstKey = first.getch();
  const second = await openScreen({ output: emulator });
  second.stdscr.addstr(1, 0, "second");
  const secondKey = second.getch();
  first.stdscr.addstr(" goes on");
  first.stdscr.refresh();
  emulator.input("a");
  expect([(await secondKey)?.name, await parsed(emulator)]).toEqual(["a", ["", "second"]]);
  await second.close();
  emulator.input("b");
  expect([(await firstKey)?.name, await parsed(emulator)]).toEqual(["b", ["first goes on", ""]]);
  await first.suspend(async () => (await openScreen({ output: emulator })).close());
  await first.close();
  expect([await parsed(emulator), emulator.buffer.active.type]).toEqual([["", ""], "normal"]);
});

describe("on xterm.js", () => {
  test("it needs no more than the output, keeps keys typed meanwhile, and touches nothing global", async () => {
    const emulator = new xterm.Terminal({ rows: 3, cols: 20, allowProposedApi: true });
    let typed = "a";
    emulator.parser.registerCsiHandler({ final: "c" }, () => {
      emulator.input(typed);
      typed = "";
      return false;
    });
    const screen = await openScreen({ output: emulator });
    emulator.input("b");
    screen.stdscr.addstr("hello");
    expect(await unreadNames(screen)).toEqual(["a", "b"]);
    expect(await parsed(emulator)).toEqual(["hello", "", ""]);
    expect([cur_term, stdscr, screen.terminal.entry.name]).toEqual([null, null, "xterm-256color"]);
    await screen.close();
    expect([emulator.buffer.active.type, await parsed(emulator)]).toEqual(["normal", ["", "", ""]]);
  });

  test("an unknown name gets a stand-in, which can draw only if the terminal answers", async () => {
    const output = new xterm.Terminal({ allowProposedApi: true });
    const screen = await openScreen({ output, term: "unheard" });
    const { entry } = screen.terminal;
    await screen.close();
    expect([entry.string("cup"), entry.origin.standsInFor]).toEqual([
      expect.stringContaining("\x1b["),
      "unheard",
    ]);
    for (const options of [{ term: "unheard", probe: false }, { term: "dumb" }]) {
      await expect(openScreen({ output, ...options })).rejects.toMatchObject({
        code: "UNSUPPORTED_TERMINAL",
      });
    }
  });
});

describe("with scripted replies", () => {
  test("each mode is set on the alternate screen, and undone on it, at every way out", async () => {
    const terminal = new Scripted();
    const screen = await terminal.open({ focus: true, colorScheme: true });
    terminal.sent = "";
    screen.doupdate();
    await screen.suspend(() => {});
    await screen[Symbol.asyncDispose]();
    const round = "?1049h >5u ?1004h ?2031h ?2048h ?2026h ?2026l ?2048l ?2031l ?1004l <u ?1049l";
    const modes = terminal.sent.match(/(?<=\x1b\[)(\?(1049|1004|2026|2031|2048)[hl]|[<>]\d*u)/g);
    expect(modes?.join(" ")).toBe(`${round} ${round}`);
  });

  test("reports come on request, and an absurd size is passed over", async () => {
    const terminal = new Scripted();
    const screen = await terminal.open({ focus: true, colorScheme: true, keyReleases: true });
    expect(screen.colorScheme).toBe("light");
    terminal.input.write("\x1b[O\x1b[?997;1n\x1b[48;30;100;600;800t\x1b[48;4000;4000t\x1b[97;1:3u");
    expect(await unreadNames(screen)).toEqual(["blur", "dark", "resize", "keyup"]);
    expect([screen.colorScheme, screen.stdscr.getmaxyx()]).toEqual(["dark", [30, 100]]);
  });

  test("a size in the input is cut down to maxSize", async () => {
    const terminal = new Scripted();
    const screen = await terminal.open({ maxSize: { lines: 200, columns: 500 } });
    terminal.input.write("\x1b[48;1000;4000t");
    expect(await screen.getch()).toMatchObject({ lines: 200, columns: 500 });
  });

  test("what was not asked for stays off, in the types too", async () => {
    const terminal = new Scripted();
    const streams = { output: terminal, input: terminal.input };
    const screen = await openScreen({ ...streams, keyboardProtocol: false, synchronizedOutput: false });
    terminal.sent = "";
    screen.doupdate();
    expect(terminal.sent).not.toMatch(/\?(1004|2026|2031)h|>\d+u|>4;2m/);
    expectTypeOf(screen.getch).returns.resolves.toEqualTypeOf<InputEvent | undefined>();
    const reporting = await openScreen({ ...streams, focus: true, probe: false });
    expectTypeOf(reporting.getch).returns.resolves.toEqualTypeOf<ScreenEvent | undefined>();
  });

  test("with probe: false nothing is sent before the first refresh", async () => {
    const terminal = new Scripted();
    const screen = await terminal.open({ probe: false, lines: 5, columns: 30 });
    expect([terminal.sent, screen.lines, screen.columns]).toEqual(["", 5, 30]);
  });

  test("replies that come after the timeout, a byte every 300 ms, are no events", async () => {
    const terminal = new Scripted();
    terminal.answers = false;
    const screen = await terminal.open({ probeTimeout: 1 });
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const next = screen.getch();
    for (const byte of `\x1b]11;rgb:0/0/0\x1b\\${DA1}k`) {
      terminal.input.emit("data", byte);
      await vi.advanceTimersByTimeAsync(300);
    }
    expect((await next)?.name).toBe("k");
  });

  test("close takes the reports that are on their way, and leaves what follows its answer", async () => {
    const terminal = new Scripted();
    const screen = await terminal.open({ mouse: true });
    const waiting = screen.getch();
    terminal.answers = false;
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const closed = vi.fn();
    for (const _ of [1, 2]) screen.close().then(closed);
    expect([await waiting, screen.isendwin()]).toEqual([undefined, true]);
    expect(terminal.sent).toMatch(/\?1006l.*\?1049l.*\[c$/);
    terminal.sent = "";
    screen.stdscr.refresh();
    terminal.input.emit("data", "\x1b[<0;1;1m");
    await vi.advanceTimersByTimeAsync(900);
    expect([closed.mock.calls.length, terminal.input.listenerCount("data")]).toEqual([0, 1]);
    terminal.input.emit("data", DA1);
    await vi.advanceTimersByTimeAsync(0);
    expect([closed.mock.calls.length, terminal.input.listenerCount("data"), terminal.sent]).toEqual([
      2,
      0,
      "",
    ]);
  });

  test("close gives up on a terminal that does not answer, after a second", async () => {
    const terminal = new Scripted();
    const screen = await terminal.open();
    screen.doupdate();
    terminal.answers = false;
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const closed = vi.fn();
    screen.close().then(closed);
    await vi.advanceTimersByTimeAsync(1002);
    expect(closed).toHaveBeenCalled();
  });
});

test.each([{ focus: "yes" }, { probeTimeout: -1 }, { input: {} }, { output: {} }])(
  "%j is refused, with nothing sent",
  async (options) => {
    const terminal = new Scripted();
    await expect(terminal.open(options as never)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    expect(terminal.sent).toBe("");
  },
);
