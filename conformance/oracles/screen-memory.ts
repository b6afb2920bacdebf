// Prints the bytes that each of many 80 by 24 screens keeps, after they have all drawn. Needs --expose-gc.
import { Screen } from "@tinfo/curses";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { drawFrame, type Frame, scenes, setUpColors } from "./scenes.ts";

const [count = "", ...types] = process.argv.slice(2);
const size = { lines: 24, columns: 80 };
const films = [...scenes(size, 20).values()];

function used(): number {
  for (let pass = 0; pass < 3; pass++) (globalThis.gc as () => void)();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const before = used();
const screens = Array.from({ length: Number(count) }, (_, index) => {
  const entry = loadEntry(types[index % types.length]);
  const screen = new Screen(new Terminal(entry, { ...size, env: {} }), { write: (): void => {} });
  setUpColors(screen);
  for (const frame of films[index % films.length] as Frame[]) {
    drawFrame(screen, frame);
    screen.stdscr.refresh();
  }
  return screen;
});
console.log((used() - before) / screens.length);
