// Has the terminal move a block of lines, in the cheapest way that it knows.
import { SPACE } from "../window/cell.ts";
import { IMPOSSIBLE, type Sequence } from "./controls.ts";
import { UNKNOWN } from "./sheet.ts";
import type { Tools } from "./tools.ts";
import { NOWHERE } from "./wire.ts";

/** The lines from `top` to before `bottom` move up by `distance`, or down if it is negative. */
export interface Scroll {
  readonly top: number;
  readonly bottom: number;
  readonly distance: number;
}

/** A sequence, and the line in whose first column it is sent. With no line it sets the region, and loses the cursor. */
type Step = readonly [sequence: Sequence, line: number];

export function scrollPrice(tools: Tools, scroll: Scroll): number {
  return Math.min(...methods(tools, scroll).map((steps) => priceOf(tools, steps)));
}

export function performScroll(tools: Tools, scroll: Scroll): void {
  const { picture, wire, controls } = tools;
  const { top, bottom, distance } = scroll;
  const steps = methods(tools, scroll).reduce((a, b) => (priceOf(tools, b) < priceOf(tools, a) ? b : a));
  picture.doubtCorner();
  // Terminals with bce differ on the colour of the lines that scroll in, so it is always the default.
  wire.setBlankLook(0);
  for (const [sequence, line] of steps) {
    if (line !== NOWHERE) wire.moveTo(line, 0);
    wire.send(sequence.bytes, picture.lines - top);
    if (line === NOWHERE) wire.loseCursor();
  }
  const count = Math.abs(distance);
  const kept = bottom - top - count;
  const [to, from, exposed] = distance > 0 ? [top, top + count, top + kept] : [top + count, top, top];
  picture.shown.moveLines(to, from, kept);
  picture.changed.fill(1, top, bottom);
  picture.setShown(exposed, exposed + count, controls.retainsLines ? UNKNOWN : SPACE, 0);
  // With memory below, deleting lines brings some of it up, even if others are then inserted.
  if (controls.retainsLines && bottom < picture.lines)
    picture.setShown(picture.lines - count, picture.lines, UNKNOWN, 0);
}

function methods({ controls, picture }: Tools, { top, bottom, distance }: Scroll): Step[][] {
  const { lines } = picture;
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
function priceOf({ wire, picture }: Tools, steps: Step[]): number {
  let { y, x } = wire;
  let price = 0;
  for (const [sequence, line] of steps) {
    price += sequence.price + (line === NOWHERE ? 0 : wire.distance(y, x, line, 0));
    y = line;
    x = line === NOWHERE ? NOWHERE : 0;
  }
  if (y === NOWHERE) price += wire.distance(y, x, picture.lines - 1, 0);
  return Math.min(price, IMPOSSIBLE);
}
