import { afterEach, expect, test, vi } from "vitest";
import { converse, openTty, TtyError } from "../src/index.ts";
import { DA1, emulator, scripted } from "./terminals.ts";

afterEach(() => void vi.useRealTimers());

async function unread(tty) {
  const names = [];
  while (tty.pending > 0) names.push((await tty.read()).name);
  return names;
}

test("keys are decoded, modes are undone, and a remote terminal touches nothing global", async () => {
  const state = () => [Reflect.ownKeys(globalThis), Reflect.ownKeys(process), process.eventNames()];
  const before = state();
  const output = emulator();
  const tty = openTty({ output, modes: { paste: { on: "\x1b[?2004h", off: "\x1b[?2004l" } } });
  const key = tty.read();
  await new Promise<void>((resolve) => output.write("", resolve));
  expect([output.modes.bracketedPasteMode, state()]).toEqual([true, before]);
  output.input("\x1b[1;5A");
  output.resize(30, 7);
  expect([(await key)?.name, await tty.read()]).toEqual([
    "ctrl+up",
    { type: "resize", name: "resize", lines: 7, columns: 30 },
  ]);
  await tty.close();
  expect(output.modes.bracketedPasteMode).toBe(false);
});

test("keys go to the last reader, and the tty is raw until all have gone, in any order", async () => {
  const { output, input, say } = scripted();
  const tty = Object.assign(input, { isRaw: false, setRawMode: (isRaw) => Object.assign(tty, { isRaw }) });
  const [first, second, third] = [1, 2, 3].map(() => openTty({ output, input }));
  for (const reader of [first, second, third]) reader.acquire();
  say("a");
  second.release();
  third.release();
  say("b");
  expect([await unread(first), await unread(second), await unread(third), tty.isRaw]).toEqual([
    ["b"],
    [],
    ["a"],
    true,
  ]);
  for (const reader of [first, second, third]) reader.release();
  expect([tty.isRaw, input.listenerCount("data")]).toEqual([false, 0]);
});

test("a question's replies go to whoever asked, and the keys among them to whoever reads", async () => {
  const { output, input, say } = scripted();
  const tty = openTty({ output, input });
  tty.acquire();
  const conversation = converse(output, input);
  const answer = conversation.ask("\x1b[6n", 1000);
  say(`a\x1b[1;2R\x1b]10;odd\x07b${DA1}\x1b[1;2R`);
  expect((await answer)?.map(({ to }) => to)).toEqual(["CPR", "DA1"]);
  conversation.end();
  expect(await unread(tty)).toEqual(["a", "b", "shift+f3"]);
});

test("scripted as ConPTY 1.21: a reply that comes after the sentinel's is no event, unless it was not asked for", async () => {
  const { output, input, say } = scripted();
  const conversation = converse(output, input);
  const answer = conversation.ask("\x1b[>0q\x1b[?u", 1000);
  say(DA1);
  await answer;
  conversation.end();
  const tty = openTty({ output, input });
  tty.acquire();
  say("\x1bP>|xterm.js(6.1.0)\x1b\\\x1b[?0uk\x1b[?2026;2$y");
  expect(await unread(tty)).toEqual(["k", "reply"]);
});

test("a lone ESC waits longer only once the terminal has been seen to spell Escape out", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const { output, input, say } = scripted();
  const tty = openTty({ output, input, modes: { keyboard: { on: "\x1b[>5u", off: "\x1b[<u" } } });
  tty.acquire();
  const slowly = async (...parts: string[]) => {
    for (const part of parts) {
      say(part);
      await vi.advanceTimersByTimeAsync(100);
    }
    return unread(tty);
  };
  expect(await slowly("\x1b", "j")).toEqual(["escape", "j"]);
  expect(await slowly("\x1b[27u", "\x1b", "[A")).toEqual(["escape", "up"]);
});

test.each([
  [1400, 2800],
  [5000, 3001],
])(
  "at a round trip of %i ms, close stays until %i ms after a question that timed out",
  async (delay, end) => {
    vi.useFakeTimers({ now: 0, toFake: ["setTimeout", "clearTimeout", "performance", "Date"] });
    const { input, say } = scripted();
    const output = {
      write: (bytes) => String(Buffer.from(bytes)).endsWith("[c") && setTimeout(say, delay, DA1),
    };
    const tty = openTty({ output, input });
    tty.acquire();
    const conversation = converse(output, input);
    const closed = conversation.ask("", 1000).then(async () => {
      conversation.end();
      await tty.close({ expectsReports: true });
      return Date.now();
    });
    await vi.advanceTimersByTimeAsync(10_000);
    expect([await closed, tty.pending]).toEqual([end, 0]);
  },
);

test.each([
  [null],
  [{ output: {} }],
  [{ output: null, input: {} }],
  [{ terminal: "xterm" }],
  [{ view: {} }],
  [{ modes: { title: { on: "→" } } }],
  [{ modes: { title: null } }],
  [{ escapeDelay: -1 }],
  [{ maxBacklog: "1" }],
])("%j is refused", (options) => {
  expect(() => openTty(options as never)).toThrow(TtyError);
});
