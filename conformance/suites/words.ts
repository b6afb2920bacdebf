// Words of many scripts on real terminals, against what each shows for a plain write of them.
import { Screen, type ScreenOptions } from "@tinfo/curses";
import { live } from "@tinfo/inline";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { textWidth } from "@tinfo/text";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { type RealTerminal, type TerminalName, withTerminal } from "../harness/terminals/index.ts";
import { declaration } from "../oracles/udhr.ts";

const SUBJECTS: [name: TerminalName, term?: string][] = [
  ["neovim"],
  ["ghostty"],
  ["vim"],
  ["xterm"],
  ["kitty"],
  ["tmux"],
  ["tmux", "xterm-256color"],
  ["current tmux"],
  ["xterm.js"],
  ["mosh"],
  ["screen"],
  ["zellij"],
];
const LANGUAGES = ["hin", "ben", "pan", "guj", "tam", "tel", "kan", "mal", "sin", "khm", "mya", "tha"];
const CHOSEN_WORDS = ["किताब", "भारत", "ｶﾞｲﾄﾞ", "سلام", "الأولاد"];
const SIZE = { lines: 24, columns: 40 };
const LONGEST_WORD = 14;
const CLEAR = "\x1b[H\x1b[2J";
/** A Burmese mark, to which some terminals give a column. */
const ASAT = "\u103a";
const LOST_MARK = "without rmam, a mark of disputed width is left out where it could wrap";
const TOO_WIDE = "GNU screen gives Burmese marks a column, so a plain write runs over the border";

/** The texts of a row, each with its column. */
type Row = [x: number, text: string][];
type Frame = [name: string, rows: Row[]];

export default async function words(report: Report): Promise<void> {
  const frames = makeFrames();
  const chosen = process.env.TERMINALS?.split(",");
  const examinations = SUBJECTS.filter(([name]) => chosen?.includes(name) ?? true).map(([name, term]) => {
    const tally = report.tally(
      `rows that ${name}${term ? ` as ${term}` : ""} shows as it does a plain write`,
    );
    return withTerminal(name, SIZE, async (terminal) => {
      await examine(terminal, term, frames, tally);
      await examineLive(terminal, tally);
    });
  });
  for (const run of await Promise.allSettled(examinations)) if (run.status === "rejected") throw run.reason;
}

/** Each frame is drawn over the one before. */
function makeFrames(): Frame[] {
  const random = new Random(1);
  const vocabularies = LANGUAGES.map(wordsWithSeveralCells);
  const pick = (): string[] =>
    Array.from({ length: SIZE.lines }, (_, y) => random.pick(vocabularies[y % LANGUAGES.length] as string[]));
  const table = (cells: string[], border: string): Row[] =>
    cells.map((word, y) => [
      [0, "|"],
      [1, word],
      [1 + textWidth(word), border],
      [20, `|${y}`],
    ]);
  const atEdge = (): Row[] => pick().map((word) => [[SIZE.columns - textWidth(word), word]]);
  const second = [...CHOSEN_WORDS, ...pick().slice(CHOSEN_WORDS.length)];
  const changed = second.map(withOtherLastLetter);
  return [
    ["first words", table(pick(), "|")],
    ["other words", table(second, "|")],
    ["one letter changed", table(changed, "|")],
    ["the border changed", table(changed, "#")],
    ["at the right edge", atEdge()],
    ["others at the right edge", atEdge()],
    [
      "filling the row",
      pick().map((word) => [[0, word.charAt(0).repeat(SIZE.columns - textWidth(word)) + word]]),
    ],
  ];
}

function wordsWithSeveralCells(language: string): string[] {
  const segmenter = new Intl.Segmenter();
  const all =
    declaration(language)
      .join(" ")
      .match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];
  const isJoined = (word: string): boolean =>
    [...segmenter.segment(word)].some(({ segment }) => textWidth(segment) > 1);
  return [...new Set(all)].filter((word) => textWidth(word) <= LONGEST_WORD && isJoined(word));
}

