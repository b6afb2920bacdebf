// Cursor motion: its price beside ncurses' mvcur, and its effect on xterm.js and on a model of each entry.
import { type Entry, loadEntry, set_curterm, Terminal } from "@tinfo/terminfo-db";
import { tparm } from "@tinfo/tparm";
import { paddedLength, stripPadding } from "@tinfo/tputs";
import {
  A_ALTCHARSET,
  A_BOLD,
  A_ITALIC,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
  CursorPlanner,
  mvcur,
  vidputs,
} from "@tinfo/vid";
import xterm from "@xterm/headless";
import { ask, compileC, fromHex, installedNames } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { skipRefused } from "../oracles/departures.ts";
import { MotionModel, type Move } from "../oracles/motion-model.ts";
import { captureStdout } from "../oracles/vidputs.ts";

const MOVES_PER_ENTRY = 100;
const BAUD_MS_PER_CHARACTER = 9000;
const EMULATED = [
  "xterm-256color",
  "tmux-256color",
  "screen",
  "linux",
  "vt100",
  "vt220",
  "ansi",
  "putty",
  "rxvt",
  "ncr260vt300an",
];

interface Answer {
  bytes: string;
  /** Infinity where mvcur returns ERR. */
  cost: number;
}

export default async function cursorMotion(report: Report): Promise<void> {
  const oracle = compileC("oracles/mvcur.c", ["ncursesw", "tinfo", "util"]);
  compareInstalled(report, oracle);
  compareBytes(report, oracle);
  compareGuards(
    report.tally("mvcur leaves and restores attributes as ncurses does, where msgr requires it"),
    oracle,
  );
  const emulated = report.tally("xterm.js puts the cursor there and keeps the text, with and without CR LF");
  for (const name of EMULATED) {
    await emulate(emulated, name, { rawOutput: false, convertEol: true });
    await emulate(emulated, name, { rawOutput: false, convertEol: false });
    await emulate(emulated, name, { rawOutput: true, convertEol: false });
  }
}

function compareInstalled(report: Report, oracle: string): void {
  const cheap = report.tally("never dearer than ncurses, on the installed entries");
  const cheapRaw = report.tally("the same with rawOutput");
  const priced = report.tally("cost is the padded length of the route");
  const arriving = report.tally("routes arrive, by the entry's own account, with and without CR LF");
  for (const name of installedNames()) {
    const random = new Random(name);
    const entry = loadEntry(name, { env: {} });
    const terminal = new Terminal(entry, { env: {} });
    const model = new MotionModel(entry, terminal.lines, terminal.columns);
    const planner = new CursorPlanner(terminal);
    const rawPlanner = new CursorPlanner(terminal, { rawOutput: true });
    const hasDelays = entry.capabilities().some(({ value }) => String(value).includes("$<"));
    for (const baudRate of hasDelays ? [38400, 1200] : [38400]) {
      terminal.baudRate = baudRate;
      const moves = Array.from({ length: MOVES_PER_ENTRY }, () => awkwardMove(random, terminal));
      const answers = askNcurses(oracle, name, terminal, moves);
      if (answers.length === 0) skipRefused(cheap, entry);
      moves.forEach((move, index) => {
        for (const raw of [false, true]) {
          const subject = `${name} ${move} at ${baudRate}${raw ? " raw" : ""}`;
          const cost = (raw ? rawPlanner : planner).cost(...move);
          const route =
            cost === Number.POSITIVE_INFINITY ? undefined : (raw ? rawPlanner : planner).move(...move);
          const arrives = route !== undefined && survives(model, route, move, raw);
          const theirs = answers[index];
          const tally = raw ? cheapRaw : cheap;
          const excuse = theirs && cost > theirs.cost && whyUnsafe(entry, model, theirs.bytes, move, raw);
          if (excuse) {
            const most = costOfCup(terminal, model, move, raw);
            // Where cup is no safe way either, there may be no route, or only one with a tab.
            const isSafe =
              most === Number.POSITIVE_INFINITY
                ? arrives || route === undefined
                : arrives && (raw || !route?.includes("\t"));
            const actual = { isSafe, isCheap: cost <= most };
            tally.except(excuse, `${subject}: ${JSON.stringify(route)}, cup ${most}`, actual, {
              isSafe: true,
              isCheap: true,
            });
          } else if (theirs)
            tally.check(`${subject}: ${cost}, ncurses ${JSON.stringify(theirs)}`, cost <= theirs.cost);
          if (route === undefined) continue;
          priced.equal(subject, cost, paddedLength(terminal, route));
          arriving.check(`${subject}: ${JSON.stringify(route)}`, arrives);
        }
      });
    }
  }
}

