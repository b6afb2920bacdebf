// For entries that are not plainly ECMA-48: their own strings, in the order that vidputs sends them.
import type { Entry } from "@tinfo/terminfo-db";
import { stripPadding } from "@tinfo/tputs";
import { A_ALTCHARSET, A_ITALIC, A_STANDOUT, A_UNDERLINE } from "./attributes.ts";
import { isLost } from "./color.ts";
import type { ColorModel, Layer } from "./color-model.ts";
import type { Router } from "./router.ts";
import { readSgr } from "./sgr-syntax.ts";
import { type Look, PLAIN, sameLook } from "./style.ts";
import { SGR_ORDER, type VideoStrings } from "./video-strings.ts";

export class CapabilityRouter implements Router {
  readonly attributes: number = 0;
  readonly reset: string;
  readonly #strings: VideoStrings;
  readonly #colors: ColorModel;
  readonly #variables: Int32Array;
  readonly #opClearsAttributes: boolean;

  /** `variables` are the static variables of `strings`. */
  constructor(entry: Entry, strings: VideoStrings, colors: ColorModel, variables: Int32Array) {
    this.#strings = strings;
    this.#colors = colors;
    this.#variables = variables;
    const { sgr0, op } = strings;
    const none = strings.sgr(0);
    for (const attribute of [...SGR_ORDER, A_ITALIC]) {
      const canEnd = sgr0 !== undefined || strings.exit(attribute) !== "";
      const bySgr = none !== undefined && attribute !== A_ITALIC;
      if (bySgr ? strings.sgr(attribute) !== none : strings.enter(attribute) && canEnd)
        this.attributes |= attribute;
    }
    this.#opClearsAttributes = readSgr(op).parameters.split(";").includes("0") || op === sgr0;
    const base = sgr0 ?? none ?? strings.exit(A_STANDOUT | A_UNDERLINE | A_ITALIC);
    const rmacs = entry.string("rmacs") ?? "";
    const restoresCharset = !(this.attributes & A_ALTCHARSET) || base.includes(stripPadding(rmacs));
    this.reset = (colors.count > 0 ? op : "") + (restoresCharset ? "" : rmacs) + base;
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
    const op = losesColor ? strings.op : "";
    const paint = (wasReset: boolean): string => {
      const old = wasReset || losesColor ? PLAIN : from;
      return (
        select(foreground, old.foreground, to.foreground) + select(background, old.background, to.background)
      );
    };
    if (sameLook(to, PLAIN)) return op + strings.clear(from.attributes, losesColor, paint);
    if (losesColor && op === "") return this.#send(from, PLAIN) + this.#send(PLAIN, to);
    const kept = losesColor && this.#opClearsAttributes ? A_ALTCHARSET : -1;
    return op + strings.change(from.attributes & kept, to.attributes, paint);
  }
}

function select(layer: Layer | undefined, from: number, to: number): string {
  return layer && to !== from ? layer.capability(to) : "";
}
