// The fields of a packed style that SGR and its forerunners select, taken out of their words to be worked on.
import { colorOfField, DEFAULT, fieldOfColor } from "./color.ts";
import { ABOVE_COLOR, ATTRIBUTES, COLOR, pack, unpack, WORDS } from "./packed-style.ts";
import type { Style } from "./style.ts";

export interface Rendition {
  /** The A_* bits, and in the low bits UNDERLINE_SHAPE, STRIKETHROUGH and OVERLINE. */
  attributes: number;
  foreground: number;
  background: number;
  underlineColor: number;
}

export const PLAIN: Readonly<Rendition> = {
  attributes: 0,
  foreground: DEFAULT,
  background: DEFAULT,
  underlineColor: DEFAULT,
};

const scratch = /* @__PURE__ */ new Int32Array(WORDS);

export function sameRendition(one: Rendition, other: Rendition): boolean {
  return (
    one.attributes === other.attributes &&
    one.foreground === other.foreground &&
    one.background === other.background &&
    one.underlineColor === other.underlineColor
  );
}

export function copyOf({ attributes, foreground, background, underlineColor }: Rendition): Rendition {
  return { attributes, foreground, background, underlineColor };
}

export function copyInto(target: Rendition, source: Rendition): void {
  target.attributes = source.attributes;
  target.foreground = source.foreground;
  target.background = source.background;
  target.underlineColor = source.underlineColor;
}

export function readWords(words: Int32Array, at: number, target: Rendition): void {
  const last = words[at + 3] as number;
  target.attributes = ((words[at] as number) & ATTRIBUTES) | (last >>> ABOVE_COLOR);
  target.foreground = colorOfField(words[at + 1] as number);
  target.background = colorOfField(words[at + 2] as number);
  target.underlineColor = colorOfField(last & COLOR);
}

export function writeWords(source: Rendition, words: Int32Array, at: number): void {
  words[at] = source.attributes & ATTRIBUTES;
  words[at + 1] = fieldOfColor(source.foreground);
  words[at + 2] = fieldOfColor(source.background);
  words[at + 3] = (source.attributes << ABOVE_COLOR) | fieldOfColor(source.underlineColor);
}

export function readStyle(style: Style, target: Rendition): void {
  pack(style, scratch, 0);
  readWords(scratch, 0, target);
}

/** The style with just the properties that are on, so that it can be spread over another. */
export function toStyle(source: Rendition): Style {
  writeWords(source, scratch, 0);
  return unpack(scratch, 0);
}
