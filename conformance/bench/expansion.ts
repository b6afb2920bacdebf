// xterm-256color's cup, setaf and sgr, expanded.
import { loadEntry } from "@tinfo/terminfo-db";
import { compile, tparm } from "@tinfo/tparm";
import {
  type Contestant,
  consume,
  inC,
  inJavaScript,
  loadBlessed,
  printRaces,
  printTarget,
  race,
} from "./measure.ts";

const COUNT = 300_000;

const entry = loadEntry("xterm-256color", { env: {} });
const [cup = "", setaf = "", sgr = ""] = ["cup", "setaf", "sgr"].map((name) => entry.string(name));
const compiled = { cup: compile(cup), setaf: compile(setaf), sgr: compile(sgr) };
const blessed = loadBlessed().tput({ terminal: "xterm-256color", extended: true });

type Expand = (index: number) => string;
type Ways = Record<"tparm" | "compile" | "blessed" | "template literal", Expand>;

const WORK: Record<string, Ways> = {
  cup: {
    tparm: (i) => tparm(cup, i % 50, i % 160),
    compile: (i) => compiled.cup(i % 50, i % 160),
    blessed: (i) => blessed.cup(i % 50, i % 160),
    "template literal": (i) => `\x1b[${(i % 50) + 1};${(i % 160) + 1}H`,
  },
  setaf: {
    tparm: (i) => tparm(setaf, i & 255),
    compile: (i) => compiled.setaf(i & 255),
    blessed: (i) => blessed.setaf(i & 255),
    "template literal": (i) => {
      const n = i & 255;
      return n < 8 ? `\x1b[3${n}m` : n < 16 ? `\x1b[9${n - 8}m` : `\x1b[38;5;${n}m`;
    },
  },
  sgr: {
    tparm: (i) =>
      tparm(
        sgr,
        i & 1,
        bit(i, 1),
        bit(i, 2),
        bit(i, 3),
        bit(i, 4),
        bit(i, 5),
        bit(i, 6),
        bit(i, 7),
        bit(i, 8),
      ),
    compile: (i) =>
      compiled.sgr(
        i & 1,
        bit(i, 1),
        bit(i, 2),
        bit(i, 3),
        bit(i, 4),
        bit(i, 5),
        bit(i, 6),
        bit(i, 7),
        bit(i, 8),
      ),
    blessed: (i) =>
      blessed.sgr(
        i & 1,
        bit(i, 1),
        bit(i, 2),
        bit(i, 3),
        bit(i, 4),
        bit(i, 5),
        bit(i, 6),
        bit(i, 7),
        bit(i, 8),
      ),
    "template literal": (i) =>
      `\x1b(${i & 256 ? "0" : "B"}\x1b[0${i & 32 ? ";1" : ""}${i & 16 ? ";2" : ""}${i & 2 ? ";4" : ""}` +
      `${i & 5 ? ";7" : ""}${i & 8 ? ";5" : ""}${i & 64 ? ";8" : ""}m`,
  },
};

function bit(value: number, place: number): number {
  return (value >> place) & 1;
}

/** Like the C side, this calls its work through a pointer. */
function looping(expand: Expand): Contestant {
  return inJavaScript(COUNT, (count) => {
    let checksum = 0;
    for (let i = 0; i < count; i++) checksum = (checksum + consume(expand(i))) & 0xfffffff;
    return checksum;
  });
}

const results = Object.entries(WORK).map(([name, ways]) => {
  for (let i = 0; i < 512; i++) {
    const expected = ways["template literal"](i);
    if (ways.tparm(i) !== expected || ways.compile(i) !== expected)
      throw new Error(`${name} is wrong for ${i}.`);
  }
  const times = race({
    tparm: looping(ways.tparm),
    compile: looping(ways.compile),
    ncurses: inC(COUNT, `ncurses ${name}`),
    unibilium: inC(COUNT, `unibilium ${name}`),
    blessed: looping(ways.blessed),
    "template literal": looping(ways["template literal"]),
  });
  return [name, times] as const;
});
printRaces(Object.fromEntries(results));
for (const [way, target] of [
  ["tparm", 1.2],
  ["compile", 2],
] as const) {
  const product = results.reduce((total, [, times]) => (total * times.ncurses) / times[way], 1);
  printTarget(
    `${way}'s speed over ncurses', geometric mean`,
    product ** (1 / results.length),
    "at least",
    target,
  );
}
