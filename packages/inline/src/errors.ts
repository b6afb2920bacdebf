export class InlineError extends Error {
  override readonly name = "InlineError";
  readonly code = "INVALID_ARGUMENT";
}

export function checkOptions(options: unknown, example: string): void {
  if (typeof options === "object" && options !== null && !("write" in options)) return;
  throw new InlineError(`Options must be an object such as ${example}.`);
}

export function checkOutput(output: unknown): void {
  if (typeof Object(output).write === "function") return;
  throw new InlineError("output must be a stream with a write method, such as process.stderr.");
}

export function checkAmbiguousWidth(width: unknown = 1): void {
  if (width !== 1 && width !== 2) throw new InlineError("ambiguousWidth must be 1 or 2.");
}
