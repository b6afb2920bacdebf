// Which colours a terminal shows, and the strings that select them.
import type { Entry } from "@tinfo/terminfo-db";
import { A_REVERSE, COLOR_BLACK, COLOR_WHITE } from "./attributes.ts";
import { DEFAULT, RGB } from "./color.ts";
import { claimsRgb, type DirectColor, directColorOf, toDirect } from "./direct-color.ts";
import {
  brightness,
  isNearlyBlack,
  lighten,
  nearestBasic,
  nearestIn,
  PALETTE_88,
  PALETTE_256,
  toRgb,
} from "./palette.ts";
import type { Rendition } from "./rendition.ts";
import { parametersOf } from "./sgr-syntax.ts";
import type { RgbForm } from "./sgr-writer.ts";
import { compileCapability, type Expand, type VideoStrings } from "./video-strings.ts";

/** How many colours a Pen uses. */
export type ColorCount = 0 | 8 | 16 | 88 | 256 | 0x1000000;

/** Foreground, background or underline: where a colour goes. */
export class Layer {
  /** The capability for a colour that the model has let through. */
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

/** The most colours that the environment allows, and whether it promises RGB. */
export interface ColorWishes {
  readonly limit: number;
  readonly rgb: boolean;
}

export class ColorModel {
  readonly count: ColorCount = 0;
  readonly foreground: Layer | undefined;
  readonly background: Layer | undefined;
  readonly underline: Layer | undefined;
  /** How many colours of xterm's 256 the entry names by the same numbers. */
  readonly #shared: number = 0;
  readonly #limit: number;
  readonly #direct: DirectColor | undefined;
  /** Whether it has RGB, with all eight bits of each channel. */
  readonly #showsAllRgb: boolean = false;

  constructor(entry: Entry, strings: VideoStrings, wishes: ColorWishes) {
    const { foreground, background } = strings;
    const colors = entry.number("colors") ?? 0;
    this.#limit = wishes.limit;
    if (!foreground || !background || colors < 8 || wishes.limit < 8) return;
    const direct = directColorOf(entry);
    const promised = wishes.rgb || entry.flag("Tc") || claimsRgb(entry);
    const rgbForeground = rgbSetter(entry, "setrgbf", foreground, direct, promised);
    const rgbBackground = rgbSetter(entry, "setrgbb", background, direct, promised);
    const hasRgb = rgbForeground !== undefined && rgbBackground !== undefined;
    // Terminals with 52 or 64 colours number them in ways of their own.
    const palette = colors >= 256 ? 256 : colors === 88 || colors === 16 ? colors : 8;
    const offered: ColorCount[] = hasRgb ? [RGB, 256, 16, 8] : [palette, 16, 8];
    this.count = offered.find((count) => count <= Math.min(wishes.limit, offered[0] as number)) as ColorCount;
    this.#direct = direct;
    this.#showsAllRgb = this.count === RGB && (direct?.widths.every((width) => width >= 8) ?? true);
    this.#shared = direct?.reserved ?? (palette === 88 ? 16 : palette);
    const layer = (set: Expand, rgb: Expand | undefined): Layer =>
      new Layer(set, hasRgb ? rgb : (color) => set(nearestIn(PALETTE_88, color)));
    this.foreground = layer(foreground, rgbForeground);
    this.background = layer(background, rgbBackground);
    this.underline = underlineLayer(entry);
  }

  /** The nearest colour that the terminal shows. */
  degrade(color: number): number {
    const { count } = this;
    if (count === 0 || color === DEFAULT) return DEFAULT;
    if (count === 88) return color < 16 ? color : toRgb(nearestIn(PALETTE_88, toRgb(color)), PALETTE_88);
    const reduced = reduce(color, count);
    // On a direct-colour entry, any other palette number would be read as a shade of blue.
    return reduced < this.#shared ? reduced : toRgb(reduced);
  }

  /** Degrades a rendition's foreground and background. With `isText`, two that differed still do. */
  degradeBoth(rendition: Rendition, isText: boolean): void {
    const { foreground, background } = rendition;
    // The commonest case of all, in pictures and themes, has nothing to change.
    if (this.#showsAllRgb && foreground >= RGB && background >= RGB) return;
    rendition.foreground = this.degrade(foreground);
    rendition.background = this.degrade(background);
    if (this.count === 0 || !isText) return;
    if (foreground === DEFAULT || background === DEFAULT) {
      if (this.count <= 16) this.#keepFromDefault(rendition, foreground, background);
    } else if (this.#haveMerged(rendition, foreground, background)) {
      if (rendition.attributes & A_REVERSE) rendition.background = this.#inkOn(foreground, background);
      else rendition.foreground = this.#inkOn(background, foreground);
    }
  }

  /** The default colours are not known, so a colour must not turn into the black or white that they may be. */
  #keepFromDefault(rendition: Rendition, foreground: number, background: number): void {
    if (rendition.foreground === COLOR_BLACK) {
      if (!isNearlyBlack(foreground)) rendition.foreground = DEFAULT;
    } else if (rendition.background === COLOR_BLACK) {
      if (!isNearlyBlack(background)) rendition.foreground = this.degrade(COLOR_WHITE);
    } else if (rendition.background === COLOR_WHITE && background !== COLOR_WHITE) {
      rendition.foreground = this.degrade(COLOR_BLACK);
    }
  }

  /** Whether two colours that differed are shown alike. */
  #haveMerged(shown: Rendition, foreground: number, background: number): boolean {
    if (foreground === background || !this.#areAlike(shown.foreground, shown.background)) return false;
    if (toRgb(foreground) !== toRgb(background)) return true;
    // A theme may tell one of the first 16 from its twin.
    return shown.foreground === shown.background && Math.min(foreground, background) < 16;
  }

  #areAlike(one: number, other: number): boolean {
    // No two of the cube and the greys are alike.
    if (one >= 16 && other >= 16 && (one | other) < RGB) return one === other;
    const direct = this.#direct;
    if (direct && one >= RGB && other >= RGB) return toDirect(direct, one) === toDirect(direct, other);
    return toRgb(one) === toRgb(other);
  }

  /** A colour for text that can be told from `paper`, and is as near to `ink` as the palette makes sensible. */
  #inkOn(paper: number, ink: number): number {
    const shown = this.degrade(paper);
    if (this.count <= 16) return this.degrade(brightness(shown) < 128 ? COLOR_WHITE : COLOR_BLACK);
    const direction = brightness(ink) < brightness(paper) ? -1 : 1;
    for (const sign of [direction, -direction]) {
      for (let amount = 8; amount <= 256; amount += 8) {
        const candidate = this.degrade(lighten(ink, sign * amount));
        if (!this.#areAlike(candidate, shown)) return candidate;
      }
    }
    return DEFAULT;
  }

  /** An underline's colour has capabilities of its own, which always take RGB. */
  degradeUnderline(color: number): number {
    return this.underline && color !== DEFAULT ? reduce(color, this.#limit) : DEFAULT;
  }
}

function reduce(color: number, count: number): number {
  if (count >= RGB || color < Math.min(count, 16)) return color;
  if (count >= 256) return color < RGB ? color : nearestIn(PALETTE_256, color);
  return color < 16 ? color - 8 : nearestBasic(count >= 16 ? 16 : 8, toRgb(color));
}

function rgbSetter(
  entry: Entry,
  name: "setrgbf" | "setrgbb",
  set: Expand,
  direct: DirectColor | undefined,
  promised: boolean,
): Expand | undefined {
  if (direct) return (color) => set(toDirect(direct, color));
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
