// Slides the rest of a line sideways with ich or dch, where text was typed into it or deleted from it.
import { SPACE, TAIL } from "../window/cell.ts";
import { insertGap } from "./awkward.ts";
import { type Picture, UNKNOWN } from "./picture.ts";
import type { Tools } from "./tools.ts";

/** Distances up to this are always tried. So is the one that lines up the ends of the text. */
const NEAR = 4;
/** A distance is priced only if this many cells agree after it. */
const PROBE = 6;
/** For the change of look and the move that a shift may need besides its own bytes. */
const OVERHEAD = 3;

/** `first` is the first column that differs. */
export function shiftCharacters(tools: Tools, y: number, first: number): void {
  const { picture, controls } = tools;
  const end = picture.ends[y] as number;
  if (end - first < PROBE) return;
  const byEnds = end - shownEnd(picture, y);
  let best = 0;
  let bestPrice = -1;
  for (let step = -NEAR; step <= NEAR; step++) {
    const distance = step === 0 ? byEnds : step;
    if (distance === 0 || !isPromising(picture, y, first, distance)) continue;
    if (bestPrice < 0) bestPrice = picture.estimate(y, picture.shown, y);
    const shift = distance > 0 ? controls.insertCharacters(distance) : controls.deleteCharacters(-distance);
    if (shift.price + OVERHEAD >= bestPrice) continue;
    tryOut(tools, y, first, distance);
    const price = shift.price + OVERHEAD + picture.estimate(y, picture.scratch, 0);
    if (price < bestPrice) {
      best = distance;
      bestPrice = price;
    }
  }
  if (best !== 0) apply(tools, y, first, best);
}

function shownEnd({ shown, columns }: Picture, y: number): number {
  let end = columns;
  while (end > 0 && shown.characters[y * columns + end - 1] === SPACE) end--;
  return end;
}

function isPromising(picture: Picture, y: number, first: number, distance: number): boolean {
  const { columns } = picture;
  const wanted = picture.wanted.characters;
  const shown = picture.shown.characters;
  const start = y * columns;
  if (first + Math.abs(distance) + PROBE > columns) return false;
  const to = start + first + Math.max(distance, 0);
  for (let index = to; index < to + PROBE; index++)
    if (wanted[index] !== shown[index - distance]) return false;
  // Terminals differ on what becomes of a wide character that is cut in two.
  const cut = distance > 0 ? columns - distance : first - distance;
  return !((shown[start + cut] as number) & TAIL);
}

/** Puts in `scratch` what the line would be after the shift. */
function tryOut(tools: Tools, y: number, first: number, distance: number): void {
  const { scratch, shown, columns } = tools.picture;
  const count = Math.abs(distance);
  const start = y * columns;
  scratch.copy(0, shown, start, columns);
  if (distance > 0) {
    scratch.copy(first + count, shown, start + first, columns - first - count);
    scratch.fill(first, first + count, UNKNOWN, 0);
  } else {
    scratch.copy(first, shown, start + first + count, columns - first - count);
    scratch.fill(columns - count, columns, SPACE, fillLook(tools, y));
  }
}

/** The look of the blanks that deleting brings in at the right. */
function fillLook({ picture, looks }: Tools, y: number): number {
  return looks.isErasable(picture.endLook(y)) ? picture.endLook(y) : 0;
}

function apply(tools: Tools, y: number, first: number, distance: number): void {
  const { picture, wire, controls } = tools;
  wire.moveTo(y, first);
  if (distance > 0) insertGap(tools, distance);
  else {
    wire.setBlankLook(fillLook(tools, y));
    wire.send(controls.deleteCharacters(-distance).bytes);
  }
  tryOut(tools, y, first, distance);
  picture.shown.copy(y * picture.columns, picture.scratch, 0, picture.columns);
}
