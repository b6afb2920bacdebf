// xterm's default palettes, and the way from any colour to the nearest that a smaller palette has.
import { RGB } from "./color.ts";

const FIRST_16 = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000,
  0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

/** What follows the first 16 colours: a cube with these levels on each axis, then a ramp of greys. */
export interface XtermPalette {
  readonly levels: readonly number[];
  readonly greys: readonly number[];
  /** Made on first use: the nearest level to each value of a channel, and the nearest grey to each sum of three. */
  nearest?: { readonly level: Uint8Array; readonly grey: Uint8Array };
}

export const PALETTE_256: XtermPalette = {
  levels: [0, 95, 135, 175, 215, 255],
  greys: /* @__PURE__ */ Array.from({ length: 24 }, (_, step) => 8 + step * 10),
};
export const PALETTE_88: XtermPalette = {
  levels: [0, 139, 205, 255],
  greys: [46, 92, 115, 139, 162, 185, 208, 231],
};

/** Any colour but the default, as RGB. */
export function toRgb(color: number, { levels, greys }: XtermPalette = PALETTE_256): number {
  if (color >= RGB) return color;
  if (color < 16) return RGB | (FIRST_16[color] as number);
  const side = levels.length;
  const place = color - 16;
  const cube = side * side * side;
  if (place >= cube) return RGB | ((greys[place - cube] as number) * 0x010101);
  const red = levels[(place / side / side) | 0] as number;
  const green = levels[((place / side) | 0) % side] as number;
  return RGB | (red << 16) | (green << 8) | (levels[place % side] as number);
}

/** The nearest of the cube and the greys. The first 16 are left out, because themes change them. */
export function nearestIn(palette: XtermPalette, color: number): number {
  const { levels, greys } = palette;
  const side = levels.length;
  const red = (color >> 16) & 255;
  const green = (color >> 8) & 255;
  const blue = color & 255;
  palette.nearest ??= { level: nearestSteps(levels, 1), grey: nearestSteps(greys, 3) };
  const { level, grey } = palette.nearest;
  const r = level[red] as number;
  const g = level[green] as number;
  const b = level[blue] as number;
  const step = grey[red + green + blue] as number;
  const inCube = ((levels[r] as number) << 16) | ((levels[g] as number) << 8) | (levels[b] as number);
  const isGrey = distance(color, (greys[step] as number) * 0x010101) < distance(color, inCube);
  return 16 + (isGrey ? side * side * side + step : (r * side + g) * side + b);
}

/** The nearest of the first 8 or 16 colours. */
export function nearestBasic(count: number, color: number): number {
  let best = 0;
  let bestDistance = 1 << 20;
  for (let index = 0; index < count; index++) {
    const next = distance(color, FIRST_16[index] as number);
    if (next < bestDistance) {
      best = index;
      bestDistance = next;
    }
  }
  return best;
}

/** How light a colour seems, from 0 to 255, by the weights of ITU-R BT.601. */
export function brightness(color: number): number {
  const rgb = toRgb(color);
  return 0.299 * ((rgb >> 16) & 255) + 0.587 * ((rgb >> 8) & 255) + 0.114 * (rgb & 255);
}

/** Whether no channel reaches an eighth. */
export function isNearlyBlack(color: number): boolean {
  return (toRgb(color) & 0xe0e0e0) === 0;
}

/** Adds to each channel, as far as it goes. A negative amount darkens. */
export function lighten(color: number, amount: number): number {
  const rgb = toRgb(color);
  const channel = (shift: number): number =>
    Math.max(0, Math.min(((rgb >> shift) & 255) + amount, 255)) << shift;
  return RGB | channel(16) | channel(8) | channel(0);
}

/** For each sum of so many channels, the index of the step that is nearest to their mean. */
function nearestSteps(steps: readonly number[], channels: number): Uint8Array {
  const nearest = new Uint8Array(255 * channels + 1);
  for (let index = 1; index < steps.length; index++) {
    const halfway = (((steps[index - 1] as number) + (steps[index] as number)) * channels) / 2;
    nearest.fill(index, Math.floor(halfway) + 1);
  }
  return nearest;
}

function distance(one: number, other: number): number {
  const red = ((one >> 16) & 255) - ((other >> 16) & 255);
  const green = ((one >> 8) & 255) - ((other >> 8) & 255);
  const blue = (one & 255) - (other & 255);
  return red * red + green * green + blue * blue;
}
