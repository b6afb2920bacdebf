// @tinfo/inline beside chalk and log-update: a live list of tasks, the time to the first frame, and styled strings.
// An argument picks one part: frames, start or strings.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { live, style } from "@tinfo/inline";
import { Chalk } from "chalk";
import { createLogUpdate } from "log-update";
import { ask } from "../harness/oracle.ts";
import {
  type Contestant,
  consume,
  inJavaScript,
  printRaces,
  printTable,
  printTarget,
  race,
} from "./measure.ts";

Object.assign(process.env, { TERM: "xterm-256color", FORCE_COLOR: "3" });
const chalk = new Chalk({ level: 3 });

const TASKS = 20;
const FRAMES = 100;
const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";

function taskLine(task: number, step: number): string {
  const percent = (task * 7 + step) % 100;
  const bar = chalk.green("█".repeat(percent / 5)) + chalk.gray("░".repeat(20 - Math.floor(percent / 5)));
  const name = chalk.bold(`packages/module-${task}`.padEnd(20));
  return `${chalk.cyan(SPINNER[step % SPINNER.length])} ${name} ${bar} ${String(percent).padStart(3)}%`;
}

/** Frames in which the tasks that `changes` picks advance by a step. Both libraries get these very strings. */
function framesOf(changes: (task: number, frame: number) => boolean): string[] {
  const steps: number[] = Array(TASKS).fill(0);
  return Array.from({ length: FRAMES }, (_, frame) =>
    steps
      .map((_, task) =>
        taskLine(task, changes(task, frame) ? ++(steps[task] as number) : (steps[task] as number)),
      )
      .join("\n"),
  );
}

/** A terminal that only counts. log-update gets it with `showCursor`, or it would write to standard error. */
class Sink {
  readonly isTTY = true;
  readonly rows = 40;
  readonly columns = 100;
  bytes = 0;

  write(chunk: string | Uint8Array): void {
    this.bytes += Buffer.byteLength(chunk);
  }
}

const UPDATERS = {
  tinfo: (sink: Sink) => live({ output: sink, frameRate: Number.POSITIVE_INFINITY }).update,
  "log-update": (sink: Sink) => createLogUpdate(sink as unknown as NodeJS.WriteStream, { showCursor: true }),
};

function bytesPerFrame(name: keyof typeof UPDATERS, [first = "", ...rest]: string[]): number {
  const sink = new Sink();
  const update = UPDATERS[name](sink);
  update(first);
  sink.bytes = 0;
  for (const frame of rest) update(frame);
  return sink.bytes / rest.length;
}

function playing(name: keyof typeof UPDATERS, frames: string[], count: number): Contestant {
  const sink = new Sink();
  const update = UPDATERS[name](sink);
  let next = 0;
  return inJavaScript(count, () => {
    for (let index = 0; index < count; index++) update(frames[next++ % FRAMES] as string);
    return sink.bytes;
  });
}

function compareFrames(): void {
  const scenes = {
    "three of 20 lines, apart": framesOf((task, frame) => ((task + frame) % TASKS) % 7 === 0),
    "three of 20 lines, together at the end": framesOf((task) => task >= TASKS - 3),
    "all 20 lines": framesOf(() => true),
  };
  const bytes: Record<string, Record<string, number>> = {};
  const times: Record<string, Record<string, number>> = {};
  for (const [label, frames] of Object.entries(scenes)) {
    bytes[label] = {
      tinfo: bytesPerFrame("tinfo", frames),
      "log-update": bytesPerFrame("log-update", frames),
    };
    times[label] = race({
      tinfo: playing("tinfo", frames, FRAMES),
      "log-update": playing("log-update", frames, 10),
    });
  }
  printTable(bytes, (count) => `${count.toFixed(0)} bytes`);
  printRaces(times);
  printTargets("Bytes over log-update's", bytes, 0.5);
  printTargets("Time over log-update's", times, 1);
}

