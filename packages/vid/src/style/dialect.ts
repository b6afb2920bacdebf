// All that a Pen knows of a kind of terminal. It holds no terminal's state, so Pens on like entries share one.
import type { Entry } from "@tinfo/terminfo-db";
import { A_ALTCHARSET, A_ITALIC, A_REVERSE, A_UNDERLINE, COLOR_BLACK, COLOR_WHITE } from "./attributes.ts";
import { CapabilityRouter } from "./capability-router.ts";
import { DEFAULT } from "./color.ts";
import { type ColorCount, ColorModel, type ColorWishes } from "./color-model.ts";
import type { Router } from "./router.ts";
import { SgrRouter } from "./sgr-router.ts";
import { readVocabulary } from "./sgr-vocabulary.ts";
import { type Look, PLAIN, sameLook, UNDERLINE_SHAPE } from "./style.ts";
import { ENTER, EXIT, VideoStrings } from "./video-strings.ts";

const MAX_DIALECTS = 64;
/** Transitions are kept in 4,096 slots, each in the one that its hash picks. */
const SLOT_BITS = 12;
const NCV_ITALIC = 0x8000;

/** With ENTER and EXIT, every capability that a dialect depends on. */
const STRINGS =
  "sgr sgr0 op setaf setab setf setb setrgbf setrgbb Setulc setal Smulx smxx rmxx Smol Rmol RGB";
const NUMBERS = "colors ncv xmc CO RGB";
const FLAGS = "AX RGB Tc";

interface Transition {
  readonly from: Look;
  readonly to: Look;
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
  readonly #colors: ColorModel;
  readonly #router: Router;
  readonly #attributes: number;
  readonly #colorless: number;
  readonly #transitions = new Array<Transition | undefined>(1 << SLOT_BITS);

  constructor(entry: Entry, wishes: ColorWishes) {
    const variables = new Int32Array(26);
    const strings = new VideoStrings(entry, variables);
    const colors = new ColorModel(entry, strings, wishes);
    const vocabulary = readVocabulary(entry, strings, colors);
    this.colorCount = colors.count;
    this.#colors = colors;
    this.#router = vocabulary
      ? new SgrRouter(vocabulary, strings, colors)
      : new CapabilityRouter(entry, strings, colors, variables);
    // With xmc, an attribute is a mark on the screen that takes up cells and spreads to whatever follows it.
    this.#attributes = this.#router.attributes & (entry.number("xmc") === undefined ? -1 : A_ALTCHARSET);
    this.#colorless = strings.colorless | ((entry.number("ncv") ?? 0) & NCV_ITALIC ? A_ITALIC : 0);
  }

  /** The nearest look that the terminal shows. */
  degrade(look: Look): Look {
    let attributes = look.attributes & this.#attributes;
    let foreground = this.#colors.degradeForeground(look.foreground);
    let background = this.#colors.degrade(look.background);
    if (foreground !== DEFAULT || background !== DEFAULT) {
      if (look.attributes & this.#colorless & A_REVERSE) {
        const ink = foreground === DEFAULT ? COLOR_WHITE : foreground;
        foreground = background === DEFAULT ? COLOR_BLACK : background;
        background = ink;
      }
      attributes &= ~this.#colorless;
    }
    let underlineColor = DEFAULT;
    if (!(attributes & A_UNDERLINE)) attributes &= ~UNDERLINE_SHAPE;
    else if (this.#router instanceof SgrRouter)
      underlineColor = this.#colors.degradeUnderline(look.underlineColor);
    return { attributes, foreground, background, underlineColor };
  }

  /** The bytes between two degraded looks, or from an unknown state. */
  between(from: Look | undefined, to: Look): string {
    if (from === undefined) return this.#router.reset + this.between(PLAIN, to);
    if (sameLook(from, to)) return "";
    const slot = mix(mix(0, from), to) >>> (32 - SLOT_BITS);
    const known = this.#transitions[slot];
    if (known !== undefined && sameLook(known.from, from) && sameLook(known.to, to)) return known.bytes;
    const bytes = this.#router.route(from, to);
    this.#transitions[slot] = { from, to, bytes };
    return bytes;
  }
}

function mix(seed: number, look: Look): number {
  const { attributes } = look;
  let hash = Math.imul(seed ^ attributes ^ (attributes >>> 11), 0x9e3779b1);
  hash = Math.imul(hash ^ look.foreground, 0x85ebca6b);
  hash = Math.imul(hash ^ look.background, 0xc2b2ae35);
  return Math.imul(hash ^ look.underlineColor, 0x27d4eb2f);
}
