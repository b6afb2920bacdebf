// After each of many random operations, a window's result, cursor and cells equal those of ncursesw.
import { Screen, type Window } from "@tinfo/curses";
import { loadEntry, OK, Terminal } from "@tinfo/terminfo-db";
import { A_ALTCHARSET, A_BOLD, A_COLOR, A_REVERSE, A_STANDOUT, A_UNDERLINE, COLOR_PAIR } from "@tinfo/vid";
import { ask, compileC } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";

interface Operation {
  readonly name: string;
  /** 0 for the window, 1 for its subwindow. */
  readonly target: number;
  readonly numbers: number[];
  readonly text?: string;
}

const RUNS = 2000;
const NARROW = ["a", "word", " ", "long enough to wrap", "\t", "\n", "\r", "\b", "\x01", "\x1b", "\x7f"];
const WIDE = ["a", "ab", "日", "本語", "😀", "é", "e\u0301", " ", "\n", "\t"];
const KANA_WITH_MARK = "か\u3099";
const CSI = "\x9b";

export default function windows(report: Report): void {
  const oracle = compileC("oracles/windows.c");
  const random = new Random(5);
  const script = (make: (random: Random) => Operation[]): Operation[][] =>
    Array.from({ length: RUNS }, () => make(random));
  compare(report.tally("every operation, on a window and its subwindow"), oracle, script(anyOperations));
  compare(report.tally("wide characters and marks, at the edges too"), oracle, script(wideWriting));
  compare(report.tally("wide characters, overwritten and scrolled"), oracle, script(wideEditing));
}

function start(random: Random): Operation {
  return {
    name: "new",
    target: 0,
    numbers: [3 + random.below(4), 4 + random.below(16), random.below(2), random.below(3)],
  };
}

function anyOperations(random: Random): Operation[] {
  const style = (): number =>
    random.pick([0, 0, A_BOLD, A_UNDERLINE, A_REVERSE | A_BOLD]) | COLOR_PAIR(random.pick([0, 0, 1, 2]));
  const character = (from: string): number => random.pick([...from]).charCodeAt(0) | style();
  const text = (): string => Array.from({ length: 1 + random.below(3) }, () => random.pick(NARROW)).join("");
  const distance = (): number => random.below(9) - 4;
  const kinds: (() => [name: string, numbers?: number[], text?: string])[] = [
    () => ["move", [random.below(7) - 1, random.below(16) - 1]],
    () => ["move", [random.below(4), random.below(8)]],
    () => ["addstr", [], text()],
    () => ["addstr", [], text()],
    () => ["addstr", [], text()],
    () => ["addnstr", [1 + random.below(6)], text()],
    () => ["addch", [character("x .\t\n\x02")]],
    () => ["insch", [random.chance(0.2) ? 0x09 : character("yyy  \x03\x03\t")]],
    () => ["insnstr", [random.below(7) - 1], text()],
    () => ["inch", [random.below(5), random.below(9)]],
    () => ["getbkgd"],
    () => ["mvderwin", [random.below(4) - 1, random.below(4)]],
    () => ["border", Array.from({ length: 4 }, () => random.pick([0, character("#* ")]))],
    () => ["insstr", [], text()],
    () => ["delch"],
    () => ["insdelln", [distance()]],
    () => [random.pick(["erase", "clrtoeol", "clrtoeol", "clrtobot"])],
    () => ["scrollok", [random.below(2)]],
    () => ["setscrreg", [random.below(4) - 1, random.below(7)]],
    () => ["scroll", [distance()]],
    () => [random.pick(["attrset", "attron", "attroff"]), [style()]],
    () => (random.chance(0.3) ? ["standout"] : ["color_set", [random.below(3)]]),
    () => ["chgat", [random.below(8) - 1, style()]],
    () => [random.pick(["bkgd", "bkgdset"]), [character("  .a")]],
    () => ["box", [random.pick([0, character("!")]), random.pick([0, character("=")])]],
    () => [random.pick(["hline", "vline"]), [random.pick([0, character("- ")]), random.below(20)]],
  ];
  const operations = Array.from({ length: 40 }, (): Operation[] => {
    const [name, numbers = [], content] = random.pick(kinds)();
    const operation = { name, target: Number(random.chance(0.25)), numbers, text: content };
    return /^(add|insch|insn?str)/.test(name)
      ? [{ ...operation, name: "enter_region" }, operation]
      : [operation];
  });
  // Last, since drawing in the subwindow of a window that has shrunk can crash ncurses.
  const resize = { name: "resize", target: 0, numbers: [random.below(7), 2 + random.below(16)] };
  return [start(random), ...operations.flat(), resize];
}

function wideWrite(random: Random): Operation {
  const text = random.pick(random.chance(0.01) ? [KANA_WITH_MARK, CSI] : WIDE);
  return { name: "addstr", target: 0, numbers: [], text };
}

