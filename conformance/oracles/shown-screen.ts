// Compares what a real terminal shows with what a window holds, cell by cell.
import type { Cell, Screen } from "@tinfo/curses";
import { type Glyph, hexColor, type Row, type ShownColor, textOf } from "../harness/terminals/dump.ts";
import type { RealTerminal } from "../harness/terminals/index.ts";

/** The columns that a terminal gives to each piece of text. */
export type Widths = Map<string, number>;

/** One of xterm's colours from 16 on, which all terminals share. */
export function paletteColor(index: number): `#${string}` {
  const level = (step: number): number => (step === 0 ? 0 : 55 + 40 * step);
  const channels = [36, 6, 1].map((weight) =>
    index < 232 ? level(Math.floor((index - 16) / weight) % 6) : 8 + 10 * (index - 232),
  );
  return hexColor(...channels) as `#${string}`;
}

/** Draws every part of each sample between two marks, and counts the blanks that are left. No table is consulted. */
export async function measureWidths(terminal: RealTerminal, samples: string[]): Promise<Widths> {
  // Vim gives a joiner six columns.
  const room = 20;
  const waiting = [...new Set(samples.flatMap(partsOf))];
  const widths: Widths = new Map();
  const { lines } = terminal.size;
  while (waiting.length > 0) {
    const batch = waiting.splice(0, lines);
    const rows = batch.map((part, y) => `\x1b[${y + 1}H[${part}\x1b[${y + 1};${room + 2}H]`);
    await terminal.tty.write(`\x1b[m\x1b[2J${rows.join("")}`);
    await terminal.settle();
    const shown = await terminal.lines();
    for (const [y, part] of batch.entries()) {
      const blanks = / *(?=\]$)/.exec(shown[y] ?? "")?.[0];
      if (blanks === undefined) throw new Error(`${terminal.name} shows ${shown[y]} for ${part}.`);
      widths.set(part, room - blanks.length);
    }
  }
  return widths;
}

function partsOf(sample: string): string[] {
  const points = [...sample];
  const parts = points.flatMap((_, from) =>
    points.slice(from).map((_, extra) => points.slice(from, from + extra + 1)),
  );
  // tmux would join the mark to a part that ends in a joiner.
  return parts.map((part) => part.join("")).filter((part) => !/^[ -~]$|\u200d$/.test(part));
}

const VOWEL_SIGN = "\u093e";

/** Whether the cell is in a Hindi word, after a vowel sign or at one that more of the word follows. */
function followsVowelSign(cells: Cell[], x: number): boolean {
  const isHindi = (place: number): boolean => /^[का]/.test(cells[place]?.text ?? "");
  for (let place = x; isHindi(place); place--) {
    if (cells[place]?.text.startsWith(VOWEL_SIGN) && isHindi(place + 1)) return true;
  }
  return false;
}

export class ScreenJudge {
  readonly #widths: Widths;
  readonly #disputedPoints: Set<string>;
  /** How many cells had their text compared, and how many of those their style too. */
  readonly compared = { text: 0, style: 0 };

  /** Set for mosh: called for each blank that it has left in the style of the cell before. */
  onStaleHalf: (() => void) | undefined;
  /** Set for a terminal that keeps less than it is sent: what it makes of a style. */
  keeps = (style: Appearance): Appearance => style;
  /** The cells, as "y x", that held the right half of a wide character in the last reading, or were stale in it. */
  #halves = new Set<string>();

  constructor(widths: Widths, disputed: string[]) {
    this.#widths = widths;
    this.#disputedPoints = new Set([...disputed.join("")].filter((point) => point > "~"));
  }

