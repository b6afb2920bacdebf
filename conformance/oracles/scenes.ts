// Five programs' worth of frames, drawn in the same way by us and by ncursesw (refresh.c).
import type { Screen } from "@tinfo/curses";
import { A_ALTCHARSET, A_BOLD, A_REVERSE, A_UNDERLINE, COLOR_PAIR } from "@tinfo/vid";
import { ask } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";

export type Run = [y: number, x: number, attributes: number, text: string];
export type Frame = Run[];

export interface Size {
  readonly lines: number;
  readonly columns: number;
}

export const SCENE_SIZE: Size = { lines: 50, columns: 160 };

/** Foreground and background, from pair 1 on. */
const PAIRS = [
  [2, -1],
  [3, -1],
  [4, -1],
  [5, -1],
  [6, -1],
  [1, -1],
  [7, 4],
  [0, 6],
] as const;

const WORDS =
  "request cache worker socket timeout index buffer update value result stream handler user session queue a to of".split(
    " ",
  );
const WIDE_WORDS =
  "日本語 端末 画面を 更新する 文字列 한국어 터미널 终端 刷新 カーソル 😀 🚀 café naïve ok".split(" ");

function words(random: Random, from: string[], count: number): string {
  return Array.from({ length: count }, () => random.pick(from)).join(" ");
}

/** Plain text, one to three new lines in each frame, above a status line. */
function log(random: Random, { lines, columns }: Size): (frame: number) => Frame {
  const history: string[] = [];
  const add = (): void => {
    const time = new Date(history.length * 1370).toISOString().slice(11, 23);
    const message = words(random, WORDS, 3 + random.below(columns / 9));
    history.push(
      `${time} ${random.pick(["INFO ", "INFO ", "DEBUG", "WARN "])} ${message}`.slice(0, columns - 1),
    );
  };
  while (history.length < lines) add();
  return (): Frame => {
    for (let count = random.pick([1, 1, 1, 2, 3]); count > 0; count--) add();
    const runs = history.slice(1 - lines).map((text, y): Run => [y, 0, 0, text]);
    return [...runs, [lines - 1, 0, A_REVERSE, ` server.log  ${history.length} lines`.padEnd(columns - 1)]];
  };
}

/** Highlighted code with line numbers: typing, scrolling by lines, and a jump of a page. */
function editor(random: Random, { lines, columns }: Size): (frame: number) => Frame {
  const styles = [0, 0, 0, COLOR_PAIR(1), COLOR_PAIR(3) | A_BOLD, COLOR_PAIR(4), COLOR_PAIR(5)];
  const source = Array.from({ length: lines * 40 }, () => ({
    indent: 2 * random.below(5),
    tokens: Array.from({ length: random.below(columns / 12) }, () => ({
      text: random.pick(WORDS) + random.pick([" ", " ", "(", ", ", ") ", " = "]),
      style: random.pick(styles),
    })),
  }));
  let top = 0;
  return (frame): Frame => {
    const phase = frame % 20;
    top += phase === 19 ? lines - 2 : phase >= 16 ? -1 : phase >= 10 ? 1 : 0;
    const row = top + (lines >> 1);
    const typedInto = source[row]?.tokens[0];
    if (phase < 10 && typedInto) typedInto.text = random.pick([..."etaoin"]) + typedInto.text;
    const runs: Frame = [];
    source.slice(top, top + lines - 1).forEach(({ indent, tokens }, y) => {
      runs.push([y, 0, COLOR_PAIR(2), String(top + y + 1).padStart(5)]);
      let x = 6 + indent;
      for (const { text, style } of tokens) {
        if (x + text.length < columns) runs.push([y, x, style, text]);
        x += text.length;
      }
    });
    return [
      ...runs,
      [lines - 1, 0, COLOR_PAIR(7) | A_BOLD, ` main.ts  ${row + 1}:${phase}`.padEnd(columns - 1)],
    ];
  };
}

/** Meters, and processes sorted by a load that drifts. */
function table(random: Random, { lines, columns }: Size): (frame: number) => Frame {
  const processes = Array.from({ length: lines + 20 }, (_, rank) => ({
    id: 100 + random.below(90_000),
    user: random.pick(["root", "www", "postgres", "build"]),
    load: 900 / (rank + 1),
    memory: random.below(900_000),
    time: random.below(50_000),
    command: `/usr/bin/${words(random, WORDS, 1 + random.below(columns / 16))}`,
  }));
  return (frame): Frame => {
    for (const process of processes) {
      if (!random.chance(0.3)) continue;
      process.load *= 0.9 + random.below(21) / 100;
      process.memory += random.below(200);
      process.time += Math.ceil(process.load);
    }
    processes.sort((a, b) => b.load - a.load);
    const runs: Frame = [[0, 0, A_BOLD, `up ${frame} s, load ${(random.below(400) / 100).toFixed(2)}`]];
    for (const y of [1, 2]) {
      runs.push([y, 0, COLOR_PAIR(5), `cpu${y} [`], [y, 6, COLOR_PAIR(1), "|".repeat(1 + random.below(50))]);
      runs.push([y, 57, COLOR_PAIR(5), "]"]);
    }
    runs.push([4, 0, COLOR_PAIR(8), "    PID USER        CPU%      RES     TIME  COMMAND".padEnd(columns)]);
    processes.slice(0, lines - 5).forEach(({ id, user, load, memory, time, command }, rank) => {
      const y = rank + 5;
      runs.push([y, 0, 0, `${String(id).padStart(7)} ${user}`]);
      runs.push([y, 18, load > 100 ? COLOR_PAIR(6) | A_BOLD : 0, (load / 10).toFixed(1).padStart(6)]);
      runs.push([y, 25, COLOR_PAIR(5), String(memory).padStart(8)]);
      runs.push([y, 34, 0, `${(time / 100).toFixed(2).padStart(8)}  ${command}`.slice(0, columns - 35)]);
    });
    return runs;
  };
}

