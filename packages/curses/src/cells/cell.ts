// A cell is four 32-bit words:
//
//   ATTRIBUTES   word 0 of vid's PackedStyle: the A_* bits, and the colour pair
//   CHARACTER    bits 0-20  a code point, or the first one of a cluster
//                bit 21     HEAD: the left half of a wide character
//                bit 22     TAIL: the right half. It repeats all else, so that both halves change together.
//                bit 23     RARE: the line holds a `Rare` for this cell
//   FOREGROUND   word 1 of PackedStyle
//   BACKGROUND   word 2 of PackedStyle
import { PLAIN, type StyleWords, sameStyle } from "./style.ts";

export const ATTRIBUTES = 0;
export const CHARACTER = 1;
export const FOREGROUND = 2;
export const BACKGROUND = 3;
export const WORDS = 4;

export const CODE = 0x1fffff;
export const HEAD = 0x200000;
export const TAIL = 0x400000;
export const HALF = 0x600000;
export const RARE = 0x800000;

export const SPACE = 0x20;
export const QUESTION_MARK = 0x3f;

/** What few cells have, and the four words have no room for. */
export interface Rare {
  /** The text, if it is several code points. */
  readonly cluster: string | undefined;
  readonly decoration: number;
  readonly link: string | undefined;
}

/** A cell outside a line. */
export interface PackedCell {
  /** A code point, with HEAD or TAIL. */
  readonly character: number;
  readonly cluster: string | undefined;
  readonly style: StyleWords;
}

export function cellOf(character: number, style: StyleWords, cluster?: string): PackedCell {
  return { character, cluster, style };
}

export const BLANK: PackedCell = /* @__PURE__ */ cellOf(SPACE, PLAIN);

export function restyled(cell: PackedCell, style: StyleWords): PackedCell {
  return cellOf(cell.character, style, cell.cluster);
}

export function textOf({ character, cluster }: PackedCell): string {
  return cluster ?? String.fromCodePoint(character & CODE);
}

export function widthOf(character: number): number {
  return character & HEAD ? 2 : 1;
}

export function rareOf({ decoration, link }: StyleWords, cluster?: string): Rare | undefined {
  return decoration === 0 && link === undefined && cluster === undefined
    ? undefined
    : { cluster, decoration, link };
}

export function sameCell(one: PackedCell, other: PackedCell): boolean {
  return (
    one.character === other.character && one.cluster === other.cluster && sameStyle(one.style, other.style)
  );
}
