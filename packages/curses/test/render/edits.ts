// Random edits of every kind, for comparing a window with what a terminal shows.
import { A_BOLD, A_REVERSE, A_UNDERLINE, COLOR_PAIR, rgb } from "@tinfo/vid";
import type { Screen } from "../../src/screen.ts";
import type { Attributes, Window } from "../../src/window/index.ts";
import { type Rig, SEQUENCES } from "./emulator.ts";

export interface Repertoire {
  /** Wide characters and combining marks. */
  readonly unicode: boolean;
  /** Emoji sequences, which terminals draw in different widths. */
  readonly sequences?: boolean;
  /** 8, 256, or more for RGB. 0 leaves out attributes and line drawing as well. */
  readonly colors: number;
}

const ASCII = [
  "a",
  "the quick brown fox",
  "  ",
  "          ",
  "==========",
  "x y z",
  "$<5>",
  "~",
  "\t",
  "\n",
  "\x1b[2J",
];
const UNICODE = ["日本語", "é", "e\u0301", "漢字 かな", "😀", "ж", "語語語語語語"];
const PAIRS = 5;

/** Returns a function that makes one more edit to the display's stdscr. */
export function randomEditor(display: Screen, seed: number, repertoire: Repertoire): () => void {
  let state = seed;
  const below = (limit: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = <Item>(items: Item[]): Item => items[below(items.length)] as Item;
  const isPlain = repertoire.colors === 0;
  const line = isPlain ? "+" : 0;
  const words = [
    ...ASCII,
    ...(repertoire.unicode ? UNICODE : []),
    ...(repertoire.sequences ? SEQUENCES : []),
  ];
  const text = (): string => Array.from({ length: 1 + below(4) }, () => pick(words)).join("");
  const color = (): number => below(Math.min(repertoire.colors, 256) + 1) - 1;
  const attributes = (): Attributes => {
    if (isPlain || below(2)) return 0;
    if (below(4)) return pick([0, 0, A_BOLD, A_UNDERLINE, A_REVERSE]) | COLOR_PAIR(below(PAIRS));
    const foreground = repertoire.colors > 256 ? rgb(below(256), below(256), below(256)) : color();
    return { foreground, background: color(), bold: below(2) === 0 };
  };
  const screen = display.stdscr;
  const part = (): Window => {
    const [y, x] = [below(screen.lines), below(2) * below(screen.columns)];
    return screen.derwin(1 + below(screen.lines - y), below(2) * below(screen.columns - x), y, x);
  };
  const write = (window: Window): number => window.addstr(text(), attributes());
  const edits: ((window: Window) => unknown)[] = [
    ...Array.from({ length: 8 }, () => write),
    (window) =>
      window.addstr(window.lines - 1, Math.max(window.columns - 1 - below(3), 0), text(), attributes()),
    (window) => Array.from({ length: window.lines }, (_, y) => window.addstr(y, 0, `${below(99)} ${text()}`)),
    (window) => window.insstr(text(), attributes()),
    (window) => window.insch("i"),
    (window) => Array.from({ length: 1 + below(5) }, () => window.delch()),
    (window) => window.insdelln(below(7) - 3),
    (window) => window.scrollok(true) + window.scroll(below(7) - 3),
    (window) => window.scrollok(below(2) === 0) + window.setscrreg(below(window.lines), below(window.lines)),
    (window) => window.clrtoeol(),
    (window) => below(3) || window.clrtobot(),
    (window) => below(5) || pick([window.erase, window.erase, window.clear]).call(window),
    (window) => window.chgat(below(20) - 1, attributes()),
    (window) => window.hline(pick([line, "-", " "]), below(40), attributes()),
    (window) => window.vline(line, below(10), attributes()),
    (window) => below(2) || window.border(line, line, line, line, line, line, line, line),
    (window) => below(3) || window.bkgd(pick([" ", " ", " ", "."]), attributes()),
    () => below(3) || display.init_pair(1 + below(PAIRS - 1), color(), color()),
  ];
  if (!isPlain) {
    display.start_color();
    display.use_default_colors();
  }
  for (let pair = 1; pair < PAIRS; pair++) display.init_pair(pair, color(), color());
  return (): void => {
    const window = below(4) ? screen : part();
    window.move(below(window.lines), below(window.columns));
    pick(edits)(window);
  };
}

/** Edits and refreshes again and again. Returns the first way in which the emulator or the bytes were wrong. */
export async function firstFault(rig: Rig, edit: () => void, frames: number): Promise<string | undefined> {
  for (let frame = 0; frame < frames; frame++) {
    for (let count = frame % 3 ? 1 : 4; count > 0; count--) edit();
    const before = rig.writes.length;
    const bytes = await rig.refresh();
    const after = rig.writes.length;
    rig.window.touchwin();
    rig.window.refresh();
    const fault =
      rig.difference() ??
      (after > before + 1 ? "it took several writes" : undefined) ??
      (rig.writes.length > after ? "an unchanged frame sent bytes" : undefined);
    if (fault) return `frame ${frame}: ${fault}, after ${JSON.stringify(bytes)}`;
  }
  return undefined;
}
