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

const STAR = 0x2a;
const POINT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;
const OPEN = 0x3c;
const CLOSE = 0x3e;

export function findDelays(capability: string): Delay[] {
  const delays: Delay[] = [];
  const lastClose = capability.lastIndexOf(">");
  let start = capability.indexOf("$");
  while (start >= 0 && start < lastClose) {
    const delay = readDelay(capability, start);
    if (delay) delays.push(delay);
    // A `$` that starts no delay takes the next character with it, so `$$<5>` is all text.
    start = capability.indexOf("$", delay ? delay.end : start + 2);
  }
  return delays;
}

/** Reads the delay that starts at a `$`, if one does. The caller has made sure that a `>` follows somewhere. */
function readDelay(capability: string, start: number): Delay | undefined {
  if (capability.charCodeAt(start + 1) !== OPEN) return undefined;
  let index = start + 2;
  let code = capability.charCodeAt(index);
  if (!isDigit(code) && code !== POINT) return undefined;
  let tenthsOfMs = 0;
  for (; isDigit(code); code = capability.charCodeAt(++index)) tenthsOfMs = (tenthsOfMs + code - ZERO) * 10;
  if (code === POINT) {
    code = capability.charCodeAt(++index);
    if (isDigit(code)) tenthsOfMs += code - ZERO;
    while (isDigit(code)) code = capability.charCodeAt(++index);
  }
  let stars = 0;
  let mandatory = false;
  for (; code === STAR || code === SLASH; code = capability.charCodeAt(++index)) {
    if (code === STAR) stars++;
    else mandatory = true;
  }
  // Whatever comes next is taken for the `>`.
  return { start, end: index + 1, tenthsOfMs, stars, mandatory };
}

/** Whether all from the `$` at `start` is one delay of the usual kind: optional, and of up to four digits alone. */
export function endsInSimpleDelay(capability: string, start: number): boolean {
  const last = capability.length - 1;
  if (last < start + 3 || last > start + 6) return false;
  if (capability.charCodeAt(start + 1) !== OPEN || capability.charCodeAt(last) !== CLOSE) return false;
  for (let index = start + 2; index < last; index++) if (!isDigit(capability.charCodeAt(index))) return false;
  return true;
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

/** Removes every delay from a capability or a format. */
export function stripPadding(capability: string): string {
  if (scanBytes(capability) < 0) return capability;
  let stripped = "";
  let from = 0;
  for (const { start, end } of findDelays(capability)) {
    stripped += capability.slice(from, start);
    from = end;
  }
  return stripped + capability.slice(from);
}
