// Which character is sent for each that a window holds.
import type { Environment, Terminal } from "@tinfo/terminfo-db";
import { A_ALTCHARSET } from "@tinfo/vid";
import { letterToAscii, letterToUnicode, unicodeToLetter } from "../cells/acs.ts";
import { ATTRIBUTES, CODE, HALF, RARE, SPACE, WORDS } from "../cells/cell.ts";
import type { Line } from "../cells/line.ts";

/** Flags a byte that is to be sent in the alternate character set. */
export const ALTERNATE = 0x40000000;

const QUESTION_MARK = 0x3f;
const BACKTICK = 0x60;
export const TILDE = 0x7e;

/** The locale that an environment asks for. With none, as in a browser or on Windows, it is taken to be UTF-8. */
export function localeOf(env: Environment): string {
  return env.LC_ALL || env.LC_CTYPE || env.LANG || "C.UTF-8";
}

export class Charset {
  readonly isUtf8: boolean;
  readonly #highestByte: number;
  readonly #lacksTilde: boolean;
  /** What to send for each line-drawing letter. */
  readonly #lines = new Int32Array(0x80);

  constructor(terminal: Terminal, locale: string, hasAlternateSet: boolean) {
    const { entry, env } = terminal;
    // A terminal that takes 8-bit controls would find them inside UTF-8's characters.
    this.isUtf8 = /utf-?8/i.test(locale) && !entry.string("cup")?.startsWith("\x9b");
    this.#highestByte = /8859-?1(?!\d)/.test(locale) ? 0xff : TILDE;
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

  /** Each half of a wide character becomes a question mark, so that the columns stay in place. */
  #toByte(character: number, cluster: string | undefined): number {
    if (character & HALF) return QUESTION_MARK;
    const code = cluster?.normalize().charCodeAt(0) ?? character & CODE;
    if (code <= this.#highestByte) return code;
    const letter = unicodeToLetter(code);
    return letter === undefined ? QUESTION_MARK : (this.#lines[letter] as number);
  }
}
