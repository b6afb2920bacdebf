// An answer streamed word by word to a pseudo-terminal of 80 by 24, by live(), pi-tui and Ink, all on one Node.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { stripVTControlCharacters } from "node:util";
import headless from "@xterm/headless";
import { scratchFolder } from "../harness/oracle.ts";
import { install, installPackage, node } from "../runtimes/install.ts";
import { duration, printRows, printTarget } from "./measure.ts";
import { WORDS_PER_LINE, wordsOfLine } from "./streaming-answer.ts";
import type { Play, Result } from "./streaming-player.ts";

const VERSIONS = { node: "24.23.0", piTui: "0.73.1", ink: "8.0.0" };
const LINES = 2000;
const EARLIER = "printed earlier";
/** The seconds of processor time that each gets. Those that redo the whole text for each word would take minutes. */
const CAPS = {
  tinfo: 10,
  "pi-tui, one Text": 4,
  "pi-tui, a Text for each line": 20,
  "Ink, one Text": 4,
  "Ink, finished lines in Static": 20,
};

const executable = install(node(VERSIONS.node));
const paths = {
  piTui: installPackage("@mariozechner/pi-tui", VERSIONS.piTui, "dist/index.js"),
  ink: installPackage("ink", VERSIONS.ink, "build/index.js"),
};

interface Outcome extends Result {
  readonly output: Buffer;
}

async function run(play: Omit<Play, "paths">): Promise<Outcome> {
  const result = join(scratchFolder(), "result");
  const env = {
    PATH: process.env.PATH,
    TERM: "xterm-256color",
    LANG: "C.UTF-8",
    // Or React would be its slow build.
    NODE_ENV: "production",
    NODE: executable,
    PLAYER: join(import.meta.dirname, "streaming-player.ts"),
    PLAY: JSON.stringify({ ...play, paths: { ...paths, result } }),
  };
  const command = 'stty rows 24 cols 80; exec "$NODE" "$PLAYER" "$PLAY"';
  const output = await buffer(spawn("script", ["-qec", command, "/dev/null"], { env }).stdout);
  try {
    return { ...JSON.parse(readFileSync(result, "utf8")), output };
  } catch {
    throw new Error(`${play.player} failed: ${output.subarray(-2000)}`);
  }
}

/** What xterm.js holds afterwards, in its scrollback and on its screen. */
async function copiesOfLines({ output, lines }: Outcome): Promise<string> {
  const terminal = new headless.Terminal({ rows: 24, cols: 80, scrollback: 100_000, allowProposedApi: true });
  terminal.write(`${EARLIER}${"\r\n".repeat(24)}`);
  await new Promise<void>((resolve) => terminal.write(output, resolve));
  const counts = new Map<string, number>();
  for (let y = 0; y < terminal.buffer.active.length; y++) {
    const row = terminal.buffer.active.getLine(y)?.translateToString().trimEnd() ?? "";
    counts.set(row, (counts.get(row) ?? 0) + 1);
  }
  const copies = Array.from(
    { length: lines },
    (_, line) => counts.get(stripVTControlCharacters(wordsOfLine(line).join(""))) ?? 0,
  );
  const [least, most] = [Math.min(...copies), Math.max(...copies)];
  return `${least === most ? least : `${least} to ${most}`}${counts.has(EARLIER) ? "" : "; earlier lines erased"}`;
}

const count = (value: number): string => value.toLocaleString("en");
const time = (seconds: number): string => (seconds < 1 ? duration(seconds * 1e9) : `${seconds.toFixed(1)} s`);
const pace = (drawsEveryWord: boolean): string =>
  drawsEveryWord ? "every word drawn" : "default frame rate";

