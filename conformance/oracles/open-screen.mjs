// A program for the suites `connection` and `protocols`: node open-screen.mjs LOG [OPTIONS].
// It opens a screen with OPTIONS, which are JSON, and adds a line to LOG for each event. Some keys do more.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, rmSync } from "node:fs";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { napms, openScreen } from "@tinfo/curses";

const [file = "", json = "{}"] = process.argv.slice(2);
const { readsPipe, savesWork, lingers, decorates, loadsFirst, ...options } = JSON.parse(json);
const log = (/** @type {string} */ line) => appendFileSync(file, `${line}\n`);

/** Keeps the event loop from turning until the suite has made a file. */
function stayBusy() {
  log("busy");
  while (!existsSync(`${file}.go`)) napms(10);
  rmSync(`${file}.go`);
}

const screen = await openScreen(/** @type {import("@tinfo/curses").OpenOptions} */ (options));
const { stdscr } = screen;
const piped = readsPipe ? await text(process.stdin) : "";

if (loadsFirst) stayBusy();
if (savesWork) {
  process.once("SIGHUP", async () => {
    for (let step = 0; step < 10; step++) {
      stdscr.printw(1, 0, "saving %d", step);
      stdscr.refresh();
      await sleep(5);
    }
    await screen.close();
    log("saved");
  });
  // The keys end with the terminal, perhaps before the signal has come.
  const waiting = setInterval(() => {}, 1000);
  process.once("SIGHUP", () => clearInterval(waiting));
}
if (decorates) {
  screen.setTitle("ours $<5>");
  screen.setCursorShape("bar");
  screen.start_color();
  screen.init_color(17, 1000, 0, 0);
}

/** @type {Record<string, () => unknown>} */
const actions = {
  q: () => screen.close(),
  x: () => process.exit(3),
  t: () => void Promise.reject(new Error("thrown")),
  b: stayBusy,
  w: () => {
    stayBusy();
    return screen.close();
  },
  f: () => {
    stayBusy();
    screen.flushinp();
    setTimeout(log, 20, "flushed");
  },
  c: () => screen.setClipboard("copied é"),
  d: () => log(`def_prog_mode ${screen.def_prog_mode()}, def_shell_mode ${screen.def_shell_mode()}`),
  s: () => {
    // It reads late, so that any other reader of the tty would be first.
    const editor =
      'echo editing >> "$0"; until [ -e "$0.go" ]; do sleep .02; done; read line < /dev/tty; echo "heard $line" >> "$0"';
    return screen.suspend(() => once(spawn("sh", ["-c", editor, file], { stdio: "ignore" }), "exit"));
  },
};

for (let y = 0; y < screen.lines; y++) stdscr.printw(y, 0, "row %d", y);
stdscr.refresh();
log(`running as ${process.pid}`);
for await (const event of screen) {
  if (event.type === "resize") log(`resize ${event.lines}x${event.columns}`);
  else if (event.type === "unknown") log(`unknown ${JSON.stringify(event.bytes)}`);
  else if (event.type === "keyup") log(`keyup ${event.key}`);
  else log(event.type === "key" && event.repeat ? `repeat ${event.name}` : event.name);
  await actions[event.name]?.();
}
if (lingers) {
  screen.endwin();
  setTimeout(() => process.exit(4), 30_000);
}
if (readsPipe) console.log(piped.toUpperCase());
