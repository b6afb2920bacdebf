// `tinfo infocmp` beside infocmp(1): output and exit codes.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { type Entry, loadEntry, numnames, strfnames, strnames } from "@tinfo/terminfo-db";
import { arrangeFields } from "@tinfo/terminfo-source";
import { installedNames, SYSTEM_TREES } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import { samplesFolder } from "../harness/samples.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { compareEntry, type Departure } from "../oracles/departures.ts";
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
const COMPARISONS = [
  "-d",
  "-d -x",
  "-d -q -x",
  "-d -L",
  "-c",
  "-c -x",
  "-c -q -x",
  "-c -L -x",
  "-d -I",
  "-d -C",
  "-c -C -x",
];
const PARTNERS = "dumb vt52 vt100 vt220 ansi linux xterm xterm-256color screen Eterm wy60 hp2621".split(" ");
const COMMAND_LINES =
  `|-x|vt100-am|vt100 vt102|-d|-d vt52|-c dumb vt52 vt100|dumb vt52 vt100|-c -d dumb vt52|nosuch|vt100 nosuch
-A /lib/terminfo dumb|-A /nosuch dumb|-A /lib/terminfo -B /usr/share/terminfo vt100 vt320|-B /nosuch vt100 vt52|-z|-A|-Qx|-Q0
-u|-u vt102|-u nosuch vt100|-d -u vt102 vt100|-r|-T|-1 -0|-0 -1|-1 -w30|-w30 -1|-1x dumb`.split(/[|\n]/);

const LOST_BLANKS = "with -L, ncurses can drop a string's last blanks and its comma";

const MISSING_CANCEL: Departure = {
  reason: "ncurses 6.4 cancels no flag or extended capability of a parent, so its text is another entry",
  intended: ({ label, theirs }) =>
    theirs === "" && ![...numnames, ...strnames].includes(label) ? [`${label}@`] : [],
};

export default async function infocmp(report: Report): Promise<void> {
  const names = installedNames();

  for (const flags of ["-1 -x", "", "-a", "-I"]) {
    const tally = report.tally(`every installed entry, with ${flags || "no flag"}`);
    await compareOutputs(
      tally,
      names.map((name) => run(flags, name)),
    );
  }
  await layouts(report, names);
  await compareOutputs(
    report.tally("every installed entry and another, with -d or -c"),
    names.map((name) => run(new Random(name).pick(COMPARISONS), name, partnerOf(name))),
  );
  await relativeEntries(report, names);
  await randomEntries(report, new Random(6));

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

async function layouts(report: Report, names: string[]): Promise<void> {
  const tally = report.tally("every installed entry, with one of -x, -L, -0, -w, -q and -Q");
  const commands = names.map((name) => run(new Random(name).pick(LAYOUTS), name));
  for (const [index, { stdout }] of theirOutputs(commands).entries()) {
    const entry = loadEntry(names[index] as string, { env: {} });
    await compareLayout(tally, commands[index] as string[], stdout, entry);
  }
}

async function compareLayout(tally: Tally, command: string[], expected: string, entry: Entry): Promise<void> {
  const actual = (await ours(command)).stdout;
  const intended = command.includes("-L") ? withLastBlanks(expected, entry) : expected;
  if (intended === expected) compareText(tally, command.join(" "), actual, expected);
  else tally.except(LOST_BLANKS, command.join(" "), actual, intended);
}

/** Ends each line that ncurses has left without its comma, by the value that the entry has. */
function withLastBlanks(listing: string, entry: Entry): string {
  return listing.replace(/(?<=^\t(?:.*, +)?)(\w+)=(?:(?!, ).)*(?<!,)$/gm, (field, name: string) => {
    const value = entry.string(strnames[strfnames.indexOf(name)] ?? name) ?? "";
    // The pairs of acsc are printed in order.
    const isPairs = name === "acs_chars" && value.length % 2 === 0;
    const printed = isPairs ? (value.match(/../gs) ?? []).sort().join("") : value;
    return `${field}${/ *$/.exec(printed)?.[0]},`;
  });
}

/** The entry of which this is a variant, or a well-known one. */
function partnerOf(name: string): string {
  const random = new Random(`partner of ${name}`);
  const stem = name.replace(/-[^-]*$/, "");
  return random.chance(0.6) && stem !== name && isInstalled(stem) ? stem : random.pick(PARTNERS);
}

function isInstalled(name: string): boolean {
  return SYSTEM_TREES.some((tree) => existsSync(join(tree, name.charAt(0), name)));
}

async function relativeEntries(report: Report, names: string[]): Promise<void> {
  const tally = report.tally("every installed entry, with -u and one or two others");
  const commands = names.map((name) => {
    const random = new Random(`-u ${name}`);
    // ncurses 6.4 can crash on -x with two others.
    return random.chance(0.5)
      ? run("-u -x", name, partnerOf(name))
      : run("-u", name, partnerOf(name), random.pick(PARTNERS));
  });
  const printed: string[] = [];
  for (const [index, { stdout }] of theirOutputs(commands).entries()) {
    printed.push((await ours(commands[index] as string[])).stdout);
    compareEntry(tally, printed[index] as string, stdout, [MISSING_CANCEL]);
  }

  // Under new names, so that each use= leads to the installed entry.
  const readBack = report.tally("ncurses' tic makes of that text the entry that it came from");
  const source = printed.map((text, index) => text.replace(/.*/, `relative${index}|a copy,`)).join("");
  const { root } = await compileWith(theirs, ["-x"], source);
  for (const [index, name] of names.entries()) {
    const extended = commands[index]?.includes("-x") ?? false;
    const [copy, original] = [
      loadEntry(`relative${index}`, { searchPath: [root] }),
      loadEntry(name, { env: {} }),
    ];
    const values = (entry: Entry): string[] =>
      arrangeFields(entry.capabilities(), { extended }).flatMap(({ label, capability: { value } }) =>
        value === undefined || value === null ? [] : `${label}=${value}`,
      );
    const [actual, expected] = [values(copy), values(original)];
    const surplus = actual.filter((field) => !expected.includes(field));
    const isCancelIgnored = (field: string): boolean =>
      copy
        .capabilities()
        .some((item) => item.extended && item.kind !== "string" && field.startsWith(`${item.name}=`)) &&
      (printed[index] as string).includes(`${field.split("=")[0]}@`);
    const ignored = surplus.filter(isCancelIgnored);
    const rest = actual.filter((field) => !ignored.includes(field));
    if (ignored.length === 0) readBack.equal(name, actual, expected);
    else
      readBack.except("ncurses 6.4 ignores the cancel of an extended flag or number", name, rest, expected);
  }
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
    if (actual !== expected && !(await readsBack(name, expected))) {
      tally.except(
        "ncurses' tic misreads what its infocmp prints, and reads ours right",
        name,
        await readsBack(name, actual),
        true,
      );
      continue;
    }
    compareText(tally, name, actual, expected);
    const layout = random.pick(LAYOUTS);
    if (layout.includes("-L") && expected.includes("\\s,")) {
      const command = run(layout, "-A", root, name);
      await compareLayout(tally, command, theirs(command).stdout, loadEntry(name, { searchPath: [root] }));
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
