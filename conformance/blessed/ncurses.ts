// What ncurses says of an installed entry, under the names that blessed uses.
import { ask, compileC, fromHex, installedNames, toHex } from "../harness/oracle.ts";

export interface Call {
  readonly capability: string;
  readonly args: readonly (number | string)[];
  result: string;
}

export interface Description {
  readonly name: string;
  readonly flags: Map<string, boolean>;
  /** -1 if absent. */
  readonly numbers: Map<string, number>;
  /** "" if absent. */
  readonly strings: Map<string, string>;
  /** In order, since they share the static variables. */
  readonly calls: Call[];
}

/** Both sides of the tests for 8 and 16 colours, and each attribute of sgr both on and off. */
const ARGUMENTS = [
  [0, 0, 0, 0, 0, 0, 0, 0, 0],
  [1, 0, 1, 0, 1, 0, 1, 0, 1],
  [0, 1, 0, 1, 0, 1, 0, 1, 0],
  [12, 40, 3, 4, 5, 6, 7, 8, 9],
  [208, 79, 500, 1000, 2, 1, 1, 1, 1],
];

/** terminfo(5), "Delays and Padding". ncurses sees no delay in `$$<5>`, as `tput -T pt100 flash` shows. */
const DELAY = /(?<!\$)\$<[\d.]+[*/]*>/g;
/** A C program sends any other string without tparm. */
const FORMAT = /%p[1-9]|%[Pg][a-zA-Z]/;
/** These are paths, for which blessed gives the files' contents. */
const PATHS = ["init_file", "reset_file"];

/** Every installed entry that setupterm takes, which leaves out the generic ones. */
export function describeInstalled(): Description[] {
  const reader = compileC("oracles/entries.c");
  const longNames = readLongNames();
  const entries = installedNames()
    .map((name) => parse(name, ask(reader, [name, "0"]), longNames))
    .filter(({ flags }) => flags.size > 0);
  addCalls(entries);
  return entries;
}

function readLongNames(): Map<string, string> {
  const lines = ask(compileC("oracles/names.c"), []).trim().split("\n");
  const namesIn = (suffix: string): string[] =>
    lines
      .filter((line) => new RegExp(`^(bool|num|str)${suffix} `).test(line))
      .flatMap((line) => line.split(" "));
  const longNames = namesIn("fnames");
  return new Map(namesIn("names").map((name, index) => [name, longNames[index] as string]));
}

function parse(name: string, report: string, longNames: Map<string, string>): Description {
  const entry: Description = { name, flags: new Map(), numbers: new Map(), strings: new Map(), calls: [] };
  for (const [, kind, shortName = "", value = ""] of report.matchAll(/^(flag|number|string) (\S+) (.*)/gm)) {
    // The oracle also asks for each extended name as the two kinds that it is not.
    if (value === (kind === "number" ? "-2" : "-1")) continue;
    const key = longNames.get(shortName) ?? shortName;
    if (kind === "flag") entry.flags.set(key, value === "1");
    else if (kind === "number") entry.numbers.set(key, Number(value));
    else entry.strings.set(key, value === "null" ? "" : fromHex(value));
  }
  return entry;
}

function addCalls(entries: readonly Description[]): void {
  const oracle = compileC("oracles/tparm.c", ["tinfo"]);
  const askAll = (questions: string[]): string[] => ask(oracle, [], `${questions.join("\n")}\n`).split("\n");
  const strings = new Set(entries.flatMap((entry) => [...entry.strings.values()]));
  const formats = [...strings].filter((value) => FORMAT.test(value));
  const kindAnswers = askAll(formats.map((format) => `kinds x${toHex(format)}`));
  const kindsOf = new Map(formats.map((format, index) => [format, kindAnswers[index]]));

  const questions: { text: string; call?: Call }[] = [];
  for (const entry of entries) {
    questions.push({ text: "reset" });
    for (const [capability, value] of entry.strings) {
      if (value === "" || PATHS.includes(capability)) continue;
      const kinds = kindsOf.get(value);
      if (!kinds) {
        entry.calls.push({ capability, args: [], result: value.replace(DELAY, "") });
        continue;
      }
      for (const numbers of ARGUMENTS) {
        const args = numbers.map((number, index) => (kinds[index] === "s" ? `text${number}` : number));
        const words = args.map((arg) => (typeof arg === "string" ? `x${toHex(arg)}` : arg));
        const call = { capability, args, result: "" };
        entry.calls.push(call);
        questions.push({ text: `expand x${toHex(value)} ${words.join(" ")}`, call });
      }
    }
  }
  for (const [index, answer] of askAll(questions.map(({ text }) => text)).entries()) {
    const call = questions[index]?.call;
    if (call) call.result = fromHex(answer.slice(1)).replace(DELAY, "");
  }
}