/** Whether a route arrives, even through a tty that turns a line feed into CR LF. */
function survives(model: MotionModel, route: string, move: Move, raw: boolean): boolean {
  const bytes = stripPadding(route);
  const translated = raw ? bytes : bytes.replaceAll("\n", "\r\n");
  return model.arrives(bytes, move) && (translated === bytes || model.arrives(translated, move));
}

/** The most that we may spend in place of an unsafe route. Infinity if cup is missing, or unsafe too. */
function costOfCup(terminal: Terminal, model: MotionModel, move: Move, raw: boolean): number {
  const cup = tparm<string>(terminal.entry.string("cup") ?? "", move[2], move[3]);
  const isSafe = cup !== "" && (raw || !cup.includes("\t")) && survives(model, cup, move, raw);
  return isSafe ? paddedLength(terminal, cup) : Number.POSITIVE_INFINITY;
}

/** Why a cheaper route of ncurses' is not taken. But for the first two reasons, the model has to refuse it as well. */
function whyUnsafe(
  entry: Entry,
  model: MotionModel,
  bytes: string,
  move: Move,
  raw: boolean,
): string | undefined {
  if (!raw && bytes.includes("\t")) return "ncurses sends a tab, which a tty may turn into spaces";
  if (/\[%p1%dG/.test(entry.string("hpa") ?? "") && /\x1b\[\d+[Gd]/.test(bytes)) {
    return "ncurses uses an hpa or vpa that counts from 0 where cup counts from 1, and lands one short";
  }
  if (model.arrives(bytes, move)) {
    if (survives(model, bytes, move, raw)) return undefined;
    return "ncurses sends a line feed, and misses if a tty turns it into CR LF";
  }
  if (/\$<[\d.]+[*/]*>/.test(bytes)) return "ncurses prints a delay as text, after a coordinate that is `$`";
  if (entry.string("cuf1") === " " && bytes.includes(" ")) return "ncurses moves by spaces, which erase";
  if (entry.flag("xhpa") && move[3] < move[1] && /\x1b\[\d+[G`]/.test(bytes)) {
    return "ncurses moves left by hpa, which xhpa forbids";
  }
  if (entry.flag("xvpa") && move[2] < move[0] && /\x1b\[\d+d/.test(bytes)) {
    return "ncurses moves up by vpa, which xvpa forbids";
  }
  if (entry.flag("bw") && move[1] < 0 && bytes.startsWith(stripPadding(entry.string("cub1") ?? "\b"))) {
    return "ncurses wraps back from an unknown column as if it were column 0";
  }
  const vpa = entry.string("vpa");
  if (vpa && !vpa.includes("%") && bytes.includes(vpa)) return "ncurses uses a vpa that takes no row";
  return undefined;
}

function compareBytes(report: Report, oracle: string): void {
  const tally = report.tally("at most 0.96 of ncurses' bytes over near and far moves");
  for (const name of ["xterm-256color", "tmux-256color", "vt100"]) {
    const terminal = new Terminal(loadEntry(name, { env: {} }), { env: {}, baudRate: 38400 });
    const random = new Random(5);
    const moves = Array.from({ length: 20_000 }, () => mixedMove(random, terminal));
    const theirs = askNcurses(oracle, name, terminal, moves).reduce((sum, { cost }) => sum + cost, 0);
    const [share, rawShare] = [false, true].map((rawOutput) => {
      const planner = new CursorPlanner(terminal, { rawOutput });
      return moves.reduce((sum, move) => sum + paddedLength(terminal, planner.move(...move)), 0) / theirs;
    }) as [number, number];
    report.note(
      `${name}: ${share.toFixed(3)} of ncurses' ${theirs} bytes, ${rawShare.toFixed(3)} with rawOutput`,
    );
    tally.check(`${name}: ${share}`, share <= 0.96);
  }
}

/** The routes may differ, so what is compared is the bytes round them. */
function compareGuards(tally: Tally, oracle: string): void {
  const words = [0, A_BOLD, A_STANDOUT | A_UNDERLINE, A_ALTCHARSET, A_ALTCHARSET | A_REVERSE, A_ITALIC];
  const seen = new Set<string>();
  for (const name of installedNames()) {
    const entry = loadEntry(name, { env: {} });
    // Debian's ncurses drops the attributes of a terminal with xmc.
    if (entry.number("xmc") !== undefined) continue;
    const strings = ["sgr", "sgr0", "smso", "smacs"].map((capability) => entry.string(capability));
    const kind = JSON.stringify([entry.flag("msgr"), strings]);
    if (seen.has(kind)) continue;
    seen.add(kind);
    const terminal = new Terminal(entry, { env: {}, baudRate: 38400 });
    const move: Move = [-1, -1, 0, 0];
    const theirs = askNcurses(
      oracle,
      name,
      terminal,
      words.map(() => move),
      words,
    ).map(({ bytes }) => bytes);
    if (!theirs[0]) continue;
    const ours = playMvcur(terminal, words, move);
    if (!ours[0]) continue;
    for (let index = 1; index < words.length; index++) {
      const [route, other] = [ours[0], theirs[0]];
      const bytes = ours[index] as string;
      const swapped = [...bytes].flatMap((_, at) =>
        bytes.startsWith(route, at) ? bytes.slice(0, at) + other + bytes.slice(at + route.length) : [],
      );
      tally.check(
        `${name}: ${JSON.stringify([bytes, theirs[index]])}`,
        swapped.includes(theirs[index] as string),
      );
    }
  }
}

/** What mvcur writes after vidputs of each word. */
function playMvcur(terminal: Terminal, words: readonly number[], move: Move): string[] {
  set_curterm(terminal);
  try {
    return words.map((word) => {
      vidputs(word, () => 0);
      return captureStdout(() => mvcur(...move));
    });
  } finally {
    set_curterm(null);
  }
}

async function emulate(
  tally: Tally,
  name: string,
  options: { rawOutput: boolean; convertEol: boolean },
): Promise<void> {
  const terminal = new Terminal(loadEntry(name, { env: {} }), { env: {}, lines: 30, columns: 120 });
  const { lines, columns, entry } = terminal;
  const planner = new CursorPlanner(terminal, options);
  const screen = new xterm.Terminal({
    rows: lines,
    cols: columns,
    convertEol: options.convertEol,
    allowProposedApi: true,
  });
  const buffer = screen.buffer.active;
  const letter = (row: number): string => String.fromCharCode(0x41 + row);
  const rows = Array.from({ length: lines }, (_, row) => letter(row).repeat(columns));
  screen.write(rows.join("\r\n"));
  const random = new Random(entry.name);
  for (let count = 0; count < 3000; count++) {
    const move = awkwardMove(random, terminal);
    const [row, column] = [
      move[0] < 0 ? random.below(lines) : move[0],
      move[1] < 0 ? random.below(columns) : move[1],
    ];
    let start = `\x1b[${row + 1};${column + 1}H`;
    if (move[1] === columns - 1 && entry.flag("am") && random.chance(0.5)) {
      start += letter(row);
      move[1] = columns;
    }
    const route = stripPadding(planner.move(...move));
    screen.write(start + route, () => {
      tally.equal(
        `${name} ${move} ${JSON.stringify(route)}`,
        [buffer.cursorY, buffer.cursorX],
        move.slice(2),
      );
    });
  }
  await new Promise<void>((resolve) => screen.write("", resolve));
  const shown = rows.map((_, row) => buffer.getLine(buffer.baseY + row)?.translateToString());
  tally.equal(`${name}: the text`, shown, rows);
  screen.dispose();
}

/** No answers if newterm refuses the entry. */
function askNcurses(
  oracle: string,
  name: string,
  terminal: Terminal,
  moves: Move[],
  words: readonly number[] = [],
): Answer[] {
  const input = moves.map((move, index) => `${words[index] ?? 0} ${move.join(" ")}\n`).join("");
  const env = { LINES: String(terminal.lines), COLUMNS: String(terminal.columns) };
  const lines = ask(oracle, [name, String(terminal.baudRate)], input, env)
    .split("\n")
    .slice(0, -1);
  return lines.map((line) => {
    const [status, waited, hex] = line.split(" ") as [string, string, string];
    const bytes = fromHex(hex);
    const wait = Math.floor((Number(waited) * terminal.baudRate) / BAUD_MS_PER_CHARACTER);
    return { bytes, cost: status === "0" ? bytes.length + wait : Number.POSITIVE_INFINITY };
  });
}

/** Half are near, within 3 rows and 8 columns, and half go anywhere. */
function mixedMove(random: Random, { lines, columns }: Terminal): Move {
  const [row, column] = [random.below(lines), random.below(columns)];
  if (random.chance(0.5)) return [row, column, random.below(lines), random.below(columns)];
  const near = (place: number, reach: number, size: number): number =>
    Math.min(Math.max(place + random.below(2 * reach + 1) - reach, 0), size - 1);
  return [row, column, near(row, 3, lines), near(column, 8, columns)];
}

/** Favours the margins, moves along one row or column, and unknown origins. */
function awkwardMove(random: Random, terminal: Terminal): Move {
  const move = mixedMove(random, terminal);
  for (let index = 0; index < 4; index++) {
    const last = (index % 2 === 0 ? terminal.lines : terminal.columns) - 1;
    if (random.chance(0.25))
      move[index] = random.pick([0, 0, Math.min(1, last), Math.max(last - 1, 0), last]);
  }
  const kept = random.below(2);
  if (random.chance(0.3)) move[2 + kept] = move[kept] as number;
  if (random.chance(0.1)) for (const index of random.pick([[0], [1], [0, 1], [0, 1]])) move[index] = -1;
  return move;
}
