import { isDeepStrictEqual } from "node:util";

const FAILURES_SHOWN = Number(process.env.FAILURES_SHOWN ?? 8);

/** Counts the comparisons of one kind. */
export class Tally {
  readonly label: string;
  passed = 0;
  failed = 0;
  excepted = 0;
  readonly failures: string[] = [];
  /** How often each exception and each skip occurred. exceptions.json pins these. */
  readonly reasons = new Map<string, number>();

  constructor(label: string) {
    this.label = label;
  }

  equal(subject: string, actual: unknown, expected: unknown): boolean {
    if (actual === expected || isDeepStrictEqual(actual, expected)) return this.check(subject, true);
    return this.check(`${subject}: got ${preview(actual)}, expected ${preview(expected)}`, false);
  }

  check(subject: string, holds: boolean): boolean {
    if (holds) this.passed++;
    else if (this.failed++ < FAILURES_SHOWN) this.failures.push(subject);
    return holds;
  }

  /** A case where we differ from the reference on purpose. Any result but the intended one is an ordinary failure. */
  except(reason: string, subject: string, actual: unknown, intended: unknown): boolean {
    if (!isDeepStrictEqual(actual, intended)) return this.equal(`${subject} (${reason})`, actual, intended);
    this.excepted++;
    this.#count(`excepted: ${reason}`);
    return true;
  }

  /** A case that is not compared with anything. */
  skip(reason: string): void {
    this.#count(`skipped: ${reason}`);
  }

  #count(reason: string): void {
    this.reasons.set(reason, (this.reasons.get(reason) ?? 0) + 1);
  }
}

/** What a suite is handed. */
export interface Report {
  tally(label: string): Tally;
  /** Prints a measured figure. */
  note(line: string): void;
}

function preview(value: unknown): string {
  const text = JSON.stringify(value) ?? "undefined";
  return text.length > 400 ? `${text.slice(0, 400)}…` : text;
}
