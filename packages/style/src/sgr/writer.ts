// The sequences that lead from one style to another inside a string.
import { DEFAULT, RGB } from "../color/color.ts";
import {
  BLINK,
  BOLD,
  DIM,
  INVISIBLE,
  ITALIC,
  OVERLINE,
  REVERSE,
  STRIKETHROUGH,
  UNDERLINE,
  UNDERLINE_SHAPE,
} from "../model/attributes.ts";
import { encodeUrl } from "../model/link.ts";
import { PLAIN, type Rendition } from "../model/rendition.ts";

/** An attribute, the parameters that start and end it, and the capability that starts it. */
export const MODES: readonly (readonly [
  attribute: number,
  start: string,
  end: string,
  capability: string,
])[] = [
  [BOLD, "1", "22", "bold"],
  [DIM, "2", "22", "dim"],
  [ITALIC, "3", "23", "sitm"],
  [UNDERLINE, "4", "24", "smul"],
  [BLINK, "5", "25", "blink"],
  [REVERSE, "7", "27", "rev"],
  [INVISIBLE, "8", "28", "invis"],
  [STRIKETHROUGH, "9", "29", "smxx"],
  [OVERLINE, "53", "55", "Smol"],
];

/** How colours beyond the first eight are written, after the 38, 48 or 58. */
export interface ColorSyntax {
  /** How many colours have a parameter of their own, such as 31 or 91. */
  readonly short: number;
  /** `;5;` or `:5:` */
  readonly palette: string;
  /** `;2;`, `:2:` or `:2::`. Or else what finds a palette number for an RGB colour. */
  readonly rgb: string | ((color: number) => number);
}

/** Where terminals differ in the SGR that they understand. */
export interface SgrSyntax {
  /** The attributes that have a parameter to end them. The others need a reset. */
  readonly removable: number;
  /** Whether 39 and 49 bring back the default colours. */
  readonly restoresColors: boolean;
  readonly colors: ColorSyntax;
  readonly underlineColors: ColorSyntax;
}

/** What chalk writes, with kitty's underlines. */
export const USUAL_SYNTAX: SgrSyntax = {
  removable: -1,
  restoresColors: true,
  colors: { short: 16, palette: ";5;", rgb: ";2;" },
  underlineColors: { short: 0, palette: ":5:", rgb: ":2::" },
};

/** As many as a VT220 and the Linux console keep. */
const MAX_PARAMETERS = 16;

/**
 * Where the terminal can, each property is ended by a sequence of its own, and not by a shorter reset. That is what lets
 * chalk and its like put a style around ours.
 */
export function sequencesBetween(from: Rendition, to: Rendition, syntax: SgrSyntax): string {
  const link = from.link === to.link ? "" : `\x1b]8;;${encodeUrl(to.link)}\x1b\\`;
  let ended = from.attributes & ~to.attributes & ~UNDERLINE_SHAPE;
  const losesForeground = to.foreground === DEFAULT && from.foreground !== DEFAULT;
  const losesBackground = to.background === DEFAULT && from.background !== DEFAULT;
  if (ended & ~syntax.removable || ((losesForeground || losesBackground) && !syntax.restoresColors)) {
    const restart = starts(PLAIN, to.attributes, to, syntax, "0");
    return (restart === "\x1b[0m" ? "\x1b[m" : restart) + link;
  }
  // One parameter ends both bold and dim.
  if (ended & (BOLD | DIM)) ended |= BOLD | DIM;
  let endings = "";
  for (let index = 0, rest = ended & ~DIM; rest !== 0 && index < MODES.length; index++) {
    const mode = MODES[index] as (typeof MODES)[number];
    if (rest & mode[0]) endings += `\x1b[${mode[2]}m`;
    rest &= ~mode[0];
  }
  if (losesForeground) endings += "\x1b[39m";
  if (losesBackground) endings += "\x1b[49m";
  if (to.underlineColor === DEFAULT && from.underlineColor !== DEFAULT) endings += "\x1b[59m";
  const reshaped = (from.attributes ^ to.attributes) & UNDERLINE_SHAPE ? UNDERLINE : 0;
  return endings + starts(from, to.attributes & (~from.attributes | ended | reshaped), to, syntax, "") + link;
}

/** Starts some attributes, and the colours of `to` that `from` lacks, after the parameter `first`. */
function starts(
  from: Rendition,
  attributes: number,
  to: Rendition,
  syntax: SgrSyntax,
  first: string,
): string {
  let head = first;
  const shape = to.attributes & UNDERLINE_SHAPE;
  for (let index = 0; attributes !== 0 && index < MODES.length; index++) {
    const [attribute, start] = MODES[index] as (typeof MODES)[number];
    if (attributes & attribute)
      head = join(head, attribute === UNDERLINE && shape > 0 ? `4:${shape}` : start);
  }
  let tail = "";
  const { foreground, background, underlineColor } = to;
  if (foreground !== DEFAULT && foreground !== from.foreground)
    head = join(head, select(3, foreground, syntax.colors));
  if (background !== DEFAULT && background !== from.background) tail = select(4, background, syntax.colors);
  if (underlineColor !== DEFAULT && underlineColor !== from.underlineColor) {
    tail = join(tail, select(5, underlineColor, syntax.underlineColors));
  }
  const all = join(head, tail);
  if (all.length < 2 * MAX_PARAMETERS - 2 || all.split(/[;:]/).length <= MAX_PARAMETERS) return sequence(all);
  return sequence(head) + sequence(tail);
}

/** `layer` is the tens of the parameter: 3 for the foreground, 4 for the background and 5 for the underline. */
function select(layer: number, color: number, syntax: ColorSyntax): string {
  const { short, palette, rgb } = syntax;
  if (color < short) return String(layer * 10 + (color < 8 ? color : 60 + color - 8));
  if (color < RGB) return `${layer}8${palette}${color}`;
  if (typeof rgb !== "string") return select(layer, rgb(color), syntax);
  const separator = rgb.charAt(0);
  return `${layer}8${rgb}${(color >> 16) & 255}${separator}${(color >> 8) & 255}${separator}${color & 255}`;
}

function join(list: string, more: string): string {
  return list === "" ? more : more === "" ? list : `${list};${more}`;
}

function sequence(parameters: string): string {
  return parameters === "" ? "" : `\x1b[${parameters}m`;
}
