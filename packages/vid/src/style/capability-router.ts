// For entries that are not plainly ECMA-48: their own strings, in the order that vidputs sends them.
import type { Entry } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";
import { stripPadding } from "@tinfo/tputs";
import { A_ALTCHARSET, A_ITALIC, A_STANDOUT, A_UNDERLINE } from "./attributes.ts";
import { isLost } from "./color.ts";
import type { ColorModel, Layer } from "./color-model.ts";
import { type Router, shorter } from "./router.ts";
import { hasSgrReset } from "./sgr-syntax.ts";
import { type Look, PLAIN, sameLook } from "./style.ts";
import { paintNothing, SGR_ORDER, type VideoStrings } from "./video-strings.ts";

const STATIC_VARIABLE = /%[Pg][A-Z]/;

export class CapabilityRouter implements Router {
  readonly attributes: number = 0;
  readonly reset: string;
  readonly #strings: VideoStrings;
  readonly #colors: ColorModel;
  readonly #variables: Int32Array;
  readonly #splitsDefaults: boolean;
  /** The attributes whose exit string ends the others too. vidputs does not know, and loses them. */
  readonly #endingAll: number = 0;

  /** `variables` are the static variables of `strings`. */
  constructor(entry: Entry, strings: VideoStrings, colors: ColorModel, variables: Int32Array) {
    this.#strings = strings;
    this.#colors = colors;
    this.#variables = variables;
    this.#splitsDefaults = entry.flag("AX");
    const { sgr0, op } = strings;
    const none = strings.sgr(0);
    for (const attribute of [...SGR_ORDER, A_ITALIC]) {
      const exit = strings.exit(attribute);
      if (none !== undefined && attribute !== A_ITALIC) {
        if (strings.sgr(attribute) !== none) this.attributes |= attribute;
      } else if (strings.enter(attribute) && (exit || (sgr0 !== undefined && none === undefined))) {
        this.attributes |= attribute;
        if (this.#endsAll(exit)) this.#endingAll |= attribute;
      }
    }
    const base = sgr0 ?? none ?? strings.exit(A_STANDOUT | A_UNDERLINE | A_ITALIC);
    const rmacs = entry.string("rmacs") ?? "";
    const restoresCharset = !(this.attributes & A_ALTCHARSET) || base.includes(stripPadding(rmacs));
    variables.fill(0);
    this.reset = this.#expand((colors.count > 0 ? op : "") + (restoresCharset ? "" : rmacs) + base);
  }

  route(from: Look, to: Look): string {
    // A few entries remember the state in static variables, which this brings up to date.
    this.#variables.fill(0);
    this.#send(PLAIN, from);
    return this.#send(from, to);
  }

  #send(from: Look, to: Look): string {
    const strings = this.#strings;
    const { foreground, background } = this.#colors;
    const losesColor = isLost(from.foreground, to.foreground) || isLost(from.background, to.background);
    const op = losesColor
      ? this.#expand(strings.restore(from.foreground, from.background, this.#splitsDefaults))
      : "";
    const paint = (wasReset: boolean): string => {
      const old = wasReset || losesColor ? PLAIN : from;
      return (
        select(foreground, old.foreground, to.foreground) + select(background, old.background, to.background)
      );
    };
    // SGR 0 brings the default colours back by itself.
    const afterOp = (rest: string): string => (hasSgrReset(rest) ? "" : op) + this.#expand(rest);
    const clear = (): string =>
      afterOp(strings.clear(from.attributes, losesColor && op === "", paintNothing));
    const ending = from.attributes & ~to.attributes;
    const isPlain = sameLook(to, PLAIN);
    if ((losesColor && op === "") || (ending & this.#endingAll && !isPlain))
      return clear() + this.#send(PLAIN, to);
    const left = this.#endsAll(op) ? from.attributes & A_ALTCHARSET : from.attributes;
    const change = afterOp(strings.change(left, to.attributes, paint));
    return isPlain && strings.sgr0 !== undefined ? shorter(change, clear()) : change;
  }

  #endsAll(bytes: string): boolean {
    const strings = this.#strings;
    if (bytes === "") return false;
    const isCommon = bytes === strings.exit(A_UNDERLINE) && bytes === strings.exit(A_STANDOUT);
    return isCommon || hasSgrReset(bytes) || stripPadding(bytes) === stripPadding(strings.sgr0 ?? "");
  }

  /** op and sgr0 take no parameters, but on some entries they use static variables. ncurses sends them unexpanded. */
  #expand(bytes: string): string {
    return STATIC_VARIABLE.test(bytes) ? compile(bytes, { staticVariables: this.#variables })() : bytes;
  }
}

function select(layer: Layer | undefined, from: number, to: number): string {
  return layer && to !== from ? layer.capability(to) : "";
}
