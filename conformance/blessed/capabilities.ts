// blessed beside ncurses on every installed entry: alone, and then with us.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { patchBlessed } from "@tinfo/blessed";
import { withEnvironment } from "../harness/environment.ts";
import { CHECKOUT } from "../harness/shell.ts";
import { type Report, Tally } from "../harness/tally.ts";
import { type Description, describeInstalled } from "./ncurses.ts";

interface Tput {
  readonly bools: Record<string, boolean | undefined>;
  readonly numbers: Record<string, number | undefined>;
  readonly strings: Record<string, string | undefined>;
}

interface Blessed {
  tput(name: string): Tput;
}

export function compareCapabilities(report: Report): void {
  const entries = describeInstalled();
  const figures = withEnvironment({}, () => {
    const blessed: Blessed = createRequire(import.meta.url)("blessed");
    const alone = measure(blessed, entries, (label) => new Tally(label));
    patchBlessed(blessed);
    return [alone, measure(blessed, entries, (label) => report.tally(`with us, ${label}`))];
  });

  // Another release of ncurses has other entries, and the page must then be brought up to date.
  const page = readFileSync(join(CHECKOUT, "docs/blessed.md"), "utf8").replace(/ +/g, " ");
  const published = report.tally("the counts in docs/blessed.md");
  const [alone = [], withUs = []] = figures;
  for (const [index, { total, right }] of withUs.entries()) {
    const counts = [total, alone[index]?.right, right].map((count) => count?.toLocaleString("en"));
    const row = `| ${counts.join(" | ")} |`;
    report.note(`${alone[index]?.label}: in all, alone and with us ${row}`);
    published.check(row, page.includes(row));
  }
}

interface Figure {
  readonly label: string;
  readonly total: number;
  readonly right: number;
}

function measure(
  blessed: Blessed,
  entries: readonly Description[],
  tally: (label: string) => Tally,
): Figure[] {
  const values = tally("flags, numbers and strings");
  const expansions = tally("expansions");
  const quiet = tally("entries that load with no error text");
  const honest = tally("entries with no capability that ncurses lacks");
  let wholeEntries = 0;
  for (const entry of entries) {
    const failedBefore = values.failed + expansions.failed;
    const { tput, printed } = load(blessed, entry.name);
    quiet.equal(entry.name, printed, "");
    compareValues(values, tput, entry);
    compareExpansions(expansions, tput, entry);
    const inventsNothing = honest.equal(entry.name, inventions(tput, entry), []);
    if (inventsNothing && values.failed + expansions.failed === failedBefore) wholeEntries++;
  }
  return [
    { label: "entries with no difference", total: entries.length, right: wholeEntries },
    ...[quiet, values, expansions].map(({ label, passed, excepted, failed }) => ({
      label,
      total: passed + excepted + failed,
      right: passed + excepted,
    })),
  ];
}

function load(blessed: Blessed, name: string): { tput: Tput; printed: string } {
  const { error } = console;
  let printed = "";
  console.error = (...parts: unknown[]): void => {
    printed += parts.join(" ");
  };
  try {
    return { tput: blessed.tput(name), printed };
  } finally {
    console.error = error;
  }
}

function compareValues(tally: Tally, tput: Tput, entry: Description): void {
  const kinds = [
    [tput.bools, entry.flags, false],
    [tput.numbers, entry.numbers, -1],
    [tput.strings, entry.strings, ""],
  ] as const;
  for (const [actual, expected, absent] of kinds) {
    for (const [key, value] of expected) {
      if (value !== absent) tally.equal(`${entry.name} ${key}`, actual[key], value);
    }
  }
}

/** The capabilities that blessed reports and the entry lacks. */
function inventions(tput: Tput, entry: Description): string[] {
  const isSet = (value: unknown): boolean => ![undefined, false, -1, ""].includes(value as string);
  const expected = new Map<string, unknown>([...entry.flags, ...entry.numbers, ...entry.strings]);
  return Object.entries({ ...tput.bools, ...tput.numbers, ...tput.strings })
    .filter(([key, value]) => isSet(value) && !isSet(expected.get(key)))
    .map(([key]) => key);
}

function compareExpansions(tally: Tally, tput: Tput, entry: Description): void {
  for (const { capability, args, result } of entry.calls) {
    const subject = `${entry.name} ${capability}(${args})`;
    const actual = call(tput, capability, args);
    if (actual !== result && entry.strings.get(capability)?.includes("\x80")) {
      const reason =
        "a stored NUL is given as 0, as blessed gives it, since UTF-8 would make two bytes of 128";
      tally.except(reason, subject, actual, result.replaceAll("\x80", "\0"));
    } else tally.equal(subject, actual, result);
  }
}

function call(tput: Tput, capability: string, args: readonly unknown[]): unknown {
  try {
    return Reflect.get(tput, capability)(...args);
  } catch (error) {
    return error;
  }
}
