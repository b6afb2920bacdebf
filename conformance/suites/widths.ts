// The text package's tables against the widths that real terminals give, and against Unicode's own data.
import { ClusterReader, textWidth, widthDispute } from "@tinfo/text";
import { eastAsianWidth } from "get-east-asian-width";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";
import {
  CODES,
  isPrintable,
  type Measurement,
  measureWidths,
  NOT_MEASURED,
  OMISSIONS,
  tooNew,
} from "../oracles/widths.ts";

/** The version of the tables. */
const UNICODE = "17.0";

const ORDINARY: Record<string, [first: number, last: number]> = {
  ASCII: [0x20, 0x7e],
  "Latin and its accents": [0xae, 0x36f],
  Cyrillic: [0x400, 0x486],
  arrows: [0x2190, 0x21ff],
  "box drawing and blocks": [0x2500, 0x259f],
  braille: [0x2800, 0x28ff],
  "CJK punctuation": [0x3000, 0x3029],
  hiragana: [0x3041, 0x3096],
  katakana: [0x30a0, 0x30ff],
  ideographs: [0x4e00, 0x9fef],
  "Hangul syllables": [0xac00, 0xd7a3],
  "private use": [0xe000, 0xf8ff],
  "full-width forms": [0xff01, 0xff60],
};

const SEQUENCES = [
  ...[
    "❤\ufe0f",
    "☺\ufe0e",
    "⌚\ufe0e",
    "1\ufe0f\u20e3",
    "👍🏽",
    "☝🏿",
    "🇯🇵",
    "👩\u200d💻",
    "🏳\ufe0f\u200d🌈",
  ],
  ...[
    "👨\u200d👩\u200d👧\u200d👦",
    "🧑🏽\u200d🤝\u200d🧑🏿",
    "🫱🏻\u200d🫲🏿",
    "🐦\u200d🔥",
    "⛓\ufe0f\u200d💥",
  ],
  "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}",
];
const BASES = [..."e1 漢☰😀❤☝कก\u1100\u{1fae9}"];
const MARKS = [
  ..."\u0301\u0487\u0600\u094d\u0e31\u1161\u11a8\u200b\u200e\u20e3\u3099\ufe0e\ufe0f\u{1acf}\u{e0100}",
];

export default async function widths(report: Report): Promise<void> {
  const marked = BASES.flatMap((base) => MARKS.flatMap((mark) => [base + mark, `${base}\u0301${mark}`]));
  const clusters = [...SEQUENCES, ...marked];
  const measurements = await measureWidths(clusters);
  const ours = Uint8Array.from({ length: CODES }, (_, code) => textWidth(String.fromCodePoint(code)));

  for (const { source, widths, clusterWidths } of measurements) {
    const tally = report.tally(`widths in ${source} that are ours, or within the dispute`);
    const omissions = OMISSIONS.filter((omission) => omission.source === source);
    const check = (character: number | string, own: number, width: number): void => {
      const { least, most } = widthDispute(character) ?? { least: own, most: own };
      const isWithin = (columns: number): boolean => columns >= least && columns <= most;
      if (isWithin(width)) return void tally.check("", true);
      const subject = `${spelled(character)} takes ${width}`;
      const parts = typeof character === "number" ? [String.fromCodePoint(character)] : [...character];
      const omitted = parts.flatMap((part) =>
        omissions.filter(({ characters }) => characters.includes(part)),
      );
      const rest = omitted.reduce((sum, omission) => sum - omission.width, width);
      if (omitted[0]) tally.except(omitted[0].reason, subject, isWithin(rest), true);
      else tally.check(subject, false);
    };
    widths.forEach((width, code) => {
      if (width !== NOT_MEASURED) check(code, ours[code] as number, width);
    });
    for (const [index, text] of clusters.entries())
      check(text, textWidth(text), clusterWidths[index] as number);
  }
  checkDisputes(report.tally("disputes that have a reason"), measurements, ours);

  const ordinary = report.tally("ordinary characters that are undisputed");
  for (const [name, [first, last]] of Object.entries(ORDINARY)) {
    for (let code = first; code <= last; code++)
      ordinary.check(`${name}: ${spelled(code)}`, !widthDispute(code));
  }

  const unicode = report.tally("widths and emoji sequences that are Unicode's");
  for (let code = 0x3248; code <= 0x324f; code++) {
    const reason = "wide as in glibc, since mosh would otherwise hide the character after it";
    unicode.except(reason, spelled(code), ours[code], 2);
  }
  if (process.versions.unicode === UNICODE) compareWithUnicode(unicode, ours);
  else unicode.skip(`this Node's data is not that of Unicode ${UNICODE}`);
}

