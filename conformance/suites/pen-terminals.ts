// Pen and the planner take ways that ncurses does not. Real terminals must end up as by the entry's plainest strings.
import { type Entry, loadEntry, Terminal } from "@tinfo/terminfo-db";
import { tparm } from "@tinfo/tparm";
import { stripPadding } from "@tinfo/tputs";
import { CursorPlanner, Pen, type Style } from "@tinfo/vid";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";
import {
  type RealTerminal,
  type Row,
  type TerminalName,
  textOf,
  until,
  withTerminal,
} from "../harness/terminals/index.ts";

const SIZE = { lines: 24, columns: 80 };
const SUBJECTS: [name: TerminalName, tellsStyles: boolean, term?: string][] = [
  ["screen", true, "screen-256color"],
  ["mosh", true],
  ["screen", true],
  ["tmux", true],
  ["current tmux", true],
  ["zellij", true],
  ["neovim", true],
  ["vim", true],
  ["linux", true],
  ["xterm", true],
  ["kitty", true],
  ["putty", false],
  ["urxvt", false],
  ["st", false],
];
/** Their text is read back with the tabs that led over blanks, which hides the columns. */
const KEEP_TABS = ["kitty", "urxvt", "current tmux"];
const FLAGS = ["bold", "dim", "italic", "underline", "blink", "reverse", "standout", "strikethrough"];
const MOVES = 600;

export default async function run(report: Report): Promise<void> {
  const styles = report.tally("a change of style gives the cell that a reset and the whole style give");
  const moves = report.tally("routes lead where cup does");
  const links = report.tally("a link of the greatest length leaves nothing but its text");
  for (const [name, tellsStyles, term] of SUBJECTS) {
    await withTerminal(name, SIZE, async (real) => {
      const { env } = real.tty;
      const terminal = new Terminal(loadEntry(term ?? env.TERM, { fallback: true }), { ...SIZE, env });
      if (tellsStyles) await checkStyles(styles, real, terminal);
      await checkMoves(moves, real, terminal, false);
      if (!KEEP_TABS.includes(name)) await checkMoves(moves, real, terminal, true);
      const pen = new Pen(terminal);
      const link = "https://example.com/".padEnd(2083, "x");
      const rows = await show(real, terminal.entry, `a${pen.to({ link })}b${pen.to({})}c`);
      links.equal(name, rows.map(textOf).join(""), "abc");
    });
  }
}

let showings = 0;

/** The rows above the last, once a mark that is sent after the bytes shows in that. */
async function show(real: RealTerminal, entry: Entry, bytes: string): Promise<Row[]> {
  const [sgr0, clear, cup = ""] = ["sgr0", "clear", "cup"].map((name) => entry.string(name));
  const mark = `end ${++showings}.`;
  const all = `${sgr0}${clear}${bytes}${tparm<string>(cup, SIZE.lines - 1, 0)}${mark}`;
  await real.tty.write(Buffer.from(stripPadding(all), "latin1"));
  await real.settle();
  return until(`${real.name} to show its mark`, async () => {
    const rows = await real.rows();
    return textOf(rows.at(-1) ?? []) === mark && rows.slice(0, -1);
  });
}

async function checkStyles(tally: Tally, real: RealTerminal, terminal: Terminal): Promise<void> {
  const random = new Random(real.name);
  const changes: (() => Style)[] = [
    () => ({ [random.pick(FLAGS)]: random.chance(0.5) }),
    () => ({ [random.pick(FLAGS)]: random.chance(0.5) }),
    () => ({ [random.pick(["foreground", "background"])]: random.pick([-1, 3, 12, 208, "#10a0ff"]) }),
  ];
  let style: Style = {};
  const styles = Array.from({ length: (SIZE.lines - 1) * SIZE.columns }, () => {
    for (let count = random.pick([1, 1, 2, 8]); count > 0; count--)
      style = { ...style, ...random.pick(changes)() };
    // The Linux console has one intensity for both, so whichever is sent last would win.
    return real.name === "linux" && style.bold ? { ...style, dim: false } : style;
  });
  const pen = new Pen(terminal);
  const steps = styles.map((next) => pen.to(next));
  const restated = styles.map((next) => {
    const { foreground, background, ...attributes } = pen.prepare(next);
    const parts = [{ foreground, background }, ...Object.keys(attributes).map((flag) => ({ [flag]: true }))];
    return pen.reset() + parts.map((part) => new Pen(terminal).to(part)).join("");
  });
  // No row is left to wrap by itself: mosh forgets a pending wrap at the `ESC ( B` of a reset.
  const cell = (bytes: string, index: number): string =>
    `${bytes}x${(index + 1) % SIZE.columns ? "" : "\r\n"}`;
  const play = async (sequences: string[]): Promise<Row> =>
    (await show(real, terminal.entry, sequences.map(cell).join("") + pen.reset())).flat();
  const [got, wanted] = [await play(steps), await play(restated)];
  for (const [index, bytes] of steps.entries()) {
    const subject = `${real.name}, ${JSON.stringify([styles[index - 1], bytes])}`;
    tally.equal(subject, got[index], wanted[index] ?? "a cell");
  }
}

async function checkMoves(
  tally: Tally,
  real: RealTerminal,
  terminal: Terminal,
  rawOutput: boolean,
): Promise<void> {
  const random = new Random(real.name);
  const planner = new CursorPlanner(terminal, { rawOutput });
  const near = (place: number, size: number): number => {
    const next = random.pick([
      0,
      size - 1,
      random.below(size),
      place,
      place + random.below(19) - 9,
      place + 1,
    ]);
    return Math.max(0, Math.min(next, size - 1));
  };
  let [row, column] = [-1, -1];
  let planned = "";
  let addressed = "";
  for (let count = 0; count < MOVES; count++) {
    const [y, x] = [near(row, SIZE.lines - 1), near(column, SIZE.columns)];
    const letter = String.fromCharCode(0x61 + (count % 26));
    planned += planner.move(row, column, y, x) + letter;
    addressed += tparm<string>(terminal.entry.string("cup") ?? "", y, x) + letter;
    [row, column] = [y, x + 1];
  }
  await real.tty.stty(rawOutput ? "-opost" : "opost");
  const read = async (bytes: string): Promise<string[]> =>
    (await show(real, terminal.entry, bytes)).map(textOf);
  const [got, wanted] = [await read(planned), await read(addressed)];
  tally.check(`${real.name} shows the letters`, wanted.join("").trim() !== "");
  for (const [y, line] of wanted.entries())
    tally.equal(`${real.name}, rawOutput ${rawOutput}, row ${y}`, got[y], line);
}
