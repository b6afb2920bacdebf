import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Entry, encodeEntry } from "@tinfo/terminfo-db";
import { ask, compileC, fromHex, scratchFolder } from "../harness/oracle.ts";

/** The speed that vidputs.c gives its terminal. */
export const BAUD_RATE = 38400;

/** A letter that vidputs.c knows, and its arguments. */
export type Call = readonly [
  letter: "s" | "d" | "a" | "i" | "v" | "w" | "o",
  a?: number,
  b?: number,
  c?: number,
];

export interface Session {
  readonly name: string;
  /** Takes the place of the installed entry. */
  readonly entry?: Entry | undefined;
  readonly calls: readonly Call[];
}

export interface Answer {
  readonly status: number;
  readonly bytes: string;
}

/** What ncurses answers to each call of each session. A terminal that newterm refuses has no answers. */
export function askNcurses(sessions: readonly Session[]): Answer[][] {
  const tree = scratchFolder();
  mkdirSync(join(tree, "t"));
  const lines = sessions.map(({ name, entry, calls }, index) => {
    if (entry) writeFileSync(join(tree, "t", `test-${index}`), encodeEntry(entry));
    const words = calls.map(([letter, a = 0, b = 0, c = 0]) => `${letter} ${a} ${b} ${c}`);
    return `${entry ? `test-${index}` : name} ${words.join(" ")}\n`;
  });
  const output = ask(compileC("oracles/vidputs.c"), [], lines.join(""), { TERMINFO: tree });
  return output
    .split("\n")
    .slice(0, -1)
    .map((line) =>
      Array.from(line.matchAll(/(-?\d+):(\w*)/g), ([, status, hex = ""]) => ({
        status: Number(status),
        bytes: fromHex(hex),
      })),
    );
}

/** The bytes that `work` writes to standard output, as our C names do. */
export function captureStdout(work: () => void): string {
  const { write } = process.stdout;
  let bytes = "";
  process.stdout.write = (chunk: Uint8Array | string): boolean => {
    bytes += Buffer.from(chunk).toString("latin1");
    return true;
  };
  try {
    work();
  } finally {
    process.stdout.write = write;
  }
  return bytes;
}
