// Paints one line, from left to right, choosing among writing, skipping, erasing and repeating by their prices.
import { CODE, FIRST_CLUSTER, HALF, SPACE, TAIL, widthOf } from "../window/cell.ts";
import { paintCorner, paintDisputed } from "./awkward.ts";
import { IMPOSSIBLE } from "./controls.ts";
import { UNKNOWN } from "./sheet.ts";
import { shiftCharacters } from "./shift.ts";
import type { Tools } from "./tools.ts";

/** No move along a line costs more than writing this many cells. */
const LONGEST_REWRITE = 12;
/** No capability is shorter than writing fewer cells than this. */
const SHORTEST_RUN = 4;

export function paintLine(tools: Tools, y: number, mayShift: boolean): void {
  const { picture, controls } = tools;
  const { columns } = picture;
  let first = picture.nextDifference(y, 0);
  if (first < columns) {
    if (y === picture.lines - 1) picture.doubtCorner();
    if (controls.overstrikes) wipe(tools, y);
    else if (mayShift) shiftCharacters(tools, y, first);
    first = picture.nextDifference(y, controls.overstrikes ? 0 : first);
    for (let x = first; x < columns; ) x = picture.nextDifference(y, paintFrom(tools, y, x));
  }
  picture.shown.copyLine(y, picture.wanted, y, first, picture.extent(y));
  picture.changed[y] = 0;
}

/** Paints the cell at `x`, which differs, and any that go with it. Returns the column after them. */
function paintFrom(tools: Tools, y: number, x: number): number {
  const { picture, wire, controls } = tools;
  const { columns } = picture;
  const { characters, looks: cellLooks } = picture.wanted;
  const index = y * columns + x;
  const character = characters[index] as number;
  const look = cellLooks[index] as number;
  // The columns that may be written in the ordinary way.
  const limit = controls.cornerScrolls && y === picture.lines - 1 ? columns - 1 : columns;
  if (x >= (picture.wanted.ends[y] as number) && eraseRest(tools, y, x, limit)) return columns;
  if ((character & CODE) >= FIRST_CLUSTER && tools.store.reachOf(character) > 0) {
    return paintDisputed(tools, y, x, limit);
  }
  if (x + widthOf(character) > limit) return paintCorner(tools, y, x);
  if (character < 0x7f && x + SHORTEST_RUN <= limit && characters[index + SHORTEST_RUN - 1] === character) {
    let end = x + 1;
    while (end < limit && characters[index + end - x] === character && cellLooks[index + end - x] === look)
      end++;
    if (end - x >= SHORTEST_RUN) return paintRun(tools, y, x, end);
  }
  reach(tools, y, x);
  dress(tools, y, x);
  wire.put(character);
  return wire.x;
}

function eraseRest(tools: Tools, y: number, x: number, limit: number): boolean {
  const { picture, wire, controls } = tools;
  const end = picture.differenceEnd(y, picture.columns);
  const { price, bytes } = controls.eraseRight;
  if (price === IMPOSSIBLE || (end <= limit && end - x < price)) return false;
  // Any column among the blanks before `x` serves as well, so the cursor may be in place already.
  const first = picture.wanted.ends[y] as number;
  if (wire.y !== y || wire.x < first || wire.x > x) {
    const isNearer =
      first < x && wire.distance(wire.y, wire.x, y, first) < wire.distance(wire.y, wire.x, y, x);
    reach(tools, y, isNearer ? first : x);
  }
  wire.setBlankLook(picture.wanted.endLook(y));
  wire.send(bytes);
  return true;
}

/** Paints cells that are all alike, as far as they differ from what is shown. */
function paintRun(tools: Tools, y: number, x: number, runEnd: number): number {
  const { picture, wire, controls, looks } = tools;
  const { columns } = picture;
  const start = y * columns;
  const character = picture.wanted.characters[start + x] as number;
  const look = picture.wanted.looks[start + x] as number;
  const next = picture.nextDifference(y, runEnd);
  const onward = (from: number): number => (next < columns ? wire.distance(y, from, y, next) : 0);
  const changedEnd = picture.differenceEnd(y, runEnd);
  const writing = (end: number): number => Math.min(end - x, repeatPrice(tools, character, look, end - x));
  // Going on to the end of the run may save a move.
  const end =
    next === runEnd && writing(runEnd) <= writing(changedEnd) + onward(changedEnd) ? runEnd : changedEnd;
  const count = end - x;
  if (character === SPACE && count >= SHORTEST_RUN && looks.isErasable(look)) {
    const written = writing(end) + onward(end);
    if (eraseLeft(tools, y, x, runEnd, written)) return runEnd;
    const erasure = controls.erase(changedEnd - x);
    if (erasure.price + onward(x) < written) {
      reach(tools, y, x);
      wire.setBlankLook(look);
      wire.send(erasure.bytes);
      return changedEnd;
    }
  }
  reach(tools, y, x);
  dress(tools, y, x);
  if (repeatPrice(tools, character, look, count) < count) {
    wire.send(controls.repeat(character, count).bytes, count);
    wire.x += count;
    return end;
  }
  // Without rep, cells that are right already may be worth skipping.
  do wire.put(character);
  while (wire.x < end && picture.nextDifference(y, wire.x) === wire.x);
  return wire.x;
}

