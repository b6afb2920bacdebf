import type { Entry } from "@tinfo/terminfo-db";
import { type ColorCount, DEFAULT, RGB } from "../color/color.ts";
import { type DirectColor, directColorOf, fromDirect, toDirect } from "../color/direct-color.ts";
import {
  brightness,
  isNearlyBlack,
  lighten,
  nearestBasic,
  nearestIn,
  PALETTE_88,
  PALETTE_256,
  toRgb,
} from "../color/palette.ts";
import {
  ALTERNATE_CHARSET,
  BLINK,
  BOLD,
  DIM,
  INVISIBLE,
  ITALIC,
  PROTECT,
  REVERSE,
  STANDOUT,
  UNDERLINE,
  UNDERLINE_SHAPE,
} from "../model/attributes.ts";
import type { Rendition } from "../model/rendition.ts";

/** What a renderer can send to the terminal. What is left out, it cannot. */
export interface StyleSupport {
  /** The bits of a `Rendition`'s attributes. */
  readonly attributes?: number;
  /** The most colours to use. The entry may have fewer. */
  readonly maxColors?: number;
  readonly hasRgb?: boolean;
  readonly hasUnderlineColor?: boolean;
}

const BLACK = 0;
const WHITE = 7;
/** The attributes in the order of ncv's bits: terminfo(5). */
const NCV_ORDER = [STANDOUT, UNDERLINE, REVERSE, BLINK, DIM, BOLD, INVISIBLE, PROTECT, ALTERNATE_CHARSET];
const NCV_ITALIC = 0x8000;

/** Changes styles to the nearest that a terminal shows. */
export class StyleFitter {
  readonly colors: ColorCount = 0;
  /** Whether the entry's setaf takes red, green and blue, and not a palette number. */
  readonly isDirect: boolean;
  readonly #attributes: number;
  /** The attributes that the entry forbids beside colour. */
  readonly #colorless: number;
  readonly #palette: ColorCount;
  /** How many colours of xterm's 256 the entry names by the same numbers. */
  readonly #shared: number;
  readonly #direct: DirectColor | undefined;
  /** Whether it has RGB, with all eight bits of each channel. */
  readonly #showsAllRgb: boolean;
  /** An underline's colour has capabilities of its own, which always take RGB. */
  readonly #underlineColors: number;

