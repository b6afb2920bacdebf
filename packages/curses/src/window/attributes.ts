// Styles as a window's methods take and give them.
import { A_COLOR, PAIR_NUMBER, PackedStyle, type Style } from "@tinfo/vid";
import { invalid } from "../arguments.ts";
import { packStyle, pairOf, type StyleWords, styleOf, unpackStyle } from "../cells/style.ts";
import { CursesError } from "../errors.ts";

/** A Pen's style, with a colour pair beneath its colours. */
export interface CellStyle extends Style {
  readonly pair?: number | undefined;
}

/** C's attribute word, such as `A_BOLD | COLOR_PAIR(1)`, or a style object. */
export type Attributes = number | CellStyle;

const { ATTRIBUTES, PAIR } = PackedStyle;

/** Checks a style, so that a bad one is refused where it is given and not in a later refresh. */
export function readAttributes(value: unknown): StyleWords {
  if (typeof value === "object" && value !== null) return readObject(value);
  if (typeof value !== "number" || ((value | 0) !== value && value >>> 0 !== value)) {
    throw invalid("Attributes must be A_ constants joined with |, or a style object", value);
  }
  return styleOf((value & ATTRIBUTES) | PAIR_NUMBER(value), 0, 0, 0, undefined);
}

function readObject(style: CellStyle): StyleWords {
  const { pair = 0 } = style;
  if (typeof pair !== "number" || (pair & PAIR) !== pair) {
    throw invalid(`A colour pair must be a whole number from 0 to ${PAIR}`, pair);
  }
  try {
    return packStyle(style, pair);
  } catch (error) {
    throw new CursesError("INVALID_ARGUMENT", (error as Error).message);
  }
}

/** Frozen, with just the properties that are on. */
export function toCellStyle(style: StyleWords): CellStyle {
  const pair = pairOf(style);
  return Object.freeze(pair === 0 ? unpackStyle(style) : { ...unpackStyle(style), pair });
}

/** The attribute word, which has no room for direct colours or pairs above 255. */
export function toAttributeWord(style: StyleWords): number {
  const color = pairOf(style) << 8;
  return (style.attributes & ATTRIBUTES) | (color > A_COLOR ? 0 : color);
}
