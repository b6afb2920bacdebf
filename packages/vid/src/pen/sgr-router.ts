// For plainly ECMA-48 entries: one sequence, either of the difference or of a reset and all that is wanted.

import { Rendition } from "@tinfo/style";
import { A_ALTCHARSET, A_STANDOUT } from "../video/attributes.ts";
import { DEFAULT, isLost, RGB } from "../video/colors.ts";
import type { VideoStrings } from "../video/video-strings.ts";
import type { ColorLayers, Layer } from "./color-layers.ts";
import type { StyleRouter } from "./router.ts";
import { hasSgrReset, parametersOf, readSgr } from "./sgr-syntax.ts";
import { type AlternateCharset, MODE_OFF, MODE_ON, type Vocabulary } from "./sgr-vocabulary.ts";
import { SgrWriter } from "./sgr-writer.ts";

const { UNDERLINE_SHAPE } = Rendition;
const UNDERLINE = 4;
const SGR_3 = 0b1000;
const INTENSITIES = 0b110;
const BLINKS = 0b1100000;
/** Dim and rapid blink, which end with the same parameters as bold and blink. */
const SECOND_OF_TWO = 0b1000100;

export class SgrRouter implements StyleRouter {
  readonly attributes: number;
  readonly reset: string;
  /** Whether its routes hold a `$<…>`, and so cannot be sent as they are. */
  readonly hasDelays: boolean;
  readonly #vocabulary: Vocabulary;
  readonly #writer: SgrWriter;
  /** Where `route` writes. */
  #scratch = new Uint8Array(64);
  readonly #colors: ColorLayers;
  /** Whether SGR 39 and 49 each restore one default colour. */
  readonly #hasDefaults: boolean;
  /** Failing that, a string that restores both and leaves the attributes alone. */
  readonly #op: string | undefined;
  /** GNU screen's own standout, SGR 3, ends at SGR 22 too. */
  readonly #lostWithIntensity: number;

  constructor(vocabulary: Vocabulary, strings: VideoStrings, colors: ColorLayers) {
    const { modes, underlines, charset } = vocabulary;
    const { op, sgr0 = "" } = strings;
    this.#vocabulary = vocabulary;
    this.#colors = colors;
    this.#writer = new SgrWriter(vocabulary.introducer);
    const whole = [vocabulary.attributeDelay, vocabulary.colorDelay, op, charset?.enter, charset?.exit];
    this.hasDelays = whole.join("").includes("$<");
    this.#hasDefaults = /^(39;49|49;39)$/.test(parametersOf(op) ?? "");
    this.#op = op === "" || hasSgrReset(op) ? undefined : op;
    this.#lostWithIntensity = (modes.find(([attribute]) => attribute === A_STANDOUT)?.[1] ?? 0) & SGR_3;
    this.attributes = modes.reduce(
      (all, [attribute]) => all | attribute,
      (underlines ? UNDERLINE_SHAPE : 0) | (charset ? A_ALTCHARSET : 0),
    );
    const restoresCharset = charset?.onReset !== "unknown" || readSgr(sgr0).parameters.includes(charset.exit);
    this.reset = sgr0 + (restoresCharset ? "" : strings.exit(A_ALTCHARSET));
  }

