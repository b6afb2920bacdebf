import { SPACE, TAIL } from "../window/cell.ts";
import type { Grid } from "../window/grid.ts";
import { ALTERNATE, type Charset, TILDE } from "./charset.ts";
import type { Looks } from "./looks.ts";
import { Sheet, UNKNOWN } from "./sheet.ts";

// What estimates count for a move of the cursor, a change of style, an erasure and a run of one character.
const MOVE = 5;
const RESTYLE = 5;
const ERASE = 3;
const RUN = 8;

/** What the terminal shows, and what it should show. */
export class Picture {
  readonly lines: number;
  readonly columns: number;
  /** Its `ends` are exact: each is where the blanks start that one erasure could make. */
  readonly wanted: Sheet;
  readonly shown: Sheet;
  /** One plain blank line. */
  readonly blank: Sheet;
  /** One line to try things out on. */
  readonly scratch: Sheet;
  /** 1 for each line that may differ. */
  readonly changed: Uint8Array;
  /** Whether `shown` claims a last character that could not be written, so as not to try again in each frame. */
  lacksCorner = false;

  constructor(lines: number, columns: number) {
    this.lines = lines;
    this.columns = columns;
    this.wanted = new Sheet(lines, columns);
    this.shown = new Sheet(lines, columns);
    this.blank = new Sheet(1, columns);
    this.scratch = new Sheet(1, columns);
    this.changed = new Uint8Array(lines);
  }

  /** Translates a line of the staged frame into `wanted`. It has changed only before column `to`. */
  want(y: number, to: number, staged: Grid, looks: Looks, charset: Charset): void {
    const { wanted } = this;
    const { characters, looks: cellLooks } = wanted;
    const stagedCharacters = staged.characters;
    const stagedStyles = staged.styles;
    const start = y * this.columns;
    const end = start + Math.max(to, wanted.ends[y] as number);
    let style = stagedStyles[start] as number;
    let { text, blank, isLine } = looks.formsOf(style);
    // Spaces count only through the places of the other cells, so it does not matter how many are passed.
    let hash = 0;
    for (let index = start; index < end; index++) {
      let character = stagedCharacters[index] as number;
      if (stagedStyles[index] !== style) {
        style = stagedStyles[index] as number;
        ({ text, blank, isLine } = looks.formsOf(style));
      }
      let look = blank;
      if (character !== SPACE) {
        look = text;
        if (character >= TILDE || isLine) {
          character = charset.translate(character, isLine);
          if (character & ALTERNATE) look = looks.alternateOf(look);
          character &= ~ALTERNATE;
        }
        hash = (Math.imul(hash, 0x01000193) + (character ^ (look << 20) ^ ((index - start) << 10))) | 0;
      }
      characters[index] = character;
      cellLooks[index] = look;
    }
    const endLook = wanted.endLook(y);
    let blanksStart = looks.isErasable(endLook) ? end : start + this.columns;
    if (looks.isErasable(endLook)) {
      while (
        blanksStart > start &&
        characters[blanksStart - 1] === SPACE &&
        cellLooks[blanksStart - 1] === endLook
      ) {
        blanksStart--;
      }
    }
    const length = blanksStart - start;
    wanted.ends[y] = length;
    wanted.hashes[y] = (hash + Math.imul(endLook, 0x9e3779b1) + length) | 0 || 1;
    this.changed[y] = 1;
  }

  /** A column from which a line is known to be shown as it is wanted. */
  extent(y: number): number {
    const { wanted, shown } = this;
    if (wanted.endLook(y) !== shown.endLook(y)) return this.columns;
    return Math.max(wanted.ends[y] as number, shown.ends[y] as number);
  }

  /** The first column from `from` on that differs, or the number of columns. */
  nextDifference(y: number, from: number): number {
    const { characters, looks } = this.wanted;
    const shownCharacters = this.shown.characters;
    const shownLooks = this.shown.looks;
    const start = y * this.columns;
    for (let index = start + from, end = start + this.extent(y); index < end; index++) {
      if (characters[index] !== shownCharacters[index] || looks[index] !== shownLooks[index])
        return index - start;
    }
    return this.columns;
  }

  /** One past the last column before `to` that differs. There must be one. */
  differenceEnd(y: number, to: number): number {
    const { wanted, shown } = this;
    let index = y * this.columns + Math.min(to, this.extent(y)) - 1;
    while (wanted.characters[index] === shown.characters[index] && wanted.looks[index] === shown.looks[index])
      index--;
    return index + 1 - y * this.columns;
  }

  /** Records that lines now hold one character, which is a space or UNKNOWN, in one look. */
  setShown(from: number, to: number, character: number, look: number): void {
    for (let y = from; y < to; y++) this.shown.fill(y, 0, this.columns, character, look);
    this.changed.fill(1, from, to);
  }

  /** Takes back the claim of `lacksCorner`, before the last line is moved or painted. */
  doubtCorner(): void {
    if (!this.lacksCorner) return;
    const { lines, columns, shown } = this;
    shown.fill(
      lines - 1,
      columns - ((shown.characters.at(-1) as number) & TAIL ? 2 : 1),
      columns,
      UNKNOWN,
      0,
    );
    this.changed[lines - 1] = 1;
    this.lacksCorner = false;
  }

  /** Roughly how many bytes it takes to paint line `y` over line `line` of `under`. */
  estimate(y: number, under: Sheet, line: number): number {
    const { characters, looks, ends } = this.wanted;
    const underCharacters = under.characters;
    const underLooks = under.looks;
    const offset = (line - y) * this.columns;
    const length = ends[y] as number;
    let bytes = 0;
    let gap = MOVE;
    let look = 0;
    let previous = UNKNOWN;
    let run = 0;
    for (let index = y * this.columns, end = index + length; index < end; index++) {
      const character = characters[index] as number;
      const cellLook = looks[index] as number;
      if (character === underCharacters[index + offset] && cellLook === underLooks[index + offset]) {
        gap++;
        continue;
      }
      run = character === previous && gap === 0 ? run + 1 : 0;
      previous = character;
      bytes += Math.min(gap, MOVE) + (character >= 0x80 ? 2 : run < RUN ? 1 : 0);
      gap = 0;
      if (cellLook !== look && character !== SPACE) {
        look = cellLook;
        bytes += RESTYLE;
      }
    }
    const isRestBlank =
      (under.ends[line] as number) <= length && under.endLook(line) === this.wanted.endLook(y);
    return isRestBlank || length === this.columns ? bytes : bytes + Math.min(gap, MOVE) + ERASE;
  }
}
