// Termcap text through `tinfo captoinfo` and `tinfo tic`, beside ncurses' programs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createEntry, readDatabase } from "@tinfo/terminfo-db";
import { scratchFolder } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import { samplesFolder } from "../harness/samples.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { compareCompiled, compareEntry, ZERO_PADDING } from "../oracles/departures.ts";
import { randomTermcap } from "../oracles/sources.ts";
import { READING_DEPARTURES } from "../oracles/termcap-departures.ts";
import {
  compareOutputs,
  compileWith,
  installedSource,
  ours,
  theirOutputs,
  theirs,
} from "../oracles/tools.ts";

const FILE =
  "# head\n\nd0|one|the first:\\\n\t:am:bs:co#80:cl=50\\E[H:Qq:\n# middle\ntwo|the second:li#24:am@:tc=one:\n# end\n";

export default async function captoinfo(report: Report): Promise<void> {
  const installed = installedSource("-C", "-r", "-T");
  await translate(report.tally("infocmp -C of every installed entry"), ["-1"], installed);
  const random = randomTermcap(new Random(6), 2000);
  await translate(report.tally("random termcap"), ["-1"], random);
  await translate(report.tally("the same with -x"), ["-1", "-x"], random);
  const [actual, expected] = [
    await compileWith(ours, ["-x"], random),
    await compileWith(theirs, ["-x"], random),
  ];
  compareCompiled(report.tally("the same through tic, with tc= followed"), actual.tree, expected.tree, [
    ZERO_PADDING,
  ]);

  const lines = report.tally("command lines");
  const path = join(scratchFolder(), "termcap");
  writeFileSync(path, FILE);
  for (const args of [[path], ["-1", path], ["-w30", path], ["-x", path], ["-"], ["/nosuch"], ["-z", path]]) {
    await compareOutputs(lines, [["captoinfo", ...args]], { input: FILE });
  }
  await compareOutputs(lines, [["captoinfo"]], { env: { TERM: "two", TERMCAP: path } });
  await compareOutputs(lines, [["captoinfo"]], { env: { TERM: "two", TERMCAP: "two|in a variable:am:" } });

  const samples = samplesFolder(report);
  if (samples) await freebsd(report, join(samples, "freebsd-10.1-termcap.db"));
}

async function translate(tally: Tally, flags: string[], input: string): Promise<void> {
  const entriesOf = (text: string): string[] => text.match(/^(?:#.*\n)*[^#\s].*\n(?:\t.*\n)*/gm) ?? [];
  const command = ["captoinfo", ...flags, "-"];
  const actual = entriesOf((await ours(command, { input })).stdout);
  const expected = entriesOf(theirs(command, { input }).stdout);
  tally.equal("entries", actual.length, expected.length);
  for (const [index, entry] of expected.entries()) compareTranslation(tally, actual[index] ?? "", entry);
}

function compareTranslation(tally: Tally, actual: string, expected: string): void {
  // Most that differ do so only in their padding, and then the order of the fields can be compared too.
  const [padded] = ZERO_PADDING.intended({ entry: "", label: "", theirs: expected });
  if (actual === padded) tally.except(ZERO_PADDING.reason, "", actual, padded);
  else compareEntry(tally, actual, expected, READING_DEPARTURES);
}

async function freebsd(report: Report, path: string): Promise<void> {
  const records: string[] = [];
  readDatabase(path, {
    decodeText(text) {
      records.push(text);
      return createEntry(text.slice(0, text.indexOf(":")));
    },
  });
  await translate(report.tally("the records of FreeBSD's termcap.db"), ["-1"], `${records.join("\n")}\n`);

  // cap_mkdb pastes a parent after its child, so the first of two fields counts. For tic it would be the last.
  const tally = report.tally("infocmp -A termcap.db, beside ncurses' tic on each record");
  // ncurses would join a record that ends in a blank field to the next.
  const usable = records
    .filter((record) => /^[\w.+-]+\|/.test(record))
    .map((record) => withoutRepeats(record).replace(/(?::\t*)+:$/, ":"));
  const { root } = await compileWith(theirs, ["-x"], `${usable.join("\n")}\n`);
  const listing = (place: string, record: string): string[] => [
    "infocmp",
    "-q1",
    "-A",
    place,
    record.replace(/\|.*/s, ""),
  ];
  const expected = theirOutputs(usable.map((record) => listing(root, record)));
  for (const [index, record] of usable.entries()) {
    compareTranslation(tally, (await ours(listing(path, record))).stdout, expected[index]?.stdout ?? "");
  }
  tally.equal("toe", (await ours(["toe", path])).stdout.match(/\n/g)?.length, records.length);
}

function withoutRepeats(record: string): string {
  const seen = new Set<string>();
  return record.replace(
    /:[ \t]*([^:=#@\s\\]+|[#@]\w)(?:[=#@](?:[\\^].|[^:])*)?(?=:)/g,
    (field, code: string) => (seen.has(code) ? "" : seen.add(code) && field),
  );
}
