// The properties of `style`, under chalk's names where it has them.
import type { Style } from "@tinfo/vid";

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

export function namedStyles(): [name: string, style: Style][] {
  const colors: ColorName[] = [...HUES, ...HUES.map((hue) => `${hue}Bright` as const), "gray", "grey"];
  const styles: [string, Style][] = Object.entries(ATTRIBUTES);
  for (const color of colors) {
    styles.push([color, { foreground: color }]);
    styles.push([`bg${color.charAt(0).toUpperCase()}${color.slice(1)}`, { background: color }]);
  }
  return styles;
}
