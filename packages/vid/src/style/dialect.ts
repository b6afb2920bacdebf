// All that a Pen knows of a kind of terminal. It holds no terminal's state, so Pens on like entries share one.
import type { Entry } from "@tinfo/terminfo-db";
import { stripPadding } from "@tinfo/tputs";
import {
  A_ALTCHARSET,
  A_BOLD,
  A_DIM,
  A_ITALIC,
  A_REVERSE,
  A_UNDERLINE,
  COLOR_BLACK,
  COLOR_WHITE,
} from "./attributes.ts";
import { CapabilityRouter } from "./capability-router.ts";
import { DEFAULT } from "./color.ts";
import { type ColorCount, ColorModel, type ColorWishes } from "./color-model.ts";
import { UNDERLINE_SHAPE } from "./packed-style.ts";
import { copyOf, type Rendition, sameRendition } from "./rendition.ts";
import type { Router } from "./router.ts";
import { SgrRouter } from "./sgr-router.ts";
import { readVocabulary } from "./sgr-vocabulary.ts";
import { ENTER, EXIT, VideoStrings } from "./video-strings.ts";

const MAX_DIALECTS = 64;
/** Transitions are kept in 4,096 slots, each in the one that its hash picks. */
const SLOT_BITS = 12;
const NCV_ITALIC = 0x8000;

/** With ENTER and EXIT, every capability that a dialect depends on. */
const STRINGS =
  "sgr sgr0 op setaf setab setf setb setrgbf setrgbb Setulc setal Smulx smxx rmxx Smol Rmol RGB";
const NUMBERS = "colors ncv xmc CO RGB";
const FLAGS = "AX RGB Tc bce msgr";

interface Transition {
  readonly from: Rendition;
  readonly to: Rendition;
  readonly bytes: string;
}

const dialects = /* @__PURE__ */ new Map<string, Dialect>();

export function dialectFor(entry: Entry, wishes: ColorWishes): Dialect {
  const key = JSON.stringify([
    wishes,
    [...ENTER, ...EXIT].map(([, name]) => entry.string(name)),
    STRINGS.split(" ").map((name) => entry.string(name)),
    NUMBERS.split(" ").map((name) => entry.number(name)),
    FLAGS.split(" ").map((name) => entry.flag(name)),
  ]);
  let dialect = dialects.get(key);
  if (!dialect) {
    dialect = new Dialect(entry, wishes);
    if (dialects.size === MAX_DIALECTS) dialects.delete(dialects.keys().next().value as string);
    dialects.set(key, dialect);
  }
  return dialect;
}

export class Dialect {
  readonly colorCount: ColorCount;
  /** To the plain rendition from a state that is not known. */
  readonly reset: string;
  /** The router, if its bytes can go straight to the terminal. */
  readonly encoder: SgrRouter | undefined;
  readonly #colors: ColorModel;
  readonly #router: Router;
  readonly #attributes: number;
  readonly #colorless: number;
  readonly #hasUnderlineColor: boolean;
  readonly #erasesInColor: boolean;
  /** The attributes that cannot be seen on a space. */
  readonly #hiddenOnBlanks: number;
  #transitions: (Transition | undefined)[] | undefined;

  constructor(entry: Entry, wishes: ColorWishes) {
    const variables = new Int32Array(26);
    const strings = new VideoStrings(entry, variables);
    const colors = new ColorModel(entry, strings, wishes);
    const vocabulary = readVocabulary(entry, strings, colors);
    const sgrRouter = vocabulary && new SgrRouter(vocabulary, strings, colors);
    this.colorCount = colors.count;
    this.#colors = colors;
    this.#router = sgrRouter ?? new CapabilityRouter(entry, strings, colors, variables);
    this.reset = this.#router.reset;
    this.encoder = sgrRouter?.hasDelays ? undefined : sgrRouter;
    // With xmc, an attribute is a mark on the screen that takes up cells and spreads to whatever follows it.
    this.#attributes = this.#router.attributes & (entry.number("xmc") === undefined ? -1 : A_ALTCHARSET);
    this.#colorless = strings.colorless | ((entry.number("ncv") ?? 0) & NCV_ITALIC ? A_ITALIC : 0);
    this.#hasUnderlineColor = sgrRouter !== undefined;
    this.#erasesInColor = entry.flag("bce");
    this.#hiddenOnBlanks = hiddenOnBlanks(entry);
  }

  /** Changes a rendition to the nearest that the terminal shows. With `isText`, it stays legible. */
  degrade(rendition: Rendition, isText: boolean): void {
    const asked = rendition.attributes;
    let attributes = asked & this.#attributes;
    this.#colors.degradeBoth(rendition, isText);
    const { foreground, background, underlineColor } = rendition;
    if (asked & this.#colorless && (foreground !== DEFAULT || background !== DEFAULT)) {
      if (asked & this.#colorless & A_REVERSE) {
        rendition.foreground = background === DEFAULT ? COLOR_BLACK : background;
        rendition.background = foreground === DEFAULT ? COLOR_WHITE : foreground;
      }
      attributes &= ~this.#colorless;
    }
    const isUnderlined = (attributes & A_UNDERLINE) !== 0;
    rendition.attributes = isUnderlined ? attributes : attributes & ~UNDERLINE_SHAPE;
    rendition.underlineColor =
      isUnderlined && this.#hasUnderlineColor ? this.#colors.degradeUnderline(underlineColor) : DEFAULT;
  }

  /** Takes from a degraded rendition what a space does not show, and tells whether an erasure makes such a space. */
  blank(rendition: Rendition): boolean {
    if (rendition.attributes & ~this.#hiddenOnBlanks) return false;
    rendition.attributes = 0;
    rendition.foreground = DEFAULT;
    return rendition.background === DEFAULT || this.#erasesInColor;
  }

  /** The bytes between two degraded renditions. */
  between(from: Rendition, to: Rendition): string {
    if (sameRendition(from, to)) return "";
    this.#transitions ??= new Array(1 << SLOT_BITS);
    const slot = mix(mix(0, from), to) >>> (32 - SLOT_BITS);
    const known = this.#transitions[slot];
    if (known !== undefined && sameRendition(known.from, from) && sameRendition(known.to, to))
      return known.bytes;
    const bytes = this.#router.route(from, to);
    this.#transitions[slot] = { from: copyOf(from), to: copyOf(to), bytes };
    return bytes;
  }
}

/**
 * Only the usual strings are trusted: others may stand for anything, reverse video included. The alternate character set
 * is never hidden, since mlterm draws a box for its space.
 */
function hiddenOnBlanks(entry: Entry): number {
  // Without msgr each move ends the attributes, so there is nothing to gain by staying in them.
  if (!entry.flag("msgr")) return 0;
  const is = (name: string, bytes: string): boolean => stripPadding(entry.string(name) ?? "") === bytes;
  return (
    (is("bold", "\x1b[1m") ? A_BOLD : 0) |
    (is("dim", "\x1b[2m") ? A_DIM : 0) |
    (is("sitm", "\x1b[3m") ? A_ITALIC : 0)
  );
}

function mix(seed: number, rendition: Rendition): number {
  const { attributes } = rendition;
  let hash = Math.imul(seed ^ attributes ^ (attributes >>> 11), 0x9e3779b1);
  hash = Math.imul(hash ^ rendition.foreground, 0x85ebca6b);
  hash = Math.imul(hash ^ rendition.background, 0xc2b2ae35);
  return Math.imul(hash ^ rendition.underlineColor, 0x27d4eb2f);
}