/** A boxed list with a moving bar, which scrolls at its ends, and a line of help. */
function menu(random: Random, { lines, columns }: Size): (frame: number) => Frame {
  const items = Array.from({ length: lines * 2 }, () => words(random, WORDS, 2 + random.below(3)));
  const [top, left, height, width] = [4, columns >> 2, lines - 12, columns >> 1];
  let chosen = 0;
  let first = 0;
  return (frame): Frame => {
    chosen = Math.min(Math.max(chosen + (frame % 10 < 8 ? 1 : -1), 0), items.length - 1);
    first = Math.min(Math.max(first, chosen - height + 1), chosen);
    const runs: Frame = [
      [1, left, A_BOLD | A_UNDERLINE, "Choose a task"],
      [top - 1, left - 1, A_ALTCHARSET, `l${"q".repeat(width)}k`],
      [top + height, left - 1, A_ALTCHARSET, `m${"q".repeat(width)}j`],
    ];
    items.slice(first, first + height).forEach((item, row) => {
      runs.push([top + row, left - 1, A_ALTCHARSET, "x"], [top + row, left + width, A_ALTCHARSET, "x"]);
      runs.push([top + row, left, first + row === chosen ? A_REVERSE : 0, ` ${item}`.padEnd(width)]);
    });
    return [...runs, [lines - 2, left, 0, `Item ${chosen + 1}: ${items[chosen]}`]];
  };
}

/** Japanese, Korean, Chinese and emoji: lines are rewritten, and now and then all scroll. */
function wideText(random: Random, { lines, columns }: Size): (frame: number) => Frame {
  const line = (): string => words(random, WIDE_WORDS, 1 + random.below(columns / 10));
  const text = Array.from({ length: lines }, line);
  return (frame): Frame => {
    if (frame % 3 === 0) text.push(line());
    else
      for (let count = 0; count < lines / 12; count++) text[text.length - 1 - random.below(lines)] = line();
    return text.slice(-lines).map((content, y): Run => [y, 0, 0, content]);
  };
}

const MAKERS = { log, editor, table, menu, "wide text": wideText };

export function scenes(size: Size = SCENE_SIZE, frameCount: number = 120): Map<string, Frame[]> {
  return new Map(
    Object.entries(MAKERS).map(([name, make]) => {
      const next = make(new Random(1), size);
      return [name, Array.from({ length: frameCount }, (_, frame) => next(frame))];
    }),
  );
}

export function setUpColors(screen: Screen): void {
  screen.start_color();
  screen.use_default_colors();
  PAIRS.forEach(([foreground, background], index) => {
    screen.init_pair(index + 1, foreground, background);
  });
}

export function drawFrame({ stdscr }: Screen, frame: Frame): void {
  stdscr.erase();
  for (const [y, x, attributes, text] of frame) {
    stdscr.attrset(attributes);
    stdscr.addstr(y, x, text);
  }
}

/** What a frame takes, in nanoseconds. */
export interface Times {
  readonly drawing: number;
  readonly refreshing: number;
}

/** `oracle` is refresh.c, compiled. What it sends goes to the file `output`. Returns each frame of each pass. */
export function playOnNcurses(
  oracle: string,
  term: string,
  frames: Frame[],
  output: string,
  passes: number,
): Times[] {
  const script = [
    ...PAIRS.map((colors, index) => `pair ${index + 1} ${colors.join(" ")}`),
    ...frames.flatMap((frame) => [...frame.map((run) => run.join(" ")), "frame"]),
  ];
  const input = Buffer.from(`${script.join("\n")}\n`).toString("latin1");
  const env = { LINES: String(SCENE_SIZE.lines), COLUMNS: String(SCENE_SIZE.columns) };
  return ask(oracle, [term, output, String(passes)], input, env)
    .trim()
    .split("\n")
    .map((line) => {
      const [drawing = 0, refreshing = 0] = line.split(" ").map(Number);
      return { drawing, refreshing };
    });
}
