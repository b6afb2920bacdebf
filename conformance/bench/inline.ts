// live() beside log-update, on a list of tasks.
import { live } from "@tinfo/inline";
import { Chalk } from "chalk";
import { createLogUpdate } from "log-update";
import { type Contestant, inJavaScript, printRaces, printTable, printTargets, race } from "./measure.ts";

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

compareFrames();
