import assert from "node:assert/strict";
import { PassThrough } from "node:stream";
import * as curses from "@tinfo/curses";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import headless from "@xterm/headless";

const { ERR, OK } = curses;

function emulate(): headless.Terminal {
  return new headless.Terminal({ rows: 6, cols: 20, allowProposedApi: true });
}

async function rowsOf(emulator: headless.Terminal): Promise<string[]> {
  await new Promise<void>((resolve) => emulator.write("", resolve));
  const rows = Array.from({ length: emulator.rows }, (_, y) => emulator.buffer.active.getLine(y));
  return rows.map((row) => row?.translateToString().trimEnd() ?? "");
}

/** A program may extend the class. */
class CountingScreen extends curses.Screen {
  updates = 0;

  override doupdate(): number {
    this.updates++;
    return super.doupdate();
  }
}

// Drawing.
const emulator = emulate();
const keys = new PassThrough();
const input: curses.Input = keys;
const options: curses.ScreenOptions = {
  mouse: true,
  paste: true,
  escapeDelay: 10,
  synchronizedOutput: false,
  locale: "en_US.UTF-8",
  maxColors: 256,
  rawOutput: true,
};
const terminal = new Terminal(loadEntry("xterm-256color"), { env: {} });
const screen = new CountingScreen(terminal, emulator, input, options);
const main: curses.Window = screen.stdscr;
assert.deepEqual([screen.lines, screen.columns, screen.terminal], [6, 20, terminal]);

screen.start_color();
assert.deepEqual(
  [screen.has_colors(), screen.use_default_colors(), screen.init_pair(1, 2, -1)],
  [true, OK, OK],
);
assert.deepEqual(screen.pair_content(1), [2, -1]);
assert.deepEqual(screen.pairs.get(1), [2, -1]);

const title: curses.CellStyle = { bold: true, foreground: 196 };
const green: curses.Attributes = curses.A_UNDERLINE | curses.COLOR_PAIR(1);
const diamond: curses.Character = curses.ACS_DIAMOND;
main.box();
main.addstr(1, 1, "héllo 世界", title);
main.attrset(green);
main.printw(2, 1, "%-4s%03d", "n", 7);
assert.equal(main.inch(2, 1), green | "n".charCodeAt(0));
assert.equal(main.attr_get().pair, 1);
main.standend();
main.addch(2, 9, diamond);
main.addnstr("abcdef", 2);
assert.deepEqual([main.getyx(), main.move(9, 9)], [[2, 12], ERR]);
const cell: curses.Cell | undefined = main.cell(1, 7);
assert.deepEqual([cell?.text, cell?.width, cell?.style.bold, cell?.style.foreground], ["世", 2, true, 196]);

const inner = main.derwin(2, 8, 3, 1);
inner.scrollok(true);
inner.addstr("one\ntwo\nthree");
inner.insstr(0, 0, ">>");
inner.delch(0, 0);
assert.deepEqual([inner.instr(0, 0, 4), inner.getparyx(), inner.getmaxyx()], [">two", [3, 1], [2, 8]]);
main.noutrefresh();

const popup = screen.newwin(1, 4, 3, 14);
popup.bkgd(".");
popup.noutrefresh();
const pad = screen.newpad(50, 50);
pad.addstr(40, 40, "pad");
const view: curses.PadView = [40, 40, 4, 14, 4, 16];
pad.noutrefresh(...view);
screen.curs_set(0);
assert.deepEqual([screen.doupdate(), screen.updates, main.is_wintouched()], [OK, 1, false]);
assert.deepEqual(await rowsOf(emulator), [
  "┌──────────────────┐",
  "│héllo 世界        │",
  "│n   007 ◆ab       │",
  "│>two         .... │",
  "│three        pad  │",
  "└──────────────────┘",
]);
const shown = (y: number): headless.IBufferCell | undefined => emulator.buffer.active.getLine(y)?.getCell(1);
assert.deepEqual([shown(1)?.getFgColor(), shown(2)?.getFgColor()], [196, 2]);

// Events. The switch is exhaustive, so it compiles only while these are all the types there are.
function describe(event: curses.InputEvent): string {
  switch (event.type) {
    case "key": {
      const { name, key, text, ctrl }: curses.KeyEvent = event;
      return `${name satisfies curses.KeyName} ${key} ${text} ${ctrl}`;
    }
    case "mouse": {
      const { name, y, x }: curses.MouseEvent = event;
      return `${name} ${y} ${x}`;
    }
    case "paste":
      return (event satisfies curses.PasteEvent).text;
    case "resize":
      return `${(event satisfies curses.ResizeEvent).lines}x${event.columns}`;
    case "unknown":
      return (event satisfies curses.UnknownEvent).bytes;
  }
}

const reading: curses.ReadOptions = { timeout: 0, signal: new AbortController().signal };
assert.equal(await screen.getch(reading), undefined);
screen.resize(5, 18);
keys.end("q\x1b[1;5A\x1b[<0;3;2M\x1b[200~pasted\x1b[201~\x1b[99z");
const events: string[] = [];
for await (const event of screen) events.push(describe(event));
assert.deepEqual(events, ["5x18", "q q q false", "ctrl+up up  true", "mousedown 1 2", "pasted", "\x1b[99z"]);

assert.equal(await screen.suspend(async () => "lent"), "lent");
assert.deepEqual([screen.def_prog_mode(), screen.endwin(), screen.isendwin()], [ERR, OK, true]);

// The C names.
const code: curses.CursesErrorCode = "NO_SCREEN";
assert.throws(
  () => curses.newwin(1, 1),
  (error) => error instanceof curses.CursesError && error.code === code,
);
const second = emulate();
const start: curses.StartOptions = { fallback: true, signalKeys: false };
const current: curses.Screen = curses.newterm("xterm-unheard-of", second, second, start);
assert.equal(curses.stdscr, current.stdscr);
curses.printw("%d", 1);
curses.mvprintw(1, 0, "%s", "two");
curses.wprintw(curses.stdscr, "%c", "!");
curses.mvwprintw(curses.stdscr, 2, 0, "%x", 255);
curses.vw_printw(curses.stdscr, "%5.1f", [2.5]);
assert.deepEqual([curses.refresh(), curses.doupdate()], [OK, OK]);
assert.deepEqual((await rowsOf(second)).slice(0, 3), ["1", "two!", "ff  2.5"]);
const next = curses.getch();
second.input("\r");
assert.equal((await next)?.name, "enter");
assert.deepEqual([curses.endwin(), curses.isendwin(), curses.set_term(null)], [OK, true, current]);

const first: curses.Window = curses.initscr(start);
assert.deepEqual([first === curses.stdscr, curses.refresh(), curses.endwin()], [true, OK, OK]);
