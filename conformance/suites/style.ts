// @tinfo/style in xterm.js: its styles beside ncurses' on every installed entry, its cuts, and its colours in a worker.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { createStyle, type Styler, truncate, wrap } from "@tinfo/style";
import { type Entry, loadEntry } from "@tinfo/terminfo-db";
import { stripPadding } from "@tinfo/tputs";
import { Chalk } from "chalk";
import { ask, compileC, fromHex, installedNames, scratchFolder, toHex } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { type Cell, playStyles, playText } from "../oracles/style-emulator.ts";

export default async function run(report: Report): Promise<void> {
  await checkEntries(report);
  await checkCuts(report);
  await checkWorker(report.tally("a worker thread gets the colours of its process's terminal"));
}

/** What is not plain in a cell. */
type Marks = Partial<Cell>;

/** A capability, and its parameters. */
type Call = readonly [capability: string, ...parameters: number[]];

/** One attribute or colour, as a styler is asked for it and as terminfo is. */
interface Feature {
  readonly label: string;
  readonly add: (styler: Styler) => Styler;
  /** None if the entry lacks it. */
  readonly calls: readonly Call[];
  /** What its name means in ECMA-48 and in xterm. */
  readonly meaning: Marks;
}

/** Each with its capability, and its place among sgr's parameters or -1, by terminfo(5) and user_caps(5). */
const ATTRIBUTES = [
  ["underline", "smul", 1, { underline: "single" }],
  ["inverse", "rev", 2, { reverse: true }],
  ["dim", "dim", 4, { dim: true }],
  ["bold", "bold", 5, { bold: true }],
  ["hidden", "invis", 6, { invisible: true }],
  ["italic", "sitm", -1, { italic: true }],
  ["strikethrough", "smxx", -1, { strikethrough: true }],
  ["overline", "Smol", -1, { overline: true }],
] as const;
/** From 2 on, in the order of Smulx's parameter. */
const SHAPES = ["double", "curly", "dotted", "dashed"] as const;
const HUES = ["Black", "Red", "Green", "Yellow", "Blue", "Magenta", "Cyan", "White"] as const;
/** The bit of ncv that forbids each beside a colour. */
const NCV: Record<string, number> = {
  underline: 2,
  underlineColor: 2,
  reverse: 4,
  dim: 16,
  bold: 32,
  invisible: 64,
  italic: 0x8000,
};
/** What these families show, by their entries in ncurses 6.6 or by their sources, though an older entry lacks it. */
const BEYOND_ENTRY: Record<string, RegExp> = {
  dim: /^(screen|iTerm)/,
  italic: /^(iTerm|nsterm)/,
  strikethrough: /^(gnome|iterm|vscode)/i,
};
const RESET = "\x1b[m\x1b(B\x0f";
/** What xterm.js can judge: SGR, DECSCA and the VT100's character sets. */
const PLAYABLE = /^(?:\x1b\[(?:[\d;:]*m|\d?"q)|\x1b[()].|\x0f)*$/;

function attributesOf(entry: Entry): Feature[] {
  const features = ATTRIBUTES.map(([label, capability, place, meaning]): Feature => {
    const viaSgr: Call = ["sgr", ...Array.from({ length: 9 }, (_, at) => Number(at === place))];
    const ways: Call[] = place < 0 ? [[capability]] : [[capability], viaSgr];
    const calls = ways.filter(([name]) => entry.string(name)).slice(0, 1);
    return { label, add: (styler) => styler[label], calls, meaning };
  });
  for (const [index, underline] of entry.string("Smulx") ? SHAPES.entries() : []) {
    const label = `${underline}Underline` as const;
    features.push({
      label,
      add: (styler) => styler[label],
      calls: [["Smulx", index + 2]],
      meaning: { underline },
    });
  }
  if (entry.string("Setulc")) {
    features.push({
      label: "underlineColor",
      add: (styler) => styler.underline.underlineColor("#123456"),
      calls: [["smul"], ["Setulc", 0x123456]],
      meaning: { underline: "single", underlineColor: "#123456" },
    });
  }
  return features;
}

/** The eight colours, and as many more kinds as the entry has. */
function colorsOf(entry: Entry, layer: "foreground" | "background"): Feature[] {
  const random = new Random(`${entry.name} ${layer}`);
  const isText = layer === "foreground";
  const [setaf, setf, setrgbf] = isText ? ["setaf", "setf", "setrgbf"] : ["setab", "setb", "setrgbb"];
  const feature = (color: number | string, add: Feature["add"], call: Call): Feature => ({
    label: `${layer} ${color}`,
    add,
    calls: entry.string(call[0]) ? [call] : [],
    meaning: { [layer]: color },
  });
  const numbered = (color: number, add: Feature["add"]): Feature =>
    feature(color, add, entry.string(setaf) ? [setaf, color] : [setf, swapRedAndBlue(color)]);

  const colors = entry.number("colors") ?? 0;
  const isDirect = colors > 256;
  const count = isDirect ? (entry.number("CO") ?? 8) : colors;
  const features: Feature[] = [];
  for (const [color, hue] of HUES.entries()) {
    const name = isText ? (hue.toLowerCase() as Lowercase<typeof hue>) : (`bg${hue}` as const);
    features.push(numbered(color, (styler) => styler[name]));
    if (count >= 16) features.push(numbered(color + 8, (styler) => styler[`${name}Bright`]));
  }
  for (const color of count === 256 ? [16, 17 + random.below(238), 255] : [])
    features.push(numbered(color, (styler) => (isText ? styler.ansi256(color) : styler.bgAnsi256(color))));
  if (colors === 2 ** 24 || entry.string(setrgbf)) {
    // With too little red, a direct-colour entry would read a palette number.
    const channels = [1 + random.below(255), random.below(256), random.below(256)];
    const digits = Buffer.from(channels).toString("hex");
    const call: Call = isDirect ? [setaf, Number.parseInt(digits, 16)] : [setrgbf, ...channels];
    features.push(
      feature(
        `#${digits}`,
        (styler) => (isText ? styler.hex(`#${digits}`) : styler.bgHex(`#${digits}`)),
        call,
      ),
    );
  }
  return features;
}

/** As setf and setb number the colours. */
function swapRedAndBlue(color: number): number {
  return (color & ~5) | ((color & 1) << 2) | ((color & 4) >> 2);
}

/** What ncurses' tparm makes of each feature. The suite `entries` shows that our formats are those that ncurses reads. */
function expand(oracle: string, entry: Entry, features: readonly Feature[]): string[] {
  const question = ([name, ...parameters]: Call): string =>
    `expand x${toHex(entry.string(name) ?? "")} ${parameters.join(" ")}`;
  const questions = features.flatMap(({ calls }) => ["reset", ...calls.map(question)]);
  const answers = ask(oracle, [], `${questions.join("\n")}\n`)
    .split("\n")
    .map((answer) => fromHex(answer.slice(1)));
  return features.map(({ calls }) => stripPadding(answers.splice(0, 1 + calls.length).join("")));
}

/** Plays each step, and then a `q`. So a text whose only letters are `q` is played by splitting it at them. */
async function play(steps: readonly string[]): Promise<Marks[]> {
  // Some terminals write RGB as 38:2:r:g:b, which xterm.js reads as if r were the colour space.
  return (await playStyles(steps.map((step) => step.replace(/8:2:(?=\d)/g, "8:2::")))).map(marksOf);
}

function marksOf(cell: Cell | undefined): Marks {
  return Object.fromEntries(
    Object.entries(cell ?? {}).filter(([, value]) => value !== false && value !== -1),
  );
}

async function checkEntries(report: Report): Promise<void> {
  const oracle = compileC("oracles/tparm.c", ["tinfo"]);
  const alone = report.tally("each attribute and colour gives the cell that ncurses' expansion does");
  const together = report.tally("several at once, and nested, give those cells laid over each other");
  const closed = report.tally("the cell after a styled string is plain");
  for (const name of installedNames()) {
    const entry = loadEntry(name, { builtin: false, env: {} });
    const style = createStyle({ term: name });
    const features = [
      ...attributesOf(entry),
      ...colorsOf(entry, "foreground"),
      ...colorsOf(entry, "background"),
    ];
    const ours = features.map(({ add }) => add(style)("q"));
    if (ours.every((text) => text === "q")) {
      const isAnsi = entry.string("sgr0")?.startsWith("\x1b[");
      alone.skip(
        `an entry that gets no styles, and whose sgr0 ${isAnsi ? "starts" : "does not start"} with ESC [`,
      );
      continue;
    }
    const theirs = expand(oracle, entry, features);
    const wanted = await play(theirs.map((bytes) => (PLAYABLE.test(bytes) ? RESET + bytes : RESET)));
    const shown = await play(ours.flatMap((text) => (RESET + text).split("q")));
    const agreed: Feature[] = [];
    for (const [index, feature] of features.entries()) {
      const [bytes = "", got, want = {}] = [theirs[index], shown[2 * index], wanted[index]];
      const subject = `${name}, ${feature.label}: ${JSON.stringify([ours[index], bytes])}`;
      closed.equal(subject, shown[2 * index + 1], {});
      const isSame = PLAYABLE.test(bytes) && isDeepStrictEqual(got, want);
      const departure = isSame ? undefined : departureOf(entry, feature, bytes, want);
      if (departure) alone.except(departure[0], subject, got, departure[1]);
      else if (alone.equal(subject, got, want) && isDeepStrictEqual(want, feature.meaning))
        agreed.push(feature);
    }
    await checkTogether(together, closed, entry, agreed);
  }
}

/** Why a feature is not shown as by ncurses, and what is shown in its place. */
function departureOf(
  entry: Entry,
  { label, calls, meaning }: Feature,
  bytes: string,
  wanted: Marks,
): [reason: string, intended: Marks] | undefined {
  const capability = calls[0]?.[0];
  const color = meaning.foreground ?? meaning.background;
  const isMeant = isDeepStrictEqual(wanted, meaning);
  const hasSgrColors = /^\x1b\[.*m$/.test(entry.string("setaf") ?? entry.string("setf") ?? "");
  if (typeof color === "number" && color >= 8 && color < 16 && !isMeant && hasSgrColors)
    return [
      "a bright colour that the entry makes in a way of its own becomes the plain one",
      dimmed(meaning),
    ];
  if (!PLAYABLE.test(bytes)) return ["what is not SGR is left out", {}];
  if (color !== undefined) {
    const isAnsiOrder =
      (capability === "setf" || capability === "setb") && /^(hft-old|mgterm)$/.test(entry.name);
    return isAnsiOrder
      ? ["a setf or setb that gives SGR is taken to have ANSI's colours, in their order", meaning]
      : undefined;
  }
  if (isDeepStrictEqual(wanted, {}))
    return BEYOND_ENTRY[label]?.test(entry.name)
      ? ["the family shows an attribute that its entry lacks", meaning]
      : undefined;
  if (label === "italic" && entry.name.startsWith("screen"))
    return ["GNU screen gets no italics, whatever its entry says", {}];
  if (capability === "sgr" && label !== "hidden") return ["an attribute that only sgr has is left out", {}];
  if (isMeant) return undefined;
  return isDeepStrictEqual({ ...wanted, ...meaning }, wanted)
    ? ["an attribute goes without the colour that the entry adds to it", meaning]
    : ["an attribute that the entry shows as another, or as a colour, is left out", {}];
}

/** A bright colour on a terminal of eight, by the manual's rules for keeping text legible. */
function dimmed({ foreground, background }: Marks): Marks {
  if (foreground !== undefined) return foreground === 8 ? {} : { foreground: Number(foreground) - 8 };
  if (background === 8) return { foreground: 7, background: 0 };
  return background === 15 ? { foreground: 0, background: 7 } : { background: Number(background) - 8 };
}

/** As in vidputs: a colour takes away what ncv forbids, and for reverse video the colours change places. */
function underNcv(entry: Entry, marks: Marks): Marks {
  const ncv = "foreground" in marks || "background" in marks ? (entry.number("ncv") ?? 0) : 0;
  const allowed: Marks = Object.fromEntries(
    Object.entries(marks).filter(([name]) => !(ncv & (NCV[name] ?? 0))),
  );
  if (!marks.reverse || allowed.reverse) return allowed;
  return { ...allowed, foreground: marks.background ?? 0, background: marks.foreground ?? 7 };
}

/** `agreed` has the features for which ncurses' bytes and ours both gave the meaning. */
async function checkTogether(
  tally: Tally,
  closed: Tally,
  entry: Entry,
  agreed: readonly Feature[],
): Promise<void> {
  const random = new Random(`${entry.name} together`);
  const style = createStyle({ term: entry.name });
  const attribute = /^\w+$/;
  // Text in the colour of its background would be changed, to keep it legible. So the two have none in common.
  const pools = [attribute, attribute, /^foreground [124]$/, /^background [36]$/]
    .map((labels) => agreed.filter(({ label }) => labels.test(label)))
    .filter((pool) => pool.length > 0);
  if (pools.length === 0) return;
  const some = (): Feature[] => pools.filter(() => random.chance(0.5)).map((pool) => random.pick(pool));
  const paint = (features: Feature[], text: string): string =>
    features.reduce((styler, { add }) => add(styler), style)(text);
  const meaningOf = (features: Feature[]): Marks =>
    Object.assign({}, ...features.map(({ meaning }) => meaning));

  const cases = Array.from({ length: 8 }, () => [some(), some()] as const);
  const texts = cases.map(([outer, inner]) => paint(outer, `q${paint(inner, "q")}q`));
  const shown = await play(texts.flatMap((text) => (RESET + text).split("q")));
  for (const [index, both] of cases.entries()) {
    const subject = `${entry.name}, ${both.map((features) => features.map(({ label }) => label)).join(" around ")}`;
    const [outer, inner] = both.map(meaningOf);
    const cellsWith = (within: Marks = {}): Marks[] =>
      [{}, within, {}].map((marks) => underNcv(entry, { ...outer, ...marks }));
    const [wanted, intended] = [cellsWith(inner), cellsWith(underNcv(entry, inner ?? {}))];
    const got = shown.splice(0, 3);
    if (isDeepStrictEqual(wanted, intended))
      tally.equal(`${subject}: ${JSON.stringify(texts[index])}`, got, wanted);
    else tally.except("ncv changes an inner string before the outer style is known", subject, got, intended);
    closed.equal(subject, shown.shift(), {});
  }
}

type ShownCell = Awaited<ReturnType<typeof playText>>[number][number];

/** Follows each line that was cut, to show what style it leaves behind. */
const SENTINEL = "$";

/** Texts of one line whose styles change within words too: nested by us for three terminals and by chalk, and raw SGR. */
function styledTexts(random: Random): string[] {
  const word = (): string =>
    random.pick(["a", "word ", "two words ", " ", "世界", "e\u0301te\u0301 ", "unbreakable"]);
  const nest = (painters: readonly ((text: string) => string)[], depth: number): string =>
    Array.from(
      { length: 1 + random.below(2) },
      () => word() + (depth > 0 ? random.pick(painters)(nest(painters, depth - 1)) : ""),
    ).join("") + word();
  const chalk = new Chalk({ level: 3 });
  const families = [
    ...["kitty", "xterm-256color", "vt100"].map((term) => {
      const style = createStyle({ term });
      const links = ["a", "b"].map((path) => style.link(`https://example.com/${path}`));
      return [
        style.bold,
        style.dim,
        style.red,
        style.bgHex("#123456"),
        style.inverse,
        style.curlyUnderline,
        ...links,
      ];
    }),
    [
      chalk.bold,
      chalk.dim,
      chalk.green,
      chalk.bgAnsi256(99),
      chalk.underline,
      chalk.strikethrough,
      chalk.overline,
    ],
    ["1;31", "0", "", "3;48;5;17", "22", "4:2;58:5:9", "38;2;1;2;3;5", "39;49"].map(
      (parameters) => (text: string) => `\x1b[${parameters}m${text}`,
    ),
  ];
  return families.flatMap((painters) => Array.from({ length: 100 }, () => nest(painters, 2)));
}

/** Each line is played by itself, from plain text, and gives its cells with the sentinel's last. */
async function playApart(lines: readonly string[]): Promise<ShownCell[][]> {
  return playText(lines.map((line) => `${line}${SENTINEL}\x1b[m\x1b]8;;\x07`).join("\n"));
}

function columnsOf(cells: readonly ShownCell[]): number {
  return cells.reduce((sum, { text }) => sum + (/[世界]/.test(text) ? 2 : 1), 0);
}

async function checkCuts(report: Report): Promise<void> {
  const truncated = report.tally("truncate leaves the cells that fit, each as in the whole text");
  const wrapped = report.tally("wrap leaves each cell as in the whole text");
  const leaks = report.tally("no style or link outlasts a line that was cut");
  const random = new Random("cuts");
  const texts = styledTexts(random);
  const wholes = await playApart(texts);
  for (const [index, text] of texts.entries()) {
    const whole = (wholes[index] as ShownCell[]).slice(0, -1);
    const columns = 2 + random.below(Math.min(columnsOf(whole), 30));
    const subject = `${JSON.stringify(text)} in ${columns}`;
    const cuts = [
      [truncate(text, columns)],
      [truncate(text, columns, { ellipsis: "…" })],
      wrap(text, columns, { breakAt: "characters" }),
      wrap(text, columns),
    ];
    const played = await playApart(cuts.flat());
    for (const line of played) leaks.equal(subject, marksOf(line.pop()), { text: SENTINEL, link: undefined });
    const [cut = [], dotted = [], filled = [], words = []] = cuts.map(({ length }) =>
      played.splice(0, length),
    );

    const fitting = (room: number): ShownCell[] =>
      whole.filter((_, at) => columnsOf(whole.slice(0, at + 1)) <= room);
    const kept = fitting(columns - 1);
    truncated.equal(subject, cut, [fitting(columns)]);
    // The ellipsis has the style of the first character that it stands for.
    truncated.equal(`${subject}, with an ellipsis`, dotted, [
      columnsOf(whole) <= columns ? whole : [...kept, { ...whole[kept.length], text: "…" }],
    ]);

    wrapped.equal(`${subject}, by characters`, filled.flat(), whole);
    wrapped.check(`${subject}, by words`, isWholeButForBreaks(words, whole));
    wrapped.check(
      `${subject}: a line is too wide`,
      [...filled, ...words].every((line) => columnsOf(line) <= columns),
    );
  }
}

/** Whether the lines are the whole text's cells in their order, with only blanks missing, and only between lines. */
function isWholeButForBreaks(lines: readonly ShownCell[][], whole: readonly ShownCell[]): boolean {
  const [line, ...rest] = lines;
  if (line === undefined) return whole.every(({ text }) => text === " ");
  if (
    isDeepStrictEqual(whole.slice(0, line.length), line) &&
    isWholeButForBreaks(rest, whole.slice(line.length))
  )
    return true;
  return whole[0]?.text === " " && isWholeButForBreaks(lines, whole.slice(1));
}

async function checkWorker(tally: Tally): Promise<void> {
  const program = join(scratchFolder(), "worker.mjs");
  writeFileSync(
    program,
    `import { writeSync } from "node:fs";
    import { isMainThread, parentPort, Worker } from "node:worker_threads";
    import { style } from "${import.meta.resolve("@tinfo/style")}";
    if (isMainThread) new Worker(new URL(import.meta.url)).on("message", (text) => writeSync(3, text));
    else parentPort.postMessage(style.ansi256(196)("q") + style.stderr.ansi256(196)("q"));`,
  );
  const onPty = compileC("oracles/on-pty.c", ["util"]);
  const env = { TERM: "xterm-256color" };
  const [red, plain] = await play([ask("tput", ["setaf", "196"], "", env), ask("tput", ["sgr0"], "", env)]);
  // Standard error starts as the terminal, and standard output as the pipe by which descriptor 3 reports.
  const cases = [
    ["both streams on the terminal", ">&2", {}, [red, red]],
    ["standard output piped", "", {}, [plain, red]],
    ["standard error piped", ">&2 2>&3", {}, [red, plain]],
    ["NO_COLOR", ">&2", { NO_COLOR: "1" }, [plain, plain]],
  ] as const;
  for (const [label, redirection, more, wanted] of cases) {
    const line = `"$0" "$1" 3>&1 ${redirection}`;
    const text = ask(onPty, ["sh", "-c", line, process.execPath, program], "", { ...env, ...more });
    tally.equal(`${label}: ${JSON.stringify(text)}`, await play(text.split("q").slice(0, -1)), wanted);
  }
}
