// Colours as users write them, as fields of a packed style, and as numbers: DEFAULT, 0 to 255, or RGB | 0xrrggbb.
import { invalid, show, type VidError } from "../errors.ts";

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

type PlainName = "black" | "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "white";
type ChalkName = "gray" | "grey" | `${PlainName}Bright`;

/** A number in xterm's palette of 256, the name of one of its first 16, `#rgb` or `#rrggbb`. -1 is the default. */
export type Color = number | (typeof NAMES)[number] | ChalkName | "default" | `#${string}`;

/** How many colours are used. */
export type ColorCount = 0 | 8 | 16 | 88 | 256 | 0x1000000;

export const DEFAULT = -1;
export const RGB = 0x1000000;

// A field is 0 for no colour, RGB | 0xrrggbb, PALETTE | number, or GIVEN_DEFAULT.
const PALETTE = 0x100;
const GIVEN_DEFAULT = 0x200;
/** Beside either of those two: it was written as a name, and is given back as one. */
const NAMED = 0x400;
/** Beside RGB: it was written as `#rgb`, or in capitals. */
const SHORT = 0x2000000;
const CAPITALS = 0x4000000;

let namedFields: Map<string, number> | undefined;

/** The colour with these channels, each from 0 to 255. Fractions are rounded. */
export function rgb(red: number, green: number, blue: number): `#${string}` {
  return toHex(fromChannels(red, green, blue));
}

export function fromChannels(red: number, green: number, blue: number): number {
  return RGB | (toChannel(red) << 16) | (toChannel(green) << 8) | toChannel(blue);
}

function toChannel(value: number): number {
  if (typeof value === "number" && value >= 0 && value <= 255) return Math.round(value);
  throw invalid(`Red, green and blue must each be from 0 to 255, not ${show(value)}.`);
}

/** A colour's field. `property` is for the error. */
export function packColor(color: Color | undefined, property: string): number {
  if (typeof color === "string") {
    const field = color.charCodeAt(0) === 0x23 ? parseHex(color) : fieldOfName(color);
    if (field > 0) return field;
  } else if (typeof color === "number") {
    if ((color & 255) === color) return PALETTE | color;
    if (color === DEFAULT) return GIVEN_DEFAULT;
  } else if (color === undefined || color === null) return 0;
  throw invalidColor(color, property);
}

function invalidColor(color: unknown, property: string): VidError {
  return invalid(
    `${property} must be a palette number from 0 to 255, a name such as "red", or "#rrggbb", not ${show(color)}.`,
  );
}

function fieldOfName(name: string): number {
  if (!namedFields) {
    namedFields = new Map([["default", NAMED | GIVEN_DEFAULT]]);
    for (const [number, own] of NAMES.entries()) {
      namedFields.set(own, NAMED | PALETTE | number);
      if (number < 8) namedFields.set(`${own}Bright`, NAMED | PALETTE | (number + 8));
    }
    for (const grey of ["gray", "grey"]) namedFields.set(grey, NAMED | PALETTE | 8);
  }
  return namedFields.get(name) ?? -1;
}

/** The colour of a field that is not 0. */
export function unpackColor(field: number): Color {
  if (field >= RGB) {
    const long = toHex(field);
    const hex = field & SHORT ? `#${long[1]}${long[3]}${long[5]}` : long;
    return (field & CAPITALS ? hex.toUpperCase() : hex) as Color;
  }
  return field & NAMED ? (NAMES[colorOfField(field)] ?? "default") : colorOfField(field);
}

export function colorOfField(field: number): number {
  return field >= RGB ? field & (2 * RGB - 1) : field & PALETTE ? field & 255 : DEFAULT;
}

export function fieldOfColor(color: number): number {
  return color >= RGB ? color : color === DEFAULT ? 0 : PALETTE | color;
}

// Each flag has two bits, so that it is still seen when a digit is shifted left by four.
const IS_CAPITAL = 0x1100;
const IS_NO_DIGIT = 0x2200;
/** For each ASCII character, its value as a hexadecimal digit, and those two flags. */
const HEX_DIGITS = /* @__PURE__ */ hexDigits();

function hexDigits(): Uint16Array {
  const digits = new Uint16Array(128).fill(IS_NO_DIGIT);
  for (let value = 0; value < 16; value++) {
    digits["0123456789ABCDEF".charCodeAt(value)] = value | IS_CAPITAL;
    digits["0123456789abcdef".charCodeAt(value)] = value;
  }
  return digits;
}

/** Gives -1 for anything but `#rgb` and `#rrggbb`. It has no loop, since a frame may call it for every word. */
function parseHex(text: string): number {
  if (text.length !== 7) return text.length === 4 ? parseShortHex(text) : -1;
  const red = hexPair(text, 1);
  const green = hexPair(text, 3);
  const blue = hexPair(text, 5);
  const flags = red | green | blue;
  if (flags & IS_NO_DIGIT) return -1;
  return (
    RGB | ((red & 255) << 16) | ((green & 255) << 8) | (blue & 255) | (flags & IS_CAPITAL ? CAPITALS : 0)
  );
}

function parseShortHex(text: string): number {
  const field = parseHex(text.replace(/(?!^)./gs, "$&$&"));
  return field < 0 ? field : field | SHORT;
}

/** The value of two digits, and their flags. */
function hexPair(text: string, at: number): number {
  const high = text.charCodeAt(at);
  const low = text.charCodeAt(at + 1);
  if ((high | low) >= 128) return IS_NO_DIGIT;
  return ((HEX_DIGITS[high] as number) << 4) | (HEX_DIGITS[low] as number);
}

function toHex(color: number): `#${string}` {
  // Joined strings are ropes, which are slower to read a character of.
  const digit = (shift: number): number => "0123456789abcdef".charCodeAt((color >> shift) & 15);
  return String.fromCharCode(
    0x23,
    digit(20),
    digit(16),
    digit(12),
    digit(8),
    digit(4),
    digit(0),
  ) as `#${string}`;
}