  constructor(entry: Entry, { attributes = 0, maxColors = 0, hasRgb, hasUnderlineColor }: StyleSupport = {}) {
    const colors = entry.number("colors") ?? 0;
    const ncv = entry.number("ncv") ?? 0;
    const direct = directColorOf(entry);
    // Terminals with 52 or 64 colours number them in ways of their own.
    const palette = colors >= 256 ? 256 : colors === 88 || colors === 16 ? colors : 8;
    const offered: ColorCount[] = hasRgb ? [RGB, 256, 16, 8] : [palette, 16, 8];
    if (colors >= 8) this.colors = offered.find((count) => count <= maxColors) ?? 0;
    this.isDirect = direct !== undefined;
    // With xmc, an attribute is a mark on the screen that takes up cells and spreads to whatever follows it.
    this.#attributes = attributes & (entry.number("xmc") === undefined ? -1 : ALTERNATE_CHARSET);
    this.#colorless = NCV_ORDER.reduce(
      (all, attribute, bit) => (ncv & (1 << bit) ? all | attribute : all),
      ncv & NCV_ITALIC ? ITALIC : 0,
    );
    this.#palette = palette;
    this.#shared = direct?.reserved ?? (palette === 88 ? 16 : palette);
    this.#direct = direct;
    this.#showsAllRgb = this.colors === RGB && (direct?.widths.every((width) => width >= 8) ?? true);
    this.#underlineColors = hasUnderlineColor && this.colors > 0 ? maxColors : 0;
  }

  /** Changes a rendition in place. Text stays legible; the two colours of a picture's block are better left to merge. */
  fit(rendition: Rendition, isPicture: boolean = false): void {
    const asked = rendition.attributes;
    let attributes = asked & this.#attributes;
    this.#fitBoth(rendition, !isPicture);
    const { foreground, background, underlineColor } = rendition;
    if (asked & this.#colorless && (foreground !== DEFAULT || background !== DEFAULT)) {
      if (asked & this.#colorless & REVERSE) {
        rendition.foreground = background === DEFAULT ? BLACK : background;
        rendition.background = foreground === DEFAULT ? WHITE : foreground;
      }
      attributes &= ~this.#colorless;
    }
    const isUnderlined = (attributes & UNDERLINE) !== 0;
    rendition.attributes = isUnderlined ? attributes : attributes & ~UNDERLINE_SHAPE;
    rendition.underlineColor =
      isUnderlined && this.#underlineColors > 0 ? reduce(underlineColor, this.#underlineColors) : DEFAULT;
  }

  /** The nearest colour that the terminal shows. */
  fitColor(color: number): number {
    const { colors } = this;
    if (colors === 0 || color === DEFAULT) return DEFAULT;
    if (colors === 88) return color < 16 ? color : toRgb(nearestIn(PALETTE_88, toRgb(color)), PALETTE_88);
    const reduced = reduce(color, colors);
    // On a direct-colour entry, any other palette number would be read as a shade of blue.
    return reduced < this.#shared ? reduced : toRgb(reduced);
  }

  /** The number that the entry's setaf takes for a fitted colour, on a terminal with direct colour or with no RGB. */
  toTerminalNumber(color: number): number {
    if (color < RGB) return color;
    return this.#direct ? toDirect(this.#direct, color) : nearestIn(PALETTE_88, color);
  }

  /** The colour that a number of the entry's setaf stands for. */
  fromTerminalNumber(number: number): number {
    if (number < 8) return number;
    if (this.#direct) return number < this.#direct.reserved ? number : fromDirect(this.#direct, number);
    return this.#palette === 88 && number >= 16 ? toRgb(number, PALETTE_88) : number & 255;
  }

  /** Fits a rendition's foreground and background. With `isText`, two that differed still do. */
  #fitBoth(rendition: Rendition, isText: boolean): void {
    const { foreground, background } = rendition;
    // The commonest case of all, in pictures and themes, has nothing to change.
    if (this.#showsAllRgb && foreground >= RGB && background >= RGB) return;
    rendition.foreground = this.fitColor(foreground);
    rendition.background = this.fitColor(background);
    if (this.colors === 0 || !isText) return;
    if (foreground === DEFAULT || background === DEFAULT) {
      if (this.colors <= 16) this.#keepFromDefault(rendition, foreground, background);
    } else if (this.#haveMerged(rendition, foreground, background)) {
      if (rendition.attributes & REVERSE) rendition.background = this.#inkOn(foreground, background);
      else rendition.foreground = this.#inkOn(background, foreground);
    }
  }

  /** The default colours are not known, so a colour must not turn into the black or white that they may be. */
  #keepFromDefault(rendition: Rendition, foreground: number, background: number): void {
    if (rendition.foreground === BLACK) {
      if (!isNearlyBlack(foreground)) rendition.foreground = DEFAULT;
    } else if (rendition.background === BLACK) {
      if (!isNearlyBlack(background)) rendition.foreground = this.fitColor(WHITE);
    } else if (rendition.background === WHITE && background !== WHITE) {
      rendition.foreground = this.fitColor(BLACK);
    }
  }

  /** Whether two colours that differed are shown alike. */
  #haveMerged(shown: Rendition, foreground: number, background: number): boolean {
    if (foreground === background || !this.#areAlike(shown.foreground, shown.background)) return false;
    if (toRgb(foreground) !== toRgb(background)) return true;
    // A theme may tell one of the first 16 from its twin.
    return shown.foreground === shown.background && Math.min(foreground, background) < 16;
  }

  #areAlike(one: number, other: number): boolean {
    // No two of the cube and the greys are alike.
    if (one >= 16 && other >= 16 && (one | other) < RGB) return one === other;
    const direct = this.#direct;
    if (direct && one >= RGB && other >= RGB) return toDirect(direct, one) === toDirect(direct, other);
    return toRgb(one) === toRgb(other);
  }

  /** A colour for text that can be told from `paper`, and is as near to `ink` as the palette makes sensible. */
  #inkOn(paper: number, ink: number): number {
    const shown = this.fitColor(paper);
    if (this.colors <= 16) return this.fitColor(brightness(shown) < 128 ? WHITE : BLACK);
    const direction = brightness(ink) < brightness(paper) ? -1 : 1;
    for (const sign of [direction, -direction]) {
      for (let amount = 8; amount <= 256; amount += 8) {
        const candidate = this.fitColor(lighten(ink, sign * amount));
        if (!this.#areAlike(candidate, shown)) return candidate;
      }
    }
    return DEFAULT;
  }
}

function reduce(color: number, count: number): number {
  if (count >= RGB || color < Math.min(count, 16)) return color;
  if (count >= 256) return color < RGB ? color : nearestIn(PALETTE_256, color);
  return color < 16 ? color - 8 : nearestBasic(count >= 16 ? 16 : 8, toRgb(color));
}
