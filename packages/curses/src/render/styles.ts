import type { Entry } from "@tinfo/terminfo-db";
import { A_ALTCHARSET, type ColorPairs, PackedStyle, type Pen } from "@tinfo/vid";
import type { CellBuffer } from "../cells/buffer.ts";
import {
  ATTRIBUTES,
  BACKGROUND,
  BLANK,
  CHARACTER,
  FOREGROUND,
  type PackedCell,
  RARE,
  type Rare,
  restyled,
  SPACE,
  WORDS,
} from "../cells/cell.ts";
import type { Line } from "../cells/line.ts";
import { packStyle, type StyleWords, sameStyle, styleOf, toWords } from "../cells/style.ts";
import { ALTERNATE, type Charset } from "./charset.ts";

/** A style as this terminal shows it: its pair looked up, and its colours and attributes cut to fit. */
export class TerminalStyle implements StyleWords {
  readonly attributes: number;
  readonly foreground: number;
  readonly background: number;
  readonly decoration: number;
  readonly link: string | undefined;
  /** For the style of a space: whether the terminal's erasures make such spaces. */
  isErasable = false;
  /** The simplest style that shows a space just as this one does, once that has been asked for. */
  blank: TerminalStyle | undefined = undefined;

  constructor(words: Int32Array, link: string | undefined) {
    this.attributes = words[0] as number;
    this.foreground = words[1] as number;
    this.background = words[2] as number;
    this.decoration = words[3] as number;
    this.link = link;
  }
}

/** The same style, but for the alternate character set. */
export function inOrdinarySet(style: TerminalStyle): TerminalStyle {
  const words = toWords(style);
  words[0] = style.attributes & ~A_ALTCHARSET;
  return new TerminalStyle(words, style.link);
}

/** Recent styles are kept in 64 slots, each in the one that its hash picks. */
const SLOT_BITS = 6;
/** In a slot's key, above the foreground. */
const IS_PICTURE = 1 << 30;
/** In a packed colour, above its red, green and blue. Without it, the lowest byte is a palette number. */
const IS_RGB = 1 << 24;
const FIRST_BLOCK_ELEMENT = 0x2580;
const BLOCK_ELEMENTS = 0x20;
const { PAIR } = PackedStyle;

/** Whether the terminal can shift to its set of line-drawing characters. With xmc, that would take up a cell. */
export function hasAlternateSet(entry: Entry, pen: Pen): boolean {
  return (entry.number("xmc") ?? 0) <= 0 && pen.prepare({ alternateCharset: true }).alternateCharset === true;
}

/** A cell's rare part, unless that is just its cluster. */
function styleIn(rare: Rare | undefined): Rare | undefined {
  return rare?.decoration === 0 && rare.link === undefined ? undefined : rare;
}

/** Works out the style in which the terminal shows a cell. */
export class TerminalStyles {
  /** No attributes, and the terminal's own colours. */
  readonly plain: TerminalStyle;
  readonly #pen: Pen;
  readonly #pairs: ColorPairs;
  readonly #charset: Charset;
  readonly #hasAlternateSet: boolean;
  /** The colours of the pairs that have been shown, as they were at `#pairsVersion`. */
  readonly #pairColors = new Map<number, StyleWords>();
  #pairsVersion = -1;
  #baseColors: StyleWords;
  readonly #keys = new Int32Array(3 << SLOT_BITS);
  readonly #rareKeys = new Array<Rare | undefined>(1 << SLOT_BITS).fill(undefined);
  readonly #recent = new Array<TerminalStyle | undefined>(1 << SLOT_BITS).fill(undefined);
  readonly #defaultColor = packStyle({ foreground: "default" }).foreground;
  readonly #words = new Int32Array(4);
  readonly #hasDirectColor: boolean;
  #hasLinks: boolean | undefined;

