// Styled strings beside chalk, and measuring and wrapping them beside fast-string-width and fast-wrap-ansi.
import { createStyle, textWidth, wrap } from "@tinfo/style";
import { Chalk } from "chalk";
import fastStringWidth from "fast-string-width";
import { wrapAnsi } from "fast-wrap-ansi";
import { Random } from "../harness/random.ts";
import { type Contestant, consume, inJavaScript, printRaces, printTargets, race } from "./measure.ts";

const style = createStyle({ term: "xterm-256color", level: 3 });
const chalk = new Chalk({ level: 3 });

const WORDS = [
  "ok",
  "failed",
  "packages/terminfo-db/src/index.ts",
  "Compiled 214 modules in 1.8 s, with 3 warnings",
];

/** Each case is written out for each library, so that neither shares a call site with the other. */
function compareStrings(): void {
  const styling = (paint: (word: string, index: number) => string): Contestant =>
    inJavaScript(20_000, (count) => {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += consume(paint(WORDS[index & 3] as string, index));
      return sum;
    });
  const times = {
    "bold.green(text)": race({
      tinfo: styling((word) => style.bold.green(word)),
      chalk: styling((word) => chalk.bold.green(word)),
    }),
    nested: race({
      tinfo: styling((word) => style.red(`in ${style.bold.blue(word)} here`)),
      chalk: styling((word) => chalk.red(`in ${chalk.bold.blue(word)} here`)),
    }),
    "two lines": race({
      tinfo: styling((word) => style.yellow(`${word}\n${word}`)),
      chalk: styling((word) => chalk.yellow(`${word}\n${word}`)),
    }),
    "hex(color)(text)": race({
      tinfo: styling((word) => style.hex("#ff8800")(word)),
      chalk: styling((word) => chalk.hex("#ff8800")(word)),
    }),
    "a new RGB colour each time": race({
      tinfo: styling((word, index) => style.rgb(index & 255, index >> 8, 99)(word)),
      chalk: styling((word, index) => chalk.rgb(index & 255, index >> 8, 99)(word)),
    }),
  };
  printRaces(times);
  printTargets("Time over chalk's", times, 1);
}

const PROSE = {
  ASCII: "the quick brown fox jumps over a lazy dog, and then (at last) goes to sleep.".split(" "),
  "CJK and emoji": ["日本語の", "文章を", "表示する。", "한국어", "😀", "👍🏽", "done"],
};

/** Eight texts of so many words, of which one in `every` has a style of chalk's. */
function styledTexts(words: string[], count: number, every: number): string[] {
  const random = new Random(1);
  const painters = [chalk.red, chalk.bold.green, chalk.dim, chalk.hex("#ff8800")];
  const word = (_: unknown, index: number): string =>
    index % every === 0 ? random.pick(painters)(random.pick(words)) : random.pick(words);
  return Array.from({ length: 8 }, () => Array.from({ length: count }, word).join(" "));
}

function over(texts: string[], count: number, work: (text: string) => number): Contestant {
  return inJavaScript(count, () => {
    let sum = 0;
    for (let index = 0; index < count; index++) sum += work(texts[index & 7] as string);
    return sum;
  });
}

function compareMeasuring(): void {
  const times: Record<string, Record<string, number>> = {};
  for (const [script, words] of Object.entries(PROSE)) {
    for (const [label, count, every] of [
      ["a styled word", 1, 1],
      ["a line", 15, 4],
    ] as const) {
      const texts = styledTexts(words, count, every);
      times[`the width of ${label}, ${script}`] = race({
        tinfo: over(texts, 5000, (text) => textWidth(text)),
        other: over(texts, 5000, (text) => fastStringWidth(text)),
      });
    }
    for (const [label, every] of [
      ["every fourth word", 4],
      ["every word", 1],
    ] as const) {
      const texts = styledTexts(words, 150, every);
      times[`wrap 150 words, ${label} styled, ${script}`] = race({
        tinfo: over(texts, 64, (text) => consume(wrap(text, 80).join("\n"))),
        other: over(texts, 64, (text) => consume(wrapAnsi(text, 80, { hard: true }))),
      });
    }
  }
  console.log("The other is fast-string-width or fast-wrap-ansi.\n");
  printRaces(times);
  printTargets("Time over the other's", times, 1);
}

compareStrings();
compareMeasuring();
