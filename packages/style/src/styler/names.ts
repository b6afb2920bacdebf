// The properties of `style`, under chalk's names where it has them.
import type { Style } from "../model/style.ts";

const ATTRIBUTES = {
  bold: { bold: true },
  dim: { dim: true },
  italic: { italic: true },
  underline: { underline: true },
  doubleUnderline: { underline: "double" },
  curlyUnderline: { underline: "curly" },
  dottedUnderline: { underline: "dotted" },
  dashedUnderline: { underline: "dashed" },
  overline: { overline: true },
  inverse: { reverse: true },
  hidden: { invisible: true },
  strikethrough: { strikethrough: true },
} as const;

const HUES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"] as const;

type ColorName = (typeof HUES)[number] | `${(typeof HUES)[number]}Bright` | "gray" | "grey";

export type StyleName = keyof typeof ATTRIBUTES | ColorName | `bg${Capitalize<ColorName>}`;

export function forEachNamedStyle(define: (name: string, style: Style) => void): void {
  const defineColor = (name: string, color: number): void => {
    define(name, { foreground: color });
    define(`bg${name.charAt(0).toUpperCase()}${name.slice(1)}`, { background: color });
  };
  for (const [name, style] of Object.entries(ATTRIBUTES)) define(name, style);
  HUES.forEach((hue, color) => {
    defineColor(hue, color);
    defineColor(`${hue}Bright`, color + 8);
  });
  defineColor("gray", 8);
  defineColor("grey", 8);
}
