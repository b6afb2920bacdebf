// textWidth, truncate and wrap beside the packages that are commonly used for the same work.
import { graphemeAfter, graphemeBefore, layout, textWidth, truncate, wrap } from "@tinfo/text";
import cliTruncate from "cli-truncate";
import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";
import { Random } from "../harness/random.ts";
import { type Contestant, consume, printRaces, printTarget, race } from "./measure.ts";

type Work = (text: string) => number;

const WORDS = {
  ASCII: "the quick brown fox jumps over a lazy dog, and then (at last) goes to sleep.".split(" "),
  CJK: ["日本語の", "文章を", "端末に", "表示する。", "中文文本，", "한국어", "문장입니다"],
  emoji: ["😀", "👍🏽", "done", "❤\ufe0f", "🇯🇵", "👩\u200d💻", "🎉🎉", "👨\u200d👩\u200d👧\u200d👦"],
};
const ELLIPSIS = { ellipsis: "…" };
const SAMPLES = 8;
const ROUND_NS = 8e6;

const JOBS: { name: string; columns: number; ours: Work; theirs: Work }[] = [
  { name: "width of a label", columns: 12, ours: textWidth, theirs: stringWidth },
  { name: "width of a line", columns: 80, ours: textWidth, theirs: stringWidth },
  {
    name: "truncate a line that fits",
    columns: 60,
    ours: (text) => consume(truncate(text, 80, ELLIPSIS)),
    theirs: (text) => consume(cliTruncate(text, 80)),
  },
  {
    name: "truncate 120 columns to 80",
    columns: 120,
    ours: (text) => consume(truncate(text, 80, ELLIPSIS)),
    theirs: (text) => consume(cliTruncate(text, 80)),
  },
  {
    name: "wrap 800 columns to 80",
    columns: 800,
    ours: (text) => consume(wrap(text, 80).join("\n")),
    theirs: (text) => consume(wrapAnsi(text, 80, { hard: true })),
  },
];

const random = new Random(1);

function prose(words: string[], columns: number): string {
  const chosen: string[] = [];
  for (let used = 0; used < columns; used += textWidth(chosen.at(-1) as string) + 1)
    chosen.push(random.pick(words));
  return chosen.join(" ");
}

/**
 * The contestants differ a hundredfold, so each does as many texts as fill a round. A round is timed by the processor's
 * clock, since a long one is likelier than a short one to be interrupted.
 */
function contestant<Text>(work: (text: Text) => number, texts: Text[]): Contestant {
  let count = texts.length;
  return () => {
    const before = process.cpuUsage();
    let checksum = 0;
    for (let index = 0; index < count; index++) checksum += work(texts[index % texts.length] as Text);
    const { user, system } = process.cpuUsage(before);
    if (!(checksum > 0)) throw new Error("A benchmark's loop produced nothing.");
    const each = (Math.max(user + system, 1) * 1000) / count;
    count = Math.ceil(ROUND_NS / each / texts.length) * texts.length;
    return each;
  };
}

const races: Record<string, { tinfo: number; other: number }> = {};
for (const { name, columns, ours, theirs } of JOBS) {
  for (const [script, words] of Object.entries(WORDS)) {
    const texts = Array.from({ length: SAMPLES }, () => prose(words, columns));
    races[`${name}, ${script}`] = race({ tinfo: contestant(ours, texts), other: contestant(theirs, texts) });
  }
}
console.log("The other is string-width, cli-truncate or wrap-ansi.\n");
printRaces(races);
const leads = Object.values(races).map(({ tinfo, other }) => other / tinfo);
printTarget("Least lead over the other", Math.min(...leads), "at least", 1);

const SHAPES: Record<string, (size: number) => string> = {
  ...Object.fromEntries(
    Object.entries(WORDS).map(([name, words]) => [name, (size: number) => prose(words, size)]),
  ),
  "one word": (size) => "x".repeat(size),
  "only blanks": (size) => " ".repeat(size),
  "one cluster": (size) => `a${"\u0301".repeat(size)}`,
  "joined emoji": (size) => "👩\u200d".repeat(size / 2),
  "only flags": (size) => "🇯🇵".repeat(size / 2),
  "one conjunct": (size) => "क्".repeat(size),
  "only closing punctuation": (size) => "。".repeat(size / 2),
  "short lines": (size) => `${"x".repeat(99)}\n`.repeat(size / 100),
};

function allThree(text: string | { text: string }[]): number {
  return textWidth(text) + truncate(text, 80, ELLIPSIS).length + wrap(text, 80).length;
}

function withOptions(text: string): number {
  const { positionOf } = layout(text, 80, { keepSpaces: true, breakLongWords: false, hangingIndent: 2 });
  return positionOf(text.length).column + truncate(text, 80, { position: "middle", ellipsis: "…" }).length;
}

function thereAndBack(text: string): number {
  let steps = 0;
  for (let index = 0; index < text.length; steps++) index = graphemeAfter(text, index);
  for (let index = text.length; index > 0; steps++) index = graphemeBefore(text, index);
  return steps;
}

function growthRace<Text>(work: (text: Text) => number, make: (size: number) => Text) {
  return race({ "10,000 columns": contestant(work, [make(1e4)]), "100,000": contestant(work, [make(1e5)]) });
}

const growth = Object.fromEntries(
  Object.entries(SHAPES).map(([name, make]) => [name, growthRace(allThree, make)]),
);
growth["a span to each word"] = growthRace(allThree, (size) =>
  prose(WORDS.ASCII, size)
    .split(/(?= )/)
    .map((text, style) => ({ text, style })),
);
console.log("\nAll three functions, on one text.\n");
printRaces(growth);
const editing = Object.fromEntries(
  Object.entries(SHAPES).map(([name, make]) => [
    name,
    growthRace((text) => withOptions(text) + thereAndBack(text), make),
  ]),
);
console.log(
  "A layout with every option, a cut in the middle, and a step over each grapheme in both directions.\n",
);
printRaces(editing);
const ratios = [...Object.values(growth), ...Object.values(editing)].map(
  (times) => times["100,000"] / times["10,000 columns"],
);
printTarget("Most time for ten times the text", Math.max(...ratios), "at most", 12);
