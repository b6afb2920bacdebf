// Runs every benchmark, or those named as arguments. Each has a process of its own, so that none warms up another.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import { ask } from "../harness/oracle.ts";

const BENCHMARKS = [
  "expansion",
  "loading",
  "start-up",
  "output",
  "text",
  "refresh",
  "frames",
  "first-frame",
  "picture-memory",
  "style",
  "inline",
  "streaming",
  "first-output",
  "tic",
];

const chosen = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;
if (chosen.some((name) => !BENCHMARKS.includes(name))) {
  console.error(`The benchmarks are: ${BENCHMARKS.join(", ")}.`);
  process.exit(2);
}
console.log(
  `Node ${process.versions.node}, ${ask("tput", ["-V"]).trim()}, ${cpus().length} × ${cpus()[0]?.model}`,
);
for (const name of chosen) {
  console.log(`\n## ${name}\n`);
  const script = join(import.meta.dirname, `${name}.ts`);
  if (spawnSync(process.execPath, [...process.execArgv, script], { stdio: "inherit" }).status !== 0)
    process.exitCode = 1;
}