function wideWriting(random: Random): Operation[] {
  return [start(random), ...Array.from({ length: 20 }, () => wideWrite(random))];
}

function wideEditing(random: Random): Operation[] {
  const edit = (): Operation => {
    const [name, ...numbers] = random.pick<[string, ...number[]]>([
      ["move", random.below(4), random.below(8)],
      ["move", random.below(4), 0],
      ["scrollok", 1],
      ["scroll", random.below(5) - 2],
      ["insdelln", random.below(5) - 2],
      ["clrtoeol"],
    ]);
    return { name, target: 0, numbers };
  };
  return [
    start(random),
    ...Array.from({ length: 30 }, () => (random.chance(0.6) ? wideWrite(random) : edit())),
  ];
}

/** ncurses' result, cursor and cells after each operation of each run. */
function askNcurses(oracle: string, runs: Operation[][]): string[][] {
  const input = runs.flat().map(({ name, target, numbers, text }) => {
    const hex = text ? Buffer.from(text).toString("hex") : "-";
    return `${name} ${target} ${[...numbers, 0, 0, 0, 0].slice(0, 4).join(" ")} ${hex}\n`;
  });
  const answers = Buffer.from(ask(oracle, [], input.join("")), "latin1")
    .toString()
    .split("\n");
  let line = 0;
  return runs.map(({ length }) => {
    line += length;
    return answers.slice(line - length, line);
  });
}

function compare(tally: Tally, oracle: string, runs: Operation[][]): void {
  const screen = new Screen(new Terminal(loadEntry("xterm-256color")), { write: (): void => {} });
  const differences: (Departure & { subject: string; ours: string })[] = [];
  for (const [index, answers] of askNcurses(oracle, runs).entries()) {
    const run = runs[index] as Operation[];
    const [lines = 0, columns = 0, y = 0, x = 0] = run[0]?.numbers ?? [];
    const whole = screen.newwin(lines, columns);
    const part = whole.derwin(lines - y - 1, columns - x - 1, y, x);
    for (let step = 1; step < run.length; step++) {
      const operation = run[step] as Operation;
      const window = operation.target ? part : whole;
      if (operation.name === "enter_region") {
        if (enterRegion(window)) tally.skip(CRASH);
        continue;
      }
      const cursor = window.getyx();
      const ours = `${apply(window, operation)} ${window.getyx()}${cellsOf(whole)}`;
      const theirs = answers[step] ?? "";
      if (ours === theirs) {
        tally.check("", true);
        continue;
      }
      const history = run.slice(0, step + 1);
      const subject = `${history.map(spell).join("; ")}\ngot     ${ours}\nncurses ${theirs}\n`;
      const meant = departure(history, cursor, theirs);
      if (meant) differences.push({ ...meant, subject, ours });
      else tally.check(subject, false);
      // Once the cells differ, the rest of a run would tell nothing new.
      if (withoutResult(ours) !== withoutResult(theirs)) break;
    }
  }
  const replayed = askNcurses(
    oracle,
    differences.map(({ replay }) => replay),
  );
  for (const [index, { reason, subject, ours, mend }] of differences.entries()) {
    const state = replayed[index]?.at(-1) ?? "";
    tally.except(reason, subject, ours, mend?.(state) ?? state);
  }
}

const CRASH =
  "the cursor is first moved up into the scrolling region: below it, a line feed can crash ncurses";

function enterRegion(window: Window): boolean {
  const [y, x] = window.getyx();
  const [, bottom] = window.getscrreg();
  return y > bottom && window.move(bottom, x) === OK;
}

/** What we intend is the state in which ncurses ends after `replay`, once that is mended. */
interface Departure {
  readonly reason: string;
  readonly replay: Operation[];
  readonly mend?: (state: string) => string;
}

/** Why the last operation of `history`, made at `cursor`, should differ from ncurses', if it should. */
function departure(
  history: Operation[],
  cursor: [y: number, x: number],
  theirs: string,
): Departure | undefined {
  const last = history.at(-1) as Operation;
  const [first = 0] = last.numbers;
  const own = history.filter(({ target }) => target === last.target);
  if (last.name === "getbkgd") {
    const background = own.findLast(({ name }) => /^bkgd/.test(name))?.numbers[0];
    const result = Number.parseInt(theirs, 10);
    if (result !== 0 && (background ?? 0) & A_COLOR) return undefined;
    return {
      reason:
        result === 0
          ? "until a background is set, ncurses' getbkgd gives 0 for the blank"
          : "ncurses' getbkgd adds the window's pair to a background with none",
      replay: history,
      mend: (state: string): string => `${background ?? 0x20}${withoutResult(state)}`,
    };
  }

  const dropsPair = ({ name, numbers }: Operation): boolean => name === "color_set" && numbers[0] === 0;
  const earlier = history
    .slice(0, -1)
    .flatMap((step) => (dropsPair(step) ? [step, { ...step, name: "attroff", numbers: [A_COLOR] }] : step));
  if (last.name === "insch" && first > 0xff && (first & 0xff) === 0x09) {
    const blank = { ...last, numbers: [(first & ~0xff) | 0x20] };
    return {
      reason: "ncurses inserts a tab that has attributes as ^I",
      replay: [...earlier, ...Array<Operation>(8 - (cursor[1] % 8)).fill(blank)],
    };
  }
  if (own.some(dropsPair))
    return {
      reason: "after color_set(0), ncurses goes on in the pair from before",
      replay: [...earlier, last],
    };
  return wideDeparture(history, cursor, theirs);
}

