// Prints the bytes that each of many 80 by 24 screens keeps when its client has stopped reading, with what waits in
// its output. Arguments: how many screens, and "page" or "spinner". Needs --expose-gc.
import { Duplex } from "node:stream";
import { Screen } from "@tinfo/curses";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";

const [count = "", scene = ""] = process.argv.slice(2);
const entry = loadEntry("xterm-256color");
const pages = [0, 1, 2].map((page) =>
  Array.from({ length: 24 * 80 - 1 }, (_, cell) => "abcdefghijk"[(cell * cell + page) % 11]).join(""),
);
/** Enough for either scene to pass the limit, were no frame held. */
const FRAMES = scene === "page" ? 160 : 1000;

function used(): number {
  for (let pass = 0; pass < 3; pass++) (globalThis.gc as () => void)();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const before = used();
const screens = Array.from({ length: Number(count) }, () => {
  // With an ssh2 channel's marks.
  const channel = new Duplex({ highWaterMark: 2 << 20, read: (): void => {}, write: (): void => {} });
  const screen = new Screen(new Terminal(entry, { env: {} }), channel, channel);
  for (let frame = 0; frame < FRAMES; frame++) {
    screen.stdscr.addstr(0, 0, scene === "page" ? (pages[frame % 3] as string) : "|/-\\".charAt(frame % 4));
    screen.stdscr.refresh();
  }
  return screen;
});
console.log((used() - before) / screens.length);
