// A build tool's progress: three workers with a bar each, and a line above them for every package that is finished.
import { setTimeout as sleep } from "node:timers/promises";
import { live, style } from "@tinfo/inline";

interface Job {
  readonly name: string;
  readonly files: number;
  compiled: number;
}

const SIZES = { core: 12, parser: 30, utils: 18, router: 44, server: 52, client: 38, docs: 20 };
const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const BAR_WIDTH = 24;

const jobs: Job[] = Object.entries(SIZES).map(([name, files]) => ({ name, files, compiled: 0 }));
const waiting = [...jobs];
const running = new Set<Job>();
const progress = live();

function jobLine({ name, files, compiled }: Job): string {
  const filled = Math.round((BAR_WIDTH * compiled) / files);
  const bar = style.cyan("━".repeat(filled)) + style.gray("─".repeat(BAR_WIDTH - filled));
  const spinner = style.cyan(SPINNER[compiled % SPINNER.length]);
  return `${spinner} ${name.padEnd(8)} ${bar} ${compiled}/${files}`;
}

function showProgress(): void {
  const built = jobs.length - waiting.length - running.size;
  const summary = style.bold(`Building: ${built} of ${jobs.length} packages`);
  progress.update([...[...running].map(jobLine), summary].join("\n"));
}

async function work(): Promise<void> {
  for (let job = waiting.shift(); job; job = waiting.shift()) {
    running.add(job);
    for (; job.compiled < job.files; job.compiled++) {
      showProgress();
      await sleep(25);
    }
    running.delete(job);
    if (job.name === "utils") console.log(style.yellow("warning"), "utils/dates.ts: 'zone' is never used");
    progress.log(style.green("✓"), job.name.padEnd(8), style.dim(`${job.files} files`));
  }
}

await Promise.all([work(), work(), work()]);
progress.update(style.bold.green(`Built ${jobs.length} packages`));
progress.done();
