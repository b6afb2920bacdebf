// Slides the rest of a line sideways with ich or dch, where text was typed into it or deleted from it.
import { type PackedCell, SPACE } from "../cells/cell.ts";
import type { Line } from "../cells/line.ts";
import type { RenderContext } from "./context.ts";
import { UNKNOWN } from "./diff.ts";
import { insertGap } from "./special-cells.ts";

/** Distances up to this are always tried. So is the one that lines up the ends of the text. */
const NEAR = 4;
/** A distance is priced only if this many cells agree after it. */
const PROBE = 6;
/** For the change of style and the move that a shift may need besides its own bytes. */
const OVERHEAD = 3;

/** `first` is the first column that differs. */
export function shiftCharacters(context: RenderContext, y: number, first: number): void {
  const { diff, controls, encoder, styles } = context;
  const wanted = diff.wanted.line(y);
  const shown = diff.shown.line(y);
  if (diff.textEnd(y) - first < PROBE) return;
  let best = 0;
  let bestPrice = -1;
  for (let step = -NEAR; step <= NEAR; step++) {
    const distance = step === 0 ? wanted.end - shown.end : step;
    if (distance === 0 || !isPromising(wanted, shown, first, distance)) continue;
    if (bestPrice < 0) bestPrice = diff.estimate(y, shown);
    const sequence =
      distance > 0 ? controls.insertCharacters(distance) : controls.deleteCharacters(-distance);
    const overhead = sequence.price + OVERHEAD;
    if (overhead >= bestPrice) continue;
    diff.scratch.assign(shown);
    shift(diff.scratch, first, distance, incomingBlank(context, y));
    const price = overhead + diff.estimate(y, diff.scratch, bestPrice - overhead);
    if (price < bestPrice) {
      best = distance;
      bestPrice = price;
    }
  }
  // Terminals damage the wide characters that they shift, and their cells are not ours where a width is disputed.
  if (best === 0 || !context.disputes.isSimpleFrom(shown, Math.max(first - 1, 0))) return;
  encoder.moveTo(y, first);
  if (best > 0) {
    insertGap(context, best);
  } else {
    encoder.setBlankStyle(diff.restStyle(y) ?? styles.plain);
    encoder.send(controls.deleteCharacters(-best).bytes);
  }
  shift(shown, first, best, incomingBlank(context, y));
}

function isPromising(wanted: Line, shown: Line, first: number, distance: number): boolean {
  const { columns } = wanted;
  if (first + Math.abs(distance) + PROBE > columns) return false;
  const to = first + Math.max(distance, 0);
  for (let x = to; x < to + PROBE; x++) {
    const character = wanted.character(x);
    if (character !== shown.character(x - distance)) return false;
    if (character !== SPACE && wanted.mismatch(x, x + 1, shown, -distance) === x) return false;
  }
  return true;
}

/** What deleting brings in at the right. */
function incomingBlank({ diff, styles }: RenderContext, y: number): PackedCell {
  return diff.restStyle(y) ? diff.wanted.line(y).cell(diff.columns - 1) : styles.erased;
}

/** Moves the cells of a line from `x` on, as ich does, or as dch does if `distance` is negative. */
function shift(line: Line, x: number, distance: number, blank: PackedCell): void {
  const { columns } = line;
  const count = Math.abs(distance);
  if (distance > 0) {
    line.copy(x + count, line, x, columns - x - count);
    line.fill(x, x + count, UNKNOWN);
  } else {
    line.copy(x, line, x + count, columns - x - count);
    line.fill(columns - count, columns, blank);
  }
  line.trim();
}
