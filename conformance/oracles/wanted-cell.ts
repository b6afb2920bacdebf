// The cell that a style should give, worked out from the entry and xterm's palette, without asking Pen.
import type { Terminal } from "@tinfo/terminfo-db";
import type { Color, Style } from "@tinfo/vid";
import type { Cell } from "./style-emulator.ts";

const BASIC = "000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5".split(" ");
const BRIGHT = "7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff".split(" ");
const LEVELS = ["00", "5f", "87", "af", "d7", "ff"];
const PALETTE = [
  ...BASIC,
  ...BRIGHT,
  ...LEVELS.flatMap((red) => LEVELS.flatMap((green) => LEVELS.map((blue) => red + green + blue))),
  ...Array.from({ length: 24 }, (_, step) => (8 + 10 * step).toString(16).padStart(2, "0").repeat(3)),
].map((hex) => `#${hex}`);

/** The bit of ncv for each property. */
const NCV = {
  standout: 1,
  underline: 2,
  reverse: 4,
  blink: 8,
  dim: 16,
  bold: 32,
  invisible: 64,
  alternateCharset: 256,
  italic: 0x8000,
};

export type Flag = Exclude<keyof Style, "foreground" | "background" | "underlineColor" | "protect" | "link">;

/** `alone` has the cell that the entry's own strings give for each attribute. `got` settles ties between colours. */
export function wantedCell(terminal: Terminal, style: Style, alone: Map<Flag, Cell>, got: Cell): Cell {
  const { entry } = terminal;
  const mayHaveSwapped = style.reverse && (entry.number("ncv") ?? 0) & NCV.reverse;
  const [ink, paper] = mayHaveSwapped ? [got.background, got.foreground] : [got.foreground, got.background];
  const [foreground, background] = wantedColors(terminal, style, ink, paper);
  const ncv = foreground === -1 && background === -1 ? 0 : (entry.number("ncv") ?? 0);
  const swaps = mayHaveSwapped && ncv;
  const cells = [...alone]
    .filter(([flag]) => style[flag] && !(ncv & (NCV[flag as keyof typeof NCV] ?? 0)))
    .map(([, cell]) => cell);
  const on = (flag: keyof Cell): boolean => cells.some((cell) => cell[flag]);
  const shape = entry.string("Smulx") && typeof style.underline === "string" ? style.underline : "single";
  const colorsUnderline =
    on("underline") && /\[58[:;]/.test(entry.string("Setulc") ?? entry.string("setal") ?? "");
  return {
    bold: on("bold"),
    dim: on("dim"),
    italic: on("italic"),
    underline: on("underline") && shape,
    blink: on("blink"),
    reverse: on("reverse"),
    invisible: on("invisible"),
    strikethrough: on("strikethrough"),
    overline: on("overline"),
    alternateCharset: on("alternateCharset"),
    // Where ncv forbids reverse video, the colours change places, with white on black for the defaults.
    foreground: swaps ? (background === -1 ? 0 : background) : foreground,
    background: swaps ? (foreground === -1 ? 7 : foreground) : background,
    underlineColor: colorsUnderline ? (style.underlineColor ?? -1) : -1,
  };
}

type Shown = number | string;

/** The nearest of each colour, unless that would hide text that could be seen. */
function wantedColors(terminal: Terminal, style: Style, gotFore: Shown, gotBack: Shown): [Shown, Shown] {
  const { foreground = -1, background = -1 } = style;
  const fore = wantedColor(terminal, foreground, gotFore);
  const back = wantedColor(terminal, background, gotBack);
  if (fore === -1 || back === -1) {
    if (hasRgb(terminal) || (terminal.entry.number("colors") ?? 0) > 16) return [fore, back];
    const isVisibleOnBlack = (color: Shown): boolean => !/^#([01].){3}$/.test(hexOf(color));
    if (fore === 0 && isVisibleOnBlack(foreground)) return [-1, -1];
    if (back === 0 && isVisibleOnBlack(background)) return [7, 0];
    return back === 7 && background !== 7 ? [0, 7] : [fore, back];
  }
  const isThemed = [foreground, background].some((color) => typeof color === "number" && color < 16);
  const differed =
    hexOf(foreground) !== hexOf(background) || (isThemed && foreground !== background && fore === back);
  if (!differed || hexOf(fore) !== hexOf(back)) return [fore, back];
  const anyOther = (got: Shown): Shown =>
    got !== -1 && hexOf(got) !== hexOf(fore) ? got : "any other colour";
  return style.reverse ? [fore, anyOther(gotBack)] : [anyOther(gotFore), back];
}

function hexOf(color: Shown): string {
  return typeof color === "number" ? (PALETTE[color] as string) : color;
}

/** Neither GNU screen nor the Linux console has it, whatever COLORTERM they inherit. */
function hasRgb({ entry, env }: Terminal): boolean {
  if ((entry.number("colors") ?? 0) > 256 || entry.flag("Tc") || entry.string("setrgbf")) return true;
  // These have it in every version, and so need no COLORTERM.
  if (/^(kitty|alacritty|foot|konsole|mintty|vscode|ms-terminal)/.test(entry.name)) return true;
  return env.COLORTERM !== undefined && !/^(screen|linux|vt\d)/.test(entry.name);
}

function wantedColor(terminal: Terminal, color: Color, got: Shown): Shown {
  const { entry } = terminal;
  const count = entry.number("colors") ?? 0;
  if (count === 0 || color === -1) return -1;
  const isDirect = count > 256;
  const named = isDirect ? (entry.number("CO") ?? 8) : count;
  if (typeof color === "number" && color < named) return color;
  const hex = hexOf(color);
  if (hasRgb(terminal)) return hex;
  if (typeof color === "number" && color < 16) return color - 8;
  const distances = PALETTE.slice(0, count).map((other, index) =>
    count === 256 && index < 16 ? Number.POSITIVE_INFINITY : distance(hex, other),
  );
  const least = Math.min(...distances);
  return distances[Number(got)] === least ? got : distances.indexOf(least);
}

function distance(one: string, other: string): number {
  const channel = (hex: string, at: number): number => Number.parseInt(hex.slice(at, at + 2), 16);
  return [1, 3, 5].reduce((sum, at) => sum + (channel(one, at) - channel(other, at)) ** 2, 0);
}
