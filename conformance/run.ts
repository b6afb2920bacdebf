// Runs every suite in suites/, or those named as arguments. A suite's default export takes a Report.
// Each has a process of its own, and as many run at once as there are processors.
// With --pin, the counts of exceptions and skips in each suite that passes are written to exceptions.json.
import { fork } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { scratchFolder } from "./harness/oracle.ts";
import { changesCases, lacksSamples, mismatches, readPins, repin, writePins } from "./harness/pins.ts";
import type { Totals } from "./harness/run-suite.ts";

const known = readdirSync(new URL("suites/", import.meta.url))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -3));
const isPinning = process.argv.includes("--pin");
const named = process.argv.slice(2).filter((argument) => argument !== "--pin");
const waiting = named.length > 0 ? named : [...known];
const unknown = waiting.filter((name) => !known.includes(name));
if (unknown.length > 0) {
  console.error(`No suite is named ${unknown.join(" or ")}. The suites: ${known.join(", ")}.`);
  process.exit(2);
}
const variable = changesCases(process.env);
if (variable && isPinning) {
  console.error(`${variable} changes the cases, so their counts cannot be pinned.`);
  process.exit(2);
}
if (variable) console.log(`${variable} changes the cases, so the counts of exceptions are not checked.`);

const logs = scratchFolder();
let passed = 0;
let failed = 0;
const jobs = Number(process.env.JOBS) || availableParallelism();
await Promise.all(Array.from({ length: jobs }, takeSuites));
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;

async function takeSuites(): Promise<void> {
  for (let name = waiting.shift(); name; name = waiting.shift()) await runSuite(name);
}

async function runSuite(name: string): Promise<void> {
  const started = performance.now();
  // Not a pipe, which a server that the suite has started could hold open.
  const log = openSync(join(logs, name), "w");
  const child = fork(new URL("harness/run-suite.ts", import.meta.url), [name], {
    stdio: ["ignore", log, log, "ipc"],
  });
  let totals: Totals | undefined;
  child.on("message", (message: typeof totals) => {
    totals = message;
  });
  const [status, signal] = await once(child, "close");
  closeSync(log);

  process.stdout.write(`${name}\n${readFileSync(join(logs, name), "utf8")}`);
  if (!totals) console.log(`  FAIL the suite's process ended early, with ${signal ?? `status ${status}`}`);
  else if (!variable) checkCounts(name, totals);
  console.log(`  (${((performance.now() - started) / 1000).toFixed(1)} s)`);
  passed += totals?.passed ?? 0;
  failed += totals?.failed ?? 1;
}

function checkCounts(name: string, totals: Totals): void {
  const isPartial = lacksSamples(process.env);
  let pins = readPins()[name] ?? {};
  if (isPinning && totals.failed === 0) {
    pins = repin(pins, totals.counts, isPartial);
    writePins(name, pins);
  }
  const faults = mismatches(pins, totals.counts, isPartial);
  if (faults.length > 0) console.log("  FAIL the counts are those of conformance/exceptions.json");
  for (const fault of faults) console.log(`         ${fault}`);
  failed += faults.length;
}
