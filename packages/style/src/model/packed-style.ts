// A style as four 32-bit words, for cells. All zeros is the plain style.
//
//   word 0   bits 16 to 31: the A_* attributes    bits 0 to 15: a colour pair
//   word 1   the foreground
//   word 2   the background
//   word 3   bits 0 to 26: the underline's colour    27 to 29: its shape    30: strikethrough    31: overline
//
// A colour is a field of color.ts. A link is a string, and so is kept beside the words.
import { packColor, unpackColor } from "../color/color.ts";
import { invalid, show, type VidError } from "../errors.ts";
import {
  ALTERNATE_CHARSET,
  BLINK,
  BOLD,
  DIM,
  INVISIBLE,
  ITALIC,
  OVERLINE,
  PROTECT,
  REVERSE,
  STANDOUT,
  STRIKETHROUGH,
  UNDERLINE,
  UNDERLINE_SHAPE,
} from "./attributes.ts";
import { checkLink } from "./link.ts";
import { type Style, UNDERLINES } from "./style.ts";

export const WORDS = 4;
export const ATTRIBUTES: number = ~0xffff;
const PAIR = 0xffff;
export const COLOR = 0x7ffffff;
/** The place of the five bits above a colour. */
export const ABOVE_COLOR = 27;

/** The layout of a packed style, and the ways into and out of it. */
export const PackedStyle: {
  /** How many words of an `Int32Array` a style takes. */
  readonly WORDS: 4;
  /** In word 0: the `A_*` attributes. */
  readonly ATTRIBUTES: number;
  /** In word 0: a colour pair, which is the caller's to set and to look up. */
  readonly PAIR: number;
  /** In word 3: the underline's colour. Like words 1 and 2, it is 0 if none was given. */
  readonly COLOR: number;
  /** In word 3: the underline's shape. 0 is single. */
  readonly SHAPE: number;
  /** In word 3: strikethrough and overline. */
  readonly LINES: number;
  /** Writes all of a style but its link at `words[at]`, or throws and writes nothing. */
  readonly pack: (style: Style, words: Int32Array, at: number) => void;
  /** The style at `words[at]`, with just the properties that are on. */
  readonly unpack: (words: Int32Array, at: number) => Style;
} = /* @__PURE__ */ Object.freeze({
  WORDS,
  ATTRIBUTES,
  PAIR,
  COLOR,
  SHAPE: UNDERLINE_SHAPE << ABOVE_COLOR,
  LINES: (STRIKETHROUGH | OVERLINE) << ABOVE_COLOR,
  pack,
  unpack,
});

export function pack(style: Style, words: Int32Array, at: number): void {
  if (typeof style !== "object" || style === null || Array.isArray(style)) throw invalidStyle(style);
  const { underline, underlineColor, link } = style;
  const foreground = packColor(style.foreground, "foreground");
  const background = packColor(style.background, "background");
  const lines =
    (underline ? shapeOf(underline) : 0) |
    (style.strikethrough ? STRIKETHROUGH : 0) |
    (style.overline ? OVERLINE : 0);
  const lineColor = underlineColor === undefined ? 0 : packColor(underlineColor, "underlineColor");
  if (link) checkLink(link);
  words[at] =
    (style.bold ? BOLD : 0) |
    (style.dim ? DIM : 0) |
    (style.italic ? ITALIC : 0) |
    (underline ? UNDERLINE : 0) |
    (style.blink ? BLINK : 0) |
    (style.reverse ? REVERSE : 0) |
    (style.standout ? STANDOUT : 0) |
    (style.invisible ? INVISIBLE : 0) |
    (style.protect ? PROTECT : 0) |
    (style.alternateCharset ? ALTERNATE_CHARSET : 0);
  words[at + 1] = foreground;
  words[at + 2] = background;
  words[at + 3] = (lines << ABOVE_COLOR) | lineColor;
}

function invalidStyle(style: unknown): VidError {
  return invalid(`A style must be an object such as { bold: true }, not ${show(style)}.`);
}

function shapeOf(underline: NonNullable<Style["underline"]>): number {
  if (typeof underline === "boolean" || underline === "single") return 0;
  const index = UNDERLINES.indexOf(underline);
  if (index > 0) return index + 1;
  throw invalid(`underline must be true, false or one of ${UNDERLINES.join(", ")}, not ${show(underline)}.`);
}

export function unpack(words: Int32Array, at: number): Style {
  const attributes = words[at] as number;
  const foreground = words[at + 1] as number;
  const background = words[at + 2] as number;
  const underlineColor = (words[at + 3] as number) & COLOR;
  const lines = (words[at + 3] as number) >>> ABOVE_COLOR;
  const style: { -readonly [Property in keyof Style]: Style[Property] } = {};
  if (attributes & BOLD) style.bold = true;
  if (attributes & DIM) style.dim = true;
  if (attributes & ITALIC) style.italic = true;
  if (attributes & UNDERLINE) style.underline = UNDERLINES[(lines & UNDERLINE_SHAPE) - 1] ?? true;
  if (attributes & BLINK) style.blink = true;
  if (attributes & REVERSE) style.reverse = true;
  if (attributes & STANDOUT) style.standout = true;
  if (attributes & INVISIBLE) style.invisible = true;
  if (lines & STRIKETHROUGH) style.strikethrough = true;
  if (lines & OVERLINE) style.overline = true;
  if (attributes & PROTECT) style.protect = true;
  if (attributes & ALTERNATE_CHARSET) style.alternateCharset = true;
  if (foreground !== 0) style.foreground = unpackColor(foreground);
  if (background !== 0) style.background = unpackColor(background);
  if (underlineColor !== 0) style.underlineColor = unpackColor(underlineColor);
  return style;
}
