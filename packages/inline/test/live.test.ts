import { EventEmitter } from "node:events";
import { stdscr } from "@tinfo/curses";
import { cur_term } from "@tinfo/terminfo-db";
import xterm from "@xterm/headless";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { live } from "../src/index.ts";

class Tty extends EventEmitter {
  isTTY = true;
  rows = 4;
  columns = 10;
  writes: string[] = [];

  write(bytes: Uint8Array) {
    this.writes.push(Buffer.from(bytes).toString());
  }

  async emulated() {
    vi.useRealTimers();
    const emulator = new xterm.Terminal({ rows: this.rows, cols: this.columns, allowProposedApi: true });
    await new Promise<void>((resolve) => emulator.write(this.writes.join(""), resolve));
    return emulator.buffer.active;
  }

  /** The scrollback and the screen, with a bar after each line. */
  async history() {
    const buffer = await this.emulated();
    const lines = Array.from({ length: buffer.length }, (_, y) => buffer.getLine(y)!.translateToString(true));
    return lines
      .map((line) => line.trimEnd())
      .join("|")
      .replace(/\|+$/, "");
  }
}

const frameRate = Number.POSITIVE_INFINITY;

beforeEach(() => {
  vi.stubEnv("TERM", "xterm-256color");
  for (const name of ["FORCE_COLOR", "NO_COLOR"]) vi.stubEnv(name, undefined);
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

test("only what has changed is sent, and the C names are left alone", () => {
  const output = new Tty();
  const { update } = live({ output, frameRate });
  update("alpha\nbeta 1");
  update("alpha\nbeta 1");
  update("alpha\nbeta 7");
  expect(output.writes).toHaveLength(2);
  expect(output.writes[1]).toMatch(/^[^abet]*7[^abet]*$/);
  expect([stdscr, cur_term]).toEqual([null, null]);
});

test("spans are shown, and stay text", async () => {
  const output = new Tty();
  const region = live({ output, frameRate });
  region.log([{ text: "\x1b[2J" }]);
  region.update([{ text: "ok", style: { bold: true } }, { text: "!" }], 2);
  expect(await output.history()).toBe("^[[2J|ok! 2");
  const line = (await output.emulated()).getLine(1)!;
  expect([0, 2].map((x) => Boolean(line.getCell(x)!.isBold()))).toEqual([true, false]);
});

test.each([
  ["got 5 MB\rgot 40 MB\rgot 75 MB", "got 75 MB"],
  ["say \xe2\x80\x9d\nnext", "say â|next"],
])("another program's %j is shown as a terminal would", async (text, shown) => {
  const output = new Tty();
  const region = live({ output, frameRate });
  region.log(text);
  region.update(text);
  expect(await output.history()).toBe(`${shown}|${shown}`);
  region.done();
  expect(await output.history()).toBe(`${shown}|${shown}`);
});

test("done leaves all of a tall frame, and a later update starts beneath it", async () => {
  const output = new Tty();
  const region = live({ output, frameRate });
  region.update("1\n2\n3\n4\n5\n6\n");
  expect(await output.history()).toBe("3|4|5|6");
  region.done();
  region.done();
  region.update("next", 7);
  expect(await output.history()).toBe("1|2|3|4|5|6|next 7");
  region.update("");
  region.done();
  expect(await output.history()).toBe("1|2|3|4|5|6");
});

test("a style runs on across lines and wraps, and other sequences are dropped", async () => {
  const output = new Tty();
  live({ output, frameRate }).update("\x1b[31ma\x1b[2J\n0123456789b\x1b[39m\nc");
  const buffer = await output.emulated();
  expect([0, 1, 2, 3].map((y) => buffer.getLine(y)!.getCell(0)!.getFgColor())).toEqual([1, 1, 1, -1]);
  expect(await output.history()).toBe("a|0123456789|b|c");
});

test("two at once are stacked, and the one that is done goes above", async () => {
  const output = new Tty();
  const [first, second] = [live({ output, frameRate }), live({ output, frameRate })];
  first.update("first");
  second.update("second");
  live({ output }).log("logged");
  first.update("first 2");
  expect(await output.history()).toBe("logged|first 2|second");
  second.done();
  first.update("first 3");
  first.done();
  expect(await output.history()).toBe("logged|second|first 3");
});

test("after a burst of eight, frames keep to the rate, and the last is not lost", async () => {
  vi.useFakeTimers();
  const output = new Tty();
  const { update } = live({ output, frameRate: 10 });
  for (let count = 1; count <= 1000; count++) {
    update(count);
    vi.advanceTimersByTime(1);
  }
  update("last");
  expect(output.writes).toHaveLength(8 + 10);
  vi.advanceTimersByTime(100);
  expect(await output.history()).toBe("last");
});

test.each([
  ["a pipe", "xterm-256color", false],
  ["a dumb terminal", "dumb", true],
  ["an unknown TERM", "unheard-of", true],
  ["a TERM that is a path", "../../x", true],
])("%s gets the logged lines and the last frame, plain", (_, term, isTTY) => {
  vi.stubEnv("TERM", term);
  const output = Object.assign(new Tty(), { isTTY });
  const listeners = process.listenerCount("exit");
  const region = live({ output });
  region.update("first");
  region.log("\x1b[31mlogged\x1b[39m", 1);
  region.update("\x1b[1mlast\nframe");
  region.done();
  expect(output.writes.join("")).toBe("logged 1\nlast\nframe\n");
  expect(process.listenerCount("exit")).toBe(listeners);
});

test("a relative stands in for an unknown TERM", async () => {
  vi.stubEnv("TERM", "xterm-unheard-of");
  const output = new Tty();
  live({ output }).update("shown");
  expect(await output.history()).toBe("shown");
});

test.each([
  [null],
  [new Tty()],
  [{ output: {} }],
  [{ frameRate: 0 }],
  [{ frameRate: "30" }],
  [{ animate: 1 }],
])("bad options are refused: %#", (options) => {
  expect(() => live(options as never)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
});

test("updates and the last text wait for the end of a suspension, and logged lines do not", async () => {
  const output = new Tty();
  const [first, second] = [live({ output, frameRate }), live({ output, frameRate })];
  first.update("first");
  const result = await first.suspend(async () => {
    second.update("second");
    first.update("first 2");
    first.done();
    first.log("logged");
    expect(await output.history()).toBe("logged");
    return 7;
  });
  expect([result, await output.history()]).toEqual([7, "logged|first 2|second"]);
  await expect(second.suspend(() => Promise.reject(new Error("failed")))).rejects.toThrow("failed");
  expect(await output.history()).toBe("logged|first 2|second");
});

test.each([
  [true, false, "dumb", "1"],
  [false, true, "xterm", ""],
])("animate: %s overrides an output with isTTY %s under %s", async (animate, isTTY, term, shown) => {
  vi.stubEnv("TERM", term);
  const output = Object.assign(new Tty(), { isTTY });
  live({ output, animate }).update(1);
  expect(await output.history()).toBe(shown);
});

test("a style runs on through a long logged text", async () => {
  const output = Object.assign(new Tty(), { columns: 2000 });
  live({ output }).log(`\x1b[31m${`${"x".repeat(1999)}\n`.repeat(100)}\x1b[39mend`);
  const buffer = await output.emulated();
  const colors = Array.from({ length: 101 }, (_, y) => buffer.getLine(y)!.getCell(0)!.getFgColor());
  expect(colors).toEqual([...Array(100).fill(1), -1]);
});

test("a grapheme that lies across two styles is one, and leaves the next row alone", async () => {
  const output = new Tty();
  const region = live({ output, frameRate });
  region.update("a\nSECOND");
  region.update("12345678\x1b[31m👍\x1b[m🏽\nSECOND");
  expect(await output.history()).toBe("12345678👍|SECOND");
  region.update("\x1b[31mक\x1b[mी\nSECOND");
  expect(output.writes.at(-1)).toMatch(/\[31m[ \r]*की/);
  region.done();
});

test("ambiguousWidth decides where rows break", () => {
  const output = new Tty();
  const region = live({ output, frameRate, ambiguousWidth: 2 });
  region.update("●●●●●→");
  expect(output.writes.join("")).toMatch(/●●●●●\r\n→/);
  region.done();
  expect(() => live({ output, ambiguousWidth: 3 as never })).toThrow("ambiguousWidth must be 1 or 2");
});

test("a logged grapheme that lies across two styles is sent in one piece", () => {
  const output = new Tty();
  live({ output }).log("\x1b[31m👍\x1b[39m🏽 \x1b[1mक\x1b[22mी");
  expect(output.writes.join("")).toMatch(/👍🏽.*की/u);
});

test("an output gets Buffers, which a spy can turn into text", () => {
  const write = vi.fn();
  live({ output: { isTTY: true, write } }).update("working");
  expect(write.mock.calls.map(([chunk]) => String(chunk)).join("")).toContain("working");
});
