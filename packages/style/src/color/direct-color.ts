// Entries whose setaf and setab take RGB values: user_caps(5).
import type { Entry } from "@tinfo/terminfo-db";
import { RGB } from "./color.ts";

export interface DirectColor {
  /** How many of the lowest numbers still name palette colours. */
  readonly reserved: number;
  /** The bits of red, green and blue, from the most significant down. */
  readonly widths: readonly number[];
}

export function claimsRgb(entry: Entry): boolean {
  return entry.flag("RGB") || entry.number("RGB") !== undefined || entry.string("RGB") !== undefined;
}

/** With 256 colours or fewer, RGB is taken in tmux's sense: a palette, and 24-bit colour beside it. */
export function directColorOf(entry: Entry): DirectColor | undefined {
  const colors = entry.number("colors") ?? 0;
  if (colors <= 256 || !(claimsRgb(entry) || colors === RGB)) return undefined;
  const total = 32 - Math.clz32(colors - 1);
  const each = Math.min(entry.number("RGB") || Math.ceil(total / 3), total);
  const green = Math.min(each, total - each);
  const listed = /^(\d)\/(\d)\/(\d)$/.exec(entry.string("RGB") ?? "");
  const widths = listed?.slice(1).map(Number) ?? [each, green, Math.min(each, total - each - green)];
  return { reserved: Math.min(entry.number("CO") ?? 8, 256), widths };
}

/** The number that setaf takes for an RGB colour. One that would name a palette colour gains a trace of green. */
export function toDirect({ reserved, widths }: DirectColor, color: number): number {
  let value = 0;
  for (const [channel, width] of widths.entries()) {
    value = (value << width) | Math.round((((color >> (16 - channel * 8)) & 255) * (2 ** width - 1)) / 255);
  }
  while (value < reserved) value += 2 ** (widths[2] as number);
  return value;
}

export function fromDirect({ widths }: DirectColor, value: number): number {
  let color = RGB;
  let rest = value;
  for (const [channel, width] of widths.toReversed().entries()) {
    const most = 2 ** width - 1;
    color |= Math.round(((rest & most) * 255) / (most || 1)) << (channel * 8);
    rest >>= width;
  }
  return color;
}