  constructor(pen: Pen, pairs: ColorPairs, charset: Charset, hasAlternateSet: boolean) {
    this.#pen = pen;
    this.#pairs = pairs;
    this.#charset = charset;
    this.#hasAlternateSet = hasAlternateSet;
    this.#hasDirectColor = pen.colors > 256;
    this.#baseColors = this.#colorsOf(0);
    this.plain = this.blankOf(new TerminalStyle(this.#words, undefined));
  }

  /** The cell that an erasure in the plain style leaves, whatever the colours of pair 0. */
  get erased(): PackedCell {
    const { foreground, background } = this.#baseColors;
    if ((foreground | background) === 0) return BLANK;
    return restyled(BLANK, styleOf(0, this.#defaultColor, this.#defaultColor, 0, undefined));
  }

  /** That of a space is its `blank`. The alternate character set is on if the character is sent in it. */
  at(line: Line, x: number): TerminalStyle {
    const { words } = line;
    const character = words[x * WORDS + CHARACTER] as number;
    let attributes = words[x * WORDS + ATTRIBUTES] as number;
    if (attributes & A_ALTCHARSET || (character >= 0x80 && !this.#charset.isUtf8)) {
      const isAlternate = this.#hasAlternateSet && this.#charset.translate(line, x) & ALTERNATE;
      attributes = isAlternate ? attributes | A_ALTCHARSET : attributes & ~A_ALTCHARSET;
    }
    const isPicture = ((character & ~RARE) - FIRST_BLOCK_ELEMENT) >>> 0 < BLOCK_ELEMENTS;
    const foreground = words[x * WORDS + FOREGROUND] as number;
    const background = words[x * WORDS + BACKGROUND] as number;
    const rare = character & RARE ? styleIn(line.rare(x)) : undefined;
    const key = isPicture ? foreground | IS_PICTURE : foreground;
    const mixed =
      Math.imul(attributes + (attributes >>> 13) + key, 0x9e3779b1) + Math.imul(background, 0x85ebca6b);
    const slot = mixed >>> (32 - SLOT_BITS);
    const keys = this.#keys;
    let style = this.#recent[slot];
    if (
      style === undefined ||
      keys[3 * slot] !== attributes ||
      keys[3 * slot + 1] !== key ||
      keys[3 * slot + 2] !== background ||
      this.#rareKeys[slot] !== rare
    ) {
      style = this.#resolve(attributes, foreground, background, rare, isPicture);
      this.#rareKeys[slot] = rare;
      keys[3 * slot] = attributes;
      keys[3 * slot + 1] = key;
      keys[3 * slot + 2] = background;
      this.#recent[slot] = style;
    }
    return character === SPACE ? this.blankOf(style) : style;
  }

  /** A quick way to tell two cells apart: in direct colour, foregrounds that were given and differ are shown so. */
  isOtherColor(one: Line, other: Line, x: number): boolean {
    const mine = one.words[x * WORDS + FOREGROUND] as number;
    const theirs = other.words[x * WORDS + FOREGROUND] as number;
    // The other bits remember how the colour was spelt, such as in capitals or by name.
    const value = mine & theirs & IS_RGB ? IS_RGB - 1 : 0xff;
    return this.#hasDirectColor && ((mine ^ theirs) & value) !== 0 && mine !== 0 && theirs !== 0;
  }

  blankOf(style: TerminalStyle): TerminalStyle {
    if (style.blank === undefined) {
      const words = toWords(style);
      const isErasable = this.#pen.degradeBlank(words, 0);
      const blank = new TerminalStyle(words, style.link);
      blank.isErasable = isErasable && style.link === undefined;
      blank.blank = blank;
      style.blank = blank;
    }
    return style.blank;
  }

  /** Whether a space that is written in `style` comes out as one in `blank`. */
  showsBlank(style: TerminalStyle, blank: TerminalStyle): boolean {
    return sameStyle(this.blankOf(style), blank);
  }

  /** Takes up changes of pairs, and says if there were any. Cells of `shown` are given the colours that they keep. */
  followPairs(shown: CellBuffer): boolean {
    if (this.#pairsVersion === this.#pairs.version) return false;
    this.#pairsVersion = this.#pairs.version;
    const outdated = new Map<number, StyleWords>();
    for (const [pair, colors] of this.#pairColors) {
      if (!sameStyle(colors, this.#lookUp(pair))) outdated.set(pair, colors);
    }
    if (outdated.size === 0) return false;
    for (const pair of outdated.keys()) this.#pairColors.set(pair, this.#lookUp(pair));
    this.#baseColors = this.#colorsOf(0);
    this.#recent.fill(undefined);
    for (let y = 0; y < shown.lines; y++) this.#fixColors(shown.line(y), outdated);
    return true;
  }

  #fixColors(line: Line, outdated: Map<number, StyleWords>): void {
    const { words } = line;
    for (let at = 0; at < words.length; at += WORDS) {
      const colors = outdated.get((words[at + ATTRIBUTES] as number) & PAIR);
      if (colors === undefined) continue;
      words[at + FOREGROUND] ||= colors.foreground || this.#defaultColor;
      words[at + BACKGROUND] ||= colors.background || this.#defaultColor;
    }
    line.finishWriting(0, line.end, undefined);
  }

  #resolve(
    attributes: number,
    foreground: number,
    background: number,
    rare: Rare | undefined,
    isPicture: boolean,
  ): TerminalStyle {
    const colors = attributes & PAIR ? this.#colorsOf(attributes & PAIR) : this.#baseColors;
    const words = this.#words;
    words[0] = attributes;
    words[1] = foreground || colors.foreground;
    words[2] = background || colors.background;
    words[3] = rare?.decoration ?? 0;
    this.#pen.degrade(words, 0, isPicture);
    // Where ncv forbids the alternate set together with colour, the lines matter more.
    if (attributes & ~words[0] & A_ALTCHARSET) {
      words.set([attributes, 0, 0, rare?.decoration ?? 0]);
      this.#pen.degrade(words, 0);
    }
    return new TerminalStyle(
      words,
      rare?.link !== undefined && this.#showsLinks(rare.link) ? rare.link : undefined,
    );
  }

  #showsLinks(link: string): boolean {
    this.#hasLinks ??= this.#pen.prepare({ link }).link !== undefined;
    return this.#hasLinks;
  }

  #colorsOf(pair: number): StyleWords {
    let colors = this.#pairColors.get(pair);
    if (colors === undefined) {
      colors = this.#lookUp(pair);
      this.#pairColors.set(pair, colors);
    }
    return colors;
  }

  #lookUp(pair: number): StyleWords {
    return packStyle(this.#pairs.style(0, pair));
  }
}
