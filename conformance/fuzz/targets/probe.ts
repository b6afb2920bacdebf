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

const FIRST = "\x1bP>|kitty(0.26.5)\x1b\\\x1b[>1;4000;26c\x1b[1;2R";
const SECOND =
  "\x1b]11;rgb:3030/3434/4646\x07\x1b[?2026;2$y\x1b[?2048;0$y\x1b[?0u\x1b[>4;0m\x1b[1;5R\x1b[1;3R" +
  "\x1bP1$r0;1;38:2::12:34:56m\x1b\\\x1bP1$r0;1;4:3m\x1b\\\x1bP1$r0;1m\x1b\\\x1bP1$r2 q\x1b\\";
const THIRD = "\x1b[1;4R\x1b[1;6R\x1b[1;4R\x1b[1;4R";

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
  const rounds = [FIRST, SECOND + offers(random), THIRD + offers(random)];
  let asked = 0;
  const input = new EventEmitter();
  const write = (): void => {
    const round = rounds[asked++] ?? "";
    const said = random.chance(0.5) ? round : mutate(round, [FIRST, SECOND, ...samples.replies()], random);
    input.emit("data", buffer(`${said}\x1b[?62c`));
  };
  const terminal = terminalOf(loadEntry(random.pick(NAMES), { searchPath: [], fallback: true }));
  try {
    const { entry, name = "", version = "" } = await probe(terminal, { write }, input, { timeout: 0 });
    assert.ok(asked <= rounds.length);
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
