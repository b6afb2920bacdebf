// Runs the one suite that is named, prints its tallies, and sends its totals to the parent process.
import { type Report, Tally } from "./tally.ts";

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

const totals = { passed: 0, failed: 0 };
for (const tally of tallies) {
  // A tally that compared nothing proves nothing.
  if (tally.passed + tally.failed === 0) tally.check("nothing was compared", false);
  print(tally);
  totals.passed += tally.passed;
  totals.failed += tally.failed;
}
// A suite that broke off may have left something open, which would keep the process alive.
process.stdout.write("", () => process.send?.(totals, () => process.exit()));

function print(tally: Tally): void {
  const verdict = tally.failed > 0 ? "FAIL" : "ok  ";
  console.log(`  ${verdict} ${tally.label}: ${tally.passed} of ${tally.passed + tally.failed}`);
  for (const [reason, count] of tally.exceptions) console.log(`         ${count} excepted: ${reason}`);
  for (const failure of tally.failures) console.log(`         ${failure}`);
}
