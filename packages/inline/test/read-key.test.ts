import { PassThrough } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { CursesError, stdscr } from "@tinfo/curses";
import { cur_term } from "@tinfo/terminfo-db";
import { expect, test, vi } from "vitest";
import { live, readKey } from "../src/index.ts";

class Keys extends PassThrough {
  isRaw = false;
  modes: boolean[] = [];

  setRawMode(isRaw: boolean) {
    this.isRaw = isRaw;
    this.modes.push(isRaw);
  }
}

test("keys that come together or between questions are each read once", async () => {
  const input = new Keys();
  input.write("y\x1b[A");
  const names = [(await readKey({ input }))?.name];
  input.end("é\r");
  await nextTurn();
  for (let count = 0; count < 4; count++) names.push((await readKey({ input }))?.name);
  expect(names).toEqual(["y", "up", "é", "enter", undefined]);
  expect([stdscr, cur_term]).toEqual([null, null]);
});

test.each([
  ["n\nn\nn\n", ["n", "n", "n"]],
  ["yes\r\n\r\nno\r\n", ["y", "enter", "n"]],
  ["no\n\ny", ["n", "enter", "y"]],
  ["yn", ["y", "n", undefined]],
])("each line of a pipe is one answer: %j", async (piped, expected) => {
  const input = Object.assign(new PassThrough(), { fd: 99 });
  input.end(piped);
  const names = [];
  for (const _ of expected) names.push((await readKey({ input }))?.name);
  expect(names).toEqual(expected);
});

test("the tty is raw just while a key is awaited, however the wait ends", async () => {
  const input = new Keys();
  expect(await readKey({ input, timeout: 1 })).toBeUndefined();
  await expect(readKey({ input, signal: AbortSignal.abort(new Error("stop")) })).rejects.toThrow("stop");
  expect(input.modes).toEqual([true, false, true, false]);
});

test("an input that the program has made raw, and reads itself, stays so", async () => {
  const input = new Keys();
  await readKey({ input, timeout: 1 });
  input.setRawMode(true);
  input.resume();
  await readKey({ input, timeout: 1 });
  expect([input.isRaw, input.readableFlowing]).toEqual([true, true]);
});

test("two questions at once get a key each", async () => {
  const input = new Keys();
  const [first, second] = [readKey({ input }), readKey({ input })];
  input.write("a");
  expect((await first)?.name).toBe("a");
  input.write("b");
  expect((await second)?.name).toBe("b");
  expect(input.isRaw).toBe(false);
});

test("a prompt is followed by its answer", async () => {
  const [input, output] = [new Keys(), new PassThrough()];
  input.write("n");
  await readKey({ input, output, prompt: "Go on? " });
  expect(String(output.read())).toBe("Go on? n\n");
});

test("of two prompts at once, the second waits for the first one's answer", async () => {
  const [input, output] = [new Keys(), new PassThrough()];
  const answers = ["One? ", "Two? "].map((prompt) => readKey({ input, output, prompt }));
  expect(String(output.read())).toBe("One? ");
  input.write("ab");
  await Promise.all(answers);
  expect(String(output.read())).toBe("a\nTwo? b\n");
});

test("a remote question needs no process, and leaves it alone", async () => {
  const [input, output] = [new Keys(), new PassThrough()];
  const listeners = () => process.eventNames().map((name) => [name, process.listenerCount(name)]);
  const before = listeners();
  vi.stubGlobal("process", undefined);
  const key = readKey({ input, output, prompt: "Go on? " });
  vi.unstubAllGlobals();
  expect(listeners()).toEqual(before);
  input.write("y");
  expect((await key)?.name).toBe("y");
});

test.each([{ timeout: -1 }, { input: {} }])("%j is a CursesError", async (options) => {
  await expect(readKey({ input: new Keys(), ...options } as never)).rejects.toThrow(CursesError);
});

test("ambiguousWidth decides where a prompt breaks", async () => {
  vi.stubEnv("TERM", "xterm");
  const input = new Keys();
  let written = "";
  const write = (bytes) => (written += Buffer.from(bytes).toString());
  input.write("y");
  const output = { isTTY: true, rows: 4, columns: 7, write };
  // Only beneath something live is a prompt known to start its line.
  const region = live({ output, animate: true });
  region.update("above");
  await readKey({ input, output, prompt: "●●●→?", ambiguousWidth: 2 });
  region.done();
  vi.unstubAllEnvs();
  expect(written).toContain("●●●\r\n→?");
  await expect(readKey({ input, ambiguousWidth: 0 as never })).rejects.toThrow(
    "ambiguousWidth must be 1 or 2",
  );
});
