// Screens and `live` with `ambiguousWidth: 2`, in `xterm -cjk_width`.
import { Screen, type Window } from "@tinfo/curses";
import { live } from "@tinfo/inline";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import type { Report } from "../harness/tally.ts";
import { withTerminal } from "../harness/terminals/index.ts";

const SIZE = { lines: 4, columns: 24 };
const EDGE = `+${"-".repeat(22)}+`;
const EMPTY = `|${" ".repeat(22)}|`;

/** Each is drawn over the one before. */
const STEPS: [name: string, draw: (window: Window) => unknown, rows: string[]][] = [
  ["a box", (window) => window.box(), [EDGE, EMPTY, EMPTY, EDGE]],
  [
    "text",
    (window) => window.addstr(1, 1, "● → count 10 files"),
    [EDGE, "|● → count 10 files  |", EMPTY, EDGE],
  ],
  [
    "a changed number",
    (window) => window.addstr(1, 1, "● → count 25 files"),
    [EDGE, "|● → count 25 files  |", EMPTY, EDGE],
  ],
  [
    "printw, and a box of Unicode's lines",
    (window) => [window.printw(2, 1, "%-8.5s%s", "αβγ", "é"), window.box("│", "─")],
    [EDGE, "|● → count 25 files  |", `|αβ    é${" ".repeat(12)}|`, EDGE],
  ],
  [
    "format characters",
    (window) => window.addstr(2, 1, "a\u200bb\u200dc\u2060d".padEnd(24).concat("e\u200b")),
    [EDGE, "|● → count 25 files  |", `|abcd${" ".repeat(17)}e|`, EDGE],
  ],
  [
    "the last cell",
    (window) => window.addstr(3, 22, "●"),
    [EDGE, "|● → count 25 files  |", `|abcd${" ".repeat(17)}e|`, `${EDGE.slice(0, 22)}●`],
  ],
];

export default function ambiguousScreens(report: Report): Promise<void> {
  const tally = report.tally("screens that xterm -cjk_width shows");
  return withTerminal("xterm", { ...SIZE, args: ["-cjk_width"] }, async (terminal) => {
    const unsent: Uint8Array[] = [];
    const write = (chunk: string | Uint8Array): boolean => unsent.push(Buffer.from(chunk)) > 0;
    const show = async (): Promise<string[]> => {
      await terminal.tty.write(Buffer.concat(unsent.splice(0)));
      await terminal.settle();
      return terminal.lines();
    };
    const { env } = terminal.tty;
    const screen = new Screen(new Terminal(loadEntry(env.TERM), { ...SIZE, env }), { write }, null, {
      ambiguousWidth: 2,
    });
    for (const [name, draw, rows] of STEPS) {
      draw(screen.stdscr);
      screen.stdscr.refresh();
      tally.equal(name, await show(), rows);
    }
    screen.endwin();

    write("\x1b[H\x1b[2J");
    const output = { isTTY: true, rows: SIZE.lines, columns: SIZE.columns, write };
    const region = live({ output, animate: true, frameRate: Infinity, ambiguousWidth: 2 });
    for (const count of [10, 25]) {
      const text = `● → count ${count} files`;
      region.update(`${text}\n${"●".repeat(13)}${count}`);
      tally.equal(`live with ${count}`, await show(), [text, "●".repeat(12), `●${count}`, ""]);
    }
    region.done();
  });
}
