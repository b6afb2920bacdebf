// Pen: its effect in xterm.js, and its bytes beside those of ncurses' vidputs on every installed entry.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { createEntry, type Entry, loadEntry, Terminal } from "@tinfo/terminfo-db";
import { compileSource } from "@tinfo/terminfo-source";
import { tparm } from "@tinfo/tparm";
import { resolvePadding, stripPadding } from "@tinfo/tputs";
import {
  A_ALTCHARSET,
  A_BLINK,
  A_INVIS,
  A_ITALIC,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
  COLOR_PAIR,
  type Color,
  ColorPairs,
  Pen,
  rgb,
  type Style,
} from "@tinfo/vid";
import { installedNames } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import { sourcesFolder } from "../harness/samples.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { skipRefused } from "../oracles/departures.ts";
import { type Cell, playStyles } from "../oracles/style-emulator.ts";
import { type State, StyleModel } from "../oracles/style-model.ts";
import { askNcurses, BAUD_RATE, type Call } from "../oracles/vidputs.ts";
import { type Flag, wantedCell } from "../oracles/wanted-cell.ts";

const STEPS = 100;
/** Families whose terminals read SGR as xterm.js does. */
const EMULATED =
  /^(xterm|tmux|screen|vte|gnome|konsole|kitty|alacritty|foot|st|mintty|putty|rxvt|iterm2|vscode|ms-terminal|linux|vt[1-5]\d\d)(-(256color|direct\d*|unicode-256color))?$|^xterm-16color$/;
