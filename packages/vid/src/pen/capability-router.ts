// For entries that are not plainly ECMA-48: their own strings, in the order that vidputs sends them.

import type { Rendition } from "@tinfo/style";
import type { Entry } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";
import { stripPadding } from "@tinfo/tputs";
import { A_ALTCHARSET, A_ITALIC, A_STANDOUT, A_UNDERLINE } from "../video/attributes.ts";
import { isLost } from "../video/colors.ts";
import { paintNothing, SGR_ORDER, type VideoStrings } from "../video/video-strings.ts";
import type { ColorLayers, Layer } from "./color-layers.ts";
import { PLAIN, type StyleRouter, shorter } from "./router.ts";
import { hasSgrReset } from "./sgr-syntax.ts";

const STATIC_VARIABLE = /%[Pg][A-Z]/;

export class CapabilityRouter implements StyleRouter {
  readonly attributes: number = 0;
  readonly reset: string;
  readonly #strings: VideoStrings;
  readonly #colors: ColorLayers;
  readonly #variables: Int32Array;
  readonly #splitsDefaults: boolean;
  /** The attributes whose exit string ends the others too. vidputs does not know, and loses them. */
  readonly #endingAll: number = 0;
  readonly #hasSgr: boolean;
  /** Whether sgr can only turn attributes on, as on the Minitel. */
  readonly #sgrOnlyAdds: boolean;

  /** `variables` are the static variables of `strings`. */
  constructor(entry: Entry, strings: VideoStrings, colors: ColorLayers, variables: Int32Array) {
    this.#strings = strings;
    this.#colors = colors;
    this.#variables = variables;
    this.#splitsDefaults = entry.flag("AX");
    const { sgr0, op } = strings;
    const none = strings.sgr(0);
    this.#hasSgr = none !== undefined;
    this.#sgrOnlyAdds = none !== undefined && stripPadding(none) === "";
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
    this.reset = this.#expand((colors.foreground ? op : "") + (restoresCharset ? "" : rmacs) + base);
  }

  route(from: Rendition, to: Rendition): string {
    const attributes = from.attributes & ~this.#stillShown(from, to);
    // A few entries remember the state in static variables, which this brings up to date.
    this.#variables.fill(0);
    this.#send(PLAIN, from);
    return this.#send(withAttributes(from, attributes), to);
  }

  /** The attributes that end only in name, because one that stays has the same string, as rev often has smso's. */
  #stillShown(from: Rendition, to: Rendition): number {
    const strings = this.#strings;
    if (this.#hasSgr && !this.#sgrOnlyAdds) return 0;
    const stringOf = (attribute: number): string =>
      stripPadding(strings.sgr(attribute) ?? strings.enter(attribute));
    const staying = SGR_ORDER.filter((attribute) => attribute & from.attributes & to.attributes).map(
      stringOf,
    );
    const ending = SGR_ORDER.filter((attribute) => attribute & from.attributes & ~to.attributes);
    return ending.reduce(
      (all, attribute) => (staying.includes(stringOf(attribute)) ? all | attribute : all),
      0,
    );
  }

  #send(from: Rendition, to: Rendition): string {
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
    const isPlain = to.isPlain;
    const afresh = (): string => clear() + this.#send(PLAIN, to);
    if ((losesColor && op === "") || (ending !== 0 && this.#sgrOnlyAdds)) return afresh();
    if (ending & this.#endingAll && !isPlain) {
      // One such string is enough, and unless it is a reset it spares the alternate set.
      const exit =
        strings.exit(ending & this.#endingAll & A_STANDOUT) ||
        strings.exit(ending & this.#endingAll & A_UNDERLINE);
      if (exit === "" || this.#isReset(exit)) return afresh();
      const left = withAttributes(PLAIN, from.attributes & A_ALTCHARSET);
      return shorter(afresh(), op + exit + this.#send(left, to));
    }
    const left = this.#endsAll(op) ? from.attributes & A_ALTCHARSET : from.attributes;
    const change = afterOp(strings.change(left, to.attributes, paint));
    const canClear = strings.sgr0 !== undefined || (ending === A_ALTCHARSET && strings.exit(ending) !== "");
    if (isPlain && canClear) return shorter(change, clear());
    if (!losesColor) return change;
    const rmacs = this.#hasSgr ? "" : strings.exit(ending & A_ALTCHARSET);
    const restated = rmacs + strings.restate(from.attributes, to.attributes, paint);
    return hasSgrReset(restated) ? shorter(change, this.#expand(restated)) : change;
  }

  #endsAll(bytes: string): boolean {
    const strings = this.#strings;
    const isCommon = bytes === strings.exit(A_UNDERLINE) && bytes === strings.exit(A_STANDOUT);
    return bytes !== "" && (isCommon || this.#isReset(bytes));
  }

  #isReset(bytes: string): boolean {
    return hasSgrReset(bytes) || stripPadding(bytes) === stripPadding(this.#strings.sgr0 ?? "");
  }

  /** op and sgr0 take no parameters, but on some entries they use static variables. ncurses sends them unexpanded. */
  #expand(bytes: string): string {
    return STATIC_VARIABLE.test(bytes) ? compile(bytes, { staticVariables: this.#variables })() : bytes;
  }
}

function withAttributes(rendition: Rendition, attributes: number): Rendition {
  return Object.assign(rendition.copy(), { attributes });
}

function select(layer: Layer | undefined, from: number, to: number): string {
  return layer && to !== from ? layer.capability(to) : "";
}