async function compare(drawsEveryWord: boolean): Promise<void> {
  const detail = drawsEveryWord ? "" : ", a pause of 1 ms after each line";
  console.log(`${count(LINES)} lines of ${WORDS_PER_LINE} words, ${pace(drawsEveryWord)}${detail}:\n`);
  const outcomes: Outcome[] = [];
  const rows: string[][] = [];
  for (const player of Object.keys(CAPS) as (keyof typeof CAPS)[]) {
    const outcome = await run({
      player,
      lines: LINES,
      drawsEveryWord,
      pauses: !drawsEveryWord,
      capSeconds: CAPS[player],
    });
    const { lines, output, seconds } = outcome;
    // All three put each frame between the sequences for synchronized output.
    const frames = output.toString("latin1").split("\x1b[?2026h").length - 1;
    const reached = lines < LINES ? `stopped at ${count(lines)}` : count(lines);
    rows.push([
      player,
      reached,
      count(frames),
      count(output.length),
      time(seconds),
      await copiesOfLines(outcome),
    ]);
    outcomes.push(outcome);
  }
  printRows(["", "lines", "frames", "bytes", "processor time", "copies of each line"], rows);
  // One that was stopped is credited with keeping its pace, although it only gets slower.
  const overBest = (figure: (outcome: Outcome) => number): number => {
    const [ours = 0, ...theirs] = outcomes.map((outcome) => figure(outcome) / outcome.lines);
    return ours / Math.min(...theirs);
  };
  printTarget(
    "Bytes for a line, over the best of the others",
    overBest(({ output }) => output.length),
    "at most",
    1,
  );
  printTarget(
    "Time for a line, over the best of the others",
    overBest(({ seconds }) => seconds),
    "at most",
    1,
  );
  console.log();
}

async function scale(drawsEveryWord: boolean): Promise<void> {
  console.log(`tinfo, ${pace(drawsEveryWord)}, with no pauses:\n`);
  const outcomes: Outcome[] = [];
  const rows: string[][] = [];
  for (const wanted of [LINES / 10, LINES, LINES * 10]) {
    const outcome = await run({ player: "tinfo", lines: wanted, drawsEveryWord, capSeconds: CAPS.tinfo });
    const { lines, output, seconds } = outcome;
    const reached = lines < wanted ? `${count(wanted)}, stopped at ${count(lines)}` : count(lines);
    rows.push([reached, count(output.length), time(seconds), await copiesOfLines(outcome)]);
    outcomes.push(outcome);
  }
  printRows(["lines", "bytes", "processor time", "copies of each line"], rows);
  if (drawsEveryWord) {
    const { lines = 0 } = outcomes.at(-1) ?? {};
    const { seconds } = await run({
      player: "no library",
      lines,
      drawsEveryWord,
      capSeconds: 2 * CAPS.tinfo,
    });
    console.log(
      `With no library, to add each word of ${count(lines)} lines to a string and read its end: ${time(seconds)}`,
    );
  }
  const [, middle = 0, large = 0] = outcomes.map(({ seconds, lines }) => seconds / lines);
  const bound = outcomes.at(-1)?.lines === LINES * 10 ? "" : ", at the least";
  printTarget(`Time for ten times ${count(LINES)} lines${bound}`, (10 * large) / middle, "at most", 12);
  console.log();
}

async function updateHugeText(): Promise<void> {
  const rows: string[][] = [];
  for (const player of ["tinfo", "tinfo, clipped"] as const) {
    const row: string[] = [player];
    for (const drawsEveryWord of [true, false]) {
      const play = { player, head: 100_000, lines: 500, drawsEveryWord, pauses: true, capSeconds: 1 };
      const { streamingSeconds, lines } = await run(play);
      row.push(time(streamingSeconds / lines / WORDS_PER_LINE));
    }
    rows.push(row);
  }
  printRows(["an update at 100,000 lines", pace(true), pace(false)], rows);
}

console.log(`On Node ${VERSIONS.node}, with pi-tui ${VERSIONS.piTui} and Ink ${VERSIONS.ink}.\n`);
for (const drawsEveryWord of [true, false]) await compare(drawsEveryWord);
for (const drawsEveryWord of [true, false]) await scale(drawsEveryWord);
await updateHugeText();
