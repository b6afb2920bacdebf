// Finds the scrolls that save bytes.
//
// Lines that are on the screen already, but elsewhere, vote for the distance that they have moved. For the likeliest
// distances, each line's price with and without the scroll is estimated, and the block with the greatest saving is
// found in one pass. Lines need not be unique, nor match exactly, so a block with a scroll bar beside it moves too.
import { IMPOSSIBLE } from "./controls.ts";
import type { Picture } from "./picture.ts";
import { performScroll, type Scroll, scrollPrice } from "./scroll.ts";
import type { Tools } from "./tools.ts";

// These bound the work to a fixed number of passes over the screen.
const MAX_SCROLLS = 6;
const MAX_DISTANCES = 3;
/** How far to look for lines that have moved and also changed. */
const NEAR = 3;
/** Estimates are rough, so a scroll must promise more than this. */
const LEAST_SAVING = 3;

export function scrollIntoPlace(tools: Tools): void {
  for (let count = 0; count < MAX_SCROLLS; count++) {
    const scroll = bestScroll(tools);
    if (!scroll) return;
    performScroll(tools, scroll);
  }
}

function bestScroll(tools: Tools): Scroll | undefined {
  const { picture } = tools;
  const pending: number[] = [];
  for (let y = 0; y < picture.lines; y++) if (picture.changed[y] && !matches(picture, y, y)) pending.push(y);
  if (pending.length < 2) return undefined;
  const distances = votedDistances(picture, pending);
  if (distances.length === 0) distances.push(...probedDistance(picture, pending));
  if (distances.length === 0) return undefined;
  const savings = new Savings(picture, pending);
  let best: Scroll | undefined;
  let bestSaving = LEAST_SAVING;
  for (const distance of distances) {
    for (const [scroll, gross] of savings.blocks(distance)) {
      const price = gross > bestSaving ? scrollPrice(tools, scroll) : IMPOSSIBLE;
      if (gross - price <= bestSaving) continue;
      best = scroll;
      bestSaving = gross - price;
    }
  }
  return best;
}

function matches(picture: Picture, y: number, shownLine: number): boolean {
  return picture.wantedHashes[y] === picture.shownHashes[shownLine];
}

/** Each line votes, with its length, for the nearest copy of itself above and below. */
function votedDistances(picture: Picture, pending: number[]): number[] {
  const votes = new Map<number, number>();
  const vote = (y: number, source: number | undefined): void => {
    const length = picture.ends[y] as number;
    if (source !== undefined && length > 0) votes.set(source - y, (votes.get(source - y) ?? 0) + length);
  };
  for (const order of [pending, pending.toReversed()]) {
    const seen = new Map<number, number>();
    for (const y of order) {
      vote(y, seen.get(picture.wantedHashes[y] as number));
      seen.set(picture.shownHashes[y] as number, y);
    }
  }
  return [...votes]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_DISTANCES)
    .map(([distance]) => distance);
}

/** Looks near two sample lines for a line that is much like them. */
function probedDistance(picture: Picture, pending: number[]): number[] {
  if (pending.length <= NEAR) return [];
  const samples = [1, 2].map((third) => pending[Math.floor((pending.length * third) / 3)] as number);
  const priceAt = (distance: number): number =>
    samples.reduce((sum, y) => {
      const isInside = y + distance >= 0 && y + distance < picture.lines;
      return sum + picture.estimate(y, picture.shown, isInside ? y + distance : y);
    }, 0);
  let best: number[] = [];
  let bestPrice = priceAt(0) * 0.75;
  for (let distance = -NEAR; distance <= NEAR; distance++) {
    const price = distance === 0 ? bestPrice : priceAt(distance);
    if (price >= bestPrice) continue;
    best = [distance];
    bestPrice = price;
  }
  return best;
}

/** What scrolling would save in painting, before its own price. */
class Savings {
  readonly #picture: Picture;
  /** The price of each line if nothing scrolls. */
  readonly #staying: Int32Array;
  /** The sum, over the lines before each, of what is saved by painting them on blank lines instead. */
  readonly #exposed: Int32Array;

  constructor(picture: Picture, pending: number[]) {
    this.#picture = picture;
    this.#staying = new Int32Array(picture.lines);
    for (const y of pending) this.#staying[y] = picture.estimate(y, picture.shown, y);
    this.#exposed = this.#sums((y) => picture.estimate(y, picture.blank, 0));
  }

  /** The best block for a distance, and the same stretched to the screen's edges, which are cheaper to scroll at. */
  blocks(distance: number): [Scroll, number][] {
    const picture = this.#picture;
    const { lines } = picture;
    const count = Math.abs(distance);
    const moved = this.#sums((y) => {
      const source = y + distance;
      if (source < 0 || source >= lines || matches(picture, y, source)) return 0;
      return picture.estimate(y, picture.shown, source);
    });
    // A block is moved lines and then exposed ones, or the reverse, so its saving is a term for each of its ends.
    const [upper, lower] = distance > 0 ? [moved, this.#exposed] : [this.#exposed, moved];
    const between = (sums: Int32Array, from: number, to: number): number =>
      (sums[to] as number) - (sums[from] as number);
    const saving = (top: number, bottom: number): number => {
      const seam = distance > 0 ? bottom - count : top + count;
      return between(upper, top, seam) + between(lower, seam, bottom);
    };
    let top = 0;
    let bottom = lines;
    let bestTop = 0;
    for (let end = count + 1; end <= lines; end++) {
      if (saving(end - count - 1, end) > saving(bestTop, end)) bestTop = end - count - 1;
      if (saving(bestTop, end) > saving(top, bottom)) [top, bottom] = [bestTop, end];
    }
    return [...new Set([top, 0])].flatMap((from) =>
      [...new Set([bottom, lines])].map((to): [Scroll, number] => [
        { top: from, bottom: to, distance },
        saving(from, to),
      ]),
    );
  }

  #sums(priceOf: (y: number) => number): Int32Array {
    const sums = new Int32Array(this.#staying.length + 1);
    for (let y = 0; y < this.#staying.length; y++) {
      sums[y + 1] = (sums[y] as number) + (this.#staying[y] as number) - priceOf(y);
    }
    return sums;
  }
}
