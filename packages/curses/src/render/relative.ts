// A frame that is some rows at the cursor, on the main screen. Where they are on it is never known, so all moves are
// relative, and nothing is sent that could touch what is above them or put a copy of them in the scrollback.
import type { Entry } from "@tinfo/terminfo-db";
import type { RenderContext } from "./context.ts";
import { type Controls, type Family, IMPOSSIBLE, NONE, type Sequence } from "./controls.ts";
import type { Planner } from "./encoder.ts";

const STAY: Sequence = { bytes: "", price: 0 };

interface WrappedRows {
  isAnyBetween(top: number, bottom: number): boolean;
}

/** Moves among rows that exist. The row must be known, and the column need not be. */
export class RelativePlanner implements Planner {
  readonly #return: Sequence;
  readonly #up: Family;
  readonly #down: Family;
  readonly #downWithoutFeeding: Family;
  readonly #softWraps: WrappedRows;
  readonly #left: Family;
  readonly #right: Family;
  /** The width of the rows. From this column on, a wrap is pending. */
  columns = 0;

  constructor(entry: Entry, controls: Controls, softWraps: WrappedRows) {
    const step = (name: string): Sequence => controls.safe(entry.string(name) ?? "");
    this.#return = step("cr");
    this.#up = controls.counted("cuu", step("cuu1"));
    this.#down = controls.counted("cud", step("cud1"));
    this.#downWithoutFeeding = controls.counted("cud", NONE);
    this.#softWraps = softWraps;
    this.#left = controls.left;
    // A space wipes out what it passes over.
    this.#right = controls.counted("cuf", entry.string("cuf1") === " " ? NONE : step("cuf1"));
  }

  move(fromY: number, fromX: number, y: number, x: number): string {
    return this.#route(fromY, fromX, y, x).bytes;
  }

  cost(fromY: number, fromX: number, y: number, x: number): number {
    const { price } = this.#route(fromY, fromX, y, x);
    return price < IMPOSSIBLE ? price : Number.POSITIVE_INFINITY;
  }

  #route(fromY: number, fromX: number, y: number, x: number): Sequence {
    // In xterm.js and kitty, a line feed ends the line that had wrapped there.
    const mayFeed = y > fromY && !this.#softWraps.isAnyBetween(fromY, y);
    const vertical = along(y - fromY, mayFeed ? this.#down : this.#downWithoutFeeding, this.#up);
    // In the first column, it does not matter if a tty adds a CR to a line feed.
    const feeding = mayFeed
      ? cheaper({ bytes: "\n".repeat(y - fromY), price: y - fromY }, vertical)
      : vertical;
    const toMargin = fromX === 0 ? STAY : this.#return;
    const byMargin = join(join(toMargin, feeding), along(x, this.#right, this.#left));
    if (fromX < 0 || fromX >= this.columns) return byMargin;
    return cheaper(byMargin, join(vertical, along(x - fromX, this.#right, this.#left)));
  }
}

function along(distance: number, forward: Family, backward: Family): Sequence {
  return distance === 0 ? STAY : distance > 0 ? forward(distance) : backward(-distance);
}

function join(first: Sequence, second: Sequence): Sequence {
  return { bytes: first.bytes + second.bytes, price: first.price + second.price };
}

function cheaper(one: Sequence, other: Sequence): Sequence {
  return other.price < one.price ? other : one;
}

/** Makes `count` rows beneath row `last`, by line feeds, which scroll the screen if they must. */
export function feedRows({ encoder, styles }: RenderContext, last: number, count: number): void {
  encoder.moveTo(last, 0);
  // With bce, a line that scrolls in may take the present background.
  encoder.setStyle(styles.plain);
  encoder.sendBytes("\n".repeat(count));
  encoder.y = last + count;
}

/** Erases from the start of a row to the end of the screen. */
export function eraseRows({ encoder, controls, styles, diff }: RenderContext, first: number): void {
  encoder.setStyle(styles.plain);
  // The echo of a key, such as ^Z, moves the cursor along its row.
  encoder.loseCursor();
  encoder.moveTo(first, 0);
  if (first === 0 && diff.columns > 1) {
    // tmux takes ed in the screen's first cell for a clear, and copies the screen into the scrollback.
    encoder.send(controls.eraseRight.bytes);
    encoder.moveTo(first, 1);
  }
  encoder.send(controls.eraseBelow.bytes);
}

/**
 * Puts new rows in the place of the erased ones, which may have been wrapped. Zellij remembers that through
 * an erasure, and would join what is written there when it widens. Deleting them could put them in the scrollback.
 */
export function unwrapRows({ encoder, controls }: RenderContext, first: number): void {
  encoder.moveTo(first, 0);
  encoder.send(controls.renewBelow.bytes);
}
