// From the text and the characters that a window's methods take, to cells.
import { ClusterReader } from "@tinfo/text";
import { A_ALTCHARSET, A_CHARTEXT } from "@tinfo/vid";
import { invalid } from "../arguments.ts";
import { asciiFor } from "../cells/acs.ts";
import { CODE, cellOf, HEAD, type PackedCell, restyled } from "../cells/cell.ts";
import { cutAfter } from "../cells/graphemes.ts";
import { over, PLAIN, type StyleWords } from "../cells/style.ts";
import { readAttributes } from "./attributes.ts";

/** One character as a string, or C's `chtype`: a byte with attributes and a pair, such as `ACS_HLINE | A_BOLD`. */
export type Character = string | number;

/** Flags a code point that takes no column, and joins the character before it. No line holds one. */
export const MARK = 0x1000000;

/** For where ambiguous widths do not matter. Each window has a reader of its own. */
export const narrowReader: ClusterReader = /* @__PURE__ */ new ClusterReader();

/** What `reader` has just read: a printable character, a control character, or a MARK. */
export function cellRead(reader: ClusterReader, style: StyleWords): PackedCell {
  const { code, width } = reader;
  if (reader.isControl) return cellOf(code, style);
  const flag = width === 2 ? HEAD : width === 0 ? MARK : 0;
  if (code >= 0) return cellOf(code | flag, style);
  const { text } = reader;
  return cellOf((text.codePointAt(0) as number) | flag, style, text);
}

export function isControl(character: number): boolean {
  return character < 0x20 || (character >= 0x7f && character < 0xa0);
}

/** The two cells that stand for a control character, such as ^[ for ESC. */
export function spellControl({ character, style }: PackedCell): PackedCell[] {
  narrowReader.read(String.fromCharCode(character), 0);
  return Array.from(narrowReader.text, (part) => cellOf(part.charCodeAt(0), style));
}

/** The whole graphemes among the first `count` characters. Marks stay with their character, and an emoji sequence is one. */
export function firstCharacters(text: string, count: number): string {
  if (count < 0 || count >= text.length) return text;
  for (let start = 0, taken = 0; start < text.length; ) {
    const end = cutAfter(text, start);
    for (let index = start; index < end; ) {
      index = narrowReader.read(text, index);
      if (narrowReader.width > 0 && taken++ === count) return text.slice(0, start);
    }
    start = end;
  }
  return text;
}

/** Reads a `Character`, which may be a control character or a mark. */
export function readCharacter(reader: ClusterReader, value: unknown, attributes?: unknown): PackedCell {
  const style = attributes === undefined ? PLAIN : readAttributes(attributes);
  if (typeof value === "string") {
    if (value !== "" && reader.read(value, 0) === value.length) return cellRead(reader, style);
    throw invalid("This argument must be a single character (use addstr for longer text)", value);
  }
  if (!Number.isInteger(value)) throw invalid("A character must be a string or a chtype", value);
  const code = (value as number) & A_CHARTEXT;
  const layered = over(style, readAttributes(value));
  if (code < 0xa0 || layered.attributes & A_ALTCHARSET) return cellOf(code, layered);
  // Some of Latin-1 is of ambiguous width.
  reader.read(String.fromCharCode(code), 0);
  return cellRead(reader, layered);
}

/** Reads a `Character` that is to fill cells, as in a line or a background. 0 and undefined stand for `usual`. */
export function readFiller(
  reader: ClusterReader,
  value: unknown,
  usual: number,
  attributes?: unknown,
): PackedCell {
  let cell = readCharacter(narrowReader, value ?? 0, attributes);
  if (cell.character === 0 && typeof value !== "string") {
    const fallback = readCharacter(narrowReader, usual);
    cell = restyled(fallback, over(cell.style, fallback.style));
  }
  if (isControl(cell.character) || cell.character & (HEAD | MARK)) {
    throw invalid("The character for a line or a background must be printable and one column wide", value);
  }
  // What fills a cell on other terminals must not be an error where ambiguous characters are wide.
  const isWidened = cell.character >= 0xa0 && readCharacter(reader, value, attributes).character & HEAD;
  return isWidened ? cellOf(asciiFor(cell.character & CODE), cell.style) : cell;
}
