// Padding beside ncurses under newterm, on a pseudo-terminal.
import { type Entry, loadEntry, Terminal } from "@tinfo/terminfo-db";
import { resolvePadding } from "@tinfo/tputs";
import { ask, compileC, installedNames, toHex } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { skipRefused } from "../oracles/departures.ts";

interface Case {
  name?: string;
  bytes: string;
  affected: number;
}

const LINES: [number, Record<string, string>][] = [
  [300, {}],
  [9600, {}],
  [38400, {}],
  [9600, { NCURSES_NO_PADDING: "1" }],
];

export default function padding(report: Report): void {
  const oracle = compileC("oracles/tputs.c", ["ncursesw", "tinfo", "util"]);

  function compare(tally: Tally, name: string, entry: Entry, cases: Case[]): void {
    const input = cases.map((c) => `${c.affected} ${c.name ?? "-"} ${toHex(c.bytes)}\n`).join("");
    for (const [baudRate, env] of LINES) {
      const [, start, ...expected] = ask(oracle, [name, String(baudRate)], input, env).split("\n");
      if (start === "refused") {
        skipRefused(tally, entry);
        return;
      }
      const terminal = new Terminal(entry, { baudRate, env });
      cases.forEach(({ name: capability, bytes, affected }, index) => {
        const pieces = resolvePadding(terminal, bytes, affected);
        const actual = pieces
          .map((piece) => (typeof piece === "string" ? toHex(piece) : `(${piece})`))
          .join("");
        const subject = `${name} ${capability ?? JSON.stringify(bytes)} ×${affected} at ${baudRate} ${Object.keys(env)}`;
        tally.equal(subject, actual, expected[index]);
      });
    }
  }

  const installed = report.tally("padded strings of the installed entries");
  for (const name of installedNames()) {
    const entry = loadEntry(name, { env: {} });
    const cases = entry
      .capabilities()
      .flatMap(({ name: capability, value }) =>
        typeof value === "string" && value.includes("$")
          ? [1, 7].map((affected) => ({ name: capability, bytes: value, affected }))
          : [],
      );
    if (cases.length > 0) compare(installed, name, entry, cases);
  }

  const random = new Random(2);
  const parts = [
    "$<",
    "$<",
    "$<",
    ">",
    ">",
    ">",
    "$",
    "<",
    "1x",
    "5.",
    "2*",
    "30>",
    ".",
    "*",
    "/",
    "a",
    "\x9b",
  ];
  const cases = Array.from({ length: 3000 }, () => ({
    bytes: `${Array.from({ length: 1 + random.below(7) }, () => random.pick(parts)).join("")}z`,
    affected: random.below(3),
  }));
  const malformed = report.tally("random strings");
  // Between them: no xon, xon, npc, pb and a pad character.
  for (const name of ["adm3a", "vt100", "xterm", "c100", "adm42"]) {
    compare(malformed, name, loadEntry(name, { env: {} }), cases);
  }
}