function repeatPrice({ controls, looks }: Tools, character: number, look: number, count: number): number {
  // Terminals differ on whether rep repeats a line-drawing character or its letter.
  return count < SHORTEST_RUN || looks.isAlternate(look)
    ? IMPOSSIBLE
    : controls.repeat(character, count).price;
}

/** Erases a line up to `end` with el1, if it starts with blanks and that beats `rival`, the price from `x` on. */
function eraseLeft(tools: Tools, y: number, x: number, end: number, rival: number): boolean {
  const { picture, wire, controls } = tools;
  const { characters, looks: cellLooks } = picture.wanted;
  const { price, bytes } = controls.eraseLeft;
  const start = y * picture.columns;
  const look = cellLooks[start + x] as number;
  for (let index = start; index < start + x; index++) {
    if (characters[index] !== SPACE || cellLooks[index] !== look) return false;
  }
  // el1 takes the cell under the cursor too, so it is sent from the next cell, if that is to be painted.
  if (end === picture.columns || picture.nextDifference(y, end) !== end) return false;
  if (wire.distance(wire.y, wire.x, y, end) + price >= wire.distance(wire.y, wire.x, y, x) + rival)
    return false;
  wire.moveTo(y, end);
  wire.setBlankLook(look);
  wire.send(bytes);
  return true;
}

/** Sets the look for a cell. For a space, the look of the text after it will often do, and saves a change. */
function dress({ picture, wire, looks }: Tools, y: number, x: number): void {
  const { characters, looks: cellLooks } = picture.wanted;
  let index = y * picture.columns + x;
  const look = cellLooks[index] as number;
  if (look === looks.current) return;
  if (characters[index] !== SPACE) {
    wire.setLook(look);
  } else if (looks.blankOf(looks.current) !== look) {
    const last = (y + 1) * picture.columns - 1;
    while (index < last && characters[index] === SPACE && cellLooks[index] === look) index++;
    wire.setLook(looks.blankOf(cellLooks[index] as number) === look ? (cellLooks[index] as number) : look);
  }
}

/** Brings the cursor to a cell, by moving or by writing again the cells before it. */
function reach(tools: Tools, y: number, x: number): void {
  const { wire, picture } = tools;
  if (wire.y === y && wire.x === x) return;
  const isBehind = wire.y === y && wire.x >= 0 && wire.x < x;
  const from = isBehind ? wire.x : 0;
  const rewriting = x > from && x - from <= LONGEST_REWRITE ? rewritePrice(tools, y, from, x) : IMPOSSIBLE;
  const approach = isBehind || rewriting === IMPOSSIBLE ? 0 : wire.distance(wire.y, wire.x, y, 0);
  if (rewriting === IMPOSSIBLE || approach + rewriting > wire.distance(wire.y, wire.x, y, x)) {
    wire.moveTo(y, x);
    return;
  }
  wire.moveTo(y, from);
  while (wire.x < x) {
    dress(tools, y, wire.x);
    wire.put(picture.wanted.characters[y * picture.columns + wire.x] as number);
  }
}

/** What writing cells again costs, if it needs no look but the present one and then that of the cell at `to`. */
function rewritePrice({ picture, looks }: Tools, y: number, from: number, to: number): number {
  const { characters, looks: cellLooks } = picture.wanted;
  const start = y * picture.columns;
  if ((characters[start + from] as number) & TAIL) return IMPOSSIBLE;
  const nextLook = cellLooks[start + to] as number;
  let look = looks.current;
  let price = 0;
  for (let index = start + from; index < start + to; index++) {
    const character = characters[index] as number;
    if ((character & CODE) >= FIRST_CLUSTER) return IMPOSSIBLE;
    if (cellLooks[index] !== (character === SPACE ? looks.blankOf(look) : look)) {
      look = nextLook;
      if (cellLooks[index] !== (character === SPACE ? looks.blankOf(look) : look)) return IMPOSSIBLE;
    }
    price += character < 0x80 ? 1 : character & HALF || character < 0x800 ? 2 : 3;
  }
  return price;
}

/** Where writing does not replace what is there, a line is erased and then written whole. */
function wipe({ picture, wire, controls }: Tools, y: number): void {
  if (controls.eraseRight.price === IMPOSSIBLE) return;
  wire.moveTo(y, 0);
  wire.setLook(0);
  wire.send(controls.eraseRight.bytes);
  // One blank more than the text, since on these terminals a highlight runs on until something ends it.
  const written = Math.min((picture.wanted.ends[y] as number) + 1, picture.columns);
  picture.shown.fill(y, 0, picture.columns, SPACE, 0);
  picture.shown.fill(y, 0, written, UNKNOWN, 0);
}
