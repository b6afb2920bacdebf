export class TtyError extends Error {
  override readonly name = "TtyError";
  readonly code = "INVALID_ARGUMENT";
}

/** What `setTimeout` can count. */
const LONGEST_WAIT = 0x7fffffff;

export function checkWait(name: string, ms: number): void {
  if (typeof ms === "number" && ms >= 0 && ms <= LONGEST_WAIT) return;
  throw new TtyError(`${name} must be from 0 to ${LONGEST_WAIT} milliseconds.`);
}

export function checkOptions(options: unknown, example: string): void {
  if (typeof options === "object" && options !== null) return;
  throw new TtyError(`Options must be an object such as ${example}.`);
}
