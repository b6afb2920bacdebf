import { asUtf8 } from "../encoding.ts";
import { octal, SourceError } from "../errors.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  "\x1b": "\\E",
  "\r": "\\r",
  "\n": "\\n",
  ",": "\\,",
  "^": "\\^",
  "\\": "\\\\",
};

/** Spells a byte string as infocmp does, in printable ASCII. Reading the result gives the same bytes. */
export function escapeString(bytes: string): string {
  if (typeof bytes !== "string" || /[^\0-\xff]/.test(bytes)) {
    throw new SourceError(
      "INVALID_ARGUMENT",
      "escapeString takes a byte string, with characters from 0 to 255.",
    );
  }
  const { text, controls } = spell(bytes, false);
  // ^X is for strings that are little else, such as keys. Elsewhere it could be taken for text.
  return controls > 0 && controls <= 10 && text.length - 4 * controls < 4 ? spell(bytes, true).text : text;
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

function caret(control: string): string {
  return `^${String.fromCharCode(control.charCodeAt(0) ^ 0x40)}`;
}

/** Spells a name field as text. Bytes that are control characters or are not UTF-8 are written in octal. */
export function escapeNames(names: string): string {
  const text = asUtf8(names);
  const isPlain = text !== undefined && !/[\x80-\x9f]/.test(text);
  return (isPlain ? text : names)
    .replace(/\\|,(?![ \t]+\w+ [^|]*$)|^[# ]/g, "\\$&")
    .replace(isPlain ? /[\0-\x1f\x7f]/g : /[^ -~]/g, octal);
}

/** A name that source cannot hold is written so that it is refused when read, not taken for something else. */
export function escapeCapabilityName(name: string): string {
  return name.replace(/(?<=.)\W|^(?:u(?=se$)|#(?!\d)|[^\dA-Za-z@%&*!#])/gs, octal);
}
