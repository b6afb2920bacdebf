import { isDeepStrictEqual } from "node:util";

const FAILURES_SHOWN = Number(process.env.FAILURES_SHOWN ?? 8);

/** Counts the comparisons of one kind. */
export class Tally {
  readonly label: string;
  passed = 0;
  failed = 0;
  readonly failures: string[] = [];
  /** Known departures from the reference: how often each reason applied. */
  readonly exceptions = new Map<string, number>();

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

  /** Records a case where we differ on purpose. It is printed, and counts neither way. */
  except(reason: string): void {
    this.exceptions.set(reason, (this.exceptions.get(reason) ?? 0) + 1);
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
