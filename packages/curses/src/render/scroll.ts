// Has the terminal move a block of lines, in the cheapest way that it knows.

import type { RenderContext } from "./context.ts";
import { IMPOSSIBLE, type PricedSequence } from "./controls.ts";
import { UNKNOWN } from "./diff.ts";
import { NOWHERE } from "./encoder.ts";

/** The lines from `top` to before `bottom` move up by `distance`, or down if it is negative. */
export interface Scroll {
  readonly top: number;
  readonly bottom: number;
  readonly distance: number;
}

/** A sequence, and the line in whose first column it is sent. With no line it sets the region, and loses the cursor. */
type Step = readonly [sequence: PricedSequence, line: number];

export function scrollPrice(context: RenderContext, scroll: Scroll): number {
  return Math.min(...methods(context, scroll).map((steps) => priceOf(context, steps)));
}

export function performScroll(context: RenderContext, scroll: Scroll): void {
  const { diff, encoder, controls, styles } = context;
  const { top, bottom, distance } = scroll;
  const steps = methods(context, scroll).reduce((a, b) =>
    priceOf(context, b) < priceOf(context, a) ? b : a,
  );
  diff.forgetCorner();
  diff.hasScrolled = true;
  // Terminals with bce differ on the colour of the lines that scroll in, so it is always the default.
  encoder.setBlankStyle(styles.plain);
  for (const [sequence, line] of steps) {
    if (line !== NOWHERE) encoder.moveTo(line, 0);
    encoder.send(sequence.bytes, diff.lines - top);
    if (line === NOWHERE) encoder.loseCursor();
  }
  const count = Math.abs(distance);
  const exposed = distance > 0 ? bottom - count : top;
  diff.shown.rotate(top, bottom, distance);
  diff.changed.fill(1, top, bottom);
  diff.fillShown(exposed, exposed + count, controls.retainsLines ? UNKNOWN : styles.erased);
  // With memory below, deleting lines brings some of it up, even if others are then inserted.
  if (controls.retainsLines && bottom < diff.lines) diff.fillShown(diff.lines - count, diff.lines, UNKNOWN);
}

function methods({ controls, diff }: RenderContext, { top, bottom, distance }: Scroll): Step[][] {
  const { lines } = diff;
  const count = Math.abs(distance);
  const isUp = distance > 0;
  const index: Step = isUp ? [controls.scrollUp(count), bottom - 1] : [controls.scrollDown(count), top];
  const byRegion: Step[] =
    top === 0 && bottom === lines
      ? [index]
      : [[controls.region(top, bottom - 1), NOWHERE], index, [controls.region(0, lines - 1), NOWHERE]];
  const deletion: Step = [controls.deleteLines(count), isUp ? top : bottom - count];
  const insertion: Step = [controls.insertLines(count), isUp ? bottom - count : top];
  if (bottom === lines) return [byRegion, [isUp ? deletion : insertion]];
  // Above a status line, the whole screen can scroll up, and an insertion put that line back.
  const byInsertion: Step[][] = isUp && top === 0 ? [[[controls.scrollUp(count), lines - 1], insertion]] : [];
  return [byRegion, [deletion, insertion], ...byInsertion];
}

/** Includes the move to where painting goes on, if the steps lose the cursor. */
function priceOf({ encoder, diff }: RenderContext, steps: Step[]): number {
  let { y, x } = encoder;
  let price = 0;
  for (const [sequence, line] of steps) {
    price += sequence.price + (line === NOWHERE ? 0 : encoder.distance(y, x, line, 0));
    y = line;
    x = line === NOWHERE ? NOWHERE : 0;
  }
  if (y === NOWHERE) price += encoder.distance(y, x, diff.lines - 1, 0);
  return Math.min(price, IMPOSSIBLE);
}
