import { SPACE } from "../window/cell.ts";

/** A cell whose content is not known. No window holds it, so it always differs. */
export const UNKNOWN = 0;

/** Rows of cells in the terminal's own terms: the characters that are sent, and looks in place of styles. */
export class Sheet {
  readonly columns: number;
  readonly characters: Int32Array;
  readonly looks: Int32Array;
  /** For each line, a column from which all are spaces in one look. Passes over a line can stop there. */
  readonly ends: Int32Array;
  /** 0 where a line's hash is not known. Hashes only guide the search for scrolls: painting compares the cells. */
  readonly hashes: Int32Array;

  constructor(lines: number, columns: number) {
    this.columns = columns;
    this.characters = new Int32Array(lines * columns).fill(SPACE);
    this.looks = new Int32Array(lines * columns);
    this.ends = new Int32Array(lines);
    this.hashes = new Int32Array(lines);
  }

  /** The look of a line's last cell. */
  endLook(y: number): number {
    return this.looks[(y + 1) * this.columns - 1] as number;
  }

  /** Fills part of a line with spaces or UNKNOWN. */
  fill(y: number, from: number, to: number, character: number, look: number): void {
    const start = y * this.columns;
    this.characters.fill(character, start + from, start + to);
    this.looks.fill(look, start + from, start + to);
    this.hashes[y] = 0;
    if (character === SPACE && to === this.columns) this.ends[y] = from;
    else this.ends[y] = Math.max(this.ends[y] as number, to);
  }

  /** Makes a line like one of another sheet, given that they differ only from `from` to before `to`. */
  copyLine(y: number, source: Sheet, line: number, from: number, to: number): void {
    const { characters, looks, columns } = this;
    const sourceCharacters = source.characters;
    const sourceLooks = source.looks;
    const offset = (line - y) * columns;
    for (let index = y * columns + from, end = y * columns + to; index < end; index++) {
      characters[index] = sourceCharacters[index + offset] as number;
      looks[index] = sourceLooks[index + offset] as number;
    }
    this.ends[y] = source.ends[line] as number;
    this.hashes[y] = source.hashes[line] as number;
  }

  moveLines(to: number, from: number, count: number): void {
    const { columns } = this;
    this.characters.copyWithin(to * columns, from * columns, (from + count) * columns);
    this.looks.copyWithin(to * columns, from * columns, (from + count) * columns);
    this.ends.copyWithin(to, from, from + count);
    this.hashes.copyWithin(to, from, from + count);
  }

  /** Moves the cells of a line from `x` on, as ich does, or as dch does if `distance` is negative. */
  shift(y: number, x: number, distance: number, blankLook: number): void {
    const { columns } = this;
    const count = Math.abs(distance);
    const start = y * columns + x;
    const end = (y + 1) * columns;
    const blanksStart =
      this.endLook(y) === blankLook ? Math.max((this.ends[y] as number) + distance, x) : columns;
    for (const cells of [this.characters, this.looks]) {
      if (distance > 0) cells.copyWithin(start + count, start, end - count);
      else cells.copyWithin(start, start + count, end);
    }
    if (distance > 0) this.fill(y, x, x + count, UNKNOWN, 0);
    else this.fill(y, columns - count, columns, SPACE, blankLook);
    this.ends[y] = Math.min(Math.max(blanksStart, x + distance), columns - Math.max(-distance, 0));
  }
}
