// Strings and numbers are spelled alike in terminfo and in termcap.
import { ODD_BLANK, quote } from "./encoding.ts";
import type { Scanner } from "./scanner.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  E: "\x1b",
  e: "\x1b",
  a: "\x07",
  b: "\b",
  f: "\f",
  l: "\n",
  n: "\n",
  r: "\r",
  s: " ",
  t: "\t",
};

/** ncurses takes an 8 or a 9 after the first digit as it would an octal digit. */
const OCTAL = /[0-7]\d{0,2}/y;
const PLAIN = { ",": /[^\\^,\n]*/y, ":": /[^\\^:\n]*/y };
const SKIPPED_LINE = /\n(?:#[^\n]*|[ \t]*)(?=\n)/y;
const INDENT = new RegExp(String.raw`\n(?:[ \t]|${ODD_BLANK})+`, "y");
const TERMCAP_LINE_END = /[ \t]*(?=\n)/y;
const NUMBER = /0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*/y;
const LARGEST_NUMBER = 0x7fffffff;

/** Steps from the end of a line to the text of the next, over comments, if that line is indented. */
export function continueLine(scanner: Scanner): boolean {
  const start = scanner.position;
  while (scanner.skip(SKIPPED_LINE));
  if (scanner.skip(INDENT)) return true;
  scanner.position = start;
  return false;
}

/** Reads a string as far as its separator, or the end of a line that has no backslash. */
export function readString(scanner: Scanner, separator: "," | ":", before: string = ""): string {
  const plain = PLAIN[separator];
  let value = before;
  for (;;) {
    value += scanner.take(plain);
    const character = scanner.text[scanner.position];
    if (character === "\\") value += readEscape(scanner, separator);
    else if (character === "^") value += readCaret(scanner, separator);
    else return value;
  }
}

function readEscape(scanner: Scanner, separator: string): string {
  const start = scanner.position++;
  const character = scanner.text[start + 1] ?? "";
  const known = ESCAPES[character];
  if (known) {
    scanner.position++;
    return known;
  }
  if (separator === ":") scanner.skip(TERMCAP_LINE_END);
  if (scanner.text[scanner.position] === "\n") {
    if (!continueLine(scanner)) scanner.position++;
    return "";
  }
  const digits = scanner.take(OCTAL);
  if (digits) {
    const code = [...digits].reduce((sum, digit) => sum * 8 + Number(digit), 0);
    if (code > 0xff || /[89]/.test(digits)) scanner.warn(`\\${digits} is not an octal byte.`, start);
    return storable(code & 0xff);
  }
  if (!"\\^,:|".includes(character))
    scanner.warn(`The backslash before ${quote(character)} is ignored.`, start);
  scanner.position += character.length;
  return character;
}

function readCaret(scanner: Scanner, separator: string): string {
  const { text } = scanner;
  const start = scanner.position++;
  const character = text[start + 1] ?? "\n";
  // %^ is exclusive or, unless that percent sign belongs to the control character ^%.
  if (character === "\n" || (text[start - 1] === "%" && !endsControl(text, start - 1))) return "^";
  scanner.position++;
  if (character === "?") {
    if (separator === ",") return "\x7f";
    scanner.warn("In termcap, ^? is read as ^_. For DEL, write \\177.", start);
  }
  return storable(character.charCodeAt(0) & 0x1f);
}

function endsControl(text: string, percent: number): boolean {
  return text[percent - 1] === "^" && !"%^\\".includes(text[percent - 2] as string);
}

/** A compiled string ends at a NUL, so 0200 stands in for one. */
function storable(code: number): string {
  return String.fromCharCode(code || 0x80);
}

/** Reads a number in decimal, octal or hexadecimal, as C writes them. */
export function readNumber(scanner: Scanner): number | undefined {
  const start = scanner.position;
  const digits = scanner.take(NUMBER);
  if (!digits) return undefined;
  const value = parseInteger(digits);
  if (value > LARGEST_NUMBER)
    scanner.warn(`${quote(digits)} is too large, so ${LARGEST_NUMBER} is used instead.`, start);
  return Math.min(value, LARGEST_NUMBER);
}

export function parseInteger(digits: string): number {
  return /^0\d/.test(digits) ? Number.parseInt(digits, 8) : Number(digits);
}