const HEADLINE = ["xterm-256color", "tmux-256color", "linux", "vt100"];
/** Each with its capability, and its place among sgr's parameters or -1. */
const ATTRIBUTES = [
  ["standout", "smso", 0],
  ["underline", "smul", 1],
  ["reverse", "rev", 2],
  ["blink", "blink", 3],
  ["dim", "dim", 4],
  ["bold", "bold", 5],
  ["invisible", "invis", 6],
  ["alternateCharset", "smacs", 8],
  ["italic", "sitm", -1],
  ["strikethrough", "smxx", -1],
  ["overline", "Smol", -1],
] as const;
const FLAGS = ATTRIBUTES.map(([flag]) => flag);
/** What these families show, by their entries in ncurses 6.6 or by their sources, though an older entry lacks it. */
const BEYOND_ENTRY: [names: RegExp, strings: Record<string, string>][] = [
  [/^(screen|nsterm)/, { dim: "\x1b[2m" }],
  [/^nsterm/, { sitm: "\x1b[3m" }],
  [
    /^(xterm(?!-color)|tmux|vte|gnome|konsole|kitty|alacritty|foot|mintty|iterm2|vscode|ms-terminal)/,
    { dim: "\x1b[2m", sitm: "\x1b[3m", smxx: "\x1b[9m" },
  ],
];
const HARD_RESET = "\x1b[m\x1b(B\x1b)0\x0f";
/** What xterm.js can judge: SGR, DECSCA and the VT100's character sets. */
const PLAYABLE = /^(?:(?:\x1b\[|\x9b)(?:[\d;:]*m|\d?"q)|\x1b[()].|[\x0e\x0f])*$/;

export default async function run(report: Report): Promise<void> {
  const entries = installedNames().map((name) => loadEntry(name, { builtin: false, env: {} }));
  const shown = report.tally("cells in xterm.js have the nearest style that the entry can show");
  for (const entry of entries.filter(({ name }) => EMULATED.test(name))) {
    for (const env of [{}, { COLORTERM: "truecolor" }]) await checkCells(shown, new Terminal(entry, { env }));
  }
  await compareBytes(report, entries);
  const folder = sourcesFolder(report);
  for (const file of folder ? ["macos-2008.ti", "macos-2015.ti"] : []) {
    const tally = report.tally(`the same with ${file}, and with the attributes of each family`);
    for (const entry of compileSource(readFileSync(join(folder as string, file)), { extended: true }))
      await checkCells(tally, new Terminal(entry, { env: {} }));
  }
}

async function checkCells(tally: Tally, terminal: Terminal): Promise<void> {
  const { entry, env } = terminal;
  const random = new Random(`${entry.name} ${env.COLORTERM}`);
  const pen = new Pen(terminal);
  const enacs = entry.string("enacs") ?? "";
  const alone = await playAlone(entry);
  const styles: Style[] = [];
  const steps = Array.from({ length: 4 * STEPS }, (_, index) => {
    const style = nextStyle(random, styles.at(-1) ?? {});
    styles.push(style);
    if (!random.chance(0.02)) return (index === 0 ? enacs : "") + pen.to(style);
    pen.invalidate();
    return `${enacs}\x1b[1;3;4;7;35;42m${entry.string("smacs") ?? ""}${pen.to(style)}`;
  });
  // Some terminals write RGB as 38:2:r:g:b, which xterm.js reads as if r were the colour space.
  const cells = await playStyles(steps.map((step) => stripPadding(step).replace(/8:2:(?=\d)/g, "8:2::")));
  for (const [index, style] of styles.entries()) {
    const subject = `${entry.name}, ${JSON.stringify(steps[index])}`;
    tally.equal(subject, cells[index], wantedCell(terminal, style, alone, cells[index] as Cell));
  }
}

/** What each attribute is, the emulator learns from the entry: from sgr if that has it, else from its own string. */
async function playAlone(entry: Entry): Promise<Map<Flag, Cell>> {
  const sgr = (place: number): string =>
    tparm<string>(entry.string("sgr") ?? "", ...Array.from({ length: 9 }, (_, at) => at === place));
  const single = (name: string): string | undefined =>
    entry.string(name) ??
    BEYOND_ENTRY.find(([names, strings]) => names.test(entry.name) && strings[name])?.[1][name];
  // tmux's entry of 2015 has GNU screen's sgr, whose standout is italic.
  const isWrong = (name: string): boolean => name === "smso" && entry.name.startsWith("tmux");
  const steps = ATTRIBUTES.map(([, name, place]) =>
    sgr(place) === sgr(-1) || isWrong(name) ? (single(name) ?? "") : sgr(place),
  );
  const cells = await playStyles(steps.map((step) => stripPadding(HARD_RESET + step)));
  return new Map(ATTRIBUTES.map(([flag], index) => [flag, cells[index] as Cell]));
}

function nextStyle(random: Random, last: Style): Style {
  const color = (): Color =>
    random.pick([
      -1,
      random.below(16),
      random.below(256),
      rgb(random.below(256), random.below(256), random.below(256)),
      rgb(0, 0, random.below(9)),
    ]);
  const changes: (() => Style)[] = [
    () => ({ [random.pick(FLAGS)]: random.chance(0.6) }),
    () => ({ [random.pick(FLAGS)]: random.chance(0.6) }),
    () => ({ underline: random.pick([false, true, "double", "curly", "dotted", "dashed"] as const) }),
    () => ({ [random.pick(["foreground", "background", "underlineColor"])]: color() }),
  ];
  let style = random.chance(0.05) ? {} : last;
  for (let count = random.pick([1, 1, 2, 3, 20]); count > 0; count--)
    style = { ...style, ...random.pick(changes)() };
  return style;
}

/** One terminal's colour pairs and run of attribute words, as calls for ncurses. */
interface Run {
  readonly name: string;
  readonly terminal: Terminal;
  readonly words: number[];
  /** What each word asks for. */
  readonly states: State[];
  readonly calls: Call[];
}

function randomRun(entry: Entry): Run {
  const random = new Random(entry.name);
  // With no name to go by, a Pen keeps to the entry, as ncurses does.
  const terminal = new Terminal(createEntry("unnamed", entry.capabilities()), {
    env: {},
    baudRate: BAUD_RATE,
  });
  const { colors } = new Pen(terminal);
  const pairs = ColorPairs.of(terminal);
  const calls: Call[] = [];
  const defined: (readonly [number, number])[] = [[-1, -1]];
  const colored = colors > 0 && pairs.useDefaultColors();
  if (colored) {
    pairs.start();
    calls.push(["s"], ["d"]);
    const color = (): number => {
      const number = random.below(random.pick([8, Math.min(colors, 256)]));
      // In the palette of 88 these two are one grey, and a style does not tell them apart.
      return colors === 88 && number === 83 ? 37 : number;
    };
    for (let pair = 1; pair < 8; pair++) {
      const both = [pair === 1 ? -1 : color(), pair > 4 ? -1 : color()] as const;
      if (!pairs.set(pair, ...both)) break;
      defined.push(both);
      calls.push(["i", pair, ...both]);
    }
  }
  let attrs = 0;
  let pair = 0;
  const states: State[] = [];
  const words = Array.from({ length: STEPS }, (_, step) => {
    if (random.chance(0.2)) attrs = 0;
    else if (random.chance(0.6)) attrs ^= random.chance(0.1) ? A_ITALIC : 1 << (16 + random.below(8));
    if (colored && random.chance(0.5)) pair = random.chance(0.3) ? 0 : random.below(defined.length);
    // Rare by chance: the colours go, and an attribute comes that standout may hold already.
    if (step === 0) [attrs, pair] = [A_STANDOUT | A_UNDERLINE | A_BLINK, defined.length - 1];
    if (step === 1) [attrs, pair] = [A_STANDOUT | A_UNDERLINE | A_BLINK | A_REVERSE, 0];
    states.push([inSgrOrder(attrs), ...(defined[pair] as [number, number])]);
    return (attrs | COLOR_PAIR(pair)) >>> 0;
  });
  calls.push(["v", 0], ...words.map((word): Call => ["v", word]));
  return { name: entry.name, terminal, words, states, calls };
}

function inSgrOrder(attrs: number): number {
  const rest = (attrs & A_INVIS ? 64 : 0) | (attrs & A_ALTCHARSET ? 256 : 0) | (attrs & A_ITALIC ? 512 : 0);
  return ((attrs >> 16) & 0x3f) | rest;
}

async function compareBytes(report: Report, entries: readonly Entry[]): Promise<void> {
  const arriving = report.tally("changes of style arrive, in xterm.js or by the entry's own account");
  const short = report.tally("they take no more bytes than ncurses' vidputs");
  const runs = entries.filter((entry) => entry.number("xmc") === undefined).map(randomRun);
  const all = { ours: 0, theirs: 0 };
  for (const [index, answers] of askNcurses(runs).entries()) {
    const run = runs[index] as Run;
    const { name, terminal, words } = run;
    const pen = new Pen(terminal);
    const ours = words.map((word) => pen.to(ColorPairs.of(terminal).style(word)));
    const theirs = answers.slice(-STEPS).map(({ bytes }) => bytes);
    const weArrive = await judge(run, ours.map(stripPadding));
    const pad = terminal.entry.string("pad")?.[0] ?? "\0";
    const theyArrive = await judge(
      run,
      theirs.map((bytes) => bytes.replaceAll(pad, "")),
    );
    const sum = { ours: 0, theirs: 0 };
    if (answers.length === 0) skipRefused(short, terminal.entry);
    for (const [step, bytes] of ours.entries()) {
      const other = theirs[step];
      const subject = `${name}, ${run.states[step - 1]} to ${run.states[step]}: ${JSON.stringify([bytes, other])}`;
      const doubt = weArrive[step] ? undefined : whyUnjudged(run, step);
      if (doubt) arriving.skip(doubt);
      else arriving.check(subject, weArrive[step] === true);
      if (other === undefined) continue;
      const { length } = padded(terminal, bytes);
      sum.ours += length;
      sum.theirs += other.length;
      if (length <= other.length) short.check(subject, true);
      else if (doubt) short.skip(doubt);
      else if (!theyArrive[step])
        short.except(
          "ncurses' shorter bytes miss the style, and ours reach it",
          subject,
          weArrive[step],
          true,
        );
      else if (restatesCharset(terminal, bytes, other))
        short.except(
          "we send smacs again after a reset, where the entry does not show that the set outlasts one",
          subject,
          {
            arrives: weArrive[step],
            isOtherwiseShort: withoutShifts(terminal, bytes).length <= other.length,
          },
          { arrives: true, isOtherwiseShort: true },
        );
      else short.check(subject, false);
    }
    all.ours += sum.ours;
    all.theirs += sum.theirs;
    if (HEADLINE.includes(name)) report.note(`${name}: ${share(sum)}`);
  }
  report.note(`all entries: ${share(all)}`);
}

function whyUnjudged({ terminal: { entry }, states }: Run, step: number): string | undefined {
  if (/%[Pg][A-Z]/.test(entry.string("op") ?? "") && /%P[A-Z]/.test(entry.string("sgr") ?? "")) {
    return "sgr and the colour strings share static variables, which the model does not follow";
  }
  const losesColor = [1, 2].some((at) => states[step]?.[at] === -1 && (states[step - 1]?.[at] ?? -1) !== -1);
  if (losesColor && !entry.string("op") && !entry.string("sgr0")) {
    return "a fragment with neither op nor sgr0 has no way back to the default colours";
  }
  return undefined;
}

function restatesCharset({ entry }: Terminal, ours: string, theirs: string): boolean {
  const [smacs, rmacs, sgr0] = ["smacs", "rmacs", "sgr0"].map((name) => entry.string(name));
  return !!smacs && !!rmacs && !sgr0?.includes(rmacs) && ours.includes(smacs) && !theirs.includes(smacs);
}

function withoutShifts({ entry }: Terminal, bytes: string): string {
  return bytes.replace(entry.string("smacs") ?? "", "").replace(entry.string("rmacs") ?? "", "");
}

function share({ ours, theirs }: { ours: number; theirs: number }): string {
  return `${ours} bytes to ncurses' ${theirs}, ${(ours / theirs).toFixed(2)}`;
}

function padded(terminal: Terminal, capability: string): string {
  return resolvePadding(terminal, capability)
    .filter((piece) => typeof piece === "string")
    .join("");
}

/** Whether each step leads from the state before it to its own. */
async function judge({ terminal, states }: Run, steps: readonly string[]): Promise<boolean[]> {
  const { entry } = terminal;
  const colors = new Set([0, 7, ...states.flatMap(([, ...both]) => both.filter((color) => color >= 0))]);
  const model = new StyleModel(entry, [...colors]);
  const shown = [[0, -1, -1] as const, ...states].map((state) => model.shown(state));
  const spelt = shown.map((state) => model.spell(state));
  const [smacs = "", rmacs = ""] = ["smacs", "rmacs"].map((name) => stripPadding(entry.string(name) ?? ""));
  const hasOwnShifts = smacs !== "" && rmacs !== "" && !PLAYABLE.test(smacs + rmacs);
  const playable = (bytes: string): string | undefined => {
    const shifted = hasOwnShifts ? bytes.replaceAll(smacs, "\x0e").replaceAll(rmacs, "\x0f") : bytes;
    // To the early rxvt and its kin SGR 100 restores both colours, and to xterm.js it is a grey background.
    const translated = model.op === "\x1b[100m" ? shifted.replaceAll(model.op, "\x1b[39;49m") : shifted;
    return PLAYABLE.test(translated) ? HARD_RESET + translated : undefined;
  };
  const plays = steps.map((bytes, step) => [
    playable(spelt[step] + bytes),
    playable(spelt[step + 1] as string),
  ]);
  const [op, ...cells] = (await playStyles(
    [playable(model.op), ...plays.flat()].map((bytes) => bytes ?? ""),
  )) as [Cell, ...Cell[]];
  // Many an op names the default colours, as white on black. A default is still no answer to a colour that was named.
  const seen = (got: Cell, wanted: Cell): Cell => ({
    ...got,
    foreground: wanted.foreground === -1 && got.foreground === op.foreground ? -1 : got.foreground,
    background: wanted.background === -1 && got.background === op.background ? -1 : got.background,
  });
  // Where sgr ends in ";m", xterm.js reads a reset that the terminal does not.
  const isXtermLike = /\x1b\[|\x9b/.test(spelt.join("")) && !/\d;m/.test(spelt.join(""));
  const knowsColors = shown.slice(1, steps.length + 1).every(([, fore, back], step) => {
    const { foreground, background } = cells[2 * step + 1] as Cell;
    return (
      plays[step]?.[1] === undefined ||
      ((fore === -1 || foreground !== -1) && (back === -1 || background !== -1))
    );
  });
  return steps.map((bytes, step) => {
    const [got, wanted] = cells.slice(2 * step, 2 * step + 2) as [Cell, Cell];
    const [from, to] = shown.slice(step, step + 2) as [State, State];
    const isPlayed = isXtermLike && knowsColors && !plays[step]?.includes(undefined);
    return (isPlayed && isDeepStrictEqual(seen(got, wanted), wanted)) || model.arrives(from, bytes, to);
  });
}
