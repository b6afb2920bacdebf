// A style as users write it, and packed into four integers.
import { VidError } from "../errors.ts";
import {
  A_ALTCHARSET,
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_PROTECT,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
} from "./attributes.ts";
import { type Color, DEFAULT, packColor, show, unpackColor } from "./color.ts";

/** In the order of Smulx's parameter, which counts from 1. */
const UNDERLINES = ["single", "double", "curly", "dotted", "dashed"] as const;

export type UnderlineStyle = (typeof UNDERLINES)[number];

/** How text looks. What is left out is off, or the terminal's default. */
export interface Style {
  readonly bold?: boolean | undefined;
  readonly dim?: boolean | undefined;
  readonly italic?: boolean | undefined;
  /** `true` is a single line. */
  readonly underline?: boolean | UnderlineStyle | undefined;
  readonly blink?: boolean | undefined;
  readonly reverse?: boolean | undefined;
  /** The terminal's best highlight, which is most often reverse video. */
  readonly standout?: boolean | undefined;
  readonly invisible?: boolean | undefined;
  readonly strikethrough?: boolean | undefined;
  readonly overline?: boolean | undefined;
  readonly protect?: boolean | undefined;
  /** The line-drawing character set. Send the entry's `enacs` once before using it. */
  readonly alternateCharset?: boolean | undefined;
  readonly foreground?: Color | undefined;
  readonly background?: Color | undefined;
  readonly underlineColor?: Color | undefined;
}

// A Look keeps what curses has no bit for in the low byte of the attribute word.
/** Smulx's parameter for any underline but the single one, which is 0 here. */
export const UNDERLINE_SHAPE = 0x07;
export const STRIKETHROUGH = 0x08;
export const OVERLINE = 0x10;

export interface Look {
  readonly attributes: number;
  readonly foreground: number;
  readonly background: number;
  readonly underlineColor: number;
}

export const PLAIN: Look = {
  attributes: 0,
  foreground: DEFAULT,
  background: DEFAULT,
  underlineColor: DEFAULT,
};

export function sameLook(one: Look, other: Look): boolean {
  return (
    one.attributes === other.attributes &&
    one.foreground === other.foreground &&
    one.background === other.background &&
    one.underlineColor === other.underlineColor
  );
}

export function packStyle(style: Style): Look {
  if (typeof style !== "object" || style === null || Array.isArray(style)) {
    throw new VidError(
      "INVALID_ARGUMENT",
      `A style is an object such as { bold: true }, not ${show(style)}.`,
    );
  }
  return {
    attributes:
      (style.bold ? A_BOLD : 0) |
      (style.dim ? A_DIM : 0) |
      (style.italic ? A_ITALIC : 0) |
      packUnderline(style.underline) |
      (style.blink ? A_BLINK : 0) |
      (style.reverse ? A_REVERSE : 0) |
      (style.standout ? A_STANDOUT : 0) |
      (style.invisible ? A_INVIS : 0) |
      (style.strikethrough ? STRIKETHROUGH : 0) |
      (style.overline ? OVERLINE : 0) |
      (style.protect ? A_PROTECT : 0) |
      (style.alternateCharset ? A_ALTCHARSET : 0),
    foreground: packColor(style.foreground, "foreground"),
    background: packColor(style.background, "background"),
    underlineColor: packColor(style.underlineColor, "underlineColor"),
  };
}

function packUnderline(underline: Style["underline"]): number {
  if (!underline) return 0;
  if (underline === true || underline === "single") return A_UNDERLINE;
  const index = UNDERLINES.indexOf(underline);
  if (index > 0) return A_UNDERLINE | (index + 1);
  const message = `underline must be true, false or one of ${UNDERLINES.join(", ")}, not ${show(underline)}.`;
  throw new VidError("INVALID_ARGUMENT", message);
}

/** The style with just the properties that are on, so that it can be spread over another. */
export function unpackStyle(look: Look): Style {
  const { attributes } = look;
  const style: { -readonly [Property in keyof Style]: Style[Property] } = {};
  if (attributes & A_BOLD) style.bold = true;
  if (attributes & A_DIM) style.dim = true;
  if (attributes & A_ITALIC) style.italic = true;
  if (attributes & A_UNDERLINE) style.underline = UNDERLINES[(attributes & UNDERLINE_SHAPE) - 1] ?? true;
  if (attributes & A_BLINK) style.blink = true;
  if (attributes & A_REVERSE) style.reverse = true;
  if (attributes & A_STANDOUT) style.standout = true;
  if (attributes & A_INVIS) style.invisible = true;
  if (attributes & STRIKETHROUGH) style.strikethrough = true;
  if (attributes & OVERLINE) style.overline = true;
  if (attributes & A_PROTECT) style.protect = true;
  if (attributes & A_ALTCHARSET) style.alternateCharset = true;
  if (look.foreground !== DEFAULT) style.foreground = unpackColor(look.foreground);
  if (look.background !== DEFAULT) style.background = unpackColor(look.background);
  if (look.underlineColor !== DEFAULT) style.underlineColor = unpackColor(look.underlineColor);
  return style;
}
