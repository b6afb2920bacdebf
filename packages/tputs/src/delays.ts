// The `$<…>` notation of terminfo(5), read as ncurses reads it.
import { scanBytes } from "./bytes.ts";

export interface Delay {
  /** Where `$<…>` stands in the string. */
  readonly start: number;
  readonly end: number;
  readonly tenthsOfMs: number;
  /** How many `*` it has: each multiplies it by the number of lines affected. */
  readonly stars: number;
  readonly mandatory: boolean;
}

export function findDelays(capability: string): Delay[] {
  const delays: Delay[] = [];
  const lastClose = capability.lastIndexOf(">");
  let start = capability.indexOf("$");
  while (start >= 0 && start < lastClose) {
    const delay = capability[start + 1] === "<" ? readDelay(capability, start) : undefined;
    if (delay) delays.push(delay);
    // A `$` that starts no delay takes the next character with it, so `$$<5>` is all text.
    start = capability.indexOf("$", delay ? delay.end : start + 2);
  }
  return delays;
}

function readDelay(capability: string, start: number): Delay | undefined {
  let index = start + 2;
  const digit = (): number => {
    const value = capability.charCodeAt(index) - 0x30;
    return value >= 0 && value <= 9 ? value : -1;
  };
  if (digit() < 0 && capability[index] !== ".") return undefined;
  let tenthsOfMs = 0;
  for (; digit() >= 0; index++) tenthsOfMs = (tenthsOfMs + digit()) * 10;
  if (capability[index] === ".") {
    index++;
    tenthsOfMs += Math.max(digit(), 0);
    while (digit() >= 0) index++;
  }
  let stars = 0;
  let mandatory = false;
  for (; capability[index] === "*" || capability[index] === "/"; index++) {
    if (capability[index] === "*") stars++;
    else mandatory = true;
  }
  // Whatever comes next is taken for the `>`.
  return { start, end: index + 1, tenthsOfMs, stars, mandatory };
}

/** Removes every delay from a capability or a format. */
export function stripPadding(capability: string): string {
  if (!scanBytes(capability)) return capability;
  let stripped = "";
  let from = 0;
  for (const { start, end } of findDelays(capability)) {
    stripped += capability.slice(from, start);
    from = end;
  }
  return stripped + capability.slice(from);
}
