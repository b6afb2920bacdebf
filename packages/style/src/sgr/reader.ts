// What the parameters of SGR do, with xterm's colours and kitty's underlines.
import { DEFAULT, RGB } from "../color/color.ts";
import {
  BLINK,
  BOLD,
  DIM,
  INVISIBLE,
  ITALIC,
  OVERLINE,
  REVERSE,
  STRIKETHROUGH,
  UNDERLINE,
  UNDERLINE_SHAPE,
} from "../model/attributes.ts";
import { fitsLink } from "../model/link.ts";
import type { Rendition } from "../model/rendition.ts";
import { UNDERLINES } from "../model/style.ts";

const STARTS: Readonly<Record<number, number>> = {
  1: BOLD,
  2: DIM,
  3: ITALIC,
  5: BLINK,
  6: BLINK,
  7: REVERSE,
  8: INVISIBLE,
  9: STRIKETHROUGH,
  53: OVERLINE,
};
const ENDS: Readonly<Record<number, number>> = {
  22: BOLD | DIM,
  23: ITALIC,
  24: UNDERLINE | UNDERLINE_SHAPE,
  25: BLINK,
  27: REVERSE,
  28: INVISIBLE,
  29: STRIKETHROUGH,
  55: OVERLINE,
};
/** By the tens of a parameter. Its units are 8 for a colour that follows, and 9 for the default. */
const LAYERS = { 3: "foreground", 4: "background", 5: "underlineColor" } as const;
const BY_RGB = 2;
const BY_NUMBER = 5;

/** `list` holds only digits, colons and semicolons. What is not understood is passed over. Returns whether it had a reset. */
export function applySgr(list: string, rendition: Rendition): boolean {
  const parameters = list.includes(";") ? list.split(";") : [list];
  let hasReset = false;
  for (let index = 0; index < parameters.length; index++) {
    const parameter = parameters[index] as string;
    const fields = parameter.includes(":") ? parameter.split(":").map(Number) : [Number(parameter)];
    const code = fields.shift() as number;
    hasReset ||= code === 0;
    if (code === 38 || code === 48 || code === 58) {
      if (fields.length === 0) {
        const kind = Number(parameters[index + 1]);
        const count = kind === BY_RGB ? 4 : kind === BY_NUMBER ? 2 : 1;
        fields.push(...parameters.slice(index + 1, index + 1 + count).map(Number));
        index += count;
      }
      const layer = LAYERS[((code - 8) / 10) as keyof typeof LAYERS];
      rendition[layer] = colorOf(fields) ?? rendition[layer];
    } else applyOne(code, fields[0], rendition);
  }
  return hasReset;
}

/** The URL of the command `8;…`. One that cannot be used still ends the link before it, or its text would mislead. */
export function urlOf(command: string): string {
  const url = /^8;[^;]*;([^\0-\x1f\x7f]*)$/.exec(command)?.[1];
  return url && fitsLink(url) ? url : "";
}

/** A link is no part of SGR, and outlasts a reset. */
function reset(rendition: Rendition): void {
  rendition.attributes = 0;
  rendition.foreground = rendition.background = rendition.underlineColor = DEFAULT;
}

function applyOne(code: number, field: number | undefined, rendition: Rendition): void {
  if (code === 0) reset(rendition);
  else if (code === 4) underline(field ?? 1, rendition);
  else if (code === 21) underline(2, rendition);
  else if (code >= 30 && code <= 37) rendition.foreground = code - 30;
  else if (code >= 40 && code <= 47) rendition.background = code - 40;
  else if (code >= 90 && code <= 97) rendition.foreground = code - 90 + 8;
  else if (code >= 100 && code <= 107) rendition.background = code - 100 + 8;
  else if (code === 39) rendition.foreground = DEFAULT;
  else if (code === 49) rendition.background = DEFAULT;
  else if (code === 59) rendition.underlineColor = DEFAULT;
  else rendition.attributes = (rendition.attributes | (STARTS[code] ?? 0)) & ~(ENDS[code] ?? 0);
}

/** Shape 0 is none, and one that is not known is single. */
function underline(shape: number, rendition: Rendition): void {
  rendition.attributes &= ~(UNDERLINE | UNDERLINE_SHAPE);
  if (shape > 0) rendition.attributes |= UNDERLINE | (shape > 1 && shape <= UNDERLINES.length ? shape : 0);
}

function colorOf([kind, ...values]: readonly number[]): number | undefined {
  const isByte = (value: number | undefined): value is number => value !== undefined && value <= 255;
  if (kind === BY_NUMBER) return isByte(values[0]) ? values[0] : undefined;
  // ITU-T T.416 puts a colour space before the channels, which many programs leave out.
  const [red, green, blue] = values.length > 3 ? values.slice(1, 4) : values;
  if (kind !== BY_RGB || !isByte(red) || !isByte(green) || !isByte(blue)) return undefined;
  return RGB | (red << 16) | (green << 8) | blue;
}
