// What the parameters of SGR do, with xterm's colours and kitty's underlines.
import { A_BLINK, A_BOLD, A_DIM, A_INVIS, A_ITALIC, A_REVERSE, A_UNDERLINE } from "./attributes.ts";
import { DEFAULT, RGB } from "./color.ts";
import { OVERLINE, STRIKETHROUGH, UNDERLINE_SHAPE } from "./packed-style.ts";
import { copyInto, PLAIN, type Rendition } from "./rendition.ts";
import { UNDERLINES } from "./style.ts";

const STARTS: Readonly<Record<number, number>> = {
  1: A_BOLD,
  2: A_DIM,
  3: A_ITALIC,
  5: A_BLINK,
  6: A_BLINK,
  7: A_REVERSE,
  8: A_INVIS,
  9: STRIKETHROUGH,
  53: OVERLINE,
};
const ENDS: Readonly<Record<number, number>> = {
  22: A_BOLD | A_DIM,
  23: A_ITALIC,
  24: A_UNDERLINE | UNDERLINE_SHAPE,
  25: A_BLINK,
  27: A_REVERSE,
  28: A_INVIS,
  29: STRIKETHROUGH,
  55: OVERLINE,
};
/** By the tens of a parameter. Its units are 8 for a colour that follows, and 9 for the default. */
const LAYERS = { 3: "foreground", 4: "background", 5: "underlineColor" } as const;
const BY_RGB = 2;
const BY_NUMBER = 5;

/** `list` holds only digits, colons and semicolons. What is not understood is passed over. */
export function applySgr(list: string, rendition: Rendition): void {
  const parameters = list.split(";");
  for (let index = 0; index < parameters.length; index++) {
    const [code = 0, ...fields] = (parameters[index] as string).split(":").map(Number);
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
}

function applyOne(code: number, field: number | undefined, rendition: Rendition): void {
  if (code === 0) copyInto(rendition, PLAIN);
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
  rendition.attributes &= ~(A_UNDERLINE | UNDERLINE_SHAPE);
  if (shape > 0) rendition.attributes |= A_UNDERLINE | (shape > 1 && shape <= UNDERLINES.length ? shape : 0);
}

function colorOf([kind, ...values]: readonly number[]): number | undefined {
  const isByte = (value: number | undefined): value is number => value !== undefined && value <= 255;
  if (kind === BY_NUMBER) return isByte(values[0]) ? values[0] : undefined;
  // ITU-T T.416 puts a colour space before the channels, which many programs leave out.
  const [red, green, blue] = values.length > 3 ? values.slice(1, 4) : values;
  if (kind !== BY_RGB || !isByte(red) || !isByte(green) || !isByte(blue)) return undefined;
  return RGB | (red << 16) | (green << 8) | blue;
}
