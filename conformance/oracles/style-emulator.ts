// What xterm.js makes of style sequences.
import xterm from "@xterm/headless";

const UNDERLINES = [false, "single", "double", "curly", "dotted", "dashed"] as const;

/** xterm.js stores -1 for SGR 59, cut down to the 26 bits of a colour. */
const AFTER_SGR_59 = 0x3ffffff;

/** A cell as the emulator holds it. A colour is a palette number, `#rrggbb`, or -1 for the default. */
export interface Cell {
  readonly bold: boolean;
  readonly dim: boolean;
  readonly italic: boolean;
  readonly underline: (typeof UNDERLINES)[number];
  readonly blink: boolean;
  readonly reverse: boolean;
  readonly invisible: boolean;
  readonly strikethrough: boolean;
  readonly overline: boolean;
  readonly alternateCharset: boolean;
  readonly foreground: number | string;
  readonly background: number | string;
  readonly underlineColor: number | string;
}

/** The typings leave out what a cell knows of its underline. */
interface Underlined {
  getUnderlineStyle(): number;
  readonly extended: { readonly underlineColor: number; readonly urlId: number };
  hasExtendedAttrs(): number;
}

/** Nor do they have the table of links. */
interface WithLinks {
  readonly _core: { readonly _oscLinkService: { getLinkData(id: number): { uri: string } | undefined } };
}

/** Plays each byte string and then a `q`, which the alternate set shows as a line, and gives the cells. */
export async function playStyles(steps: readonly string[]): Promise<Cell[]> {
  const terminal = new xterm.Terminal({
    cols: steps.length + 1,
    rows: 1,
    allowProposedApi: true,
    logLevel: "off",
  });
  await new Promise<void>((resolve) => terminal.write(steps.map((step) => `${step}q`).join(""), resolve));
  const line = terminal.buffer.active.getLine(0) as xterm.IBufferLine;
  const cells = steps.map((_, column) => readCell(line.getCell(column) as xterm.IBufferCell & Underlined));
  terminal.dispose();
  return cells;
}

/** Plays a program's output, and gives the cells that were written in each line. */
export async function playText(
  output: string,
): Promise<(Cell & { text: string; link: string | undefined })[][]> {
  const rows = output.split("\n").length;
  const terminal = new xterm.Terminal({
    cols: 200,
    rows,
    convertEol: true,
    allowProposedApi: true,
    logLevel: "off",
  });
  await new Promise<void>((resolve) => terminal.write(output, resolve));
  const links = (terminal as unknown as WithLinks)._core._oscLinkService;
  return Array.from({ length: rows }, (_, y) => {
    const line = terminal.buffer.active.getLine(y) as xterm.IBufferLine;
    return Array.from({ length: line.length }, (_, x) => line.getCell(x) as xterm.IBufferCell & Underlined)
      .filter((cell) => cell.getChars() !== "")
      .map((cell) => {
        const link = cell.hasExtendedAttrs() ? links.getLinkData(cell.extended.urlId)?.uri : undefined;
        return { ...readCell(cell), text: cell.getChars(), link };
      });
  });
}

function readCell(cell: xterm.IBufferCell & Underlined): Cell {
  const underline = cell.isUnderline() ? (UNDERLINES[cell.getUnderlineStyle()] ?? false) : false;
  // Two bits of mode stand above the 24 of colour: 0 is the default, and 3 is RGB.
  const stored = underline ? cell.extended.underlineColor : 0;
  const mode = (stored >> 24) & 3;
  return {
    bold: Boolean(cell.isBold()),
    dim: Boolean(cell.isDim()),
    italic: Boolean(cell.isItalic()),
    underline,
    blink: Boolean(cell.isBlink()),
    reverse: Boolean(cell.isInverse()),
    invisible: Boolean(cell.isInvisible()),
    strikethrough: Boolean(cell.isStrikethrough()),
    overline: Boolean(cell.isOverline()),
    alternateCharset: cell.getChars() === "─",
    foreground: color(cell.getFgColor(), cell.isFgRGB()),
    background: color(cell.getBgColor(), cell.isBgRGB()),
    underlineColor:
      mode === 0 || stored === AFTER_SGR_59 ? -1 : color(stored & (mode === 3 ? 0xffffff : 0xff), mode === 3),
  };
}

function color(value: number, isRgb: boolean): number | string {
  return isRgb ? `#${value.toString(16).padStart(6, "0")}` : value;
}
