import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { probe } from "@tinfo/probe";
import { encodeEntry, loadEntry, parseEntry } from "@tinfo/terminfo-db";
import { compileSource, formatEntry } from "@tinfo/terminfo-source";
import { Pen } from "@tinfo/vid";
import type { Random } from "../../harness/random.ts";
import { mutate } from "../mutate.ts";
import * as samples from "../samples.ts";
import { buffer, type Target, terminalOf } from "../target.ts";

const NAMES = ["xterm", "vt100", "xterm-direct", "unheard-of", "unheard-256color"];
const OFFERED = [
  "cup",
  "setaf",
  "sgr",
  "el",
  "kbs",
  "acsc",
  "colors",
  "am",
  "RGB",
  "Co",
  "iprog",
  "if",
  "rf",
];

/** DA2 and XTVERSION of terminals that are asked for styles, for emoji, for an ambiguous width, and in a third round. */
const IDENTITIES = [
  ["41;379;0", "XTerm(379)"],
  ["1;4000;26", "kitty(0.26.5)"],
  ["65;7006;1", "VTE(7006)"],
  ["1;1;1", "new(1.0)"],
];
const MOST_ROUNDS = 5;
const STYLES = ["0;31m", "0;1;38:2::12:34:56m", "0;1;4:3m", "0;1;58:2::12:34:56m", "2 q"];
const MODES = "\x1b[?2026;2$y\x1b[?2048;0$y\x1b[?0u\x1b[>4;0m";

/** What a sound terminal would reply to one round, so that the next is reached. */
function soundReplies(sent: string, [da2, version]: string[], random: Random): string {
  const replies: [request: string, reply: () => string][] = [
    ["[>c", () => `\x1b[>${da2}c`],
    ["[>0q", () => `\x1bP>|${version}\x1b\\`],
    ["]11;?", () => "\x1b]11;rgb:3030/3434/4646\x07"],
    ["[?2026$p", () => MODES],
    ["[?1021$p", () => `\x1b[?1020;1$y\x1b[?1021;${random.pick([0, 0, 1, 2])}$y`],
    ["[?1049$p", () => `\x1b[?1049;${sent.includes("[?1049h") ? 1 : 2}$y`],
    ["P$qm", () => STYLES.map((style) => `\x1bP1$r${style}\x1b\\`).join("")],
    ["P+q", () => offers(random)],
  ];
  const positions = sent.match(/\[6n/g)?.map(() => `\x1b[2;${random.pick([2, 3, 4, 5])}R`) ?? [];
  return [...replies.map(([request, reply]) => (sent.includes(request) ? reply() : "")), ...positions].join(
    "",
  );
}

let formats: string[] | undefined;

/** Values are damaged before they are put in hex, or few would get past that. */
function offers(random: Random): string {
  formats ??= [...samples.formats(), "256", "\\E[%i%p1%d;%p2%dH", "^?"];
  const pool = formats;
  return OFFERED.map((name) => {
    const value = random.chance(0.5) ? random.pick(pool) : mutate(random.pick(pool), pool, random);
    return `\x1bP1+r${buffer(name).toString("hex")}=${buffer(value.slice(0, 600)).toString("hex")}\x1b\\`;
  }).join("");
}

/** Whatever a terminal says, the result is an entry that can be saved, read again and used. Nothing is thrown. */
async function answerAnything(_sample: string, random: Random): Promise<void> {
  const identity = random.pick(IDENTITIES);
  let asked = 0;
  const input = new EventEmitter();
  const write = (sent: Uint8Array): void => {
    asked++;
    const round = soundReplies(Buffer.from(sent).toString("latin1"), identity, random);
    const said = random.chance(0.7) ? round : mutate(round, [MODES, ...samples.replies()], random);
    input.emit("data", buffer(`${said}\x1b[?62c`));
  };
  const terminal = terminalOf(loadEntry(random.pick(NAMES), { searchPath: [], fallback: true }));
  try {
    const {
      entry,
      name = "",
      version = "",
    } = await probe(terminal, { write }, input, { timeout: 0, measureEmoji: true });
    assert.ok(asked <= MOST_ROUNDS);
    assert.match(name + version, /^[\w.+~ -]{0,80}$/);
    assert.deepEqual(
      [entry.string("iprog"), entry.string("if"), entry.string("rf")],
      [undefined, undefined, undefined],
    );
    const [reread] = compileSource(formatEntry(parseEntry(encodeEntry(entry))), {
      search: { searchPath: [] },
    });
    assert.equal(reread?.number("colors"), entry.number("colors"));
    new Pen(terminalOf(entry)).to({ bold: true, underline: "curly", foreground: "#123456" });
  } catch (error) {
    // Even a typed error is a finding here.
    throw new Error(String((error as Error).stack));
  }
}

export const targets: Record<string, Target> = {
  probe: { samples: () => [""], run: answerAnything, cases: 300, mutatesItself: true },
};
