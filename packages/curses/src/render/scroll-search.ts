// Finds the scrolls that save bytes.
//
// Lines that are on the screen already, but elsewhere, are the seeds. A block grows from each for as long as moving
// lines is estimated to beat painting them where they are, and is scrolled if that saves more than the scroll costs.
// Its lines need not be unique, nor match exactly, so text with a scroll bar beside it moves too.

import type { CellBuffer } from "../cells/buffer.ts";
import type { RenderContext } from "./context.ts";
import type { Diff } from "./diff.ts";
import { performScroll, type Scroll, scrollPrice } from "./scroll.ts";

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

export function scrollIntoPlace(context: RenderContext): void {
  const { diff } = context;
  const pending = pendingLines(diff);
  if (pending.length < 2) return;
  const search = new Search(context);
  const seeds = exactSeeds(diff, pending).sort((a, b) => b.weight - a.weight);
  let hasScrolled = false;
  for (const { line, distance } of seeds.slice(0, MAX_ATTEMPTS)) {
    // An earlier scroll may have moved the line: to its place, or somewhere else.
    if (matches(diff, line, line)) continue;
    const present = matches(diff, line, line + distance) ? distance : nearestCopy(diff, line);
    if (present !== 0 && search.attempt(line, present)) hasScrolled = true;
  }
  if (hasScrolled || pending.length <= NEAR) return;
  for (const third of [1, 2]) {
    const line = pending[Math.floor((pending.length * third) / 3)] as number;
    const distance = nearestLikeness(diff, line);
    if (distance !== 0 && search.attempt(line, distance)) return;
  }
}

function pendingLines(diff: Diff): number[] {
  const pending: number[] = [];
  for (let y = 0; y < diff.lines; y++) if (diff.changed[y] && !matches(diff, y, y)) pending.push(y);
  return pending;
}

function matches(diff: Diff, y: number, shownLine: number): boolean {
  const isInside = shownLine >= 0 && shownLine < diff.lines;
  return isInside && diff.wanted.line(y).hash === diff.shown.line(shownLine).hash;
}

function exactSeeds(diff: Diff, pending: number[]): Seed[] {
  const seeds: Seed[] = [];
  let seed: Seed | undefined;
  // Made at the first line that is not shown anywhere, since the search for such a line is the longest.
  let shownHashes: Set<number> | undefined;
  for (const line of pending) {
    const weight = diff.textEnd(line);
    if (weight === 0) continue;
    if (seed && matches(diff, line, line + seed.distance)) {
      seed.weight += weight;
      continue;
    }
    const distance = shownHashes?.has(diff.wanted.line(line).hash) === false ? 0 : nearestCopy(diff, line);
    if (distance === 0) shownHashes ??= hashesOf(diff.shown);
    seed = distance === 0 ? undefined : { line, distance, weight };
    if (seed) seeds.push(seed);
  }
  return seeds;
}

function hashesOf(cells: CellBuffer): Set<number> {
  const hashes = new Set<number>();
  for (let y = 0; y < cells.lines; y++) hashes.add(cells.line(y).hash);
  return hashes;
}

/** How far down a line is shown, or 0 if it is not. */
function nearestCopy(diff: Diff, y: number): number {
  // The bound keeps the work in proportion to the cells, even on a very tall screen.
  const reach = Math.min(Math.max(y, diff.lines - 1 - y), 2 * diff.columns + 64);
  for (let distance = 1; distance <= reach; distance++) {
    if (matches(diff, y, y + distance)) return distance;
    if (matches(diff, y, y - distance)) return -distance;
  }
  return 0;
}

/** How far down a line much like this one is shown, or 0 if there is none near. */
function nearestLikeness(diff: Diff, y: number): number {
  let best = 0;
  let bestPrice = Math.ceil(diff.estimate(y, diff.shown.line(y)) * 0.6);
  for (let source = Math.max(y - NEAR, 0); source <= Math.min(y + NEAR, diff.lines - 1); source++) {
    const price = source === y ? bestPrice : diff.estimate(y, diff.shown.line(source), bestPrice);
    if (price >= bestPrice) continue;
    best = source - y;
    bestPrice = price;
  }
  return best;
}

class Search {
  readonly #context: RenderContext;
  readonly #diff: Diff;
  /** The price of painting each line where it is, once that has been estimated. */
  readonly #staying: number[];

  constructor(context: RenderContext) {
    this.#context = context;
    this.#diff = context.diff;
    // What scrolls in.
    context.diff.scratch.fill(0, context.diff.columns, context.styles.erased);
    this.#staying = new Array(context.diff.lines).fill(-1);
  }

  /** Grows a block from a line, and scrolls it if that pays. */
  attempt(line: number, distance: number): boolean {
    const { lines } = this.#diff;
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
        const saving = gross > bestSaving ? gross - scrollPrice(this.#context, scroll) : 0;
        if (saving <= bestSaving) continue;
        best = scroll;
        bestSaving = saving;
      }
    }
    if (!best) return false;
    performScroll(this.#context, best);
    this.#staying.fill(-1, best.top, best.bottom);
    return true;
  }

  /** The line towards `bound` that it is best to take the block to, and what that saves. */
  #grow(line: number, bound: number, distance: number): [line: number, saving: number] {
    const step = Math.sign(bound - line);
    // More than any scroll could lose.
    const ample = (Math.abs(distance) + 1) * this.#diff.columns;
    let best = line;
    let bestSaving = 0;
    let saving = 0;
    for (let y = line; y !== bound && saving > bestSaving - PATIENCE; ) {
      y += step;
      saving +=
        saving === bestSaving && saving > ample
          ? this.#enough(y, distance)
          : this.#moving(y, y + 1, distance);
      if (saving < bestSaving) continue;
      best = y;
      bestSaving = saving;
    }
    return [best, bestSaving];
  }

  /** What is saved on a line by scrolling, counted only as far as to know whether that is a loss. */
  #enough(y: number, distance: number): number {
    const moving = this.#over(y, y + distance);
    if (moving === 0) return 0;
    return this.#diff.estimate(y, this.#diff.shown.line(y), moving) - moving;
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
    for (let y = from; y < to; y++) saving += this.#stay(y) - this.#diff.estimate(y, this.#diff.scratch);
    return saving;
  }

  #stay(y: number): number {
    if ((this.#staying[y] as number) < 0) this.#staying[y] = this.#over(y, y);
    return this.#staying[y] as number;
  }

  #over(y: number, shownLine: number): number {
    const diff = this.#diff;
    return matches(diff, y, shownLine) ? 0 : diff.estimate(y, diff.shown.line(shownLine));
  }
}