function printTargets(claim: string, races: Record<string, Record<string, number>>, target: number): void {
  for (const [label, figures] of Object.entries(races)) {
    const [ours = 0, theirs = 0] = Object.values(figures);
    printTarget(`${claim}, ${label}`, ours / theirs, "at most", target);
  }
  console.log();
}

/** A new process on a pseudo-terminal, from before its imports to after its first frame. */
function starting(name: string, firstFrame: string): Contestant {
  // Inside this package, so that finding the packages in node_modules is part of the cost.
  const folder = join(import.meta.dirname, "../.cache/inline");
  const [program, result] = [join(folder, `${name}.mjs`), join(folder, `${name}.txt`)];
  mkdirSync(folder, { recursive: true });
  const source = `const start = process.hrtime.bigint();
    ${firstFrame}
    const elapsed = process.hrtime.bigint() - start;
    process.getBuiltinModule("node:fs").writeFileSync(${JSON.stringify(result)}, String(elapsed));`;
  writeFileSync(program, source);
  return () => {
    const command = `stty rows 24 cols 80; '${process.execPath}' '${program}'`;
    const shown = ask("script", ["-qec", command, "/dev/null"], "", { TERM: "xterm-256color" });
    if (!shown.includes("32mready")) throw new Error(`${name} drew no frame: ${JSON.stringify(shown)}`);
    return Number(readFileSync(result, "utf8"));
  };
}

function compareStarts(): void {
  const times = {
    "from import to the first frame": race({
      tinfo: starting(
        "tinfo",
        'const { live, style } = await import("@tinfo/inline"); live().update(style.green("ready"));',
      ),
      "chalk and log-update": starting(
        "others",
        `const [chalk, logUpdate] = await Promise.all([import("chalk"), import("log-update")]);
        logUpdate.default(chalk.default.green("ready"));`,
      ),
    }),
    "from import to a styled line, beside chalk alone": race({
      tinfo: starting(
        "style",
        'const { style } = await import("@tinfo/inline"); console.log(style.green("ready"));',
      ),
      "chalk and log-update": starting(
        "chalk",
        'const chalk = await import("chalk"); console.log(chalk.default.green("ready"));',
      ),
    }),
  };
  printRaces(times);
  printTargets("Time over theirs", Object.fromEntries(Object.entries(times).slice(0, 1)), 1);
}

const WORDS = [
  "ok",
  "failed",
  "packages/terminfo-db/src/index.ts",
  "Compiled 214 modules in 1.8 s, with 3 warnings",
];

/** Each case is written out for each library, so that neither shares a call site with the other. */
function compareStrings(): void {
  const styling = (paint: (word: string, index: number) => string): Contestant =>
    inJavaScript(20_000, (count) => {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += consume(paint(WORDS[index & 3] as string, index));
      return sum;
    });
  const times = {
    "bold.green(text)": race({
      tinfo: styling((word) => style.bold.green(word)),
      chalk: styling((word) => chalk.bold.green(word)),
    }),
    nested: race({
      tinfo: styling((word) => style.red(`in ${style.bold.blue(word)} here`)),
      chalk: styling((word) => chalk.red(`in ${chalk.bold.blue(word)} here`)),
    }),
    "two lines": race({
      tinfo: styling((word) => style.yellow(`${word}\n${word}`)),
      chalk: styling((word) => chalk.yellow(`${word}\n${word}`)),
    }),
    "hex(color)(text)": race({
      tinfo: styling((word) => style.hex("#ff8800")(word)),
      chalk: styling((word) => chalk.hex("#ff8800")(word)),
    }),
    "a new RGB colour each time": race({
      tinfo: styling((word, index) => style.rgb(index & 255, index >> 8, 99)(word)),
      chalk: styling((word, index) => chalk.rgb(index & 255, index >> 8, 99)(word)),
    }),
  };
  printRaces(times);
  printTargets("Time over chalk's", times, 1);
}

const PARTS = { frames: compareFrames, start: compareStarts, strings: compareStrings };
for (const [name, compare] of Object.entries(PARTS)) if ((process.argv[2] ?? name) === name) compare();
