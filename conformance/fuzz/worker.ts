// Runs cases of one target: worker.ts TARGET FIRST COUNT [PROGRESS_FILE]. A case's number is its seed.
import { openSync, writeSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { Random } from "../harness/random.ts";
import { mutate } from "./mutate.ts";
import { isTyped, loadTargets, type Target } from "./target.ts";

export interface Outcome {
  accepted: number;
  refused: number;
  findings: string[];
  peakMegabytes: number;
}

/** Processor time, so that a busy machine makes no finding. */
const SECONDS_PER_CASE = 3;

const [name = "", first, count, progressFile] = process.argv.slice(2);
const target = (await loadTargets())[name] as Target;
const samples = target.samples();
const progress = progressFile === undefined ? undefined : openSync(progressFile, "w");
const outcome: Outcome = { accepted: 0, refused: 0, findings: [], peakMegabytes: 0 };

for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
  // If the process is killed, this is all that tells which case did it.
  if (progress !== undefined) writeSync(progress, String(seed), 0);
  const random = new Random(seed);
  const sample = random.pick(samples);
  const started = process.cpuUsage();
  try {
    await target.run(target.mutatesItself ? sample : mutate(sample, samples, random), random);
    outcome.accepted++;
  } catch (error) {
    if (isTyped(error)) outcome.refused++;
    else outcome.findings.push(`case ${seed}: ${String((error as Error).stack).slice(0, 600)}`);
  }
  // What a WeakRef points to, such as a window, cannot be collected before the event loop turns.
  await setImmediate();
  const seconds = process.cpuUsage(started).user / 1e6;
  if (seconds > SECONDS_PER_CASE) outcome.findings.push(`case ${seed} took ${seconds.toFixed(1)} s`);
}
outcome.peakMegabytes = Math.round(process.resourceUsage().maxRSS / 1024);
console.log(JSON.stringify(outcome));