/** A character that all know is disputed only as far as was measured. One too new for some may take no column. */
function checkDisputes(tally: Tally, measurements: Measurement[], ours: Uint8Array): void {
  const isTooNew = tooNew();
  ours.forEach((own, code) => {
    if (!isPrintable(code)) return;
    const { least, most } = widthDispute(code) ?? { least: own, most: own };
    const wasSeen = (width: number): boolean =>
      width === own || measurements.some(({ widths }) => widths[code] === width);
    const holds = isTooNew[code] ? least === 0 && most >= Math.max(own, 1) : wasSeen(least) && wasSeen(most);
    tally.check(holds ? "" : `${spelled(code)} is given ${least} to ${most}`, holds);
  });
}

function compareWithUnicode(tally: Tally, ours: Uint8Array): void {
  const joiners: string[] = [];
  const emoji: string[] = [];
  ours.forEach((own, code) => {
    if (!isPrintable(code)) return;
    const character = String.fromCodePoint(code);
    const isMark = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]/u.test(character) && character !== "\xad";
    if (/[㉈-㉏]/u.test(character)) return;
    const holds = own === (isMark ? 0 : eastAsianWidth(code));
    tally.check(holds ? "" : `${spelled(code)} is given ${own}`, holds);
    if (/[\p{M}\p{Cf}\p{Lm}\p{sc=Thai}]/u.test(character)) joiners.push(character);
    if (/[\p{Emoji}\p{Extended_Pictographic}]/u.test(character)) emoji.push(character);
  });

  const random = new Random(1);
  const common = [..."\u200d\u200d\u200d\ufe0f🏽🇺👩❤a"];
  const part = (): string => random.pick(random.pick([common, common, common, emoji, joiners]));
  const texts = [
    ...emoji.flatMap((first) => [`${first}\ufe0f`, `${first}🏽`, `${first}\u200d❤`, `❤\u200d${first}`]),
    ...joiners.flatMap((joiner) => [`👍🏽${joiner}`, `👍🏽${joiner}\u200d❤`]),
    ...Array.from({ length: 20_000 }, () => random.pick(emoji) + Array.from({ length: 8 }, part).join("")),
  ];
  const reader = new ClusterReader();
  for (const text of texts) tally.equal(spelled(text), reader.read(text, 0), firstCluster(text, ours).length);
}

const segmenter = new Intl.Segmenter();
const EMOJI_SEQUENCE = /^(\p{Emoji}\ufe0f|\p{EBase}\p{EMod}|\p{ExtPict}\u200d\p{ExtPict}|\p{RI}{2})/u;

function firstCluster(text: string, widths: Uint8Array): string {
  const [first = ""] = text;
  let cluster = (EMOJI_SEQUENCE.test(text) && segmenter.segment(text).containing(0)?.segment) || first;
  for (const part of text.slice(cluster.length)) {
    if (widths[part.codePointAt(0) as number] !== 0) break;
    cluster += part;
  }
  return cluster;
}

function spelled(character: number | string): string {
  const codes =
    typeof character === "number" ? [character] : [...character].map((part) => part.codePointAt(0));
  return codes.map((code) => `U+${code?.toString(16)}`).join(" ");
}
