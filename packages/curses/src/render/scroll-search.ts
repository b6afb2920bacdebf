// Finds the scrolls that save bytes.
//
// Lines that are on the screen already, but elsewhere, are the seeds. A block grows from each for as long as moving
// lines is estimated to beat painting them where they are, and is scrolled if that saves more than the scroll costs.
// Its lines need not be unique, nor match exactly, so text with a scroll bar beside it moves too.
import type { Picture } from "./picture.ts";
import { performScroll, type Scroll, scrollPrice } from "./scroll.ts";
import type { Tools } from "./tools.ts";

/** Lines from `line` on that are shown `distance` lines further down, and the length of their text. */
interface Seed {
  readonly line: number;
  readonly distance: number;
  weight: number;
}

/** Bounds the work to a fixed number of passes over the screen. */
const MAX_ATTEMPTS = 8;
/** How far to look for lines that have changed as well as moved, and for an edge of the screen to stretch to. */
const NEAR = 3;
/** A block stops growing once that has lost this many bytes. */
const PATIENCE = 24;
/** Estimates are rough, so a scroll must promise more than this. */
const LEAST_SAVING = 3;

export function scrollIntoPlace(tools: Tools): void {
  const { picture } = tools;
  const pending = pendingLines(picture);
  if (pending.length < 2) return;
  const search = new Search(tools);
  const seeds = exactSeeds(picture, pending).sort((a, b) => b.weight - a.weight);
  let hasScrolled = false;
  for (const { line, distance } of seeds.slice(0, MAX_ATTEMPTS)) {
    // An earlier scroll may have moved the line: to its place, or somewhere else.
    if (matches(picture, line, line)) continue;
    const present = matches(picture, line, line + distance) ? distance : nearestCopy(picture, line);
    if (present !== 0 && search.attempt(line, present)) hasScrolled = true;
  }
  if (hasScrolled || pending.length <= NEAR) return;
  for (const third of [1, 2]) {
    const line = pending[Math.floor((pending.length * third) / 3)] as number;
    const distance = nearestLikeness(picture, line);
    if (distance !== 0 && search.attempt(line, distance)) return;
  }
}

function pendingLines(picture: Picture): number[] {
  const pending: number[] = [];
  for (let y = 0; y < picture.lines; y++) if (picture.changed[y] && !matches(picture, y, y)) pending.push(y);
  return pending;
}

function matches(picture: Picture, y: number, shownLine: number): boolean {
  const isInside = shownLine >= 0 && shownLine < picture.lines;
  return isInside && picture.wanted.hashes[y] === picture.shown.hashes[shownLine];
}

function exactSeeds(picture: Picture, pending: number[]): Seed[] {
  const seeds: Seed[] = [];
  let seed: Seed | undefined;
  for (const line of pending) {
    const weight = picture.wanted.ends[line] as number;
    if (weight === 0) continue;
    if (seed && matches(picture, line, line + seed.distance)) {
      seed.weight += weight;
      continue;
    }
    const distance = nearestCopy(picture, line);
    seed = distance === 0 ? undefined : { line, distance, weight };
    if (seed) seeds.push(seed);
  }
  return seeds;
}

/** How far down a line is shown, or 0 if it is not. */
function nearestCopy(picture: Picture, y: number): number {
  // The bound keeps the work in proportion to the cells, even on a very tall screen.
  const reach = Math.min(Math.max(y, picture.lines - 1 - y), 2 * picture.columns + 64);
  for (let distance = 1; distance <= reach; distance++) {
    if (matches(picture, y, y + distance)) return distance;
    if (matches(picture, y, y - distance)) return -distance;
  }
  return 0;
}

/** How far down a line much like this one is shown, or 0 if there is none near. */
function nearestLikeness(picture: Picture, y: number): number {
  let best = 0;
  let bestPrice = picture.estimate(y, picture.shown, y) * 0.6;
  for (let source = Math.max(y - NEAR, 0); source <= Math.min(y + NEAR, picture.lines - 1); source++) {
    const price = source === y ? bestPrice : picture.estimate(y, picture.shown, source);
    if (price >= bestPrice) continue;
    best = source - y;
    bestPrice = price;
  }
  return best;
}

class Search {
  readonly #tools: Tools;
  readonly #picture: Picture;
  /** The price of painting each line where it is, once that has been estimated. */
  readonly #staying: number[];

  constructor(tools: Tools) {
    this.#tools = tools;
    this.#picture = tools.picture;
    this.#staying = new Array(tools.picture.lines).fill(-1);
  }

  /** Grows a block from a line, and scrolls it if that pays. */
  attempt(line: number, distance: number): boolean {
    const { lines } = this.#picture;
    // The lines that have a source on the screen.
    const least = Math.max(-distance, 0);
    const most = Math.min(lines - distance, lines) - 1;
    const [first, above] = this.#grow(line, least, distance);
    const [last, below] = this.#grow(line, most, distance);
    const moved = above + this.#moving(line, line + 1, distance) + below;
    let best: Scroll | undefined;
    let bestSaving = LEAST_SAVING;
    // Scrolling is cheaper at the edges of the screen, where it needs no region.
    for (const from of first > least && first - least <= NEAR ? [first, least] : [first]) {
      for (const to of last < most && most - last <= NEAR ? [last, most] : [last]) {
        const scroll = { top: from - least, bottom: to + 1 + Math.max(distance, 0), distance };
        const stretched = this.#moving(from, first, distance) + this.#moving(last + 1, to + 1, distance);
        const exposed =
          distance > 0 ? this.#exposing(to + 1, scroll.bottom) : this.#exposing(scroll.top, from);
        const gross = moved + stretched + exposed;
        const saving = gross > bestSaving ? gross - scrollPrice(this.#tools, scroll) : 0;
        if (saving <= bestSaving) continue;
        best = scroll;
        bestSaving = saving;
      }
    }
    if (!best) return false;
    performScroll(this.#tools, best);
    this.#staying.fill(-1, best.top, best.bottom);
    return true;
  }

  /** The line towards `bound` that it is best to take the block to, and what that saves. */
  #grow(line: number, bound: number, distance: number): [line: number, saving: number] {
    const step = Math.sign(bound - line);
    let best = line;
    let bestSaving = 0;
    let saving = 0;
    for (let y = line; y !== bound && saving > bestSaving - PATIENCE; ) {
      y += step;
      saving += this.#moving(y, y + 1, distance);
      if (saving < bestSaving) continue;
      best = y;
      bestSaving = saving;
    }
    return [best, bestSaving];
  }

  /** What is saved on some lines by scrolling others into their place. */
  #moving(from: number, to: number, distance: number): number {
    let saving = 0;
    for (let y = from; y < to; y++) saving += this.#stay(y) - this.#over(y, y + distance);
    return saving;
  }

  /** What is saved on some lines, which is most often negative, by having blank ones scroll into their place. */
  #exposing(from: number, to: number): number {
    let saving = 0;
    for (let y = from; y < to; y++)
      saving += this.#stay(y) - this.#picture.estimate(y, this.#picture.blank, 0);
    return saving;
  }

  #stay(y: number): number {
    if ((this.#staying[y] as number) < 0) this.#staying[y] = this.#over(y, y);
    return this.#staying[y] as number;
  }

  #over(y: number, shownLine: number): number {
    const picture = this.#picture;
    return matches(picture, y, shownLine) ? 0 : picture.estimate(y, picture.shown, shownLine);
  }
}
