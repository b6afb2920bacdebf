// Styles as cells hold them, and how they combine.
import { A_UNDERLINE, PackedStyle, type Style } from "@tinfo/vid";

/** The four words of vid's `PackedStyle`, and the link. A colour of 0 is none given. */
export interface StyleWords {
  readonly attributes: number;
  readonly foreground: number;
  readonly background: number;
  /** The underline's colour and shape, strikethrough and overline. */
  readonly decoration: number;
  readonly link: string | undefined;
}

const { ATTRIBUTES, PAIR, COLOR, SHAPE, LINES, pack, unpack } = PackedStyle;

export const PLAIN: StyleWords = {
  attributes: 0,
  foreground: 0,
  background: 0,
  decoration: 0,
  link: undefined,
};

/** Where vid's functions find a style. It holds nothing from one call to the next. */
const words = /* @__PURE__ */ new Int32Array(4);

/** The plain style is always `PLAIN` itself. */
export function styleOf(
  attributes: number,
  foreground: number,
  background: number,
  decoration: number,
  link: string | undefined,
): StyleWords {
  if ((attributes | foreground | background | decoration) === 0 && link === undefined) return PLAIN;
  return { attributes, foreground, background, decoration, link };
}

/** Throws vid's error for a style that makes no sense. */
export function packStyle(style: Style, pair: number = 0): StyleWords {
  pack(style, words, 0);
  return fromWords(words, pair, style.link || undefined);
}

export function unpackStyle(style: StyleWords): Style {
  const unpacked = unpack(toWords(style), 0);
  return style.link === undefined ? unpacked : { ...unpacked, link: style.link };
}

/** The words in an array, which is good until the next call. */
export function toWords(style: StyleWords): Int32Array {
  words[0] = style.attributes;
  words[1] = style.foreground;
  words[2] = style.background;
  words[3] = style.decoration;
  return words;
}

function fromWords(source: Int32Array, pair: number, link: string | undefined): StyleWords {
  return styleOf(
    (source[0] as number) | pair,
    source[1] as number,
    source[2] as number,
    source[3] as number,
    link,
  );
}

export function pairOf(style: StyleWords): number {
  return style.attributes & PAIR;
}

export function sameStyle(one: StyleWords, other: StyleWords): boolean {
  return (
    one === other ||
    (one.foreground === other.foreground &&
      one.background === other.background &&
      one.attributes === other.attributes &&
      one.decoration === other.decoration &&
      one.link === other.link)
  );
}

/** The attributes of both. Colours are those of `upper` where it has any, and its pair hides all beneath. */
export function over(upper: StyleWords, lower: StyleWords): StyleWords {
  if (lower === PLAIN) return upper;
  if (upper === PLAIN) return lower;
  const hasPair = pairOf(upper) !== 0;
  return {
    attributes: upper.attributes | (hasPair ? lower.attributes & ATTRIBUTES : lower.attributes),
    foreground: upper.foreground || (hasPair ? 0 : lower.foreground),
    background: upper.background || (hasPair ? 0 : lower.background),
    decoration: lower.decoration === 0 ? upper.decoration : decorationOver(upper, lower),
    link: upper.link ?? lower.link,
  };
}

function decorationOver(upper: StyleWords, lower: StyleWords): number {
  const shape = (upper.attributes & A_UNDERLINE ? upper : lower).decoration & SHAPE;
  const color = upper.decoration & COLOR || lower.decoration & COLOR;
  return shape | color | ((upper.decoration | lower.decoration) & LINES);
}

/** A style less the attributes of another, and less each kind of colour that the other has, and its link. */
export function without(style: StyleWords, removed: StyleWords): StyleWords {
  return strip(style, removed, (_, other) => Boolean(other));
}

/** A cell's style on a new background: it loses what it had from the old one, and keeps colours of its own. */
export function rebased(style: StyleWords, before: StyleWords, after: StyleWords): StyleWords {
  return over(
    strip(style, before, (mine, other) => mine === other),
    after,
  );
}

/** A style's pair and colours, without its attributes. */
export function colorsOf(style: StyleWords): StyleWords {
  return styleOf(pairOf(style), style.foreground, style.background, style.decoration & COLOR, undefined);
}

function strip(
  style: StyleWords,
  removed: StyleWords,
  drops: (mine: unknown, other: unknown) => boolean,
): StyleWords {
  const kept = (mine: number, other: number): number => (drops(mine, other) ? 0 : mine);
  const shape = removed.attributes & A_UNDERLINE ? 0 : style.decoration & SHAPE;
  const lines = style.decoration & ~removed.decoration & LINES;
  return styleOf(
    (style.attributes & ~removed.attributes & ATTRIBUTES) | kept(pairOf(style), pairOf(removed)),
    kept(style.foreground, removed.foreground),
    kept(style.background, removed.background),
    shape | lines | kept(style.decoration & COLOR, removed.decoration & COLOR),
    drops(style.link, removed.link) ? undefined : style.link,
  );
}
