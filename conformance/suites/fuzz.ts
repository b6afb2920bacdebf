// Mutated samples for every parser, under caps on time and memory. FUZZ_SCALE multiplies the number of cases,
// FUZZ_FIRST is the first seed, and FUZZ_TARGETS picks targets by name.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadTargets } from "../fuzz/target.ts";
import type { Outcome } from "../fuzz/worker.ts";
import { scratchFolder } from "../harness/oracle.ts";
import type { Report } from "../harness/tally.ts";

const WORKER = join(import.meta.dirname, "../fuzz/worker.ts");
const HEAP_MEGABYTES = 256;
const PROCESS_MEGABYTES = 512;
const SECONDS_PER_BATCH = 300;

export default async function fuzz(report: Report): Promise<void> {
  const { FUZZ_SCALE = "1", FUZZ_FIRST = "0", FUZZ_TARGETS } = process.env;
  const progress = join(scratchFolder(), "progress");
  for (const [name, { cases }] of Object.entries(await loadTargets())) {
    if (FUZZ_TARGETS && !FUZZ_TARGETS.split(",").includes(name)) continue;
    const count = cases * Number(FUZZ_SCALE);
    const node = ["--import=tsx", `--max-old-space-size=${HEAP_MEGABYTES}`];
    const { status, signal, stdout, stderr } = spawnSync(
      process.execPath,
      [...node, WORKER, name, FUZZ_FIRST, String(count), progress],
      { encoding: "utf8", timeout: 1000 * SECONDS_PER_BATCH * Number(FUZZ_SCALE), maxBuffer: 1 << 28 },
    );
    const tally = report.tally(`${name} gives a result or a typed error`);
    if (status !== 0) {
      tally.check(
        `case ${readFileSync(progress)} ended with ${signal ?? status}: ${stderr.slice(-600)}`,
        false,
      );
      continue;
    }
    const { accepted, refused, findings, peakMegabytes }: Outcome = JSON.parse(stdout);
    tally.passed += accepted + refused;
    for (const finding of findings) tally.check(finding, false);
    if (peakMegabytes > PROCESS_MEGABYTES) tally.check(`it took ${peakMegabytes} MB`, false);
    if (accepted === 0) tally.check("no case got past the parser's first checks", false);
    report.note(`${name}: ${accepted} accepted, ${refused} refused, ${peakMegabytes} MB at the peak`);
  }
}
