// termcap programs expect `me` to leave the alternate character set alone, which terminfo's sgr0 need not do.
import type { Entry } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";

/** ncurses does not know the 8-bit form here. */
const CSI = "\x1b[";
/** The parameter 0 of SGR, which may as well be left out. */
const NEEDLESS_ZERO = /^0(?:;|(?=[A-Za-z]))/;
/** SGR 10, the primary font, as the first parameter that does anything. */
const PRIMARY_FONT = /^(\x1b\[)(?:(0);)?10(?:;|(?=[A-Za-z]))/;
const FINAL_DELAY = /\$<[\d.*/]*>$/;

/** The `me` that ncurses shows: sgr with nothing on, less the part that leaves the alternate set. */
export function exitAttributes(entry: Entry): string | undefined {
  const sgr0 = entry.string("sgr0");
  const sgr = entry.string("sgr");
  if (sgr0 === undefined || sgr === undefined) return sgr0;
  const rmacs = entry.string("rmacs") ?? "";
  const expand = compile(sgr, { staticVariables: new Int32Array(26) });
  const alternate = withLast(expand(0, 0, 0, 0, 0, 0, 0, 0, 1), entry.string("smacs") ?? "");
  const plain = withLast(expand(0, 0, 0, 0, 0, 0, 0, 0, 0), rmacs);
  const reset = withLast(sgr0, rmacs);
  // sgr can stand in for sgr0 only if it does the same, and has something to trim only if it selects the set.
  if (!startAlike(plain, reset) || startAlike(plain, alternate)) return sgr0;
  return withoutRmacs(plain, rmacs) ?? withoutPrimaryFont(plain) ?? without(reset, plain) ?? plain;
}

/** A delay at the end of rmacs matches any delay, which stays, so long as there is room for rmacs as written. */
function withoutRmacs(bytes: string, rmacs: string): string | undefined {
  if (!FINAL_DELAY.test(rmacs)) return without(bytes, rmacs);
  const start = bytes.indexOf(rmacs.replace(FINAL_DELAY, "$$<"));
  if (start < 0 || bytes.length === rmacs.length || start + rmacs.length > bytes.length) return undefined;
  return bytes.slice(0, start) + bytes.slice(start + rmacs.search(FINAL_DELAY));
}

function withoutPrimaryFont(bytes: string): string | undefined {
  return bytes.endsWith("m") && PRIMARY_FONT.test(bytes) ? bytes.replace(PRIMARY_FONT, "$1$2") : undefined;
}

/** Moves `part` from the start of a string to its end, so that strings which differ in that order compare alike. */
function withLast(bytes: string, part: string): string {
  return bytes.startsWith(part) ? bytes.slice(part.length) + part : bytes;
}

/** Whether one string starts with the other, taking `CSI 0 m` and `CSI m` for the same. */
function startAlike(first: string, second: string): boolean {
  let [a, b] = [first, second];
  if (a.startsWith(CSI) && b.startsWith(CSI)) {
    [a, b] = [a.slice(CSI.length), b.slice(CSI.length)];
    if (a[0] !== b[0]) [a, b] = [a.replace(NEEDLESS_ZERO, ""), b.replace(NEEDLESS_ZERO, "")];
  }
  return a !== "" && b !== "" && (a.startsWith(b) || b.startsWith(a));
}

/** `undefined` unless `part` is in the string and is not all of it. */
function without(bytes: string, part: string): string | undefined {
  return part !== "" && bytes.length > part.length && bytes.includes(part)
    ? bytes.replace(part, "")
    : undefined;
}
