// For plainly ECMA-48 entries: one sequence, either of the difference or of a reset and all that is wanted.
import { A_ALTCHARSET } from "./attributes.ts";
import { DEFAULT, isLost } from "./color.ts";
import type { ColorModel, Layer } from "./color-model.ts";
import { type Router, shorter } from "./router.ts";
import { hasSgrReset, parametersOf, readSgr, writeSgr } from "./sgr-syntax.ts";
import { type Charset, MODE_OFF, MODE_ON, type Vocabulary } from "./sgr-vocabulary.ts";
import { type Look, PLAIN, UNDERLINE_SHAPE } from "./style.ts";
import type { VideoStrings } from "./video-strings.ts";

const UNDERLINE = 4;
const INTENSITIES = 0b110;
const BLINKS = 0b1100000;
/** Dim and rapid blink, which end with the same parameters as bold and blink. */
const SECOND_OF_TWO = 0b1000100;

export class SgrRouter implements Router {
  readonly attributes: number;
  readonly reset: string;
  readonly #vocabulary: Vocabulary;
  readonly #colors: ColorModel;
  /** Whether SGR 39 and 49 each restore one default colour. */
  readonly #hasDefaults: boolean;
  /** Failing that, a string that restores both and leaves the attributes alone. */
  readonly #op: string | undefined;

  constructor(vocabulary: Vocabulary, strings: VideoStrings, colors: ColorModel) {
    const { modes, underlines, charset } = vocabulary;
    const { op, sgr0 = "" } = strings;
    this.#vocabulary = vocabulary;
    this.#colors = colors;
    this.#hasDefaults = /^(39;49|49;39)$/.test(parametersOf(op) ?? "");
    this.#op = op === "" || hasSgrReset(op) ? undefined : op;
    this.attributes = modes.reduce(
      (all, [attribute]) => all | attribute,
      (underlines ? UNDERLINE_SHAPE : 0) | (charset ? A_ALTCHARSET : 0),
    );
    const restoresCharset = charset?.onReset !== "unknown" || readSgr(sgr0).parameters.includes(charset.exit);
    this.reset = sgr0 + (restoresCharset ? "" : strings.exit(A_ALTCHARSET));
  }

  route(from: Look, to: Look): string {
    const had = this.#modesOf(from);
    const wanted = this.#modesOf(to);
    const difference = this.#difference(from, to, had, wanted);
    // With nothing to turn off, a reset could only add to it.
    if (difference !== undefined && (had & ~wanted) === 0 && !losesColor(from, to)) return difference;
    const afresh = this.#sequence(from, PLAIN, to, "0", wanted, true);
    return shorter(afresh, difference);
  }

  #difference(from: Look, to: Look, had: number, wanted: number): string | undefined {
    let off = had & ~wanted;
    if (off & ~this.#vocabulary.removable) return undefined;
    // One parameter ends both bold and dim, and one both speeds of blink.
    if (off & INTENSITIES) off |= INTENSITIES;
    if (off & BLINKS) off |= BLINKS;
    let on = wanted & (~had | off);
    if ((from.attributes ^ to.attributes) & UNDERLINE_SHAPE) on |= wanted & (1 << UNDERLINE);
    const ends = listModes(off & ~SECOND_OF_TWO, MODE_OFF, MODE_OFF[UNDERLINE] as string);
    const needsOp = isLost(from.foreground, to.foreground) || isLost(from.background, to.background);
    if (this.#hasDefaults || !needsOp) return this.#sequence(from, from, to, ends, on, false);
    if (this.#op === undefined) return undefined;
    return (
      this.#op +
      this.#sequence(from, { ...from, foreground: DEFAULT, background: DEFAULT }, to, ends, on, false)
    );
  }

  /** `ends` turns modes off, which leaves the colours of `left`; then the modes in `on` and the colours are set. */
  #sequence(from: Look, left: Look, to: Look, ends: string, on: number, isReset: boolean): string {
    const { introducer, underlines, charset, attributeDelay, colorDelay } = this.#vocabulary;
    const { foreground, background, underline } = this.#colors;
    const starts = listModes(on, MODE_ON, underlines?.[to.attributes & UNDERLINE_SHAPE] ?? "4");
    const shift = charset ? shiftOf(charset, from, to, isReset) : "";
    const font = charset?.isSgr ? shift : "";
    let sgr = writeSgr(introducer, [
      ends,
      starts,
      font,
      select(foreground, left.foreground, to.foreground, "39"),
      select(background, left.background, to.background, "49"),
      select(underline, left.underlineColor, to.underlineColor, "59"),
    ]);
    if (isReset && this.#vocabulary.omitsZero) sgr = sgr.replace("0;", ";");
    const delay = sgr && (ends || starts || font ? attributeDelay || colorDelay : colorDelay);
    return font ? sgr + delay : sgr + delay + shift;
  }

  #modesOf({ attributes }: Look): number {
    let modes = 0;
    if (attributes !== 0)
      for (const item of this.#vocabulary.modes) if (attributes & item[0]) modes |= item[1];
    return modes;
  }
}

function shiftOf({ enter, exit, onReset }: Charset, from: Look, to: Look, isReset: boolean): string {
  const wasOn = (from.attributes & A_ALTCHARSET) !== 0;
  if (to.attributes & A_ALTCHARSET) return wasOn && (!isReset || onReset === "stays") ? "" : enter;
  return wasOn && !(isReset && onReset === "ends") ? exit : "";
}

function listModes(modes: number, codes: readonly string[], underline: string): string {
  let list = "";
  for (let rest = modes; rest !== 0; rest &= rest - 1) {
    const mode = 31 - Math.clz32(rest & -rest);
    const code = mode === UNDERLINE ? underline : (codes[mode] as string);
    list = list === "" ? code : `${list};${code}`;
  }
  return list;
}

function select(layer: Layer | undefined, from: number, to: number, restore: string): string {
  if (!layer || from === to) return "";
  return to === DEFAULT ? restore : layer.parameters(to);
}

function losesColor(from: Look, to: Look): boolean {
  return (
    isLost(from.foreground, to.foreground) ||
    isLost(from.background, to.background) ||
    isLost(from.underlineColor, to.underlineColor)
  );
}
