/** A decoder was called wrongly. Nothing that a terminal sends causes one. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly code = "INVALID_ARGUMENT";
}
