// Runs every suite in suites/, or those named as arguments. A suite's default export takes a Report.
// Each has a process of its own, and as many run at once as there are processors.
import { fork } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { scratchFolder } from "./harness/oracle.ts";

const known = readdirSync(new URL("suites/", import.meta.url))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -3));
const waiting = process.argv.length > 2 ? process.argv.slice(2) : [...known];
const unknown = waiting.filter((name) => !known.includes(name));
if (unknown.length > 0) {
  console.error(`No suite is named ${unknown.join(" or ")}. The suites: ${known.join(", ")}.`);
  process.exit(2);
}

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
  let totals: { passed: number; failed: number } | undefined;
  child.on("message", (message: typeof totals) => {
    totals = message;
  });
  const [status, signal] = await once(child, "close");
  closeSync(log);

  process.stdout.write(`${name}\n${readFileSync(join(logs, name), "utf8")}`);
  if (!totals) console.log(`  FAIL the suite's process ended early, with ${signal ?? `status ${status}`}`);
  console.log(`  (${((performance.now() - started) / 1000).toFixed(1)} s)`);
  passed += totals?.passed ?? 0;
  failed += totals?.failed ?? 1;
}
