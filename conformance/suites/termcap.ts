// The termcap interface beside ncurses', and termcap's notation beside infocmp's translations.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tgetent, tgetflag, tgetnum, tgetstr, tgoto, tputs, variables } from "@tinfo/termcap-compat";
import {
  boolcodes,
  createEntry,
  type Entry,
  encodeEntry,
  loadEntry,
  numcodes,
  strcodes,
  use_env,
} from "@tinfo/terminfo-db";
import { stripPadding } from "@tinfo/tputs";
import { withEnvironment } from "../harness/environment.ts";
import { ask, compileC, fromHex, installedNames, scratchFolder, toHex } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";

/** A request to the oracle, and our own answer to it. */
interface Question {
  readonly request: string;
  readonly answer: () => string;
}

/** Columns and rows. */
const PLACES = [
  [0, 0],
  [4, 10],
  [10, 4],
  [79, 23],
  [31, 17],
] as const;

const DERIVED_CODES = "me bs bc NL i2 i3 rs r2 ug dC dN dB dT".split(" ");

/** Entries with each kind of `sgr`, whose strings are mixed into the made-up ones. */
const OTHER_DONORS = "ansi vt100 vt220 xterm linux screen wy50 wy60 hp2626 att6386 d578 tvi955".split(" ");

/** The size is fixed, or ours would be that of the window that the suite runs in. */
const SIZE = { LINES: "31", COLUMNS: "97" };

export default function termcap(report: Report): void {
  const oracle = compileC("oracles/termcap.c", ["tinfo"]);
  const entries = installedNames().map((name) => loadEntry(name, { env: {} }));
  const compare = (label: string, questions: Question[], env: Record<string, string> = {}): void =>
    compareAnswers(report.tally(label), oracle, questions, { ...SIZE, ...env });

  compare("tgetent, PC, UP, BC and every code, on the installed entries", [
    ...entries.flatMap((entry) => [load(entry.name), ...(entry.flag("gn") ? [] : lookUps(entry))]),
    load("no-such-terminal"),
    load("../x/xterm"),
  ]);

  compare("li and co after use_env(false), on the installed entries", [
    useEnvironment(false),
    ...entries.flatMap((entry) => (entry.flag("gn") ? [] : [load(entry.name), lookUp("li"), lookUp("co")])),
    useEnvironment(true),
  ]);

  const TERMINFO = scratchFolder();
  mkdirSync(join(TERMINFO, "m"));
  const others = OTHER_DONORS.map((name) => loadEntry(name, { env: {} }));
  const donors = entries.filter((entry) => entry.string("sgr"));
  const derived = donors.flatMap((donor) =>
    [1, 2, 3].map((count) => {
      const entry = madeUp(`made-up-${count}-${donor.name}`, donor, others);
      writeFileSync(join(TERMINFO, "m", entry.name), encodeEntry(entry));
      return [load(entry.name), ...DERIVED_CODES.map(lookUp)];
    }),
  );
  compare("derived values of made-up entries", derived.flat(), { TERMINFO });

  const strings = entries.flatMap((entry) => entry.capabilities().map(({ value }) => String(value)));
  const formats = [...new Set(strings)].filter((bytes) => bytes.includes("%"));
  const isTermcap = (format: string): boolean => inTerminfo(format) !== format;
  compare("tgoto on the strings of the installed entries", [
    load("dumb"),
    ...formats.filter((format) => !isTermcap(format)).flatMap(gotos),
  ]);
  compare("the same on those in termcap's notation, which Debian's ncurses lacks and is given as terminfo", [
    load("dumb"),
    ...formats.filter(isTermcap).flatMap(gotos),
  ]);

  const speeds = Array.from({ length: 16 }, (_, code) => code).concat(4097, 4098, 4099, 4103, 4111);
  const random = new Random("PC");
  const puts = speeds.flatMap((ospeed) =>
    ["a$<20>b", "$<2.5*>", "a$<30/>", "50"].map((bytes) => put(bytes, 3, random.below(256), ospeed)),
  );
  compare("tputs with PC and ospeed assigned", [load("adm3a"), ...puts]);

  compare("termcap's notation, beside the terminfo that infocmp -C made it from", [
    load("dumb"),
    ...translations(entries).flatMap(([cm, cup]) => sameAddresses(cm, cup)),
  ]);
}

function compareAnswers(
  tally: Tally,
  oracle: string,
  questions: Question[],
  env: Record<string, string>,
): void {
  const expected = ask(oracle, [], questions.map(({ request }) => `${request}\n`).join(""), env).split("\n");
  let terminal = "";
  withEnvironment(env, () => {
    questions.forEach(({ request, answer }, index) => {
      if (request.startsWith("ent ")) terminal = request.slice(4);
      const ours = answer();
      if (ours === expected[index]) tally.check(request, true);
      else tally.equal(`${terminal}: ${readable(request)}`, ours, expected[index]);
    });
  });
}

