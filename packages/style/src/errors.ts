export type VidErrorCode =
  | "INVALID_ARGUMENT"
  /** The terminal has no capabilities that lead from the one place to the other. */
  | "NO_ROUTE";

/** The error of this package and of @tinfo/vid, which exports the same class. */
export class VidError extends Error {
  override readonly name = "VidError";
  readonly code: VidErrorCode;

  constructor(code: VidErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function invalid(message: string): VidError {
  return new VidError("INVALID_ARGUMENT", message);
}

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40)).replace(/[\x7f-\x9f]/g, "?");
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
