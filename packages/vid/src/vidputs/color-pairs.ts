import { Rendition, type Style, StyleFitter } from "@tinfo/style";
import type { Entry, Terminal } from "@tinfo/terminfo-db";
import { entryOf, show, VidError } from "../errors.ts";
import { A_CHARTEXT, COLOR_BLACK, COLOR_WHITE, PAIR_NUMBER } from "../video/attributes.ts";
import { DEFAULT } from "../video/colors.ts";

/** Colours in the terminal's own numbering. -1 is its default. */
export type ColorPair = readonly [foreground: number, background: number];

/** Bounds on the table, whatever the entry claims: as many pairs as xterm-256color has, and its extra ones. */
const MAX_PAIRS = 0x10000;
const MAX_EXTRA_PAIRS = 513;
const UNSET: ColorPair = /* @__PURE__ */ Object.freeze([COLOR_BLACK, COLOR_BLACK]);

const tables = /* @__PURE__ */ new WeakMap<Terminal, ColorPairs>();

/** The colour pairs of one terminal. `start_color`, `init_pair` and `vidputs` use those of `cur_term`. */
export class ColorPairs {
  /** Whether the terminal has colour: `has_colors`. */
  readonly supported: boolean;
  readonly #entry: Entry;
  readonly #fitter: StyleFitter;
  readonly #pairs = new Map<number, ColorPair>();
  /** What -1 stands for in a pair. */
  #base: ColorPair = Object.freeze([COLOR_WHITE, COLOR_BLACK]);
  #started = false;
  /** Whether `useDefaultColors` was called after `start`. */
  #assumed = false;
  /** How many pairs have a default colour. Each makes room for one more pair. */
  #extraPairs = 0;
  #version = 0;

  /** The terminal's table: the same one on every call. */
  static of(terminal: Terminal): ColorPairs {
    let table = tables.get(terminal);
    if (!table) {
      table = new ColorPairs(entryOf(terminal));
      tables.set(terminal, table);
    }
    return table;
  }

  private constructor(entry: Entry) {
    const has = (...names: string[]): boolean => names.every((name) => entry.string(name) !== undefined);
    this.#entry = entry;
    this.#fitter = new StyleFitter(entry);
    this.supported =
      entry.number("colors") !== undefined &&
      entry.number("pairs") !== undefined &&
      (has("setaf", "setab") || has("setf", "setb") || has("scp"));
  }

  /** COLORS: how many colours there are, or 0 before `start`. */
  get colors(): number {
    return this.#started ? (this.#entry.number("colors") ?? 0) : 0;
  }

  /** COLOR_PAIRS: how many pairs there are, or 0 before `start`. */
  get size(): number {
    return this.#started ? Math.min(this.#entry.number("pairs") ?? 0, MAX_PAIRS) : 0;
  }

  /** Grows whenever a pair changes, so that a renderer can tell when to look again. */
  get version(): number {
    return this.#version;
  }

  /** @internal The colours that pair 0 and -1 are painted in, or `undefined` before `start`. */
  get base(): ColorPair | undefined {
    return this.#started ? this.#base : undefined;
  }

  /** `start_color`. From here on pair 0 is white on black, unless `useDefaultColors` is called. */
  start(): void {
    if (this.#started || !this.#entry.number("colors") || !this.#entry.number("pairs")) return;
    this.#started = true;
    // ncurses leaves pair 0 of a direct-colour entry unset, which shows in when it sends op.
    this.#pairs.set(0, this.#fitter.isDirect ? UNSET : this.#base);
    this.#version++;
  }

  /** `use_default_colors`, or with arguments `assume_default_colors`. False if the terminal cannot restore its own. */
  useDefaultColors(foreground: number = DEFAULT, background: number = DEFAULT): boolean {
    const entry = this.#entry;
    if ((entry.string("op") ?? entry.string("oc")) === undefined || entry.string("initp") !== undefined)
      return false;
    if (![foreground, background].every((color) => typeof color === "number" && (color | 0) === color))
      return false;
    this.#base = pairOf(foreground, background);
    this.#assumed = this.#started;
    this.set(0, foreground, background);
    this.#version++;
    return true;
  }

  /** `init_pair`. False before `start`, and if the pair or a colour is out of range. */
  set(pair: number, foreground: number, background: number): boolean {
    for (const value of [pair, foreground, background]) {
      if (typeof value === "number") continue;
      throw new VidError(
        "INVALID_ARGUMENT",
        `init_pair takes numbers, such as COLOR_RED, not ${show(value)}.`,
      );
    }
    const old = this.get(pair);
    const allowsDefault = this.#assumed || hasDefault(this.#base);
    const isColor = (color: number): boolean =>
      Number.isInteger(color) && color < this.colors && (color >= 0 || allowsDefault);
    if (!old || !isColor(foreground) || !isColor(background) || (pair === 0 && !allowsDefault)) return false;
    const colors = pairOf(foreground, background);
    const extraPairs = this.#extraPairs + Number(hasDefault(colors)) - Number(hasDefault(old));
    if (allowsDefault && pair > this.size + extraPairs) return false;
    this.#extraPairs = extraPairs;
    this.#pairs.set(pair, colors);
    this.#version++;
    return true;
  }

  /** `pair_content`. A pair that was never set is black on black, and one out of range is `undefined`. */
  get(pair: number): ColorPair | undefined {
    const known = this.#pairs.get(pair);
    if (known || !this.#started) return known;
    // As in ncurses, there is room past COLOR_PAIRS for each colour on the default and the default on each.
    const limit = this.size + Math.min(2 * this.colors + 1, MAX_EXTRA_PAIRS);
    return Number.isInteger(pair) && pair > 0 && pair < limit ? UNSET : undefined;
  }

  /** The style that an attribute word stands for, with just the properties that are on. `pair` overrides its pair. */
  style(attrs: number, pair?: number): Style {
    checkAttributes(attrs);
    pair ??= PAIR_NUMBER(attrs);
    checkPair(pair);
    const base = this.base ?? [DEFAULT, DEFAULT];
    const [foreground, background] = (pair !== 0 && this.get(pair)) || base;
    const rendition = new Rendition();
    rendition.attributes = attrs & ~A_CHARTEXT;
    rendition.foreground = this.#fitter.fromTerminalNumber(foreground === DEFAULT ? base[0] : foreground);
    rendition.background = this.#fitter.fromTerminalNumber(background === DEFAULT ? base[1] : background);
    return rendition.toStyle();
  }
}

function pairOf(foreground: number, background: number): ColorPair {
  return Object.freeze([Math.max(foreground, DEFAULT), Math.max(background, DEFAULT)]);
}

export function hasDefault(colors: ColorPair): boolean {
  return colors[0] === DEFAULT || colors[1] === DEFAULT;
}

export function checkAttributes(attrs: number): void {
  if (typeof attrs === "number" && ((attrs | 0) === attrs || attrs >>> 0 === attrs)) return;
  throw new VidError(
    "INVALID_ARGUMENT",
    `Attributes must be A_ constants joined with |, not ${show(attrs)}.`,
  );
}

export function checkPair(pair: number): void {
  if (Number.isInteger(pair)) return;
  throw new VidError("INVALID_ARGUMENT", `A colour pair must be a whole number, not ${show(pair)}.`);
}
