// Colours as users write them, and as one integer: DEFAULT, a palette number, or RGB | 0xrrggbb.
import { VidError } from "../errors.ts";

const NAMES = [
  "black",
  "red",
  "green",
  "yellow",
  "blue",
  "magenta",
  "cyan",
  "white",
  "brightBlack",
  "brightRed",
  "brightGreen",
  "brightYellow",
  "brightBlue",
  "brightMagenta",
  "brightCyan",
  "brightWhite",
] as const;

/** A number in xterm's palette of 256, the name of one of its first 16, `#rgb` or `#rrggbb`. -1 is the default. */
export type Color = number | (typeof NAMES)[number] | "default" | `#${string}`;

export const DEFAULT = -1;
export const RGB = 0x1000000;

/** The colour with these channels, each from 0 to 255. Fractions are rounded. */
export function rgb(red: number, green: number, blue: number): `#${string}` {
  return toHex((toChannel(red) << 16) | (toChannel(green) << 8) | toChannel(blue));
}

function toChannel(value: number): number {
  if (typeof value === "number" && value >= 0 && value <= 255) return Math.round(value);
  throw new VidError(
    "INVALID_ARGUMENT",
    `Red, green and blue run from 0 to 255, and ${show(value)} does not.`,
  );
}

export function packColor(color: Color | undefined, property: string): number {
  if (color === undefined || color === null) return DEFAULT;
  if (typeof color === "number") {
    if ((color | 0) === color && color >= DEFAULT && color < 256) return color | 0;
  } else if (typeof color === "string") {
    const packed =
      color.charCodeAt(0) === 0x23 ? parseHex(color) : (NAMES as readonly string[]).indexOf(color);
    if (packed >= 0 || color === "default") return packed;
  }
  throw new VidError(
    "INVALID_ARGUMENT",
    `${property} must be a palette number from 0 to 255, a name such as "red", or "#rrggbb", not ${show(color)}.`,
  );
}

export function unpackColor(color: number): Color | undefined {
  if (color === DEFAULT) return undefined;
  return color < RGB ? color : toHex(color);
}

/** Whether a colour gives way to the default, which no setaf or setab can bring back. */
export function isLost(from: number, to: number): boolean {
  return to === DEFAULT && from !== DEFAULT;
}

/** Gives -1 for anything but `#rgb` and `#rrggbb`. */
function parseHex(text: string): number {
  if (text.length !== 4 && text.length !== 7) return -1;
  let value = 0;
  for (let index = 1; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const letter = code | 0x20;
    const digit =
      code >= 0x30 && code <= 0x39 ? code - 0x30 : letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : -1;
    if (digit < 0) return -1;
    value = text.length === 4 ? (value << 8) | (digit * 17) : (value << 4) | digit;
  }
  return RGB | value;
}

function toHex(color: number): `#${string}` {
  return `#${(color | RGB).toString(16).slice(1)}`;
}

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
