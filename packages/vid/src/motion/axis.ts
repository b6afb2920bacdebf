import { type Motion, NO_STEP, type Step, UNREACHABLE } from "./motions.ts";

/** A row or column that is not known. */
export const UNKNOWN = -1;

/** The ways to go in one direction: by a distance (cuf), a step (cuf1), or a tab stop (ht). */
export interface Direction {
  readonly by: Motion | undefined;
  readonly step: Step;
  readonly tab?: Step;
}

export interface AxisMotions {
  /** How many rows or columns there are. */
  readonly size: number;
  readonly address: Motion | undefined;
  /** xhpa, xvpa: an address must lie ahead of the cursor. */
  readonly addressesOnlyAhead: boolean;
  readonly forward: Direction;
  readonly backward: Direction;
  /** The distance between tab stops, if tabs may be used. */
  readonly tabWidth?: number | undefined;
}

/** Values of `#via` that are no tab stop. */
const DIRECTLY = -1;
const BY_ADDRESS = -2;

/** The cheapest way along the rows, or along the columns. */
export class Axis {
  readonly #size: number;
  readonly #address: Motion | undefined;
  readonly #addressesOnlyAhead: boolean;
  readonly #forward: Required<Direction>;
  readonly #backward: Required<Direction>;
  readonly #tabWidth: number;
  /** What the last call of `price` chose. */
  #via = DIRECTLY;

  constructor(motions: AxisMotions) {
    this.#size = motions.size;
    this.#address = motions.address;
    this.#addressesOnlyAhead = motions.addressesOnlyAhead;
    this.#forward = { tab: NO_STEP, ...motions.forward };
    this.#backward = { tab: NO_STEP, ...motions.backward };
    this.#tabWidth = motions.tabWidth ?? 0;
  }

  price(from: number, to: number): number {
    this.#via = DIRECTLY;
    if (from === to) return 0;
    let best = from === UNKNOWN ? UNREACHABLE : this.#relativePrice(from, to);
    if (this.#address && !(this.#addressesOnlyAhead && (from === UNKNOWN || to < from))) {
      const price = this.#address.price(to, to, 0);
      if (price <= best) {
        best = price;
        this.#via = BY_ADDRESS;
      }
    }
    if (this.#tabWidth === 0 || from === UNKNOWN) return best;
    // The stops on either side of the target: it can pay to overshoot and come back.
    const before = to - (to % this.#tabWidth);
    for (let stop = before; stop <= before + this.#tabWidth && stop < this.#size; stop += this.#tabWidth) {
      const price =
        this.#toward(from, stop).tab.price * this.#tabCount(from, stop) + this.#relativePrice(stop, to);
      if (price < best) {
        best = price;
        this.#via = stop;
      }
    }
    return best;
  }

  route(from: number, to: number): string {
    this.price(from, to);
    const via = this.#via;
    if (via === DIRECTLY) return this.#relativeRoute(from, to);
    if (via === BY_ADDRESS) return (this.#address as Motion).expand(to, 0);
    return this.#toward(from, via).tab.bytes.repeat(this.#tabCount(from, via)) + this.#relativeRoute(via, to);
  }

  /** Whether there is a capability to address a place, but its bytes for this one are not safe to send. */
  hasGapAt(place: number): boolean {
    return this.#address?.price(place, place, 0) === UNREACHABLE;
  }

  #toward(from: number, to: number): Required<Direction> {
    return to > from ? this.#forward : this.#backward;
  }

  #tabCount(from: number, stop: number): number {
    return Math.ceil(Math.abs(stop - from) / this.#tabWidth);
  }

  #relativePrice(from: number, to: number): number {
    if (from === to) return 0;
    const { by, step } = this.#toward(from, to);
    const distance = Math.abs(to - from);
    const stepping = step.price === UNREACHABLE ? UNREACHABLE : step.price * distance;
    return Math.min(stepping, by ? by.price(distance, distance, 0) : UNREACHABLE);
  }

  #relativeRoute(from: number, to: number): string {
    if (from === to) return "";
    const { by, step } = this.#toward(from, to);
    const distance = Math.abs(to - from);
    if (by && by.price(distance, distance, 0) <= step.price * distance) return by.expand(distance, 0);
    return distance === 1 ? step.bytes : step.bytes.repeat(distance);
  }
}
