// Runs the one suite that is named, prints its tallies, and sends its totals and counts to the parent process.
import type { ByReason } from "./pins.ts";
import { type Report, Tally } from "./tally.ts";

export interface Totals {
  passed: number;
  failed: number;
  readonly counts: ByReason<number>;
}

const tallies: Tally[] = [];
const report: Report = {
  tally(label: string): Tally {
    const tally = new Tally(label);
    tallies.push(tally);
    return tally;
  },
  note: (line: string): void => console.log(`       ${line}`),
};

try {
  const suite = await import(new URL(`../suites/${process.argv[2]}.ts`, import.meta.url).href);
  await suite.default(report);
} catch (error) {
  report.tally("the suite runs to its end").check(String((error as Error).stack), false);
}

const totals: Totals = { passed: 0, failed: 0, counts: {} };
for (const tally of tallies) {
  // A tally that compared nothing proves nothing.
  if (tally.passed + tally.failed + tally.excepted === 0) tally.check("nothing was compared", false);
  print(tally);
  totals.passed += tally.passed;
  totals.failed += tally.failed;
  const counts = totals.counts[tally.label] ?? {};
  for (const [reason, count] of tally.reasons) counts[reason] = (counts[reason] ?? 0) + count;
  totals.counts[tally.label] = counts;
}
// A suite that broke off may have left something open, which would keep the process alive.
process.stdout.write("", () => process.send?.(totals, () => process.exit()));

function print(tally: Tally): void {
  const verdict = tally.failed > 0 ? "FAIL" : "ok  ";
  console.log(`  ${verdict} ${tally.label}: ${tally.passed} of ${tally.passed + tally.failed}`);
  for (const [reason, count] of tally.reasons) console.log(`         ${count} ${reason}`);
  for (const failure of tally.failures) console.log(`         ${failure}`);
}
