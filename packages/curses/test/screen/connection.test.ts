import { PassThrough, Writable } from "node:stream";
import { setImmediate as turn } from "node:timers/promises";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import xterm from "@xterm/headless";
import { expect, test, vi } from "vitest";
import { OK, Screen } from "../../src/index.ts";
import { connect, parsed, shownBy } from "./remote.ts";

const entry = loadEntry("xterm-256color", { searchPath: [] });
const terminal = () => new Terminal(entry, { env: {} });

/** A client that reads only when told to. Like an ssh2 channel, it asks for no pause below 2 MB. */
class SlowClient extends Writable {
  received = "";
  #next: (() => void) | undefined;

  constructor() {
    super({ highWaterMark: 2 << 20 });
  }

  override _write(bytes: Buffer, _: string, next: () => void) {
    this.received += bytes.toString("latin1");
    this.#next = next;
  }

  async catchUp() {
    for (let next = this.#next; next; next = this.#next) {
      this.#next = undefined;
      next();
      await turn();
    }
  }
}

/** Changes every cell but the last. */
function draw({ stdscr }: Screen, frame: number) {
  const letters = Array.from({ length: 24 * 80 - 1 }, (_, cell) => 97 + ((cell * cell + frame) % 26));
  stdscr.addstr(0, 0, String.fromCharCode(...letters));
  stdscr.addstr(0, 0, `frame ${frame} `);
  stdscr.refresh();
}

test.each([
  [undefined, 65_536],
  [10_000, 10_000],
  [0, 0],
])(
  "with maxBacklog %s, frames are held past %i bytes, and one follows at the drain",
  async (maxBacklog, limit) => {
    const client = new SlowClient();
    const screen = new Screen(terminal(), client, null, { maxBacklog });
    for (let frame = 1; frame <= 100; frame++) draw(screen, frame);
    const waiting = client.writableLength;
    expect(waiting).toBeGreaterThan(limit);
    expect(waiting).toBeLessThan(limit + 3000);
    const write = vi.spyOn(client, "write");
    await client.catchUp();
    expect(write).toHaveBeenCalledTimes(1);
    expect((await shownBy(client.received))[0]).toMatch(/^frame 100 /);
    expect(client.listenerCount("drain")).toBe(0);
  },
);

test("nothing else grows a stalled output, and the latest of each kind arrives", async () => {
  const client = new SlowClient();
  const screen = new Screen(terminal(), client, null, { maxBacklog: 0 });
  screen.doupdate();
  const waiting = client.writableLength;
  for (let count = 0; count <= 50; count++) {
    screen.beep();
    screen.curs_set(count % 2);
    screen.setTitle(`title ${count}`);
    screen.setClipboard(`${count}`);
  }
  expect(client.writableLength).toBe(waiting);
  await client.catchUp();
  expect(client.received.slice(waiting)).toBe(
    `\x1b[?25l\x1b[22;2t\x1b]2;title 50\x07\x07\x1b]52;c;${btoa("50")}\x07`,
  );
});

test("endwin sends the frame that was held, and then gives the terminal back", async () => {
  const client = new SlowClient();
  const screen = new Screen(terminal(), client, null, { maxBacklog: 0 });
  for (const frame of [1, 2, 3]) draw(screen, frame);
  screen.endwin();
  await client.catchUp();
  const rmcup = entry.string("rmcup")!;
  expect(client.received.endsWith(rmcup)).toBe(true);
  expect((await shownBy(client.received.slice(0, -rmcup.length)))[0]).toMatch(/^frame 3 /);
});

test("a backlog that others wrote holds frames too, until it has gone", async () => {
  const client = new SlowClient();
  client.write(" ".repeat(70_000));
  const screen = new Screen(terminal(), client);
  draw(screen, 1);
  expect(client.writableLength).toBeLessThan(70_100);
  await client.catchUp();
  expect((await shownBy(client.received))[0]).toMatch(/^frame 1 /);
});

test("an output that takes bytes at once gets every frame, even in one turn of the event loop", () => {
  const write = vi.fn((_bytes, _encoding, next) => next());
  const screen = new Screen(terminal(), new Writable({ write }), null, { maxBacklog: 0 });
  for (let frame = 0; frame < 20; frame++) draw(screen, frame);
  expect(write).toHaveBeenCalledTimes(20);
});

test("a write that drops its callback does not count towards a stall", () => {
  const output = { writableLength: 0, write: vi.fn() };
  const screen = new Screen(terminal(), output);
  for (let count = 0; count < 300; count++) screen.beep();
  output.writableLength = 1;
  screen.doupdate();
  expect(Buffer.from(output.write.mock.lastCall![0]).toString()).toContain(entry.string("clear"));
});

test("xterm.js gets no more than it has parsed, and ends on the last frame", async () => {
  const emulator = new xterm.Terminal({ allowProposedApi: true });
  const write = vi.spyOn(emulator, "write");
  const screen = new Screen(terminal(), emulator);
  for (let frame = 1; frame <= 100; frame++) draw(screen, frame);
  expect(write.mock.calls.reduce((sum, [bytes]) => sum + bytes.length, 0)).toBeLessThan(65_536 + 3000);
  await parsed(emulator);
  expect((await parsed(emulator))[0]).toMatch(/^frame 100 /);
});

test.each(["EIO", "EPIPE", "ECONNRESET"])(
  "%s on either side is no crash, and ends the keys",
  async (code) => {
    const error = Object.assign(new Error(code), { code });
    const output = new Writable({ write: (_bytes, _encoding, next) => next(error) });
    const input = new PassThrough();
    const screen = new Screen(terminal(), output, input);
    const key = screen.getch();
    input.emit("error", error);
    expect(await key).toBeUndefined();
    await turn();
    expect([output.errored, screen.endwin()]).toEqual([error, OK]);
  },
);

test("any other error of the input is still the program's", () => {
  const { channel, screen } = connect();
  screen.doupdate();
  expect(() => channel.emit("error", new Error("unheard"))).toThrow("unheard");
});

test("a remote input is paused under suspend, and after endwin is read to its end", async () => {
  const { channel, screen } = connect();
  screen.doupdate();
  await screen.suspend(() => expect(channel.isPaused()).toBe(true));
  screen.endwin();
  channel.end("typed too late");
  await new Promise((resolve) => channel.once("close", resolve));
  expect(channel.readableEnded).toBe(true);
});

test.each([-1, Number.NaN, "64k"])("a maxBacklog of %s is refused", (maxBacklog) => {
  expect(() => connect({ maxBacklog: maxBacklog as number })).toThrow("maxBacklog must be");
});
