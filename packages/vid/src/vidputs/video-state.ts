// What vidputs remembers of a terminal, and the bytes that ncurses sends from there.

import type { Terminal } from "@tinfo/terminfo-db";
import { A_ATTRIBUTES, A_COLOR, A_REVERSE, COLOR_PAIR, PAIR_NUMBER } from "../video/attributes.ts";
import { DEFAULT, isLost } from "../video/colors.ts";
import { unsafeWhileMoving } from "../video/moving.ts";
import { compileCapability, type Expand, paintNothing, VideoStrings } from "../video/video-strings.ts";
import { type ColorPair, ColorPairs, hasDefault } from "./color-pairs.ts";

const UNKNOWN_PAIR = -1;
const DEFAULTS: ColorPair = [DEFAULT, DEFAULT];

const states = /* @__PURE__ */ new WeakMap<Terminal, VideoState>();

export function stateOf(terminal: Terminal): VideoState {
  let state = states.get(terminal);
  if (!state) {
    state = new VideoState(terminal);
    states.set(terminal, state);
  }
  return state;
}

class VideoState {
  readonly #strings: VideoStrings;
  readonly #pairs: ColorPairs;
  readonly #scp: Expand | undefined;
  readonly #unsafeWhileMoving: number;
  /** AX: SGR 39 and 49 restore the default colours one at a time. It counts once default colours are in use. */
  splitsDefaults = false;
  /** The last attribute word, with its pair. */
  #word = 0;
  /** The last pair given to vid_puts. As in ncurses, vidputs neither reads nor sets it. */
  #widePair = 0;
  /** The arguments of the last call. vidputs has no pair apart from its word. */
  #askedWord = 0;
  #askedPair: number | undefined;

  constructor(terminal: Terminal) {
    const { entry, staticVariables } = terminal;
    this.#strings = new VideoStrings(entry, staticVariables);
    this.#pairs = ColorPairs.of(terminal);
    this.#scp = compileCapability(entry, "scp", staticVariables);
    this.#unsafeWhileMoving = unsafeWhileMoving(entry);
  }

  /** vidputs. */
  toWord(word: number): string {
    this.#askedWord = word;
    this.#askedPair = undefined;
    return this.#change(word, PAIR_NUMBER(this.#word), PAIR_NUMBER(word)) ?? "";
  }

  /** vid_puts. */
  toPair(word: number, pair: number): string {
    this.#askedWord = word;
    this.#askedPair = pair;
    const bytes = this.#change(word, this.#pair, pair);
    if (bytes !== undefined) this.#remember(pair);
    return bytes ?? "";
  }

  /** A cursor motion, with the attributes off for its length if the terminal cannot move in them: terminfo(5). */
  around(route: string): string {
    const word = this.#askedWord;
    const pair = this.#askedPair;
    const unsafe = this.#unsafeWhileMoving;
    const isSafe = unsafe === A_ATTRIBUTES ? word === 0 && !pair : !(this.#word & unsafe);
    if (isSafe || route === "") return route;
    if (pair === undefined) return this.toWord(0) + route + this.toWord(word);
    return this.toPair(0, 0) + route + this.toPair(word, pair);
  }

  /** A pair has new colours, so if it is the present one it has to be sent again. */
  forget(pair: number): void {
    if (pair === this.#pair) this.#remember(UNKNOWN_PAIR);
  }

  get #pair(): number {
    return this.#widePair || PAIR_NUMBER(this.#word);
  }

  #remember(pair: number): void {
    this.#widePair = pair;
    this.#word = (this.#word & ~A_COLOR) | COLOR_PAIR(Math.min(pair, 255));
  }

  /** Gives `undefined` if the terminal is in that state already. */
  #change(word: number, oldPair: number, pair: number): string | undefined {
    const strings = this.#strings;
    const { base } = this.#pairs;
    const paintsPairZero = base !== undefined && !hasDefault(base);
    const colored = pair !== 0 || paintsPairZero;
    const forbidden = colored ? word & strings.colorless : 0;
    // Where ncv forbids reverse video, the two colours change places.
    const swapped = (forbidden & A_REVERSE) !== 0;
    const from = this.#word;
    const to = word & ~forbidden;
    this.#word = to | (forbidden & A_REVERSE);
    if (this.#word === from && pair === oldPair) return undefined;

    const paint = (wasReset: boolean): string => {
      const old = wasReset ? 0 : oldPair;
      const needed = pair !== old || (pair === 0 && paintsPairZero) || swapped !== ((from & A_REVERSE) !== 0);
      return needed && base ? this.#paint(base, old, pair, swapped) : "";
    };
    // The terminal's own colours come back before the attributes change, and all others are set after.
    const before = colored ? "" : paint(false);
    const after = colored ? paint : paintNothing;
    if (to === 0) return before + strings.clear(from & ~A_COLOR, (from & A_COLOR) !== 0, after);
    return before + strings.change(from & ~A_COLOR, to & ~A_COLOR, after);
  }

  #paint(base: ColorPair, oldPair: number, pair: number, swapped: boolean): string {
    const strings = this.#strings;
    const colors = pair === 0 ? DEFAULTS : this.#pairs.get(pair);
    if (!colors) return "";
    if (pair !== 0 && this.#scp) return this.#scp(pair);
    if (pair === 0 && oldPair < 0) return strings.op;
    const foreground = colors[0] === DEFAULT ? base[0] : colors[0];
    const background = colors[1] === DEFAULT ? base[1] : colors[1];
    return (
      this.#restore(this.#pairs.get(oldPair), colors) +
      select(strings.foreground, swapped ? background : foreground) +
      select(strings.background, swapped ? foreground : background)
    );
  }

  /** What brings back those of the default colours that are wanted. */
  #restore(old: ColorPair | undefined, colors: ColorPair): string {
    if (!old) return this.#strings.op;
    if (!isLost(old[0], colors[0]) && !isLost(old[1], colors[1])) return "";
    return this.#strings.restore(old[0], old[1], this.splitsDefaults);
  }
}

function select(expand: Expand | undefined, color: number): string {
  return expand && color !== DEFAULT ? expand(color) : "";
}