/** Puts the word's first letter in the place of its last, which changes one cell. */
function withOtherLastLetter(word: string): string {
  return word.replace(/\p{Lo}(?=\P{Lo}*$)/u, word.charAt(0));
}

/** What the plain write leaves out at a row's start, to keep from the last column. There, Ghostty garbles even that. */
function leadOf([[x, text] = [0, ""]]: Row): string {
  return textWidth(text) === SIZE.columns ? text.charAt(0) : " ".repeat(x);
}

async function examine(
  terminal: RealTerminal,
  term: string | undefined,
  frames: Frame[],
  tally: Tally,
): Promise<void> {
  const isTooWide = (text: string): boolean => terminal.name === "screen" && /\p{sc=Myanmar}/u.test(text);
  const plain: string[][] = [];
  for (const [, rows] of frames) {
    const leads = rows.map(leadOf);
    const writes = rows.flatMap((row, y) =>
      row.map(([x, text]) => {
        const lead = (leads[y] as string).length;
        return isTooWide(text)
          ? ""
          : `\x1b[${y + 1};${Math.max(x - lead, 0) + 1}H${text.slice(Math.max(lead - x, 0))}`;
      }),
    );
    const shown = await show(terminal, CLEAR + writes.join(""));
    plain.push(shown.map((text, y) => leads[y] + text));
  }
  const { env } = terminal.tty;
  const kinds: Record<string, ScreenOptions> = {
    "full screen": {},
    inline: { inline: { lines: SIZE.lines } },
  };
  for (const [kind, options] of Object.entries(kinds)) {
    const unsent: Uint8Array[] = [Buffer.from(CLEAR)];
    const entry = loadEntry(term ?? env.TERM, { fallback: true });
    const output = { write: (bytes: Uint8Array): number => unsent.push(bytes.slice()) };
    const screen = new Screen(new Terminal(entry, { ...SIZE, env }), output, null, options);
    for (const [index, [name, rows]] of frames.entries()) {
      screen.stdscr.erase();
      for (const [y, row] of rows.entries()) for (const [x, text] of row) screen.stdscr.drawText(y, x, text);
      screen.stdscr.refresh();
      const shown = await show(terminal, Buffer.concat(unsent.splice(0)));
      for (const [y, row] of shown.entries()) {
        const [subject, expected] = [`${kind}, ${name}, row ${y}`, plain[index]?.[y] as string];
        const mayWrap = textWidth(expected) === SIZE.columns && expected.endsWith(ASAT);
        if (rows[y]?.some(([, text]) => isTooWide(text))) tally.skip(TOO_WIDE);
        else if (mayWrap && !entry.string("rmam")) {
          tally.except(LOST_MARK, subject, row, expected.slice(0, -1));
        } else tally.equal(subject, row, expected);
      }
    }
    screen.endwin();
    await show(terminal, Buffer.concat(unsent));
  }
}

async function examineLive(terminal: RealTerminal, tally: Tally): Promise<void> {
  const plain = await show(terminal, CLEAR + CHOSEN_WORDS.join("\r\n"));
  const unsent: Uint8Array[] = [Buffer.from(CLEAR)];
  const write = (chunk: string | Uint8Array): boolean => unsent.push(Buffer.from(chunk)) > 0;
  const output = { isTTY: true, rows: SIZE.lines, columns: SIZE.columns, write };
  const region = live({ output, animate: true, frameRate: Infinity });
  region.update(CHOSEN_WORDS.map(withOtherLastLetter).join("\n"));
  region.update(CHOSEN_WORDS.join("\n"));
  tally.equal("live", await show(terminal, Buffer.concat(unsent)), plain);
  region.done();
}

async function show(terminal: RealTerminal, bytes: string | Uint8Array): Promise<string[]> {
  await terminal.tty.write(bytes);
  await terminal.settle();
  return terminal.lines();
}
