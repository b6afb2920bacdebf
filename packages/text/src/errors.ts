export class TextError extends Error {
  override readonly name = "TextError";
  readonly code = "INVALID_ARGUMENT";
}

export function checkColumns(columns: number, least: number): void {
  if (columns === Infinity || (Number.isInteger(columns) && columns >= least)) return;
  throw new TextError(
    `The number of columns must be a whole number of at least ${least}, not ${described(columns)}.`,
  );
}

/** For an index, a row or a column, which may lie outside the text. */
export function checkPlace(name: string, place: number): void {
  if (Number.isInteger(place) || place === Infinity || place === -Infinity) return;
  throw new TextError(`The ${name} must be a whole number, not ${described(place)}.`);
}

/** Gives an option's value, or the first choice if it has none. */
export function checkChoice<Value>(name: string, value: Value | undefined, choices: readonly Value[]): Value {
  if (value === undefined || value === null) return choices[0] as Value;
  if (choices.includes(value)) return value;
  const listed = choices.map((choice) => JSON.stringify(choice));
  throw new TextError(`\`${name}\` must be ${listed.slice(0, -1).join(", ")} or ${listed.at(-1)}.`);
}

export function described(value: unknown): string {
  return typeof value === "number" ? String(value) : `a value of type ${typeof value}`;
}
