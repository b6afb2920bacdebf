// Where `wrap` breaks CJK text, against the package linebreak, which implements UAX #14.
import { createRequire } from "node:module";
import { layout, textWidth, wrap } from "@tinfo/text";
import { buildSync } from "esbuild";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { declaration } from "../oracles/udhr.ts";

const LineBreaker: new (text: string) => { nextBreak(): { position: number } | null } = createRequire(
  import.meta.url,
)("linebreak");

const LANGUAGES = {
  Japanese: "jpn",
  "simplified Chinese": "cmn_hans",
  "traditional Chinese": "cmn_hant",
  Cantonese: "yue",
};
const WORDS = [
  ...[
    "日本語",
    "中文",
    "ちょっと",
    "コーヒー",
    "人々",
    "𠮷野家",
    "ｶﾞｲﾄﾞ",
    "ＡＢＣ",
    "ㄅㄆ",
    "です。",
    "は、",
    "吗？",
    "好！",
  ],
  ...[
    "「引用」",
    "（注）",
    "《书》",
    "他“说”了",
    "あ・い",
    "等……",
    "用npm装",
    "第12条",
    "約50%の",
    "约$5元",
    "是(a)的",
    "好😀",
  ],
];

export default function lineBreaks(report: Report): void {
  for (const [language, code] of Object.entries(LANGUAGES)) {
    const tally = report.tally(`lines of ${language} that end at the last break of UAX #14 that fits`);
    for (const text of declaration(code)) compare(tally, text);
  }

  const random = new Random(1);
  const mixed = report.tally("the same, with Latin words, numbers, small kana and brackets");
  for (let count = 0; count < 200; count++)
    compare(mixed, Array.from({ length: 20 }, () => random.pick(WORDS)).join(""));

  const korean = report.tally("paragraphs of Korean whose words stay whole");
  for (const text of declaration("kor")) {
    for (let columns = 30; columns <= 80; columns++)
      korean.equal(`at ${columns}`, wrap(text, columns).join(" "), text);
  }

  const bundles = report.tally("bundles that have the table of line breaks only if they wrap");
  for (const name of ["textWidth", "truncate", "wrap"]) {
    const stdin = { contents: `export { ${name} } from "@tinfo/text";`, resolveDir: import.meta.dirname };
    const [bundle] = buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles;
    bundles.equal(name, bundle?.text.includes("LINE_BREAK_RUNS"), name === "wrap");
  }
}

function compare(tally: Tally, text: string): void {
  const breaks: number[] = [];
  const breaker = new LineBreaker(text);
  for (let found = breaker.nextBreak(); found; found = breaker.nextBreak()) breaks.push(found.position);
  for (let columns = 16; columns <= 80; columns++) {
    const { lines, indexAt } = layout(text, columns);
    lines.forEach((line, row) => {
      const start = indexAt(row, 0);
      const upTo = (end: number): string => text.slice(start, end).replace(/ +$/, "");
      const last = breaks.findLast(
        (end) => end > start && end <= start + columns + 1 && textWidth(upTo(end)) <= columns,
      );
      tally.equal(`at ${columns}, in ${text.slice(start, start + columns)}`, line, upTo(last ?? start));
    });
  }
}
