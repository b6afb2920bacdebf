import { colorOfField, DEFAULT, fieldOfColor, RGB } from "../color/color.ts";
import { OVERLINE, STRIKETHROUGH, UNDERLINE, UNDERLINE_SHAPE } from "./attributes.ts";
import { ABOVE_COLOR, ATTRIBUTES, COLOR, pack, unpack, WORDS } from "./packed-style.ts";
import type { Style } from "./style.ts";

const scratch = /* @__PURE__ */ new Int32Array(WORDS);

/**
 * A style as numbers, for a renderer to work on without allocating. It starts out plain. A colour is `DEFAULT`, a palette
 * number from 0 to 255, or `RGB | 0xrrggbb`.
 */
export class Rendition {
  static readonly DEFAULT: number = DEFAULT;
  static readonly RGB: number = RGB;
  /** In `attributes`: 0 for a single underline, or 2 to 5 for double, curly, dotted and dashed. */
  static readonly UNDERLINE_SHAPE: number = UNDERLINE_SHAPE;
  static readonly STRIKETHROUGH: number = STRIKETHROUGH;
  static readonly OVERLINE: number = OVERLINE;

  /** The `A_*` bits of curses, and the three masks above. */
  attributes = 0;
  foreground: number = DEFAULT;
  background: number = DEFAULT;
  underlineColor: number = DEFAULT;
  /** Empty for none. */
  link = "";

  get isPlain(): boolean {
    return this.equals(PLAIN);
  }

  equals(other: Rendition): boolean {
    return (
      this.attributes === other.attributes &&
      this.foreground === other.foreground &&
      this.background === other.background &&
      this.underlineColor === other.underlineColor &&
      this.link === other.link
    );
  }

  /** Makes it like another. */
  set(source: Rendition): this {
    this.attributes = source.attributes;
    this.foreground = source.foreground;
    this.background = source.background;
    this.underlineColor = source.underlineColor;
    this.link = source.link;
    return this;
  }

  copy(): Rendition {
    return new Rendition().set(this);
  }

  /** Throws for a style that makes no sense. */
  readStyle(style: Style): this {
    pack(style, scratch, 0);
    this.readWords(scratch, 0);
    this.link = style.link || "";
    return this;
  }

  /** The style with just the properties that are on, so that it can be spread over another. */
  toStyle(): Style {
    this.writeWords(scratch, 0);
    const style = unpack(scratch, 0);
    return this.link === "" ? style : { ...style, link: this.link };
  }

  /** Takes all but the link from the packed style at `words[at]`. */
  readWords(words: Int32Array, at: number): void {
    const last = words[at + 3] as number;
    this.attributes = ((words[at] as number) & ATTRIBUTES) | (last >>> ABOVE_COLOR);
    this.foreground = colorOfField(words[at + 1] as number);
    this.background = colorOfField(words[at + 2] as number);
    this.underlineColor = colorOfField(last & COLOR);
  }

  writeWords(words: Int32Array, at: number): void {
    words[at] = this.attributes & ATTRIBUTES;
    words[at + 1] = fieldOfColor(this.foreground);
    words[at + 2] = fieldOfColor(this.background);
    words[at + 3] = (this.attributes << ABOVE_COLOR) | fieldOfColor(this.underlineColor);
  }
}

/** Never to be changed. */
export const PLAIN: Rendition = /* @__PURE__ */ new Rendition();

/** The attributes of both, and the colours, the underline and the link of `upper` where it has them. */
export function over(upper: Rendition, lower: Rendition): Rendition {
  const both = lower.copy();
  if (upper.attributes & UNDERLINE) both.attributes &= ~UNDERLINE_SHAPE;
  both.attributes |= upper.attributes;
  if (upper.foreground !== DEFAULT) both.foreground = upper.foreground;
  if (upper.background !== DEFAULT) both.background = upper.background;
  if (upper.underlineColor !== DEFAULT) both.underlineColor = upper.underlineColor;
  if (upper.link !== "") both.link = upper.link;
  return both;
}
