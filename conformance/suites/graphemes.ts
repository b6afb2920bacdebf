// Graphemes and cuts against Unicode's test files, and against Intl.Segmenter on real and on random text.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ClusterReader, graphemeAfter, graphemeBefore, textWidth, truncate, wrap } from "@tinfo/text";
import { Random } from "../harness/random.ts";
import { unicodeFolder } from "../harness/samples.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { declaration } from "../oracles/udhr.ts";

const LANGUAGES = {
  Hindi: "hin",
  Bengali: "ben",
  Tamil: "tam",
  Khmer: "khm",
  Thai: "tha",
  Lao: "lao",
  Burmese: "mya",
};

const segmenter = new Intl.Segmenter();

export default function graphemes(report: Report): void {
  const folder = unicodeFolder(report);
  if (folder) checkTestFiles(report, folder);
  for (const [language, code] of Object.entries(LANGUAGES)) checkLanguage(report, language, code);
  if (process.versions.unicode === "17.0") checkAgainstSegmenter(report);
  else
    report.note(
      "SKIPPED: every code point and random text, because this Node's data is not that of Unicode 17",
    );
}

function checkTestFiles(report: Report, folder: string): void {
  const cases = (file: string): string[] =>
    readFileSync(join(folder, file), "utf8")
      .split("\n")
      .map((line) => line.replace(/[#;].*/, ""))
      .filter((line) => line.trim() !== "");
  const decoded = (codes: string): string =>
    String.fromCodePoint(...(codes.match(/[0-9A-F]+/g) ?? []).map((code) => Number.parseInt(code, 16)));

  const breaks = report.tally("GraphemeBreakTest.txt, from every index and at every width");
  for (const line of cases("GraphemeBreakTest.txt"))
    checkText(breaks, line.split("÷").map(decoded).filter(Boolean));

  const emoji = report.tally("emoji-test.txt, each three times in a row");
  // A lone skin tone would join what comes before it.
  for (const text of cases("emoji-test.txt").map(decoded))
    checkText(emoji, Array(/^\p{EMod}/u.test(text) ? 1 : 3).fill(text));
}

function checkAgainstSegmenter(report: Report): void {
  // Each class of UAX #29 is told from the others by one of these neighbours.
  const everyCode = report.tally("assigned code points that join their neighbours as in Intl.Segmenter");
  for (let code = 0; code < 0x110000; code++) {
    const it = String.fromCodePoint(code);
    if (/[\p{Cn}\p{Co}\p{Ideographic}]/u.test(it) && !/[\p{ExtPict}\p{DI}\p{M}]/u.test(it)) continue;
    const text = `a${it}a\n${it}\u1161\n${it}\u11a8\n\u1100${it}${it}\nक${it}क्${it}क\n😀${it}\u200d😀\u200d${it}\u0301`;
    everyCode.equal(`U+${code.toString(16)}`, walk(text), boundariesOf(segmented(text)));
  }

  const random = new Random(1);
  const parts = [
    ..."ab  \r\t\0क््ि\u093c\u200c\u200d\u200d\u200b\u0600\xad👩👩🏽🇯🇯\ufe0f❤하한\u1100\u1161\u11a8ｶﾞ。ำ",
    "\ud83c",
  ];
  const mixed = report.tally("random texts that are divided and cut as in Intl.Segmenter");
  for (let count = 0; count < 10_000; count++) {
    checkText(mixed, segmented(Array.from({ length: 10 }, () => random.pick(parts)).join("")));
  }
}

/** The boundaries must be just those between the graphemes, and each cut must be one of them that ends a cluster. */
function checkText(tally: Tally, graphemes: string[]): void {
  const text = graphemes.join("");
  const boundaries = boundariesOf(graphemes);
  const indexes = Array.from({ length: text.length }, (_, index) => index);
  const allowed = clusterEnds(text).filter((end) => boundaries.includes(end));
  const cuts = indexes.flatMap((columns) => cutsOf(text, columns + 1));
  tally.equal(
    JSON.stringify(text),
    {
      after: indexes.map((index) => graphemeAfter(text, index)),
      before: indexes.map((index) => graphemeBefore(text, index + 1)),
      wrongCuts: cuts.filter((cut) => !allowed.includes(cut)),
    },
    {
      after: indexes.map((index) => boundaries.find((boundary) => boundary > index)),
      before: indexes.map((index) => boundaries.findLast((boundary) => boundary <= index)),
      wrongCuts: [],
    },
  );
}

function checkLanguage(report: Report, language: string, code: string): void {
  const tally = report.tally(`cuts of ${language} that are between graphemes, and keep all that fits`);
  let [cuts, splitByCells] = [0, 0];
  for (const text of declaration(code)) {
    const boundaries = boundariesOf(segmented(text));
    const ends = clusterEnds(text);
    const widthTo = new Map(ends.map((end) => [end, textWidth(text.slice(0, end))]));
    for (let columns = 1; columns < Math.min(textWidth(text), 81); columns++) {
      const fitting = ends.filter((end) => (widthTo.get(end) as number) <= columns);
      const longest = fitting.findLast((end) => boundaries.includes(end));
      tally.equal(`${text} at ${columns}`, truncate(text, columns).length, longest);
      tally.equal(
        `${text} at ${columns}`,
        cutsOf(text, columns).filter((cut) => !boundaries.includes(cut)),
        [],
      );
      cuts++;
      if (longest !== fitting.at(-1)) splitByCells++;
    }
  }
  const share = ((100 * splitByCells) / cuts).toFixed(1);
  report.note(
    `${language}: cutting after the last cell that fits would split a grapheme in ${share}% of ${cuts} cuts`,
  );
}

/** Where the functions cut a text, which they are given as a span for each UTF-16 unit. */
function cutsOf(text: string, columns: number): number[] {
  const spans = text.split("").map((unit, index) => ({ text: unit, style: index }));
  const pieces = [
    ...(["end", "middle", "start"] as const).map((position) => truncate(spans, columns, { position })),
    ...wrap(spans, columns),
    ...wrap(spans, columns, { keepSpaces: true, breakLongWords: false }),
    ...wrap(spans, columns, { breakAt: "characters" }),
  ];
  return pieces.flatMap((piece) =>
    piece.flatMap(({ style: index }, at) => [
      ...(piece[at - 1]?.style === index - 1 ? [] : [index]),
      ...(piece[at + 1]?.style === index + 1 ? [] : [index + 1]),
    ]),
  );
}

function segmented(text: string): string[] {
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function boundariesOf(graphemes: string[]): number[] {
  const boundaries = [0];
  for (const { length } of graphemes) boundaries.push((boundaries.at(-1) as number) + length);
  return boundaries;
}

function walk(text: string, step = graphemeAfter): number[] {
  const places = [0];
  for (let place = 0; place < text.length; places.push(place)) place = step(text, place);
  return places;
}

function clusterEnds(text: string): number[] {
  const cluster = new ClusterReader();
  return walk(text, (_, index) => cluster.read(text, index));
}
