import type { Terminal } from "@tinfo/terminfo-db";
import { type Output, resolvePadding, Writer } from "@tinfo/tputs";
import {
  A_ALTCHARSET,
  A_ATTRIBUTES,
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_INVIS,
  type Pen,
  unsafeWhileMoving,
} from "@tinfo/vid";
import { BACKGROUND, CHARACTER, CODE, FOREGROUND, RARE, textOf, WORDS, widthOf } from "../cells/cell.ts";
import type { Line } from "../cells/line.ts";
import { sameStyle, toWords, unpackStyle } from "../cells/style.ts";
import type { Charset } from "./charset.ts";
import { sentText } from "./sent-text.ts";
import { inOrdinarySet, type TerminalStyle, type TerminalStyles } from "./styles.ts";

/** A line or column of the cursor that is not known. */
export const NOWHERE = -1;

/** What `Pen.encode` asks for, and enough for any cluster. */
const ROOM = 256;
/** No capability ends just one of these, so ncurses and Vim reset. Emacs takes SGR 22 for a reset anyway. */
const ENDED_BY_RESET = A_BOLD | A_DIM | A_BLINK | A_INVIS;

/** Finds the cursor's routes, as vid's `CursorPlanner` does. */
export interface Planner {
  move(fromY: number, fromX: number, y: number, x: number): string;
  /** Infinity if there is no route. */
  cost(fromY: number, fromX: number, y: number, x: number): number;
}

export interface EncoderParts {
  readonly pen: Pen;
  readonly planner: Planner;
  readonly styles: TerminalStyles;
  readonly charset: Charset;
  readonly isRelative: boolean;
}

/** A capability whose delays are made by waiting, and its place among the bytes. */
type Wait = [at: number, capability: string, affectedLines: number];

/** The bytes of a frame, and the cursor and the style that they leave the terminal with. */
export class Encoder {
  y = NOWHERE;
  /** After the last column is written, this is the number of columns. */
  x = NOWHERE;
  style: TerminalStyle;
  readonly #terminal: Terminal;
  readonly #writer: Writer;
  readonly #pen: Pen;
  readonly #planner: Planner;
  readonly #styles: TerminalStyles;
  readonly #charset: Charset;
  readonly #isRelative: boolean;
  readonly #unsafeWhileMoving: number;
  #bytes = new Uint8Array(4 * ROOM);
  #length = 0;
  #waits: Wait[] = [];

  constructor(terminal: Terminal, output: Output, parts: EncoderParts) {
    this.#terminal = terminal;
    this.#writer = new Writer(terminal, output);
    this.#pen = parts.pen;
    this.#planner = parts.planner;
    this.#styles = parts.styles;
    this.#charset = parts.charset;
    this.#isRelative = parts.isRelative;
    this.style = parts.styles.plain;
    this.#unsafeWhileMoving = unsafeWhileMoving(terminal.entry);
  }

