// `tinfo infocmp` beside infocmp(1): output and exit codes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { loadEntry } from "@tinfo/terminfo-db";
import { arrangeFields } from "@tinfo/terminfo-source";
import { installedNames } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import { samplesFolder } from "../harness/samples.ts";
import type { Report } from "../harness/tally.ts";
import { randomTerminfo } from "../oracles/sources.ts";
import {
  BIN,
  compareOutputs,
  compareText,
  compileWith,
  ours,
  theirOutputs,
  theirs,
} from "../oracles/tools.ts";

const LAYOUTS = [
  "-L",
  "-L -x -1",
  "-0 -x",
  "-w 100",
  "-q -w20 -x",
  "-Q1",
  "-Q2 -x",
  "-Q3 -x",
  "-0 -q -Q2",
  "-1 -Q3",
];
const COMPARISONS = ["-d", "-d -x", "-d -q -x", "-d -L", "-c", "-c -x", "-c -q -x", "-c -L -x"];
const COMMAND_LINES =
  `|-x|vt100-am|vt100 vt102|-d|-d vt52|-c dumb vt52 vt100|dumb vt52 vt100|-c -d dumb vt52|nosuch|vt100 nosuch
-A /lib/terminfo dumb|-A /nosuch dumb|-A /lib/terminfo -B /usr/share/terminfo vt100 vt320|-B /nosuch vt100 vt52|-z|-A|-Qx|-Q0
-1 -0|-0 -1|-1 -w30|-w30 -1|-1x dumb`.split(/[|\n]/);

export default async function infocmp(report: Report): Promise<void> {
  const names = installedNames();
  const random = new Random(6);

  for (const flags of ["-1 -x", ""]) {
    const tally = report.tally(`every installed entry, with ${flags || "no flag"}`);
    await compareOutputs(
      tally,
      names.map((name) => run(flags, name)),
    );
  }
  await compareOutputs(
    report.tally("every installed entry, with one of -x, -L, -0, -w, -q and -Q"),
    names.map((name) => run(random.pick(LAYOUTS), name)),
  );
  const partner = (index: number): string =>
    random.chance(0.5) ? random.pick(names) : (names.at(index - 1) as string);
  await compareOutputs(
    report.tally("every installed entry and another, with -d or -c"),
    names.map((name, index) => run(random.pick(COMPARISONS), name, partner(index))),
  );
  await randomEntries(report, random);

  const lines = report.tally("command lines");
  await compareOutputs(
    lines,
    COMMAND_LINES.map((line) => run(line)),
    { env: { TERM: "vt100" } },
  );
  await compareOutputs(lines, [["infocmp"]]);

  const full = theirs(["sh", "-c", '"$@" > /dev/full', "sh", process.execPath, BIN, "infocmp", "vt100"]);
  report.tally("output to a full disk fails").equal("infocmp", full, {
    status: 1,
    stdout: "",
    stderr: "tinfo: cannot write to standard output (ENOSPC).\n",
  });

  const samples = samplesFolder(report);
  if (samples) await readSamples(report, samples);
}

function run(flags: string, ...rest: string[]): string[] {
  return ["infocmp", ...flags.split(" ").filter(Boolean), ...rest];
}

async function randomEntries(report: Report, random: Random): Promise<void> {
  const tally = report.tally("random entries, listed and compared");
  const names = Array.from({ length: 600 }, (_, index) => `r${index}`);
  const { root } = await compileWith(theirs, ["-x"], randomTerminfo(random, names.length));
  const valuesIn = (place: string, name: string): unknown =>
    arrangeFields(loadEntry(name, { searchPath: [place] }).capabilities()).filter(
      ({ capability }) => capability.value !== undefined,
    );
  const readsBack = async (name: string, text: string): Promise<boolean> => {
    const again = await compileWith(theirs, ["-x"], text);
    return again.status === 0 && isDeepStrictEqual(valuesIn(again.root, name), valuesIn(root, name));
  };
  const listings = theirOutputs(names.map((name) => run("-x -A", root, name)));
  const commands: string[][] = [];
  let previous: string | undefined;
  for (const [index, name] of names.entries()) {
    const [actual, expected] = [(await ours(run("-x -A", root, name))).stdout, listings[index]?.stdout ?? ""];
    if (actual !== expected && (await readsBack(name, actual)) && !(await readsBack(name, expected))) {
      tally.except("ncurses' tic misreads what its infocmp prints, and reads ours right");
      continue;
    }
    compareText(tally, name, actual, expected);
    const layout = random.pick(LAYOUTS);
    if (layout.includes("-L") && expected.includes("\\s,")) {
      tally.except("with -L, ncurses can drop a string's last blanks and its comma");
    } else commands.push(run(layout, "-A", root, name));
    commands.push(run(random.pick(COMPARISONS), "-A", root, "-B", root, name, previous ?? name));
    previous = name;
  }
  await compareOutputs(tally, commands);
}

async function readSamples(report: Report, samples: string): Promise<void> {
  const tally = report.tally("-A with each kind of database, beside ncurses on a tree from the same source");
  const source = readFileSync(join(samples, "small.ti"), "latin1");
  const { root } = await compileWith(theirs, ["-x"], source);
  for (const file of ["small.db", "small-be.db", "small-185.db", "small-185-be.db", "small.cdb"]) {
    for (const name of source.match(/^[^#\s][^|]*/gm) ?? []) {
      const flags = ["infocmp", "-q", "-1", "-x", "-A"];
      const { stdout } = await ours([...flags, join(samples, file), name]);
      compareText(tally, `${file} ${name}`, stdout, theirs([...flags, root, name]).stdout);
    }
  }
}
