// A target takes one mutated sample. It may throw one of our typed errors, and nothing else.
// Each file of targets/ exports `targets`, by name.
import { readdirSync } from "node:fs";
import { CursesError } from "@tinfo/curses";
import * as termcap from "@tinfo/termcap-compat";
import * as db from "@tinfo/terminfo-db";
import { SourceError } from "@tinfo/terminfo-source";
import { TparmError } from "@tinfo/tparm";
import { TputsError } from "@tinfo/tputs";
import { VidError } from "@tinfo/vid";
import type { Random } from "../harness/random.ts";

export interface Target {
  samples(): string[];
  run(bytes: string, random: Random): unknown;
  /** How many cases a short run has. */
  readonly cases: number;
  /** It is handed a whole sample, and damages the parts that it wants to. */
  readonly mutatesItself?: boolean;
}

export async function loadTargets(): Promise<Record<string, Target>> {
  const files = readdirSync(new URL("targets/", import.meta.url)).filter((file) => file.endsWith(".ts"));
  const modules = await Promise.all(files.map((file) => import(`./targets/${file}`)));
  return Object.assign({}, ...modules.map(({ targets }) => targets));
}

const TYPED = [
  db.TerminfoError,
  SourceError,
  TparmError,
  TputsError,
  termcap.TermcapError,
  VidError,
  CursesError,
];

export function isTyped(error: unknown): boolean {
  return TYPED.some((type) => error instanceof type && typeof error.code === "string");
}

/** Runs every step, though an earlier one is refused, and then throws the first refusal. */
export function each(...steps: (() => unknown)[]): void {
  const refusals: unknown[] = [];
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      if (!isTyped(error)) throw error;
      refusals.push(error);
    }
  }
  if (refusals.length > 0) throw refusals[0];
}

export const buffer = (bytes: string): Buffer => Buffer.from(bytes, "latin1");
const builtIn = (name: string): db.Entry => db.loadEntry(name, { searchPath: [] });
export const terminalOf = (entry: db.Entry): db.Terminal =>
  new db.Terminal(entry, { lines: 6, columns: 20, env: {} });
export const XTERM: db.Entry = builtIn("xterm-256color");
export const VT100: db.Entry = builtIn("vt100");
export const NUMBERS: number[] = [0, 1, -1, 23, 255, 2 ** 31 - 1, -(2 ** 31)];
