// Terminfo's strings in termcap's notation: the reverse of strings.ts.
import { octal } from "../errors.ts";
import { caret, escapeString, prefersCarets, wantsCarets } from "../terminfo/escape.ts";
import { type Piece, toTermcapCodes } from "./write-codes.ts";

/** The control characters that may be written in octal or with a caret. */
const CONTROL = /[\x01-\t\v\f\x0e-\x1a\x1c-\x1f](?!\d)/g;
const UNSAFE = /[^ -~]|[:^\\]/g;
const DELAY = /\$<[\d.*/]*>/g;
const FINAL_DELAY = /\$<([\d.]+)\/?(\*?)\/?>$/;

/** Spells a string for termcap. Returns `undefined` if termcap's codes cannot do what it does. */
export function toTermcapString(value: string, hasParameters: boolean): string | undefined {
  // Termcap has one delay, which it writes first and waits for last.
  const delay = FINAL_DELAY.exec(value)?.slice(1).join("") ?? "";
  const body = value.replace(DELAY, "");
  const pieces = hasParameters ? toTermcapCodes(body) : [{ kind: "text" as const, bytes: body }];
  return pieces && spell([{ kind: "code", bytes: delay }, ...pieces], prefersCarets(value));
}

/** How a string is shown when it is commented out: as in terminfo, but for the colon. */
export function asUntranslated(value: string): string {
  return escapeString(value).replaceAll(":", "\\:");
}

/** Old readers end a field at any colon, even after a backslash. */
const ESCAPES: Readonly<Record<string, string>> = {
  "\x1b": "\\E",
  "\r": "\\r",
  "\n": "\\n",
  ":": "\\072",
  "^": "\\136",
  "\\": "\\\\",
};

function spell(pieces: Piece[], hadCarets: boolean): string {
  const inOctal = write(pieces, false);
  const controls = pieces.flatMap(
    (piece) => (piece.kind === "text" && piece.bytes.match(CONTROL)) || [],
  ).length;
  return hadCarets || wantsCarets(controls, inOctal) ? write(pieces, true) : inOctal;
}

function write(pieces: Piece[], usesCarets: boolean): string {
  const text = pieces
    .map(({ kind, bytes }) => (kind === "text" ? spellText(bytes, usesCarets) : spellCode(bytes)))
    .join("")
    .replace(/^ /, "\\s");
  // A blank at either end is easily lost. infocmp leaves one that is the operand of a code.
  return pieces.at(-1)?.kind === "text"
    ? text.replace(/(?<! ) +$/, (blanks) => "\\s".repeat(blanks.length))
    : text;
}

function spellCode(bytes: string): string {
  return bytes.replace(UNSAFE, (character) =>
    character < " " ? caret(character) : (ESCAPES[character] ?? octal(character)),
  );
}

function spellText(bytes: string, usesCarets: boolean): string {
  return bytes.replace(UNSAFE, (character: string, index: number) => {
    const isBeforeDigit = /\d/.test(bytes.charAt(index + 1));
    if (character === "\x80" || character === "\0") return isBeforeDigit ? "\\200" : "\\0";
    const isCaret = character < " " && (usesCarets || isBeforeDigit);
    return ESCAPES[character] ?? (isCaret ? caret(character) : octal(character));
  });
}