/** ncurses is given text that should have the same effect, and that it has no trouble with. */
function wideDeparture(
  history: Operation[],
  [y, x]: [y: number, x: number],
  theirs: string,
): Departure | undefined {
  const last = history.at(-1) as Operation;
  const [lines = 0, columns = 0] = history[0]?.numbers ?? [];
  const reasons: string[] = [];
  let { text = "" } = last;
  const rewrite = (reason: string, pattern: RegExp | string, replacement: string): void => {
    const rewritten = text.replace(pattern, replacement);
    if (rewritten !== text) reasons.push(reason);
    text = rewritten;
  };
  rewrite("ncurses keeps a C1 control in a cell, where we spell it out", CSI, "~[");
  let from = y * columns + x;
  if (y === lines - 1 && history.some(({ name }) => name === "scrollok")) {
    if (text === "本語" && columns - x === 3) from -= columns;
    const reason = "ncurses scrolls twice when a wide character wraps on the last line";
    if (columns - x === 1) rewrite(reason, /^[日本😀か]/u, " $&");
    if (columns - x === 3) rewrite(reason, "本語", "本 語");
  }
  rewrite("ncurses joins a mark to only one half of a wide character", KANA_WITH_MARK, "ぬ");
  if (theirs.startsWith("-1 ")) rewrite("ncurses drops a mark in the last cell", "e\u0301", "ê");
  if (withoutHalves(theirs, columns, from) !== theirs)
    reasons.push("ncurses leaves half of an overwritten wide character behind");
  const mend = (state: string): string =>
    withoutHalves(state, columns, from).replaceAll("ぬ", KANA_WITH_MARK).replaceAll("ê", "e\u0301");
  const [reason] = reasons;
  return reason ? { reason, replay: [...history.slice(0, -1), { ...last, text }], mend } : undefined;
}

/** Blanks the halves of wide characters that writing has left, when it began at the cell `from`. */
function withoutHalves(state: string, columns: number, from: number): string {
  const [head = "", y, x] = /^\S+ (\d+),(\d+)/.exec(state) ?? [];
  const to = Number(y) * columns + Number(x);
  const cells: string[] = state.slice(head.length).match(/ .[^/]*\/\w+/gu) ?? [];
  for (let at = 0; at < cells.length; at++) {
    if (!/[日本語😀かぬ]/u.test(cells[at] as string)) continue;
    // A whole character shows in two cells. In a run of one character, the edges of the writing tell which they are.
    const isCut = to > from && at + 1 === from;
    let alike = 1;
    while ((at + alike) % columns !== 0 && cells[at + alike] === cells[at]) alike++;
    if (isCut || alike === 1 || (at === to && alike % 2 === 1)) cells[at] = "  /0";
    else at++;
  }
  return head + cells.join("");
}

function withoutResult(state: string): string {
  return state.slice(state.indexOf(" "));
}

function spell({ name, target, numbers, text }: Operation): string {
  return `${target ? "sub." : ""}${name}(${[...(text ? [JSON.stringify(text)] : []), ...numbers]})`;
}

function apply(window: Window, { name, numbers, text }: Operation): number {
  if (name === "border") return window.border(...(numbers.concat(numbers.toReversed()) as []));
  const method = window[name as keyof Window] as (...args: unknown[]) => number;
  return method.apply(window, text === undefined ? numbers : [text, ...numbers]);
}

const LETTERS: Record<string, string> = { "┌": "l", "┐": "k", "└": "m", "┘": "j", "─": "q", "│": "x" };

/** As the oracle prints them. It gives a wide character in both of its cells, and a line as its letter. */
function cellsOf(window: Window): string {
  let cells = "";
  for (let y = 0; y < window.lines; y++) {
    for (let x = 0; x < window.columns; x++) {
      const { text = "", style = {} } = window.cell(y, window.cell(y, x)?.width === 0 ? x - 1 : x) ?? {};
      const word =
        (style.bold ? A_BOLD : 0) |
        (style.underline ? A_UNDERLINE : 0) |
        (style.reverse ? A_REVERSE : 0) |
        (style.standout ? A_STANDOUT : 0) |
        (style.alternateCharset ? A_ALTCHARSET : 0) |
        COLOR_PAIR(style.pair ?? 0);
      cells += ` ${LETTERS[text] ?? text}/${word.toString(16)}`;
    }
  }
  return cells;
}
