// Every installed entry through the flags that print source: termcap above all, beside ncurses' programs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { escapeString, parseSource } from "@tinfo/terminfo-source";
import { installedNames, scratchFolder } from "../harness/oracle.ts";
import type { Report } from "../harness/tally.ts";
import {
  compareCompiled,
  compareEntry,
  compareSources,
  type Departure,
  TERMCAP_DEPARTURES,
} from "../oracles/departures.ts";
import {
  compareOutputs,
  compileWith,
  installedSource,
  ours,
  theirOutputs,
  theirs,
} from "../oracles/tools.ts";

const COMMANDS = [
  "tic -C",
  "tic -CrT0",
  "tic -Cx",
  "tic -CNT1",
  "infotocap",
  "tic -I",
  "tic -Ir0x",
  "tic -I1a",
];

// Two files, since in a mix ncurses can finish an entry by the rules of the one after it.
const TERMINFO_FILE = `# head
one|uno|first,
\tam, .bw, cols#80, .lines#24, .bel=^G, ..cr=x, smacs=a, rmacs=b, box1=abcdefghijk, OTbs, Xa=x,
# middle
three|the third,
\tam@, use=first,
# end
`;
const TERMCAP_FILE = "q2|two|first:bs:pt:.am:.co#3:ko=ho:ho=\\EH:li#24:\nthree|the third:am@:tc=first:\n";
const FILE_FLAGS =
  "-I,-C,-Ia,-Ix,-Ir,-Cr,-CN,-CT1,-I0,-C0,-Cw30,-I -C,-cI,-cC,-I -e first,-C -e three,-Iv,-Iv2,-Cv10,-Is,-Cz";

const CANCELLED_SGR: Departure = {
  reason: "with -x, ncurses removes even a cancel of sgr to make room",
  intended: ({ label, theirs }) => (label === "sa" && theirs === "" ? ["sa@"] : []),
};

export default async function translation(report: Report): Promise<void> {
  const names = installedNames();
  for (const flags of ["-C", "-Cr", "-CrTx"]) {
    const tally = report.tally(`infocmp ${flags} of every installed entry`);
    const commands = names.map((name) => ["infocmp", flags, name]);
    for (const [index, { stdout }] of theirOutputs(commands).entries()) {
      compareEntry(tally, (await ours(commands[index] as string[])).stdout, stdout, TERMCAP_DEPARTURES);
    }
  }

  // Commented-out fields give -a something to keep.
  const input = installedSource("-x").replace(/\b(?=(?:bel|cuu1|cols|am)[=#,])(?<=[\t ])/g, ".");
  for (const line of COMMANDS) {
    const command = [...line.split(" "), "-"];
    compareSources(
      report.tally(`${line} of every installed entry`),
      input,
      (await ours(command, { input })).stdout,
      theirs(command, { input }).stdout,
      line === "tic -Cx" ? [...TERMCAP_DEPARTURES, CANCELLED_SGR] : TERMCAP_DEPARTURES,
    );
  }
  await withoutDefaults(report, input);
  for (const flags of [["-a"], ["-N", "-v"]]) {
    const [actual, expected] = [
      await compileWith(ours, flags, input + TERMINFO_FILE),
      await compileWith(theirs, flags, input + TERMINFO_FILE),
    ];
    compareCompiled(
      report.tally(`files and links from tic ${flags.join(" ")}`),
      actual.tree,
      expected.tree,
      [],
    );
  }
  await commandLines(report);
}

async function withoutDefaults(report: Report, input: string): Promise<void> {
  const tally = report.tally("tic -IN1x of every installed entry, line by line");
  const command = ["tic", "-IN1x", "-"];
  const actual = (await ours(command, { input })).stdout.split("\n");
  const usual = new Set(theirs(["tic", "-I1x", "-"], { input }).stdout.split("\n"));
  for (const [index, expected] of theirs(command, { input }).stdout.split("\n").entries()) {
    const line = actual[index] ?? "";
    const subject = `line ${index + 1}`;
    if (line === expected || !/^\t\w+=/.test(expected)) {
      tally.equal(subject, line, expected);
      continue;
    }
    const spelled = respelled(line);
    const [reason, comparable] = expected.endsWith(",")
      ? ["with -N, ncurses spells strings as for -L, which may not read back", spelled]
      : ["with -N, ncurses can drop a string's last blanks and its comma", spelled.replace(/ +,$/, "")];
    // It is the same string, in the spelling that ncurses gives it without -N.
    tally.except(reason, subject, [comparable, usual.has(line)], [expected, true]);
  }
}

async function commandLines(report: Report): Promise<void> {
  const tally = report.tally("command lines");
  const TERMINFO = scratchFolder();
  for (const [file, text] of Object.entries({ "a.ti": TERMINFO_FILE, "a.tc": TERMCAP_FILE })) {
    const path = join(TERMINFO, file);
    writeFileSync(path, text);
    await compareOutputs(tally, [
      ...FILE_FLAGS.split(",").map((flags) => ["tic", ...flags.split(" "), path]),
      ...["-x", "-1", "-w30", "-r"].map((flag) => ["infotocap", flag, path]),
    ]);
  }
  await compareOutputs(tally, [
    ["infotocap", "/nosuch"],
    ["infotocap"],
    ...["-rC", "-CT0", "-Cw100", "-Cq1"].map((flags) => ["infocmp", flags, "xterm-256color"]),
  ]);
  await compareOutputs(
    tally,
    [
      ["tic", "-D"],
      ["infocmp", "-D"],
    ],
    { env: { TERMINFO } },
  );
  for (const command of ["tic", "infocmp", "captoinfo", "infotocap", "clear", "reset"]) {
    const { status, stdout } = await ours([command, "-V"]);
    tally.equal(
      `${command} -V is one line of a name and a version`,
      [status, /^\w+ [\d.]+\n$/.test(stdout)],
      [0, true],
    );
  }
}

function respelled(line: string): string {
  const [capability] = parseSource(`a|a b,\n\tX${line.trim()}\n`).entries[0]?.capabilities ?? [];
  return `\t${capability?.name.slice(1)}=${escapeString(String(capability?.value), { longNames: true })},`;
}
