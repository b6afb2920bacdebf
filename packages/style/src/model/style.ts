// A style as users write it.
import type { Span as TextSpan } from "@tinfo/text";
import type { Color } from "../color/color.ts";

/** In the order of Smulx's parameter, which counts from 1. */
export const UNDERLINES = ["single", "double", "curly", "dotted", "dashed"] as const;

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
  /** The URL that the text leads to, of at most 2,083 bytes when percent-encoded. */
  readonly link?: string | undefined;
}

/** A piece of text in one style. */
export type Span = TextSpan<Style | undefined>;
