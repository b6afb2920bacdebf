import { EventEmitter, once } from "node:events";
import { PassThrough, Writable } from "node:stream";
import { Decoder } from "@tinfo/input";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ProbeError, probe } from "../src/index.ts";
import { answers, probeScript, terminalOf } from "./scripted.ts";

const namesOf = (events) => events.map(({ name }) => name);

describe("keys typed meanwhile", () => {
  const typed = "l\x1b[A\x1b[200~\x1b[?1c\x1b[201~é\x1b]";

  test("go back into a stream, which starts again with its next listener", async () => {
    const answer = answers();
    const { input, unread, status } = await probeScript(
      (sent) => Buffer.from(typed).toString("latin1") + answer(sent),
    );
    expect([status, unread.length]).toEqual(["answered", 0]);
    expect(String((await once(input, "data"))[0])).toBe(typed.repeat(2));
  });

  test("are returned if the input cannot take them", async () => {
    const input = new EventEmitter();
    const write = (bytes) => input.emit("data", `a${answers()(String(Buffer.from(bytes)))}b`);
    const { unread } = await probe(terminalOf("xterm"), { write }, input);
    expect(String(Buffer.from(unread))).toBe("abab");
    expect(input.eventNames()).toEqual([]);
  });

  test("do not include a string that we cannot read, however long", async () => {
    const junk = `\x1b]11;?\x07\x1bP>|${"x".repeat(100_000)}\x1b\\`;
    const { input } = await probeScript((sent) => `${junk}k${answers()(sent)}`);
    expect(String(input.read())).toBe("kk");
  });

  test("end the probe beyond 256 KiB, and are all kept", async () => {
    const { input, status } = await probeScript(() => "x".repeat(2 ** 18 + 1));
    expect([status, input.read().length]).toEqual(["silent", 2 ** 18 + 1]);
  });
});

describe("a silent terminal", () => {
  test("is asked once, and keeps its entry", async () => {
    const { entry, terminal, rounds, status } = await probeScript(() => "", { timeout: 1 });
    expect([status, rounds.length]).toEqual(["silent", 1]);
    expect(entry).toBe(terminal.entry);
  });

  test("that answers late types nothing, wherever the timeout falls", async () => {
    const reply = "\x1bP>|new(1)\x1b\\\x1b[>1;2;3c\x1b[?62c";
    for (let cut = 0; cut < reply.length; cut++) {
      const { entry, input, owedPositions } = await probeScript(() => `a${reply.slice(0, cut)}`, {
        timeout: 1,
      });
      const decoder = new Decoder(entry);
      decoder.expectPosition(owedPositions);
      const events = [...decoder.push(input.read()), ...decoder.push(`${reply.slice(cut)}\x1b[1;5R`)];
      expect(namesOf(events.filter(({ type }) => type !== "reply"))).toEqual(["a", "ctrl+f3"]);
    }
  });

  test.each([
    ["ends", (input) => input.end()],
    ["closes", (input) => input.destroy()],
    ["fails", (input) => input.destroy(new Error("ECONNRESET"))],
    ["hangs up", () => null.write()],
  ])("that %s costs no wait", async (_how, end) => {
    const input = new PassThrough();
    const result = await probe(terminalOf("xterm"), { write: () => end(input) }, input, { timeout: 60_000 });
    expect(result.status).toBe("silent");
  });
});

test.each([
  [300, "answered", 600],
  [900, "answered", 1800],
  [5000, "silent", 1001],
])("by default a link of %i ms is %s after %i ms", async (delay, status, elapsed) => {
  vi.useFakeTimers({ now: 0, toFake: ["setTimeout", "clearTimeout", "Date"] });
  onTestFinished(() => vi.useRealTimers());
  const input = new EventEmitter();
  const write = (bytes) => setTimeout(() => input.emit("data", answers()(String(Buffer.from(bytes)))), delay);
  const ended = probe(terminalOf("xterm"), { write }, input).then((result) => [result.status, Date.now()]);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(await ended).toEqual([status, elapsed]);
});

test.each([
  ["has ended", () => new PassThrough().end()],
  ["fails to write", () => new Writable({ write: (_bytes, _encoding, done) => done(new Error("EPIPE")) })],
])("an output that %s is a silent terminal", async (_how, make) => {
  const { status } = await probe(terminalOf("xterm"), make(), new PassThrough(), { timeout: 60_000 });
  expect(status).toBe("silent");
});

test.each([false, true])("a tty is raw meanwhile, and then as it was (raw: %s)", async (wasRaw) => {
  const input = Object.assign(new PassThrough(), { isTTY: true, fd: 0, isRaw: wasRaw });
  input.setRawMode = (isRaw) => Object.assign(input, { isRaw });
  const seen = [];
  await probe(terminalOf("xterm"), { write: () => seen.push(input.isRaw) }, input, { timeout: 1 });
  expect([...seen, input.isRaw]).toEqual([true, wasRaw]);
});

describe("nothing is sent", () => {
  test.each(
    [
      { term: "dumb" },
      { term: "" },
      { term: "vt52" },
      { term: "linux" },
      { term: "eterm-color" },
      { env: { INSIDE_EMACS: "28.2,term:0.96" } },
      { env: { TERM_PROGRAM: "Apple_Terminal" } },
      { env: { TERMINAL_EMULATOR: "JetBrains-JediTerm" } },
    ].slice(process.platform === "win32" ? 2 : 0),
  )("to %j", async (options) => {
    expect(await probeScript(answers(), options)).toMatchObject({ status: "skipped", rounds: [] });
  });

  test.each([
    [{ fd: 1 }, {}],
    [{}, { fd: 0 }],
    [{ fd: null, path: "log" }, {}],
  ])("from %j to %j", async (output, input) => {
    const sent = [];
    const write = (bytes) => sent.push(bytes);
    const { status } = await probe(
      terminalOf("xterm"),
      { ...output, write },
      Object.assign(new PassThrough(), input),
    );
    expect([status, sent]).toEqual(["skipped", []]);
  });
});

test.each([
  [0, "xterm"],
  [1, {}],
  [2, {}],
  [3, null],
  [3, { timeout: -1 }],
  [3, { timeout: "1" }],
  [3, { measureEmoji: 1 }],
  [3, { measureAmbiguous: 1 }],
])("argument %i cannot be %j", async (index, value) => {
  const args = [terminalOf("xterm"), new PassThrough(), new PassThrough(), {}].with(index, value);
  await expect(probe(...args)).rejects.toThrow(ProbeError);
});
