// A curses program for the `keyboards` suite. In HOME, it writes its input to `bytes`, and its events to `events`.
import { appendFileSync } from "node:fs";
import { newterm } from "@tinfo/curses";

const options = JSON.parse(process.argv[2] ?? "{}");
const screen = newterm(null, process.stdout, process.stdin, { signalKeys: false, ...options });
screen.stdscr.refresh();
process.stdin.on("data", (bytes) => appendFileSync(`${process.env.HOME}/bytes`, bytes));
appendFileSync(`${process.env.HOME}/ready`, "ready");
for await (const event of screen) appendFileSync(`${process.env.HOME}/events`, `${JSON.stringify(event)}\n`);