function load(name: string): Question {
  return {
    request: `ent ${name}`,
    answer(): string {
      const result = tgetent(null, name);
      return result === 1
        ? `1 ${variables.PC} ${coded(variables.UP)} ${coded(variables.BC)}`
        : String(result);
    },
  };
}

function useEnvironment(flag: boolean): Question {
  return {
    request: `env ${Number(flag)}`,
    answer(): string {
      use_env(flag);
      return "";
    },
  };
}

function lookUps(entry: Entry): Question[] {
  const extended = entry.capabilities().flatMap(({ name, extended }) => (extended ? [name] : []));
  return [...new Set([...boolcodes, ...numcodes, ...strcodes, ...extended, "cols", "cup", "c", ""])].map(
    lookUp,
  );
}

function lookUp(id: string): Question {
  return {
    request: `get ${coded(id)}`,
    answer: () => `${tgetflag(id)} ${tgetnum(id)} ${coded(tgetstr(id))}`,
  };
}

function gotos(format: string): Question[] {
  return PLACES.map(([col, row]) => ({
    request: `goto ${coded(inTerminfo(format))} ${col} ${row}`,
    answer: () => coded(tgoto(format, col, row)),
  }));
}

/** A few installed strings are in termcap's notation, in these two forms. */
function inTerminfo(format: string): string {
  if (/%p|\$</.test(format)) return format;
  return format.replace("%i%d;%d", "%i%p1%d;%p2%d").replace("%+ ", "%p1%{32}%+%c");
}

function put(bytes: string, affected: number, PC: number, ospeed: number): Question {
  return {
    request: `puts ${coded(bytes)} ${affected} ${PC} ${ospeed}`,
    answer(): string {
      Object.assign(variables, { PC, ospeed });
      const sent: number[] = [];
      tputs(bytes, affected, (byte) => sent.push(byte));
      return Buffer.from(sent).toString("hex");
    },
  };
}

/** Mixes the attribute strings of real entries, and adds the oddities that no installed entry has. */
function madeUp(name: string, donor: Entry, others: Entry[]): Entry {
  const random = new Random(name);
  const eightBit = random.chance(0.1);
  const values: Record<string, string | number | boolean> = {};
  for (const capability of ["sgr", "sgr0", "smacs", "rmacs"]) {
    const value = (random.chance(0.75) ? donor : random.pick(others)).string(capability);
    if (value) values[capability] = eightBit ? value.replaceAll("\x1b[", "\x9b") : value;
  }
  const strings = ["\b", "\n", "\r$<5>", "\t$<8*>", "x$<5*12>", "* 14", "*-3", "*0", "*70000", "*a*5"];
  for (const capability of "cr nel cub1 ht smul is3 rs1 rs2 rs3 OTi2 OTrs OTbc pad".split(" ")) {
    if (random.chance(0.5)) values[capability] = random.pick(strings);
  }
  for (const capability of ["xmc", "OTug", "OTdC", "OTdN", "OTdB", "OTdT"]) {
    if (random.chance(0.4)) values[capability] = random.below(3);
  }
  return createEntry(`${name}|made up`, { ...values, OTbs: random.chance(0.5), OTNL: random.chance(0.5) });
}

/** Each different cup that termcap can express, as [cm, cup] without their delays. */
function translations(entries: Entry[]): [string, string][] {
  const byCup = new Map(entries.map((entry) => [stripPadding(entry.string("cup") ?? ""), entry.name]));
  return [...byCup].flatMap(([cup, name]): [string, string][] => {
    const [, field] = /^\t:cm=(.*%.*?):\\?$/m.exec(ask("infocmp", ["-C", "-1", "-T", name])) ?? [];
    // termcap's %2 and %3 pad with zeros, and infocmp writes them for %2d and %3d too.
    return field ? [[unescaped(field.replace(/^[\d.]*\*?/, "")), cup.replace(/%([23])d/g, "%0$1d")]] : [];
  });
}

function unescaped(field: string): string {
  const named: Record<string, string> = { E: "\x1b", n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", s: " " };
  return field.replace(/\\([0-7]{3})|\\(.)|\^(.)/g, (_, octal, letter, control) => {
    if (letter) return named[letter] ?? letter;
    return String.fromCharCode(octal ? Number.parseInt(octal, 8) : control.charCodeAt(0) ^ 0x40);
  });
}

function sameAddresses(cm: string, cup: string): Question[] {
  return Array.from({ length: 24 * 80 }, (_, cell) => {
    const [col, row] = [cell % 80, Math.floor(cell / 80)];
    return {
      request: `goto ${coded(cup)} ${col} ${row}`,
      answer(): string {
        // With no way back, awkward bytes are sent as they are.
        Object.assign(variables, { UP: null, BC: "" });
        return coded(tgoto(cm, col, row));
      },
    };
  });
}

function coded(bytes: string | null): string {
  return bytes === null ? "-" : `x${toHex(bytes)}`;
}

function readable(request: string): string {
  return request.replace(/x(\w*)/, (_, hex) => JSON.stringify(fromHex(hex)));
}
