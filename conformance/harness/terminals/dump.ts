// Reads the text with SGR sequences in which terminals tell what they show. It shares no code with the packages.

/** -1 for the default, an index into the palette, or `#rrggbb`. */
export type ShownColor = number | string;

export interface ShownStyle {
  readonly foreground: ShownColor;
  readonly background: ShownColor;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly reverse: boolean;
}

/** A cell where the terminal tells its `width`, and otherwise one code point. */
export interface Glyph extends ShownStyle {
  readonly text: string;
  readonly width?: number;
}

/** Blanks at the end may be missing. */
export type Row = Glyph[];

export const PLAIN: ShownStyle = {
  foreground: -1,
  background: -1,
  bold: false,
  italic: false,
  underline: false,
  reverse: false,
};

const SWITCHES: Record<number, Partial<ShownStyle>> = {
  0: PLAIN,
  1: { bold: true },
  3: { italic: true },
  7: { reverse: true },
  21: { underline: true },
  22: { bold: false },
  23: { italic: false },
  24: { underline: false },
  27: { reverse: false },
  39: { foreground: -1 },
  49: { background: -1 },
};

/** The VT100's graphics from `_` on, which tmux gives as letters between SO and SI. */
const GRAPHICS = " ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

const TOKEN = /\x1b\[([\d;:]*)m|\x1b\[[0-?]*[ -/]*[@-~]|\x1b\].*?(?:\x07|\x1b\\)|\x1b#\d|(\r?\n|\r)|(.)/gsu;

export function parseDump(dump: string): Row[] {
  const rows: Row[] = [];
  let row: Row = [];
  let style = PLAIN;
  let isGraphic = false;
  for (const [, parameters, lineEnd, character] of dump.matchAll(TOKEN)) {
    if (parameters !== undefined) style = applySgr(style, parameters);
    else if (lineEnd) {
      rows.push(row);
      row = [];
    } else if (character === "\x0e" || character === "\x0f") isGraphic = character === "\x0e";
    // xterm's mark for the second half of a wide character.
    else if (character && character !== "\uffff") {
      const graphic = isGraphic ? GRAPHICS[character.charCodeAt(0) - 0x5f] : undefined;
      row.push({ ...style, text: graphic ?? character });
    }
  }
  return row.length > 0 ? [...rows, row] : rows;
}

export function textOf(row: Row): string {
  return row
    .map((glyph) => glyph.text)
    .join("")
    .trimEnd();
}

export function hexColor(...channels: number[]): string {
  return `#${Buffer.from(channels).toString("hex")}`;
}

/** For terminals that tell only RGB: colours to give them, which can be told from all others. */
export const MARKED = {
  foreground: "#010100",
  background: "#010101",
  palette: Array.from({ length: 16 }, (_, index) => hexColor(1, 1, 2 + index)),
};

export function unmarked(color: ShownColor): ShownColor {
  if (typeof color === "number") return color;
  if (color === MARKED.foreground || color === MARKED.background) return -1;
  return MARKED.palette.includes(color) ? MARKED.palette.indexOf(color) : color;
}

function applySgr(before: ShownStyle, parameters: string): ShownStyle {
  const style = { ...before };
  const fields = parameters.split(";");
  while (fields.length > 0) {
    const [code = 0, ...subfields] = (fields.shift() as string).split(":").map(Number);
    const side = code < 40 || (code >= 90 && code < 100) ? "foreground" : "background";
    if (code === 38 || code === 48 || code === 58) {
      const [kind, ...values] =
        subfields.length > 0 ? subfields : fields.splice(0, fields[0] === "5" ? 2 : 4).map(Number);
      if (code !== 58) style[side] = kind === 5 ? (values[0] as number) : hexColor(...values.slice(-3));
    } else if (code === 4) style.underline = subfields[0] !== 0;
    else if (code in SWITCHES) Object.assign(style, SWITCHES[code]);
    else if (code >= 30 && code < 48) style[side] = code % 10;
    else if (code >= 90 && code < 108) style[side] = 8 + (code % 10);
  }
  return style;
}
