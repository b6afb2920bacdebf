export class TextError extends Error {
  override readonly name = "TextError";
  readonly code = "INVALID_ARGUMENT";
}

export function checkColumns(columns: number, least: number): void {
  if (columns === Infinity || (Number.isInteger(columns) && columns >= least)) return;
  const given = typeof columns === "number" ? columns : `of type ${typeof columns}`;
  throw new TextError(`The columns must be a whole number from ${least}, and not ${given}.`);
}
