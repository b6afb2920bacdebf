// The strings that select colours.
import { type ColorPolicy, StyleFitter } from "@tinfo/style";
import type { Entry } from "@tinfo/terminfo-db";
import { RGB } from "../video/colors.ts";
import { compileCapability, type Expand, type VideoStrings } from "../video/video-strings.ts";
import { parametersOf } from "./sgr-syntax.ts";
import type { RgbForm } from "./sgr-writer.ts";

/** Foreground, background or underline: where a colour goes. */
export class Layer {
  /** The capability for a colour that has been fitted. */
  readonly capability: Expand;
  /** If red, green and blue are written in a usual way. */
  readonly rgbForm: RgbForm | undefined;
  readonly #known: string[] = [];

  constructor(palette: Expand, rgb: Expand | undefined) {
    const sample = parametersOf(rgb?.(RGB | 0x112233));
    const prefix = /^(\d8([:;])2\2\2?)17\2(?:34)\2(?:51)$/.exec(sample ?? "")?.[1];
    if (prefix)
      this.rgbForm = { layer: prefix.charCodeAt(0), separator: prefix.charCodeAt(2), count: prefix.length };
    this.capability = (color) => (color >= RGB && rgb ? rgb(color) : palette(color));
  }

  /** The same as SGR parameters, or "" if it is something else. */
  parameters(color: number): string {
    if (color >= RGB) return parametersOf(this.capability(color)) ?? "";
    this.#known[color] ??= parametersOf(this.capability(color)) ?? "";
    return this.#known[color];
  }
}

/** The layers that a terminal has: none, if it gets no colour. */
export class ColorLayers {
  readonly foreground: Layer | undefined;
  readonly background: Layer | undefined;
  readonly underline: Layer | undefined;
  /** Whether both layers take RGB. */
  readonly hasRgb: boolean = false;

  constructor({ entry, maxColors, promisesRgb }: ColorPolicy, { foreground, background }: VideoStrings) {
    const fitter = new StyleFitter(entry, { maxColors });
    if (!foreground || !background || fitter.colors === 0) return;
    const byNumber =
      (set: Expand): Expand =>
      (color) =>
        set(fitter.toTerminalNumber(color));
    const rgbOf = (name: "setrgbf" | "setrgbb", set: Expand): Expand | undefined =>
      fitter.isDirect ? byNumber(set) : rgbSetter(entry, name, set, promisesRgb);
    const rgbForeground = rgbOf("setrgbf", foreground);
    const rgbBackground = rgbOf("setrgbb", background);
    this.hasRgb = rgbForeground !== undefined && rgbBackground !== undefined;
    this.foreground = new Layer(foreground, this.hasRgb ? rgbForeground : byNumber(foreground));
    this.background = new Layer(background, this.hasRgb ? rgbBackground : byNumber(background));
    this.underline = underlineLayer(entry);
  }
}

function rgbSetter(
  entry: Entry,
  name: "setrgbf" | "setrgbb",
  set: Expand,
  promised: boolean,
): Expand | undefined {
  const channels = (color: number): number[] => [(color >> 16) & 255, (color >> 8) & 255, color & 255];
  const own = compileCapability(entry, name);
  if (own) return (color) => own(...channels(color));
  // The promise is one of SGR 38 and 48, which means nothing to a terminal that does not speak SGR.
  const digit = name === "setrgbf" ? 3 : 4;
  if (!promised || ![`${digit}1`, `${digit}8;5;1`].includes(parametersOf(set(1)) ?? "")) return undefined;
  return (color) => `\x1b[${digit}8;2;${channels(color).join(";")}m`;
}

/** ncurses' database says setal where tmux and editors say Setulc. Only SGR 58 has a known way back, SGR 59. */
function underlineLayer(entry: Entry): Layer | undefined {
  for (const name of ["Setulc", "setal"]) {
    const set = compileCapability(entry, name);
    const separator = /^58([:;])2/.exec(parametersOf(set?.(0x112233)) ?? "")?.[1];
    if (!set || !separator) continue;
    return new Layer(
      (color) => `\x1b[58${separator}5${separator}${color}m`,
      (color) => set(color - RGB),
    );
  }
  return undefined;
}
