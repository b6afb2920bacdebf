// Words that go to the terminal in one piece, for it to lay out as it would plain text.
import { SPACE, widthOf } from "../cells/cell.ts";
import type { RenderContext } from "./context.ts";
import { NONE } from "./controls.ts";
import { canMendWrap, eraseFrom, forgetSpill, repaintLineEnd, showsBlanks } from "./special-cells.ts";
import { graphemeEnd } from "./words.ts";

/** Which column shows which part of a word is not known. So when a cell of it or after it is to change, all must. */
export function forgetChangedWords({ diff, disputes }: RenderContext, y: number): void {
  for (const { start, end } of disputes.wordsIn(diff.shown.line(y))) {
    if (diff.nextDifference(y, start) < Math.min(end + 1, diff.columns)) diff.forget(y, start, end);
  }
}

/**
 * Paints whole graphemes with no move between them, each in the style of its first cell. Columns that the terminal does
 * not use are blanks at the end. Returns false, having sent nothing, if they might wrap where that cannot be mended.
 */
export function paintTogether(
  context: RenderContext,
  y: number,
  start: number,
  end: number,
  limit: number,
): boolean {
  const { diff, encoder, controls, styles, disputes } = context;
  const line = diff.wanted.line(y);
  let reach = start;
  for (let x = start; x < end; x += widthOf(line.character(x))) {
    reach += disputes.at(line, x)?.most ?? widthOf(line.character(x)) + disputes.marksAt(line, x);
  }
  const mayWrap = reach > limit && canMendWrap(context, y, reach - diff.columns);
  const stopsWrapping = reach > limit && !mayWrap;
  if (stopsWrapping && controls.wrapOff === NONE) return false;

  encoder.moveTo(y, start);
  if (stopsWrapping) encoder.send(controls.wrapOff.bytes);
  const lastStyle = styles.at(line, end - 1);
  if (!showsBlanks(context, y, start, end, lastStyle)) {
    encoder.setStyle(lastStyle);
    while (encoder.x < end) encoder.put(SPACE);
    encoder.moveTo(y, start);
  }
  while (encoder.x < end) {
    encoder.setStyle(styles.at(line, encoder.x));
    for (const next = graphemeEnd(line, encoder.x); encoder.x < next; ) encoder.putCell(line, encoder.x);
  }
  if (stopsWrapping) encoder.send(controls.usualWrap.bytes);
  forgetSpill(context, y, end, reach, mayWrap);
  if (diff.hasScrolled && reach > end && end < diff.columns) eraseFrom(context, y, end);
  if (disputes.at(line, start)?.least === 0) {
    disputes.mayHaveJoined = true;
    if (start === 0 && y > 0) repaintLineEnd(context, y - 1);
  }
  return true;
}