  /** Describes the first wrong cell. `columns` limits the comparison to the start of each row. */
  firstFault(screen: Screen, rows: Row[], columns: number = screen.columns): string | undefined {
    const halves = this.#halves;
    this.#halves = new Set();
    for (let y = 0; y < screen.lines; y++) {
      const wanted = Array.from({ length: screen.columns }, (_, x) => screen.stdscr.cell(y, x) as Cell);
      const shown = this.#toColumns(rows[y] ?? []);
      for (const [x, { text }] of shown.entries()) if (text === "") this.#halves.add(`${y} ${x}`);
      for (let x = 0; x < columns; x++) {
        const fault = this.#faultAt(screen, wanted, shown, x);
        if (fault === undefined) continue;
        if (
          this.onStaleHalf &&
          halves.has(`${y} ${x}`) &&
          shown[x]?.text === " " &&
          wanted[x]?.text === " "
        ) {
          this.#halves.add(`${y} ${x}`);
          this.onStaleHalf();
          continue;
        }
        const text = wanted.map((cell) => cell.text).join("");
        return `row ${y}, column ${x}: ${fault}\n\twanted |${text.trimEnd()}|\n\tshown  |${textOf(rows[y] ?? [])}|`;
      }
    }
    return undefined;
  }

  #faultAt(screen: Screen, wanted: Cell[], shown: Glyph[], x: number): string | undefined {
    const cell = wanted[x] as Cell;
    if (cell.width === 0) return undefined;
    const covered = shown.slice(x, x + cell.width);
    const text = covered.map((glyph) => glyph.text).join("") || " ";
    // A terminal that joins a vowel sign draws the rest of the word further left. The suite `words` judges that.
    if (this.#widths.get("का") === 1 && followsVowelSign(wanted, x)) {
      return /^[ का]+$/.test(text) ? undefined : `"${text}" in a word`;
    }
    this.compared.text++;
    if (text !== cell.text) {
      const following = wanted.slice(x + cell.width);
      if (!this.#mayStandFor(text, cell, following)) return `"${text}" for "${cell.text}"`;
      if (!this.#fits(cell, following.length)) return undefined;
    }

    // Most terminals do not tell of the blanks at the end of a row.
    if (covered.length > 0) this.compared.style++;
    for (const glyph of covered) {
      const isBlank = glyph.text === " " || cell.text === " ";
      const [got, expected] = [
        describe(glyph, isBlank),
        describe(this.keeps(styleOf(screen, cell)), isBlank),
      ];
      // A grapheme is drawn in the style of its first cell.
      const bases = cell.text === VOWEL_SIGN ? wanted.slice(0, x).filter(({ text }) => text !== "") : [];
      const first = Math.max(
        bases.findLastIndex(({ text }) => text !== VOWEL_SIGN),
        0,
      );
      const inherited = bases.slice(first, first + 2).map((base) => this.keeps(styleOf(screen, base)));
      if (inherited.some((style) => describe(style, isBlank) === got)) continue;
      if (got !== expected) return `${got} for ${expected}`;
    }
    return undefined;
  }

  /** Whether `text` is as near to the cell's as this terminal's widths allow. */
  #mayStandFor(text: string, cell: Cell, following: Cell[]): boolean {
    const points = new Set(cell.text.normalize("NFD"));
    // What takes no column there is attached to the cell before it, or dropped.
    const end = following.findIndex((next) => next.width > 0 && this.#widths.get(next.text) !== 0);
    const strays = following.slice(0, end < 0 ? undefined : end).flatMap((next) => [...next.text]);
    const shown = [...text.normalize("NFD")];
    if (shown.some((point) => point !== " " && !points.has(point) && !strays.includes(point))) return false;
    if (!this.#fits(cell, following.length)) return true;
    const mayBeDropped = (point: string): boolean =>
      this.#disputedPoints.has(point) && this.#widths.get(point) === 0;
    return (
      shown[0] === [...points][0] &&
      [...points].every((point) => shown.includes(point) || mayBeDropped(point))
    );
  }

  /**
   * Disputed text cannot be shown whole where it takes no column, or more than its own. Nor need it be where a
   * terminal that draws each of its parts wide would run past the end of the row. A joined or toned emoji needs twice that.
   */
  #fits(cell: Cell, columnsAfter: number): boolean {
    const points = [...cell.text];
    if (!points.some((point) => this.#disputedPoints.has(point))) return true;
    const width = this.#widths.get(cell.text) ?? cell.width;
    const widest = 2 * points.filter((point) => !"\u200d\ufe0f\u20e3".includes(point)).length;
    const room = /\u200d|\p{Emoji_Modifier}/u.test(cell.text) ? 2 * widest : widest;
    return width > 0 && width <= cell.width && room <= cell.width + columnsAfter;
  }

  /** One glyph for each column. Those that continue a wide one have no text. */
  #toColumns(row: Row): Glyph[] {
    const columns: Glyph[] = [];
    let last = -1;
    for (let index = 0; index < row.length; ) {
      const glyph = row[index] as Glyph;
      const [text, width, count] = glyph.width
        ? [glyph.text, glyph.width, 1]
        : this.#longestMeasured(row, index);
      index += count;
      const previous = columns[last];
      if (width > 0) {
        last = columns.push({ ...glyph, text }) - 1;
        for (let extra = 1; extra < width; extra++) columns.push({ ...glyph, text: "" });
      } else if (previous) columns[last] = { ...previous, text: previous.text + text };
    }
    return columns;
  }

  /** The longest sequence that the terminal draws as one, or else a single code point. */
  #longestMeasured(row: Row, from: number): [text: string, width: number, glyphs: number] {
    const first = (row[from] as Glyph).text;
    for (let count = (row[from + 1]?.text ?? "") > "~" ? 5 : 1; count > 1; count--) {
      const glyphs = row.slice(from, from + count);
      const text = glyphs.map((glyph) => glyph.text).join("");
      const width = this.#widths.get(text);
      const apart = glyphs.reduce((sum, glyph) => sum + this.#widthOf(glyph.text), 0);
      if (width !== undefined && width !== apart) return [text, width, glyphs.length];
    }
    return [first, this.#widthOf(first), 1];
  }

  #widthOf(point: string): number {
    return this.#widths.get(point) ?? (point === "\u200d" ? 0 : 1);
  }
}

interface Appearance {
  readonly foreground?: ShownColor | undefined;
  readonly background?: ShownColor | undefined;
  readonly bold?: boolean | undefined;
  readonly underline?: unknown;
  readonly reverse?: boolean | undefined;
}

/** By console_codes(4), underlining is a colour. The entry's `ncv` leaves it out where there are others. */
export function onLinuxConsole({
  foreground = -1,
  background = -1,
  bold,
  underline,
  reverse,
}: Appearance): Appearance {
  const [white, cyan, black] = [7, 6, 0];
  const plainInk = underline && background === -1 ? cyan : white;
  const colors = [foreground === -1 ? plainInk : foreground, background === -1 ? black : background];
  const [ink, paper] = reverse ? colors.reverse() : colors;
  return { foreground: ink, background: paper, bold };
}

function styleOf(screen: Screen, { style }: Cell): Appearance {
  const [foreground, background] = (style.pair && screen.pair_content(style.pair)) || [];
  return { ...style, foreground: style.foreground ?? foreground, background: style.background ?? background };
}

/** What can be seen of a style. A blank has no ink, unless it is underlined. */
function describe(
  { foreground = -1, background = -1, bold, underline, reverse }: Appearance,
  isBlank: boolean,
): string {
  const name = (color: ShownColor, side: string): ShownColor => {
    if (color === -1) return `default ${side}`;
    return typeof color === "number" && color >= 16 ? paletteColor(color) : color;
  };
  const colors = [name(foreground, "foreground"), name(background, "background")];
  const [ink, paper] = reverse ? colors.reverse() : colors;
  if (isBlank && !underline) return `a blank on ${paper}`;
  return `${bold && !isBlank ? "bold " : ""}${underline ? "underlined " : ""}${ink} on ${paper}`;
}
