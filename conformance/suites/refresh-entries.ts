// Refresh on every installed entry, followed by a model that knows only what the entry and terminfo(5) say.
import { type Entry, loadEntry, Terminal } from "@tinfo/terminfo-db";
import { Pen } from "@tinfo/vid";
import { CursesError, Screen } from "../../packages/curses/src/index.ts";
import { randomEditor } from "../../packages/curses/test/render/edits.ts";
import { installedNames } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { ScreenModel } from "../oracles/screen-model.ts";

const SIZE = { lines: 7, columns: 24 };

export default function refreshEntries(report: Report): void {
  const refusals = report.tally("an entry is refused only if it prints on paper or has no cup");
  const styled = report.tally(
    "every other entry takes styled edits at 9600 baud, and an unchanged frame sends nothing",
  );
  const plain = report.tally("and by its own capabilities, shows the window after each edit of plain text");
  for (const name of installedNames()) {
    const seed = new Random(name).below(2 ** 31);
    const entry = loadEntry(name);
    try {
      styled.check(name, settles(entry, seed));
      follow(plain, entry, seed);
    } catch (error) {
      const isRefusal = error instanceof CursesError && error.code === "UNSUPPORTED_TERMINAL";
      if (isRefusal) refusals.check(name, entry.flag("hc") || !entry.string("cup"));
      else styled.check(`${name}: ${(error as Error).stack}`, false);
    }
  }
}

/** A screen, and a function that refreshes it and returns the bytes. At 0 baud there is no padding. */
function open(entry: Entry, baudRate: number): [Screen, () => string] {
  const writes: Uint8Array[] = [];
  // With npc, padding is done by waiting.
  const env = entry.flag("npc") ? { NCURSES_NO_PADDING: "1" } : {};
  const terminal = new Terminal(entry, { ...SIZE, baudRate, env });
  const screen = new Screen(terminal, { write: (bytes: Uint8Array): number => writes.push(bytes) }, null, {
    locale: "C",
  });
  const refresh = (): string => {
    screen.stdscr.refresh();
    return Buffer.concat(writes.splice(0)).toString("latin1");
  };
  return [screen, refresh];
}

function settles(entry: Entry, seed: number): boolean {
  const [screen, refresh] = open(entry, 9600);
  const edit = randomEditor(screen, seed, { colors: 8, unicode: true });
  for (let frame = 0; frame < 40; frame++) {
    edit();
    refresh();
    screen.stdscr.touchwin();
    if (refresh() !== "") return false;
  }
  return true;
}

function follow(tally: Tally, entry: Entry, seed: number): void {
  const [screen, refresh] = open(entry, 0);
  const { stdscr } = screen;
  const pen = new Pen(screen.terminal);
  const model = new ScreenModel(entry, SIZE, pen.reset());
  const edit = randomEditor(screen, seed, { colors: 0, unicode: false });
  let lacksCorner = false;
  let fault: string | undefined;
  for (let frame = 0; frame < 60 && !fault; frame++) {
    edit();
    const bytes = refresh();
    const cursor = stdscr.getyx();
    let wanted = Array.from({ length: SIZE.lines }, (_, y) => stdscr.instr(y, 0)).join("");
    if (entry.flag("hz")) wanted = wanted.replaceAll("~", "`");
    stdscr.move(...cursor);
    const accepts = (rows: string[]): boolean => {
      if (rows.join("") === wanted) return true;
      if (canWriteCorner(entry) || !rows.join("").startsWith(wanted.slice(0, -1))) return false;
      lacksCorner = true;
      return true;
    };
    if (!model.shows(bytes, cursor, accepts)) fault = `frame ${frame}: ${bytes}`;
  }
  const reason = "all but the last cell, which the entry cannot write without scrolling";
  if (lacksCorner) tally.except(reason, entry.name, fault, undefined);
  else tally.equal(entry.name, fault, undefined);
}

function canWriteCorner(entry: Entry): boolean {
  // A tty would rewrite a line feed inside a capability.
  const has = (name: string): boolean => /^[^\n]+$/.test(entry.string(name) ?? "");
  return !entry.flag("am") || has("rmam") || has("ich") || has("ich1") || (has("smir") && has("rmir"));
}
