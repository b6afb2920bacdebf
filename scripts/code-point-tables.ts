import { FIRST_VALUE_LETTER } from "../packages/text/src/table.ts";

export const CODES = 0x110000;

/** The source of a constant for each table, in the form that `CodePointTable` reads. */
export function tableConstants(tables: Record<string, (code: number) => number>): string {
  return Object.entries(tables)
    .map(([name, lookUp]) => `export const ${name}: string =\n  "${runs(lookUp)}";\n`)
    .join("");
}

function runs(lookUp: (code: number) => number): string {
  const values = Uint8Array.from({ length: CODES }, (_, code) => lookUp(code));
  let text = "";
  for (let start = 0, end = 0; start < CODES; start = end) {
    while (values[end] === values[start]) end++;
    text += end - start + String.fromCharCode(FIRST_VALUE_LETTER + (values[start] as number));
  }
  return text;
}
