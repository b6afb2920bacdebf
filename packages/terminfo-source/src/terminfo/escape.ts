import { asUtf8 } from "../encoding.ts";
import { octal, SourceError } from "../errors.ts";
import { descriptionGoesOn } from "./read.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  "\x1b": "\\E",
  "\r": "\\r",
  "\n": "\\n",
  ",": "\\,",
  "^": "\\^",
  "\\": "\\\\",
};

/** How many control characters of one string infocmp will write as ^X. */
const MAX_CARETS = 10;

/**
 * Spells a byte string as infocmp does, in printable ASCII. Reading the result gives the same bytes, except with
 * `longNames`: the spelling of `infocmp -L` is for people, and does not double a backslash.
 */
export function escapeString(
  bytes: string,
  options: { readonly longNames?: boolean | undefined } = {},
): string {
  if (typeof bytes !== "string" || /[^\0-\xff]/.test(bytes)) {
    throw new SourceError(
      "INVALID_ARGUMENT",
      "escapeString takes a byte string, with characters from 0 to 255.",
    );
  }
  if (options.longNames) return spellForLongNames(bytes);
  const { text, controls } = spell(bytes, false);
  return wantsCarets(controls, text) ? spell(bytes, true).text : text;
}

export function prefersCarets(bytes: string): boolean {
  const { text, controls } = spell(bytes, false);
  return wantsCarets(controls, text);
}

/** ^X is for strings that are little else, such as keys. Elsewhere it could be taken for text. */
export function wantsCarets(controls: number, inOctal: string): boolean {
  return controls > 0 && controls <= MAX_CARETS && inOctal.length - 4 * controls < 4;
}

function spell(bytes: string, usesCarets: boolean): { text: string; controls: number } {
  let end = bytes.length;
  while (bytes[end - 1] === " ") end--;
  let text = "";
  let controls = 0;
  for (let index = 0; index < bytes.length; index++) {
    const character = bytes[index] as string;
    const next = bytes[index + 1] ?? "";
    const isBeforeDigit = next >= "0" && next <= "9";
    if (character === "%" && next >= " " && next <= "~" && next !== "," && next !== "\\") {
      text += character + next;
      index++;
    } else if (character === " " && (index === 0 || index >= end)) {
      text += "\\s";
    } else if (ESCAPES[character] || (character >= " " && character <= "~")) {
      text += ESCAPES[character] ?? character;
    } else if (character === "\x80" || character === "\0") {
      text += isBeforeDigit ? "\\200" : "\\0";
    } else if (character > "\x7f") {
      text += octal(character);
    } else {
      const wantsCaret = isBeforeDigit && character !== "\x7f";
      if (!wantsCaret) controls++;
      // After a percent sign, a caret would be read as exclusive or.
      text += (wantsCaret || usesCarets) && bytes[index - 1] !== "%" ? caret(character) : octal(character);
    }
  }
  return { text, controls };
}

function spellForLongNames(bytes: string): string {
  let carets = 0;
  return bytes.replace(/%[ -~]|[^ -~]|[!,:^]/g, (found: string, index: number) => {
    if (found[0] === "%") return found === "%," ? "%\\," : found;
    if (found === "\x80" || found === "\0") return "\\0";
    if (found >= " ") return octal(found);
    const isBeforeDigit = /\d/.test(bytes.charAt(index + 1));
    return ESCAPES[found] ?? (isBeforeDigit || carets++ < MAX_CARETS ? caret(found) : octal(found));
  });
}

export function caret(control: string): string {
  return `^${String.fromCharCode(control.charCodeAt(0) ^ 0x40)}`;
}

/** Spells a name field as text. Bytes that are control characters or are not UTF-8 are written in octal. */
export function spellNames(names: string): string {
  const text = asUtf8(names);
  const isPlain = text !== undefined && !/[\x80-\x9f]/.test(text);
  return (isPlain ? text : names).replace(isPlain ? /[\0-\x08\n-\x1f\x7f]/g : /[^\t -~]/g, octal);
}

/** The same, with the backslashes that terminfo source needs to read it back. */
export function escapeNames(names: string): string {
  const line = spellNames(names.replace(/\\|^[# \t]/g, "\\$&"));
  const ended = `${line},`;
  const description = line.lastIndexOf("|");
  return line.replace(/,/g, (comma: string, index: number) =>
    description >= 0 && index > description && descriptionGoesOn(ended, index + 1) ? comma : "\\,",
  );
}

/** A name that source cannot hold is written so that it is refused when read, not taken for something else. */
export function escapeCapabilityName(name: string): string {
  // One that `tic -a` kept is written commented out again.
  if (/^\.\w+$/.test(name)) return name;
  return name.replace(/(?<=.)\W|^(?:u(?=se$)|#(?!\d)|[^\dA-Za-z@%&*!#])/gs, octal);
}
