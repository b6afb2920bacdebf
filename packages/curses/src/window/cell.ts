// What a cell shows, packed into 32 bits:
//
//   bits 0-27   a code point or, from FIRST_CLUSTER on, the number of a cluster of several
//   bit 28      HEAD: the left half of a wide character
//   bit 29      TAIL: the right half. It repeats the code, so that both halves change together.

export const SPACE = 0x20;
export const FIRST_CLUSTER = 0x110000;
export const CODE = 0x0fffffff;
export const HEAD = 0x10000000;
export const TAIL = 0x20000000;
export const HALF = HEAD | TAIL;

/** Code points that share a cell, or the two cells of a wide character. */
export interface Cluster {
  readonly text: string;
  /** If terminals disagree on its width, the most columns that any gives it. Otherwise 0. */
  readonly reach: number;
}

export function widthOf(character: number): number {
  return character & HEAD ? 2 : 1;
}

export function tailOf(head: number): number {
  return head ^ HALF;
}
