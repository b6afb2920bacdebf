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
  type Color,
  type Pen,
  type Style,
  type UnderlineStyle,
} from "@tinfo/vid";
import { CursesError } from "../errors.ts";
import { invalid } from "./arguments.ts";
import { Interner } from "./interner.ts";

/** A Pen's style, with a colour pair beneath its colours. */
export interface CellStyle extends Style {
  readonly pair?: number | undefined;
}

/** C's attribute word, such as `A_BOLD | COLOR_PAIR(1)`, or a style object. */
export type Attributes = number | CellStyle;

/** A style in the form that is quick to combine. */
interface Parts {
  /** The A_ bits, and in the low byte those that curses has none for. */
  readonly flags: number;
  readonly pair: number;
  readonly shape?: UnderlineStyle | undefined;
  readonly foreground?: Color | undefined;
  readonly background?: Color | undefined;
  readonly underlineColor?: Color | undefined;
}

const STRIKETHROUGH = 1;
const OVERLINE = 2;
const ATTRIBUTE_BITS = ~0xffff;
const MAX_PAIR = 0xffff;
const COLOR_LAYERS = ["foreground", "background", "underlineColor"] as const;

const FLAGS = {
  bold: A_BOLD,
  dim: A_DIM,
  italic: A_ITALIC,
  underline: A_UNDERLINE,
  blink: A_BLINK,
  reverse: A_REVERSE,
  standout: A_STANDOUT,
  invisible: A_INVIS,
  strikethrough: STRIKETHROUGH,
  overline: OVERLINE,
  protect: A_PROTECT,
  alternateCharset: A_ALTCHARSET,
};

/** Numbers the styles of one screen, and combines them. 0 is the plain style. */
export class StyleTable {
  readonly values = new Interner<{ readonly parts: Parts; readonly style: CellStyle }>();
  readonly #pen: Pen | undefined;

  /** The Pen checks colours, so that a bad one is refused where it is given and not in a later refresh. */
  constructor(pen?: Pen) {
    this.#pen = pen;
    this.#intern({ flags: 0, pair: 0 });
  }

  /** Frozen, with just the properties that are on. */
  get(id: number): CellStyle {
    return this.values.get(id).style;
  }

  from(attributes: Attributes): number {
    if (typeof attributes === "object" && attributes !== null) return this.#intern(partsOf(attributes));
    if (
      typeof attributes !== "number" ||
      ((attributes | 0) !== attributes && attributes >>> 0 !== attributes)
    ) {
      throw invalid("Attributes must be A_ constants joined with |, or a style object", attributes);
    }
    const flags = attributes & ATTRIBUTE_BITS;
    const pair = (attributes >> 8) & 0xff;
    return this.values.find(flags | pair) ?? this.#intern({ flags, pair });
  }

  /** The attribute word, which has no room for direct colours or pairs above 255. */
  toNumber(id: number): number {
    const { flags, pair } = this.#parts(id);
    return (flags & ATTRIBUTE_BITS) | (pair > 0xff ? 0 : pair << 8);
  }

  /** The attributes of both. Colours are those of `upper` where it has any, and its pair hides all beneath. */
  over(upper: number, lower: number): number {
    if (upper === 0 || lower === 0 || upper === lower) return upper || lower;
    const top = this.#parts(upper);
    const under = this.#parts(lower);
    return this.#intern({
      flags: top.flags | under.flags,
      pair: top.pair || under.pair,
      shape: top.flags & A_UNDERLINE ? top.shape : under.shape,
      foreground: top.foreground ?? (top.pair ? undefined : under.foreground),
      background: top.background ?? (top.pair ? undefined : under.background),
      underlineColor: top.underlineColor ?? under.underlineColor,
    });
  }

  /** A style less the attributes of another, and less each kind of colour that the other has. */
  without(id: number, removed: number): number {
    return removed === 0 ? id : this.#strip(id, removed, (_, other) => other !== undefined);
  }

  /** A style's pair and colours, without its attributes. */
  colorsOf(id: number): number {
    return this.#intern({ ...this.#parts(id), flags: 0, shape: undefined });
  }

  /** A cell's style on a new background: it loses what it had from the old one, and keeps colours of its own. */
  rebased(id: number, before: number, after: number): number {
    const own = this.#strip(id, before, (mine, other) => mine === other);
    return this.over(own, after);
  }

  #strip(id: number, removed: number, drops: (mine: unknown, other: unknown) => boolean): number {
    const mine = this.#parts(id);
    const other = this.#parts(removed);
    const kept = (layer: (typeof COLOR_LAYERS)[number]): Color | undefined =>
      drops(mine[layer], other[layer]) ? undefined : mine[layer];
    return this.#intern({
      flags: mine.flags & ~other.flags,
      pair: drops(mine.pair, other.pair || undefined) ? 0 : mine.pair,
      shape: other.flags & A_UNDERLINE ? undefined : mine.shape,
      foreground: kept("foreground"),
      background: kept("background"),
      underlineColor: kept("underlineColor"),
    });
  }

  #parts(id: number): Parts {
    return this.values.get(id).parts;
  }

  #intern(parts: Parts): number {
    const { flags, pair, shape, foreground, background, underlineColor } = parts;
    const isWord = (shape ?? foreground ?? background ?? underlineColor) === undefined && !(flags & 0xff);
    const key = isWord
      ? flags | pair
      : `${flags} ${pair} ${shape} ${colorKey(foreground)} ${colorKey(background)} ${colorKey(underlineColor)}`;
    return this.values.find(key) ?? this.values.add(key, { parts, style: this.#checked(styleOf(parts)) });
  }

  #checked(style: CellStyle): CellStyle {
    try {
      this.#pen?.prepare(style);
    } catch (error) {
      throw new CursesError("INVALID_ARGUMENT", (error as Error).message);
    }
    return style;
  }
}

/** Keeps 1 apart from "1", which is no colour. */
function colorKey(color: Color | undefined): number | string | undefined {
  return typeof color === "string" ? `"${color}` : color;
}

function partsOf(style: CellStyle): Parts {
  const { pair = 0, underline } = style;
  if (!Number.isInteger(pair) || pair < 0 || pair > MAX_PAIR) {
    throw invalid(`A pair must be a whole number from 0 to ${MAX_PAIR}`, pair);
  }
  let flags = 0;
  // Styles have few properties, so this is quicker than asking for each flag.
  for (const name in style)
    if (style[name as keyof CellStyle]) flags |= FLAGS[name as keyof typeof FLAGS] ?? 0;
  return {
    flags,
    pair,
    shape: typeof underline === "string" && underline !== "single" ? underline : undefined,
    foreground: style.foreground ?? undefined,
    background: style.background ?? undefined,
    underlineColor: style.underlineColor ?? undefined,
  };
}

function styleOf(parts: Parts): CellStyle {
  const { flags, pair, shape } = parts;
  const style: Record<string, unknown> = {};
  if (flags !== 0) for (const [name, flag] of Object.entries(FLAGS)) if (flags & flag) style[name] = true;
  if (shape !== undefined) style.underline = shape;
  if (pair !== 0) style.pair = pair;
  for (const layer of COLOR_LAYERS) if (parts[layer] !== undefined) style[layer] = parts[layer];
  return Object.freeze(style);
}
