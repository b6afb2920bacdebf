// Slides the rest of a line sideways with ich or dch, where text was typed into it or deleted from it.
import { TAIL } from "../window/cell.ts";
import { insertGap } from "./awkward.ts";
import type { Picture } from "./picture.ts";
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
  const end = picture.wanted.ends[y] as number;
  if (end - first < PROBE) return;
  const byEnds = end - (picture.shown.ends[y] as number);
  let best = 0;
  let bestPrice = -1;
  for (let step = -NEAR; step <= NEAR; step++) {
    const distance = step === 0 ? byEnds : step;
    if (distance === 0 || !isPromising(picture, y, first, distance)) continue;
    if (bestPrice < 0) bestPrice = picture.estimate(y, picture.shown, y);
    const shift = distance > 0 ? controls.insertCharacters(distance) : controls.deleteCharacters(-distance);
    if (shift.price + OVERHEAD >= bestPrice) continue;
    picture.scratch.copyLine(0, picture.shown, y, 0, picture.columns);
    picture.scratch.shift(0, first, distance, fillLook(tools, y));
    const price = shift.price + OVERHEAD + picture.estimate(y, picture.scratch, 0);
    if (price < bestPrice) {
      best = distance;
      bestPrice = price;
    }
  }
  if (best !== 0) apply(tools, y, first, best);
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

/** The look of the blanks that deleting brings in at the right. */
function fillLook({ picture, looks }: Tools, y: number): number {
  return looks.isErasable(picture.wanted.endLook(y)) ? picture.wanted.endLook(y) : 0;
}

function apply(tools: Tools, y: number, first: number, distance: number): void {
  const { picture, wire, controls } = tools;
  wire.moveTo(y, first);
  if (distance > 0) insertGap(tools, distance);
  else {
    wire.setBlankLook(fillLook(tools, y));
    wire.send(controls.deleteCharacters(-distance).bytes);
  }
  picture.shown.shift(y, first, distance, fillLook(tools, y));
}
