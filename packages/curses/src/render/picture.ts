import { CODE, SPACE, TAIL } from "../window/cell.ts";
import { Grid } from "../window/grid.ts";
import type { CellStore } from "../window/store.ts";
import { ALTERNATE, type Charset, TILDE } from "./charset.ts";
import type { Looks } from "./looks.ts";

/** In `shown`, a cell whose content is not known. No window holds it, so it always differs. */
export const UNKNOWN = 0;

// What estimates count for a move of the cursor, a change of style, an erasure and a run of one character.
const MOVE = 5;
const RESTYLE = 5;
const ERASE = 3;
const RUN = 8;

/** What the terminal shows and what it should show, both in the terminal's own terms: cells hold looks. */
export class Picture {
  readonly lines: number;
  readonly columns: number;
  readonly wanted: Grid;
  readonly shown: Grid;
  /** One plain blank line. */
  readonly blank: Grid;
  /** One line to try things out on. */
  readonly scratch: Grid;
  readonly wantedHashes: Int32Array;
  /** 0 where a line's hash is not known. Hashes only guide the search for scrolls: painting compares the cells. */
  readonly shownHashes: Int32Array;
  /** For each wanted line, where the blanks start that one erasure could make. */
  readonly ends: Int32Array;
  /** 1 for each line that may differ. */
  readonly changed: Uint8Array;
  /** Whether `shown` claims a last character that could not be written, so as not to try again in each frame. */
  lacksCorner = false;

  constructor(lines: number, columns: number) {
    this.lines = lines;
    this.columns = columns;
    this.wanted = new Grid(lines, columns);
    this.shown = new Grid(lines, columns);
    this.blank = new Grid(1, columns);
    this.scratch = new Grid(1, columns);
    this.wantedHashes = new Int32Array(lines);
    this.shownHashes = new Int32Array(lines);
    this.ends = new Int32Array(lines);
    this.changed = new Uint8Array(lines);
  }

  /** Translates a line of the staged frame into `wanted`. */
  want(y: number, staged: Grid, store: CellStore, looks: Looks, charset: Charset): void {
    const { characters, styles } = this.wanted;
    const stagedCharacters = staged.characters;
    const stagedStyles = staged.styles;
    const shownCharacters = this.shown.characters;
    const shownLooks = this.shown.styles;
    const start = y * this.columns;
    const end = start + this.columns;
    let style = stagedStyles[start] as number;
    let forms = looks.formsOf(style);
    let hash = 1;
    let difference = 0;
    for (let index = start; index < end; index++) {
      let character = stagedCharacters[index] as number;
      if (stagedStyles[index] !== style) {
        style = stagedStyles[index] as number;
        forms = looks.formsOf(style);
      }
      let look = forms.text;
      if (character === SPACE) look = forms.blank;
      else if (character >= TILDE || forms.isLine) {
        character = charset.translate(store, character, forms.isLine);
        if (character & ALTERNATE) {
          character &= CODE;
          look = looks.alternateOf(look);
        }
      }
      characters[index] = character;
      styles[index] = look;
      hash = (Math.imul(hash, 0x01000193) + (character ^ (look << 18))) | 0;
      difference |= (character ^ (shownCharacters[index] as number)) | (look ^ (shownLooks[index] as number));
    }
    this.wantedHashes[y] = hash || 1;
    this.changed[y] = difference === 0 ? 0 : 1;
    if (difference === 0) this.shownHashes[y] = hash || 1;
    this.ends[y] = this.#blanksStart(start, end, looks) - start;
  }

  /** The look of the last cell of a wanted line. */
  endLook(y: number): number {
    return this.wanted.styles[(y + 1) * this.columns - 1] as number;
  }

  /** Records that lines now hold one character, which is a space or UNKNOWN, in one look. */
  setShown(from: number, to: number, character: number, look: number): void {
    this.shown.fill(from * this.columns, to * this.columns, character, look);
    this.shownHashes.fill(0, from, to);
    this.changed.fill(1, from, to);
  }

  /** Takes back the claim of `lacksCorner`, before the last line is moved or painted. */
  doubtCorner(): void {
    if (!this.lacksCorner) return;
    const { characters } = this.shown;
    characters.fill(UNKNOWN, (characters.at(-1) as number) & TAIL ? -2 : -1);
    this.changed[this.lines - 1] = 1;
    this.lacksCorner = false;
  }

  /** Roughly how many bytes it takes to paint line `y` over line `line` of `under`. */
  estimate(y: number, under: Grid, line: number): number {
    const { characters, styles } = this.wanted;
    const underCharacters = under.characters;
    const underLooks = under.styles;
    const offset = (line - y) * this.columns;
    const contentEnd = y * this.columns + (this.ends[y] as number);
    let bytes = 0;
    let gap = MOVE;
    let look = 0;
    let previous = UNKNOWN;
    let run = 0;
    let index = y * this.columns;
    for (; index < contentEnd; index++) {
      const character = characters[index] as number;
      const cellLook = styles[index] as number;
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
    const endLook = this.endLook(y);
    for (const end = (y + 1) * this.columns; index < end; index++) {
      if (underCharacters[index + offset] !== SPACE || underLooks[index + offset] !== endLook) {
        return bytes + Math.min(gap, MOVE) + ERASE;
      }
    }
    return bytes;
  }

  #blanksStart(start: number, end: number, looks: Looks): number {
    const { characters, styles } = this.wanted;
    const look = styles[end - 1] as number;
    let index = end;
    if (!looks.isErasable(look)) return end;
    while (index > start && characters[index - 1] === SPACE && styles[index - 1] === look) index--;
    return index;
  }
}