  route(from: Rendition, to: Rendition): string {
    let end = this.write(from, to, this.#scratch, 0);
    while (end > this.#scratch.length) {
      this.#scratch = new Uint8Array(2 * end);
      end = this.write(from, to, this.#scratch, 0);
    }
    let route = "";
    for (let index = 0; index < end; index++) route += String.fromCharCode(this.#scratch[index] as number);
    return route;
  }

  /** Writes the route at `bytes[start]`, and returns its end. That is past the array's if there was no room. */
  write(from: Rendition, to: Rendition, bytes: Uint8Array, start: number): number {
    const writer = this.#writer;
    const isLosing = losesColor(from, to);
    writer.begin(bytes, start);
    if (from.attributes === to.attributes && !isLosing) {
      this.#selectColors(from.foreground, from.background, from.underlineColor, to);
      writer.close();
      if (this.hasDelays && writer.end > start) writer.append(this.#vocabulary.colorDelay);
      return writer.end;
    }
    const had = this.#modesOf(from);
    const wanted = this.#modesOf(to);
    const hasDifference = this.#writeDifference(from, to, had, wanted);
    const middle = writer.end;
    // With nothing to turn off, a reset could only add to it.
    if (hasDifference && (had & ~wanted) === 0 && !isLosing) return middle;
    this.#writeAfresh(from, to, wanted);
    const { end } = writer;
    if (!hasDifference || end > bytes.length) return end;
    if (middle - start < end - middle) return middle;
    for (let index = middle; index < end; index++) bytes[start + index - middle] = bytes[index] as number;
    return start + end - middle;
  }

  /** False, with nothing written, if only a reset can turn off what has to go. */
  #writeDifference(from: Rendition, to: Rendition, had: number, wanted: number): boolean {
    let off = had & ~wanted;
    if (off & ~this.#vocabulary.removable) return false;
    // One parameter ends both bold and dim, and one both speeds of blink.
    if (off & INTENSITIES) off |= INTENSITIES;
    if (off & BLINKS) off |= BLINKS;
    let on = wanted & (~had | off | (off & INTENSITIES ? this.#lostWithIntensity : 0));
    if ((from.attributes ^ to.attributes) & UNDERLINE_SHAPE) on |= wanted & (1 << UNDERLINE);
    let { foreground, background } = from;
    if (!this.#hasDefaults && (isLost(foreground, to.foreground) || isLost(background, to.background))) {
      if (this.#op === undefined) return false;
      this.#writer.append(this.#op);
      foreground = DEFAULT;
      background = DEFAULT;
    }
    const start = this.#writer.end;
    const shift = shiftOf(this.#vocabulary.charset, from, to, false);
    this.#addModes(off & ~SECOND_OF_TWO, MODE_OFF, MODE_OFF[UNDERLINE] as string);
    this.#startModes(on, to, shift);
    const hasModes = this.#writer.end > start;
    this.#selectColors(foreground, background, from.underlineColor, to);
    this.#finish(start, hasModes, shift);
    return true;
  }

  #writeAfresh(from: Rendition, to: Rendition, wanted: number): void {
    const { charset, omitsZero } = this.#vocabulary;
    const start = this.#writer.end;
    const shift = shiftOf(charset, from, to, true);
    const hasColor = to.foreground !== DEFAULT || to.background !== DEFAULT || to.underlineColor !== DEFAULT;
    const isAlone = wanted === 0 && !hasColor && !(charset?.isSgr && shift !== "");
    this.#writer.add(isAlone || omitsZero ? "" : "0");
    this.#startModes(wanted, to, shift);
    this.#selectColors(DEFAULT, DEFAULT, DEFAULT, to);
    this.#finish(start, true, shift);
  }

  #startModes(modes: number, to: Rendition, shift: string): void {
    const { underlines, charset } = this.#vocabulary;
    this.#addModes(modes, MODE_ON, underlines?.[to.attributes & UNDERLINE_SHAPE] ?? "4");
    if (shift !== "" && charset?.isSgr) this.#writer.add(shift);
  }

  #addModes(modes: number, codes: readonly string[], underline: string): void {
    for (let rest = modes; rest !== 0; rest &= rest - 1) {
      const mode = 31 - Math.clz32(rest & -rest);
      this.#writer.add(mode === UNDERLINE ? underline : (codes[mode] as string));
    }
  }

  #selectColors(foreground: number, background: number, underlineColor: number, to: Rendition): void {
    const colors = this.#colors;
    if (foreground !== to.foreground) this.#select(colors.foreground, to.foreground, "39");
    if (background !== to.background) this.#select(colors.background, to.background, "49");
    if (underlineColor !== to.underlineColor) this.#select(colors.underline, to.underlineColor, "59");
  }

  #select(layer: Layer | undefined, color: number, restore: string): void {
    if (layer === undefined) return;
    if (color >= RGB && layer.rgbForm !== undefined) this.#writer.addRgb(layer.rgbForm, color);
    else {
      const parameters = color === DEFAULT ? restore : layer.parameters(color);
      if (parameters !== "") this.#writer.add(parameters);
    }
  }

  /** Ends the sequence that began at `start`, and adds its delay and any shift of the character set. */
  #finish(start: number, hasModes: boolean, shift: string): void {
    const { charset, attributeDelay, colorDelay } = this.#vocabulary;
    const writer = this.#writer;
    writer.close();
    if (writer.end > start) writer.append(hasModes ? attributeDelay || colorDelay : colorDelay);
    if (!charset?.isSgr) writer.append(shift);
  }

  #modesOf({ attributes }: Rendition): number {
    let modes = 0;
    if (attributes !== 0)
      for (const item of this.#vocabulary.modes) if (attributes & item[0]) modes |= item[1];
    return modes;
  }
}

function shiftOf(
  charset: AlternateCharset | undefined,
  from: Rendition,
  to: Rendition,
  isReset: boolean,
): string {
  if (charset === undefined) return "";
  const { enter, exit, onReset } = charset;
  const wasOn = (from.attributes & A_ALTCHARSET) !== 0;
  if (to.attributes & A_ALTCHARSET) return wasOn && (!isReset || onReset === "stays") ? "" : enter;
  return wasOn && !(isReset && onReset === "ends") ? exit : "";
}

function losesColor(from: Rendition, to: Rendition): boolean {
  return (
    isLost(from.foreground, to.foreground) ||
    isLost(from.background, to.background) ||
    isLost(from.underlineColor, to.underlineColor)
  );
}
