// All that a Pen knows of a kind of terminal. It holds no terminal's state, so Pens on like entries share one.

import { type ColorPolicy, type Rendition, StyleFitter } from "@tinfo/style";
import type { Entry } from "@tinfo/terminfo-db";
import { stripPadding } from "@tinfo/tputs";
import { A_ATTRIBUTES, A_BOLD, A_DIM, A_ITALIC } from "../video/attributes.ts";
import { DEFAULT } from "../video/colors.ts";
import { unsafeWhileMoving } from "../video/moving.ts";
import { ENTER, EXIT, VideoStrings } from "../video/video-strings.ts";
import { CapabilityRouter } from "./capability-router.ts";
import { ColorLayers } from "./color-layers.ts";
import type { StyleRouter } from "./router.ts";
import { SgrRouter } from "./sgr-router.ts";
import { readVocabulary } from "./sgr-vocabulary.ts";

const MAX_DIALECTS = 64;
/** Transitions are kept in 4,096 slots, each in the one that its hash picks. */
const SLOT_BITS = 12;

/** With ENTER and EXIT, every capability that a dialect depends on. */
const STRINGS =
  "sgr sgr0 op setaf setab setf setb setrgbf setrgbb Setulc setal Smulx smxx rmxx Smol Rmol RGB";
const NUMBERS = "colors ncv xmc CO RGB";
const FLAGS = "AX RGB bce msgr";

interface Transition {
  readonly from: Rendition;
  readonly to: Rendition;
  readonly bytes: string;
}

const dialects = /* @__PURE__ */ new Map<string, Dialect>();

export function dialectFor(policy: ColorPolicy): Dialect {
  const { entry, maxColors, promisesRgb } = policy;
  const key = JSON.stringify([
    maxColors,
    promisesRgb,
    [...ENTER, ...EXIT].map(([, name]) => entry.string(name)),
    STRINGS.split(" ").map((name) => entry.string(name)),
    NUMBERS.split(" ").map((name) => entry.number(name)),
    FLAGS.split(" ").map((name) => entry.flag(name)),
  ]);
  let dialect = dialects.get(key);
  if (!dialect) {
    dialect = new Dialect(policy);
    if (dialects.size === MAX_DIALECTS) dialects.delete(dialects.keys().next().value as string);
    dialects.set(key, dialect);
  }
  return dialect;
}

export class Dialect {
  readonly fitter: StyleFitter;
  /** To the plain rendition from a state that is not known. */
  readonly reset: string;
  /** The router, if its bytes can go straight to the terminal. */
  readonly encoder: SgrRouter | undefined;
  readonly #router: StyleRouter;
  readonly #erasesInColor: boolean;
  /** The attributes that cannot be seen on a space. */
  readonly #hiddenOnBlanks: number;
  #transitions: (Transition | undefined)[] | undefined;

  constructor(policy: ColorPolicy) {
    const { entry } = policy;
    const variables = new Int32Array(26);
    const strings = new VideoStrings(entry, variables);
    const colors = new ColorLayers(policy, strings);
    const support = { maxColors: colors.foreground ? policy.maxColors : 0, hasRgb: colors.hasRgb };
    const vocabulary = readVocabulary(entry, strings, colors, new StyleFitter(entry, support));
    const sgrRouter = vocabulary && new SgrRouter(vocabulary, strings, colors);
    this.#router = sgrRouter ?? new CapabilityRouter(entry, strings, colors, variables);
    this.fitter = new StyleFitter(entry, {
      ...support,
      attributes: this.#router.attributes,
      hasUnderlineColor: sgrRouter !== undefined && colors.underline !== undefined,
    });
    this.reset = this.#router.reset;
    this.encoder = sgrRouter?.hasDelays ? undefined : sgrRouter;
    this.#erasesInColor = entry.flag("bce");
    this.#hiddenOnBlanks = hiddenOnBlanks(entry);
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
    if (from.equals(to)) return "";
    this.#transitions ??= new Array(1 << SLOT_BITS);
    const slot = mix(mix(0, from), to) >>> (32 - SLOT_BITS);
    const known = this.#transitions[slot];
    if (known?.from.equals(from) && known.to.equals(to)) return known.bytes;
    const bytes = this.#router.route(from, to);
    this.#transitions[slot] = { from: from.copy(), to: to.copy(), bytes };
    return bytes;
  }
}

/**
 * Only the usual strings are trusted: others may stand for anything, reverse video included. The alternate character set
 * is never hidden, since mlterm draws a box for its space.
 */
function hiddenOnBlanks(entry: Entry): number {
  // Where each move ends the attributes, there is nothing to gain by staying in them.
  if (unsafeWhileMoving(entry) === A_ATTRIBUTES) return 0;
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
