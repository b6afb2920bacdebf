import { eastAsianWidth } from "get-east-asian-width";

export const FIRST_MARK = 0x300;
const REMEMBERED = 0x20000;

let zeroWidth: RegExp | undefined;
/** Each width plus one, or 0 where it has not been asked for yet. */
let knownWidths: Uint8Array | undefined;

/** The columns that a printable code point takes: 0, 1 or 2. */
export function codePointWidth(code: number): number {
  if (code < FIRST_MARK) return 1;
  if (code >= REMEMBERED) return lookUp(code);
  knownWidths ??= new Uint8Array(REMEMBERED);
  knownWidths[code] ||= lookUp(code) + 1;
  return (knownWidths[code] as number) - 1;
}

function lookUp(code: number): number {
  if ((code >= 0x2100 && code < 0x2c00) || (code >= 0x30a0 && code < 0xa000)) return eastAsianWidth(code);
  const source = String.raw`[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]`;
  zeroWidth ??= new RegExp(source, "u");
  return zeroWidth.test(String.fromCodePoint(code)) ? 0 : eastAsianWidth(code);
}
