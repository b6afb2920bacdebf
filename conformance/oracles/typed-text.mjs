// Saves a key from `readKey`, a line from `getstr`, and what `openScreen` learnt of widths: typed-text.mjs FILE.
import { writeFileSync } from "node:fs";
import { openScreen } from "@tinfo/curses";
import { readKey } from "@tinfo/inline";

const key = (await readKey({ prompt: "key?" }))?.text;
const screen = await openScreen({ probeTimeout: 60_000 });
screen.stdscr.addstr(0, 0, "line?");
const line = await screen.getstr();
const isWide = screen.terminal.entry.flag("AmbiguousWide");
screen.endwin();
writeFileSync(process.argv[2] ?? "", JSON.stringify({ key, line, isWide }));
