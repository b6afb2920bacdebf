/** `probe` was called wrongly. Nothing that a terminal does causes one. */
export class ProbeError extends Error {
  override readonly name = "ProbeError";
  readonly code = "INVALID_ARGUMENT";
}
