// terminfo-db beside libtinfo: every capability of every installed entry, and setupterm's answers.
import { readFileSync } from "node:fs";
import * as db from "@tinfo/terminfo-db";
import { withEnvironment } from "../harness/environment.ts";
import { ask, compileC, installedFiles, toHex } from "../harness/oracle.ts";
import type { Report } from "../harness/tally.ts";

/** Like the oracle's output, it is no tty. */
const FD = 999;

export default function entries(report: Report): void {
  const arrays = report.tally("name arrays");
  for (const line of ask(compileC("oracles/names.c"), []).trim().split("\n")) {
    const [array = "", ...names] = line.split(" ");
    arrays.equal(array, Reflect.get(db, array), names);
  }

  const oracle = compileC("oracles/entries.c");
  const files = installedFiles();
  const results = report.tally("setupterm results");
  const capabilities = report.tally("capabilities");
  const encoded = report.tally("files that encodeEntry reproduces");
  for (const [name, path] of files) {
    const [result, ...expected] = lines(ask(oracle, [name]));
    const [ourResult, ...actual] = withEnvironment({}, () => describe(name));
    results.equal(name, [ourResult, actual.length], [result, expected.length]);
    for (const [index, line] of expected.entries()) capabilities.equal(name, actual[index], line);
    const bytes = readFileSync(path);
    encoded.check(name, bytes.equals(db.encodeEntry(db.parseEntry(bytes))));
  }

  const listed = new Set(db.listEntries({ env: {}, builtin: false }).map((entry) => entry.origin.path));
  report.tally("listEntries").equal("the installed files", listed, new Set(files.values()));

  const sizes = report.tally("sizes and unknown names");
  for (const name of ["xterm", "linux", "dumb", "vt100-am", "no-such-terminal", "../x/xterm", ""]) {
    for (const LINES of ["", "50", "0", "-3", "0x20", "010", "09", " 7", "7 ", "+8", "tall", "99999999999"]) {
      for (const useEnv of [true, false]) {
        const env = { LINES, COLUMNS: "133" };
        const expected = lines(ask(oracle, [name, String(Number(useEnv))], "", env));
        db.use_env(useEnv);
        const actual = withEnvironment(env, () => describe(name));
        const relevant = (line: string): boolean => /^setupterm|^number (lines|cols) /.test(line);
        sizes.equal(
          `${name} LINES=${LINES} use_env(${useEnv})`,
          actual.filter(relevant),
          expected.filter(relevant),
        );
      }
    }
  }
  db.use_env(true);
  db.set_curterm(null);
}

function lines(output: string): string[] {
  return output.split("\n").slice(0, -1);
}

/** The oracle's report, from our side. */
function describe(name: string): string[] {
  db.set_curterm(null);
  const errret = { value: 9 };
  const result = `setupterm ${db.setupterm(name, FD, errret)} ${errret.value}`;
  const terminal = db.cur_term;
  if (!terminal) return [result];
  const flag = (cap: string): string => `flag ${cap} ${db.tigetflag(cap)}`;
  const number = (cap: string): string => `number ${cap} ${db.tigetnum(cap)}`;
  const string = (cap: string): string => {
    const value = db.tigetstr(cap);
    return `string ${cap} ${typeof value === "string" ? toHex(value) : value}`;
  };
  const extended = terminal.entry.capabilities().filter((capability) => capability.extended);
  return [
    result,
    `ttytype ${db.ttytype}`,
    ...db.boolnames.map(flag),
    ...db.numnames.map(number),
    ...db.strnames.map(string),
    ...extended.flatMap(({ name: cap }) => [flag(cap), number(cap), string(cap)]),
  ];
}
