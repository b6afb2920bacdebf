import type { ProbeResult } from "@tinfo/probe";
import type { Entry, Environment, Finding } from "@tinfo/terminfo-db";
import type { Step } from "./remedy.ts";

export interface Problem {
  readonly fault: string;
  readonly remedy: readonly Step[];
}

export interface Examination {
  readonly env: Environment;
  /** The name under examination; empty if TERM is not set. */
  readonly name: string;
  readonly findings: readonly Finding[];
  /** The entry that programs get, which may be a stand-in. */
  readonly entry: Entry;
  /** What the terminal said, if it was asked. */
  readonly answers: ProbeResult | undefined;
}
