// Random interleavings of all who can share a terminal, judged by xterm.js.
import { openScreen } from "@tinfo/curses";
import xterm from "@xterm/headless";
import { afterEach, expect, test, vi } from "vitest";
import { live, readKey } from "../src/index.ts";

const SEEDS = Number(process.env.INTERLEAVINGS ?? 25);
const FIRST_SEED = Number(process.env.TINFO_SEED ?? 0) * SEEDS;
const STEPS = 60;

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

/** A terminal as a tty's streams, with the state of every mode that it has been sent. */
function makeTerminal() {
  const emulator = new xterm.Terminal({ rows: 8, cols: 30, convertEol: true, allowProposedApi: true });
  // Wrapping and the cursor start on.
  const modes = { 7: true, 25: true };
  for (const final of "hl") {
    emulator.parser.registerCsiHandler({ prefix: "?", final }, (numbers) => {
      for (const number of numbers) modes[number as number] = final === "h";
      return false;
    });
  }
  const write = (chunk) => emulator.write(typeof chunk === "string" ? chunk : Uint8Array.from(chunk));
  const listeners = new Set<(text: string) => void>();
  emulator.onData((text) => {
    for (const listener of [...listeners]) listener(text);
  });
  const input = {
    isRaw: false,
    setRawMode: (isRaw) => Object.assign(input, { isRaw }),
    on: (event, listener) => event === "data" && listeners.add(listener),
    off: (_event, listener) => listeners.delete(listener),
  };
  const parsed = () => new Promise<void>((resolve) => emulator.write("", resolve));
  return { emulator, modes, listeners, input, parsed, output: { isTTY: true, rows: 8, columns: 30, write } };
}

async function play(seed: number, isOwn: boolean) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
  const pick = (items) => items[below(items.length)];
  const takeAny = (items) => items.splice(below(items.length), 1)[0];

  const terminal = makeTerminal();
  const { emulator, input, output } = terminal;
  if (isOwn) vi.spyOn(process, "stdout", "get").mockReturnValue(Object.assign(output, { fd: 1 }) as never);
  const logged: string[] = [];
  const line = () => logged[logged.push(`log ${logged.length}.`) - 1];
  const regions = [1, 2, 3].map(() => live({ output, animate: true, frameRate: Infinity }));
  const screens = [];
  const endings: (() => unknown)[] = [];
  const pending: Promise<unknown>[] = [];
  let suspensions = 0;

  const open = async (inline) => {
    const options = {
      output,
      input,
      inline,
      mouse: below(2) === 0,
      probe: below(3) === 0,
      captureConsole: true,
    };
    const screen = await openScreen(options);
    screen.curs_set(below(2));
    screen.stdscr.addstr(0, 0, "frame");
    screen.stdscr.refresh();
    screens.push(screen);
  };
  const actions = {
    update: () =>
      pick(regions).update(
        Array(below(4))
          .fill(`frame ${below(10)}`)
          .join("\n"),
      ),
    done: () => {
      const region = pick(regions);
      region.update(below(2) ? "" : "left");
      region.done();
    },
    log: () => pick(regions).log(line()),
    write: () => isOwn && process.stdout.write(`${line()}\n`),
    writeInHalves() {
      const text = isOwn ? `${line()}\n` : "";
      for (const half of text ? [text.slice(0, 3), text.slice(3)] : []) {
        actions.update();
        process.stdout.write(half);
      }
    },
    print: () => screens.length > 0 && pick(screens).print(line()),
    openFull: () => open(undefined),
    openInline: () => open({ lines: 1 + below(3), keep: below(2) === 0 && (() => "left") }),
    refresh() {
      const screen = pick(screens);
      screen?.stdscr.addstr(screen.lines - 1, 0, `frame ${below(10)}`);
      screen?.stdscr.refresh();
    },
    close: () => takeAny(screens)?.close(),
    endwin: () => takeAny(screens)?.endwin(),
    ask() {
      const controller = new AbortController();
      pending.push(readKey({ input, output, prompt: "ask? ", signal: controller.signal }).catch(() => {}));
      endings.push(() => controller.abort());
    },
    type: () => emulator.input("k"),
    async suspend() {
      if (suspensions > 0) return;
      suspensions++;
      // A question whose turn is just coming would count as a part of the task.
      await new Promise(setImmediate);
      const started = new Promise<() => void>((resolve) => {
        pending.push(pick([...regions, ...screens]).suspend(() => new Promise<void>((end) => resolve(end))));
      });
      const suspension = pending.at(-1);
      const end = await started;
      // As a child process would, past every capture.
      emulator.write(`${line()}\n`);
      endings.push(async () => {
        end();
        await suspension;
        suspensions--;
      });
    },
    end: () => takeAny(endings)?.(),
  };

  const played = [];
  for (let step = 0; step < STEPS; step++) {
    const name = pick([...Object.keys(actions), "update", "log", "write", "end", "close"]);
    played.push(name);
    await actions[name]();
  }
  endings.push(...screens.map((screen) => () => screen.close()));
  for (const region of regions) {
    endings.push(() => {
      region.update("");
      region.done();
    });
  }
  while (endings.length > 0) await actions.end();
  await Promise.all(pending);
  await terminal.parsed();

  const buffer = emulator.buffer.normal;
  const lines = Array.from({ length: buffer.length }, (_, y) =>
    buffer.getLine(y)!.translateToString().trim(),
  );
  const subject = `seed ${seed}: ${played.join(" ")}`;
  // No frame may stay either.
  expect(
    lines.filter((text) => !/^(|left|ask\?( k)?)$/.test(text)),
    subject,
  ).toEqual(logged);
  const left = Object.keys(terminal.modes).filter((mode) => terminal.modes[mode]);
  expect([left, input.isRaw, terminal.listeners.size], subject).toEqual([["7", "25"], false, 0]);
  expect([emulator.modes.applicationKeypadMode, emulator.buffer.active.type]).toEqual([false, "normal"]);
}

test.each([
  ["a remote terminal", false],
  ["the process's own", true],
])("on %s, every line appears once and in order, and every mode ends as it began", async (_, isOwn) => {
  vi.stubEnv("TERM", "xterm-256color");
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) await play(seed, isOwn);
});