  /** Adds a capability, with its padding. One that is absent adds nothing. */
  send(capability: string | undefined, affectedLines: number = 1): void {
    if (!capability) return;
    const start = this.#length;
    if (!this.sendBytes(capability) || !capability.includes("$<")) return;
    this.#length = start;
    const pieces = resolvePadding(this.#terminal, capability, affectedLines);
    if (pieces.length > 1) this.#waits.push([start, capability, affectedLines]);
    else this.sendBytes(pieces[0] as string);
  }

  /** Adds a byte string as it is. Returns whether it has a `$`, with which a delay would start. */
  sendBytes(text: string): boolean {
    const bytes = this.#reserve(text.length);
    let end = this.#length;
    let hasDollar = false;
    for (let index = 0; index < text.length; index++) {
      const byte = text.charCodeAt(index);
      if (byte === 0x24) hasDollar = true;
      bytes[end++] = byte;
    }
    this.#length = end;
    return hasDollar;
  }

  /** Writes a cell's character in the present style. */
  putCell(line: Line, x: number): void {
    const character = this.#charset.translate(line, x);
    if (character & RARE) {
      this.#reserve(ROOM);
      for (const part of sentText(textOf(line.cell(x)))) this.#encode(part.codePointAt(0) as number);
      this.x += widthOf(character);
    } else {
      this.put(character);
    }
  }

  /** Writes what `Charset` has translated, unless it is a cluster. */
  put(character: number): void {
    const bytes = this.#reserve(ROOM);
    if (this.#charset.isUtf8) this.#encode(character & CODE);
    else bytes[this.#length++] = character;
    this.x += widthOf(character);
  }

  /** Writes the cells from the cursor to before `to`, which hold ASCII that needs no translating. */
  putAscii({ words }: Line, to: number): void {
    const bytes = this.#reserve(to - this.x);
    let end = this.#length;
    for (let x = this.x; x < to; x++) bytes[end++] = words[x * WORDS + CHARACTER] as number;
    this.#length = end;
    this.x = to;
  }

  /**
   * Writes the cells from the cursor to before `to`, which are like the last one written but for their colours. Both of
   * those are given and need no fitting, so they go straight to the Pen. It stops where that cannot encode them.
   */
  putPixels(line: Line, to: number): void {
    const { words } = line;
    const style = toWords(line.style(this.x));
    const code = line.character(this.x);
    let { x } = this;
    for (; x < to; x++) {
      style[1] = words[x * WORDS + FOREGROUND] as number;
      style[2] = words[x * WORDS + BACKGROUND] as number;
      const end = this.#pen.encode(style, 0, this.#reserve(2 * ROOM), this.#length);
      if (end < 0) break;
      this.#length = end;
      this.#encode(code);
    }
    this.x = x;
    this.style = this.#styles.at(line, x - 1);
  }

  setStyle(style: TerminalStyle): void {
    if (sameStyle(style, this.style)) return;
    if (this.style.attributes & ~style.attributes & ENDED_BY_RESET) this.#changeStyle(this.#styles.plain);
    this.#changeStyle(style);
  }

  #changeStyle(style: TerminalStyle): void {
    this.style = style;
    const end = this.#pen.encode(toWords(style), 0, this.#reserve(ROOM), this.#length, style.link);
    if (end >= 0) this.#length = end;
    else this.send(this.#pen.to(unpackStyle(style)));
  }

  /** Makes erasures come out in a style. As in ncurses, no attribute is on for them, though a foreground may stay. */
  setBlankStyle(blank: TerminalStyle): void {
    if (this.style.attributes !== 0 || !this.#styles.showsBlank(this.style, blank)) this.setStyle(blank);
  }

  /** Makes the terminal plain, whatever was sent to it before. */
  resetStyle(): void {
    // With xmc, each change of attribute takes up a cell, even one that only resets.
    const hasCookies = (this.#terminal.entry.number("xmc") ?? 0) > 0;
    this.style = this.#styles.plain;
    this.send(hasCookies ? this.#pen.to({}) : this.#pen.reset());
  }

  /** Leaves the alternate character set, as ncurses does, and the whole style if the cursor cannot safely move in it. */
  prepareToMove(): void {
    if (this.#unsafeWhileMoving === A_ATTRIBUTES) this.setStyle(this.#styles.plain);
    else if (this.style.attributes & A_ALTCHARSET) this.setStyle(inOrdinarySet(this.style));
  }

  moveTo(y: number, x: number): void {
    if (y === this.y && x === this.x) return;
    this.prepareToMove();
    this.send(this.#planner.move(this.#lineAt(this.y, this.x), this.x, y, x));
    this.y = y;
    this.x = x;
  }

  /** What a move between two places costs: Infinity if there is no route. */
  distance(fromY: number, fromX: number, y: number, x: number): number {
    return this.#planner.cost(this.#lineAt(fromY, fromX), fromX, y, x);
  }

  /** After the last column, terminals differ on whether the cursor has wrapped. So it is addressed, as by ncurses and Vim. */
  #lineAt(y: number, x: number): number {
    return this.#isRelative || x < this.#terminal.columns ? y : NOWHERE;
  }

  /** Relative rows have no address to find their line by again, so there only the column is given up. */
  loseCursor(): void {
    if (!this.#isRelative) this.y = NOWHERE;
    this.x = NOWHERE;
  }

  /** Runs `draw`, and sends `opening` and `closing` round its bytes if there are any. */
  bracket(opening: string, closing: string, draw: () => void): void {
    const length = this.#length;
    const waits = this.#waits.length;
    this.send(opening);
    const opened = this.#length + this.#waits.length;
    draw();
    if (this.#length + this.#waits.length > opened) {
      this.send(closing);
    } else {
      this.#length = length;
      this.#waits.splice(waits);
    }
  }

  /** Hands everything to the output, in one write. */
  flush(): void {
    let start = 0;
    for (const [at, capability, affectedLines] of this.#waits.splice(0)) {
      this.#writer.bytes(this.#bytes.subarray(start, at)).capability(capability, affectedLines);
      start = at;
    }
    if (start < this.#length) this.#writer.bytes(this.#bytes.subarray(start, this.#length));
    this.#length = 0;
    this.#writer.flush();
  }

  #reserve(count: number): Uint8Array {
    if (this.#length + count > this.#bytes.length) {
      const bytes = new Uint8Array(2 * (this.#length + count));
      bytes.set(this.#bytes);
      this.#bytes = bytes;
    }
    return this.#bytes;
  }

  /** As UTF-8, for which there must be room. */
  #encode(code: number): void {
    const bytes = this.#bytes;
    let end = this.#length;
    if (code >= 0x10000) {
      bytes[end++] = 0xf0 | (code >> 18);
      bytes[end++] = 0x80 | ((code >> 12) & 0x3f);
    } else if (code >= 0x800) {
      bytes[end++] = 0xe0 | (code >> 12);
    }
    if (code >= 0x80) bytes[end++] = code < 0x800 ? 0xc0 | (code >> 6) : 0x80 | ((code >> 6) & 0x3f);
    bytes[end++] = code < 0x80 ? code : 0x80 | (code & 0x3f);
    this.#length = end;
  }
}
