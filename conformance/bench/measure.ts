// One method for JavaScript and C alike: time a loop, in rounds that take turns, and keep each contestant's median.
import { createRequire } from "node:module";
import { ask, compileC } from "../harness/oracle.ts";

/** Runs one round, and returns nanoseconds per operation. */
export type Contestant = () => number;

/** As much of blessed's interface as is measured. */
export interface Blessed {
  tput(options: {
    terminal: string;
    extended: boolean;
  }): Record<"cup" | "setaf" | "sgr", (...args: number[]) => string>;
}

const ROUNDS = 15;

let native: string | undefined;

/** `loop` does the work `count` times, and returns a number that depends on every result. */
export function inJavaScript(count: number, loop: (count: number) => number): Contestant {
  return () => {
    const start = process.hrtime.bigint();
    const checksum = loop(count);
    const elapsed = Number(process.hrtime.bigint() - start);
    if (!(checksum > 0)) throw new Error("A benchmark's loop produced nothing.");
    return elapsed / count;
  };
}

/** A workload of native.c. */
export function inC(count: number, workload: string, terminal = "xterm-256color"): Contestant {
  native ??= compileC("bench/native.c", ["ncursesw", "tinfo", "unibilium"]);
  const program = native;
  return () => Number(ask(program, [workload, terminal, String(count)]));
}

export function race<Name extends string>(contestants: Record<Name, Contestant>): Record<Name, number> {
  const lanes = Object.entries<Contestant>(contestants).map(([name, run]) => ({
    name,
    run,
    times: [] as number[],
  }));
  for (let round = 0; round < ROUNDS; round++) for (const { run, times } of lanes) times.push(run());
  const medians = lanes.map(({ name, times }) => [name, times.sort((a, b) => a - b)[ROUNDS >> 1]]);
  return Object.fromEntries(medians);
}

/** Reads the last byte, which makes the engine finish any joining of strings that it had put off. */
export function consume(bytes: string): number {
  return bytes.length + (bytes.length > 0 ? bytes.charCodeAt(bytes.length - 1) : 0);
}

export function loadBlessed(): Blessed {
  return createRequire(import.meta.url)("blessed");
}

export function duration(ns: number): string {
  const [value, unit] = ns < 1e3 ? [ns, "ns"] : ns < 1e6 ? [ns / 1e3, "µs"] : [ns / 1e6, "ms"];
  return `${value.toFixed(value < 10 ? 1 : 0)} ${unit}`;
}

/** Prints a Markdown table with a row for each race. */
export function printRaces(races: Record<string, Record<string, number>>): void {
  printTable(races, duration);
}

export function printTable(
  races: Record<string, Record<string, number>>,
  format: (value: number) => string,
): void {
  const head = Object.keys(Object.values(races)[0] ?? {});
  const rows = Object.entries(races).map(([label, times]) => [label, ...Object.values(times).map(format)]);
  printRows(["", ...head], rows);
}

export function printRows(head: string[], rows: string[][]): void {
  for (const row of [head, head.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
  console.log();
}

export function printTarget(
  claim: string,
  ratio: number,
  bound: "at least" | "at most",
  target: number,
): void {
  const met = bound === "at least" ? ratio >= target : ratio <= target;
  console.log(`${claim}: ${ratio.toFixed(2)}× (target: ${bound} ${target}×, ${met ? "met" : "MISSED"})`);
}

/** In each race, the first contestant's figure over the second's. */
export function printTargets(
  claim: string,
  races: Record<string, Record<string, number>>,
  target: number,
): void {
  for (const [label, figures] of Object.entries(races)) {
    const [ours = 0, theirs = 0] = Object.values(figures);
    printTarget(`${claim}, ${label}`, ours / theirs, "at most", target);
  }
  console.log();
}
