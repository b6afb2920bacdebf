// Which character is sent for each that a window holds.
import { has8BitControls, localeOf, type Terminal } from "@tinfo/terminfo-db";
import { graphemeAfter, textWidth } from "@tinfo/text";
import { A_ALTCHARSET } from "@tinfo/vid";
import { letterToAscii, letterToUnicode, unicodeToLetter } from "../cells/acs.ts";
import { ATTRIBUTES, CODE, HALF, QUESTION_MARK, RARE, SPACE, WORDS } from "../cells/cell.ts";
import type { Line } from "../cells/line.ts";

/** Flags a byte that is to be sent in the alternate character set. */
export const ALTERNATE = 0x40000000;

const BACKTICK = 0x60;
export const TILDE = 0x7e;

/** Below this lie the 8-bit controls, which no text may become, whatever the locale claims. */
const FIRST_UPPER_BYTE = 0xa0;
/** A cell is sent as one byte. That leaves no room for marks, without which Thai would be other words. */
const UNSENDABLE = /[\ufffd\p{Co}\p{M}\p{Script=Thai}]/u;

/** The byte of each character beyond ASCII. */
function upperHalfOf(encoding: string | undefined): Map<number, number> {
  const bytes = new Map<number, number>();
  if (encoding === undefined || encoding === "utf-8") return bytes;
  const decoder = new TextDecoder(encoding);
  for (let byte = FIRST_UPPER_BYTE; byte <= 0xff; byte++) {
    const character = decoder.decode(Uint8Array.of(byte));
    if (!UNSENDABLE.test(character)) bytes.set(character.charCodeAt(0), byte);
  }
  return bytes;
}

export class Charset {
  readonly isUtf8: boolean;
  readonly #upperHalf: ReadonlyMap<number, number>;
  readonly #lacksTilde: boolean;
  /** What to send for each line-drawing letter. */
  readonly #lines = new Int32Array(0x80);

  constructor(terminal: Terminal, locale: string | undefined, hasAlternateSet: boolean) {
    const { entry, env } = terminal;
    const { encoding } = localeOf(terminal, locale);
    this.isUtf8 = encoding === "utf-8" && !has8BitControls(entry);
    this.#upperHalf = upperHalfOf(encoding);
    this.#lacksTilde = entry.flag("hz");
    const ignoresAlternateSet = Number(env.NCURSES_NO_UTF8_ACS ?? entry.number("U8") ?? 0) !== 0;
    const pairs = this.isUtf8 && ignoresAlternateSet ? "" : (entry.string("acsc") ?? "");
    for (let letter = 0; letter < 0x80; letter++) {
      this.#lines[letter] = (this.isUtf8 ? letterToUnicode(letter) : letterToAscii(letter)) ?? letter;
    }
    for (let place = 0; place + 1 < pairs.length; place += 2) {
      const byte = pairs.charCodeAt(place + 1);
      // The PC's set has pictures in the upper half and among the controls, and neither survives UTF-8.
      const isSafe = this.isUtf8
        ? byte > 0x20 && byte < 0x7f
        : !"\b\t\n\r\x1b".includes(pairs.charAt(place + 1));
      // With no set to shift to, only the upper half can hold anything but letters.
      const isLine = hasAlternateSet || (byte >= 0x80 && !entry.string("smacs"));
      if (isSafe && isLine) this.#lines[pairs.charCodeAt(place)] = byte | ALTERNATE;
    }
  }

  /** For where ambiguous characters are wide. Lines are then so too, even those of xterm's alternate set. */
  useAsciiLines(): void {
    for (let letter = 0; letter < 0x80; letter++) this.#lines[letter] = letterToAscii(letter) ?? letter;
  }

  /** What to send for a cell: a character, flagged RARE only if it is a cluster, or a byte flagged ALTERNATE. */
  translate(line: Line, x: number): number {
    let sent = line.character(x);
    if (sent & RARE && line.rare(x)?.cluster === undefined) sent &= ~RARE;
    if (sent >= 0x80) {
      if (!this.isUtf8) sent = this.#toByte(sent, line.rare(x)?.cluster);
    } else if ((line.words[x * WORDS + ATTRIBUTES] as number) & A_ALTCHARSET && sent !== SPACE) {
      sent = this.#lines[sent] as number;
    }
    // As in ncurses: the Hazeltine takes a tilde for the start of a command.
    return sent === TILDE && this.#lacksTilde ? BACKTICK : sent;
  }

  /** A text with no controls as a byte string, outside UTF-8 and without the alternate set. */
  toBytes(text: string): string {
    let bytes = "";
    for (let start = 0; start < text.length; ) {
      const grapheme = text.slice(start, graphemeAfter(text, start));
      const width = textWidth(grapheme);
      bytes += width === 1 ? String.fromCharCode(this.#toByte(0, grapheme) & 0xff) : "?".repeat(width);
      start += grapheme.length;
    }
    return this.#lacksTilde ? bytes.replaceAll("~", "`") : bytes;
  }

  /** Each half of a wide character becomes a question mark, so that the columns stay in place. */
  #toByte(character: number, cluster: string | undefined): number {
    if (character & HALF) return QUESTION_MARK;
    const code = cluster?.normalize().charCodeAt(0) ?? character & CODE;
    const byte = code <= TILDE ? code : this.#upperHalf.get(code);
    if (byte !== undefined) return byte;
    const letter = unicodeToLetter(code);
    return letter === undefined ? QUESTION_MARK : (this.#lines[letter] as number);
  }
}
