// Runs every suite in suites/, or those named as arguments. A suite's default export takes a Report.
import { readdirSync } from "node:fs";
import { type Report, Tally } from "./harness/tally.ts";

const folder = new URL("suites/", import.meta.url);
const known = readdirSync(folder)
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -3));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = chosen.filter((name) => !known.includes(name));
if (unknown.length > 0) {
  console.error(`No suite is named ${unknown.join(" or ")}. The suites: ${known.join(", ")}.`);
  process.exit(2);
}

let passed = 0;
let failed = 0;
for (const name of chosen) {
  console.log(name);
  const started = performance.now();
  for (const tally of await runSuite(name)) {
    // A tally that compared nothing proves nothing.
    if (tally.passed + tally.failed === 0) tally.check("nothing was compared", false);
    print(tally);
    passed += tally.passed;
    failed += tally.failed;
  }
  console.log(`  (${((performance.now() - started) / 1000).toFixed(1)} s)`);
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;

async function runSuite(name: string): Promise<Tally[]> {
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
    const suite = await import(new URL(`${name}.ts`, folder).href);
    await suite.default(report);
  } catch (error) {
    report.tally("the suite runs to its end").check(String((error as Error).stack), false);
  }
  return tallies;
}

function print(tally: Tally): void {
  const verdict = tally.failed > 0 ? "FAIL" : "ok  ";
  console.log(`  ${verdict} ${tally.label}: ${tally.passed} of ${tally.passed + tally.failed}`);
  for (const [reason, count] of tally.exceptions) console.log(`         ${count} excepted: ${reason}`);
  for (const failure of tally.failures) console.log(`         ${failure}`);
}
