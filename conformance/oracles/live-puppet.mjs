// Does to a live() what each new line of the file $HOME/orders says: a list of [order, argument].
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { openScreen } from "@tinfo/curses";
import { live, readKey } from "@tinfo/inline";

const region = live({ overflow: process.env.OVERFLOW === "scroll" ? "scroll" : undefined });
/** @type {Record<string, (argument: never) => unknown>} */
const ORDERS = {
  update: region.update,
  updateAtResize: (text) => process.stdout.once("resize", () => region.update(text)),
  log: region.log,
  console: console.log,
  error: console.error,
  write: (text) => process.stdout.write(text),
  touch: (name) => writeFileSync(`${process.env.HOME}/${name}`, ""),
  done: region.done,
  ask: (prompt) => readKey({ prompt }).then((key) => console.log(`got ${key?.name}`)),
  async screen(options) {
    const screen = await openScreen(options);
    screen.stdscr.addstr(0, 0, "top");
    screen.stdscr.addstr(screen.lines - 1, 0, "bottom");
    for await (const { name } of screen) console.log(`got ${name}`);
  },
  // With no `done`, nothing but this timer may keep the process alive.
  end: () => clearInterval(timer),
  crash: (message) => {
    throw new Error(message);
  },
};

let obeyed = 0;
const timer = setInterval(() => {
  const path = `${process.env.HOME}/orders`;
  const lines = existsSync(path) ? readFileSync(path, "utf8").split("\n").slice(0, -1) : [];
  for (const line of lines.slice(obeyed)) {
    obeyed++;
    for (const [order, argument] of JSON.parse(line)) ORDERS[order]?.(/** @type {never} */ (argument));
  }
}, 10);
