// Words that go to the terminal in one piece, for it to lay out as it would plain text.
import { widthDispute } from "@tinfo/text";
import { SPACE, TAIL, textOf, widthOf } from "../cells/cell.ts";
import type { Line } from "../cells/line.ts";
import type { RenderContext } from "./context.ts";
import { IMPOSSIBLE, NONE } from "./controls.ts";
import {
  canMendWrap,
  eraseFrom,
  forgetSpill,
  insertGap,
  repaintLineEnd,
  showsBlanks,
} from "./special-cells.ts";
import type { TerminalStyle } from "./styles.ts";
import { graphemeEnd } from "./words.ts";

/** Which column shows which part of a word is not known. So when a cell of it or after it is to change, all must. */
export function forgetChangedWords({ diff, disputes }: RenderContext, y: number): void {
  for (const { start, end } of disputes.wordsIn(diff.shown.line(y))) {
    if (diff.nextDifference(y, start) < Math.min(end + 1, diff.columns)) diff.forget(y, start, end);
  }
}

/**
 * Paints whole graphemes with no move between them. Columns that the terminal does not use are blanks at the end. Returns
 * false, having sent nothing, if that cannot safely be done so near the edge.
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
  const reach = start + sumOver(line, start, end, (x) => disputes.mostAt(line, x));
  const most = (x: number): number => widthDispute(textOf(line.cell(x)))?.most ?? widthOf(line.character(x));
  // Whether only the Linux console could overflow. It can turn wrapping off, and a wrap there can be mended, whereas
  // GNU screen loses its place over a mark that wraps.
  const fitsElsewhere = reach <= limit || start + sumOver(line, start, end, most) <= limit;
  const mayWrap = reach > limit && fitsElsewhere && canMendWrap(context, y, reach - diff.columns);
  const stopsWrapping = reach > limit && !mayWrap && controls.wrapOff !== NONE;
  if (!fitsElsewhere && !stopsWrapping) return false;
  // A mark after the last column goes to the wrong cell on Ghostty, and with wrapping off on tmux. So the word is written
  // a column short, and pushed into place. If the cell before it cannot be borrowed, its first grapheme's is.
  const endsInMark = end === diff.columns && line.rare(end - 1)?.cluster !== undefined;
  const mayBorrow = end === diff.columns && bearsRewriting(context, line, start - 1);
  const pushed = mayBorrow ? start : graphemeEnd(line, start);
  const isPushed =
    (endsInMark || (stopsWrapping && mayBorrow)) &&
    pushed < end &&
    controls.insertCharacters(1).price < IMPOSSIBLE;
  if (endsInMark && stopsWrapping && !isPushed) return false;

  const left = isPushed && mayBorrow ? start - 1 : start;
  // With wrapping off and its cursor in the last column, Ghostty joins marks to whatever is there, even to a space.
  if (stopsWrapping) eraseFrom(context, y, left);
  blank(context, y, left, stopsWrapping ? Math.min(end, diff.columns - 1) : end, styles.at(line, end - 1));
  encoder.moveTo(y, isPushed ? pushed - 1 : start);
  if (stopsWrapping) encoder.send(controls.wrapOff.bytes);
  putGraphemes(context, line, isPushed ? pushed : start, end);
  if (isPushed) {
    encoder.loseCursor();
    encoder.moveTo(y, pushed - 1);
    insertGap(context, 1);
    encoder.moveTo(y, left);
    putGraphemes(context, line, left, pushed);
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

/** Each is in the style of its first cell. */
function putGraphemes({ encoder, styles }: RenderContext, line: Line, start: number, end: number): void {
  for (let x = start; x < end; ) {
    encoder.setStyle(styles.at(line, x));
    for (const next = graphemeEnd(line, x); x < next; x += widthOf(line.character(x)))
      encoder.putCell(line, x);
  }
}

function blank(context: RenderContext, y: number, from: number, to: number, style: TerminalStyle): void {
  if (showsBlanks(context, y, from, to, style)) return;
  const { encoder } = context;
  encoder.moveTo(y, from);
  encoder.setStyle(style);
  while (encoder.x < to) encoder.put(SPACE);
}

function bearsRewriting({ disputes }: RenderContext, line: Line, x: number): boolean {
  return x >= 0 && !(line.character(x) & TAIL) && !disputes.isAnyIn(line, x, x + 1);
}

function sumOver(line: Line, start: number, end: number, columnsAt: (x: number) => number): number {
  let sum = 0;
  for (let x = start; x < end; x += widthOf(line.character(x))) sum += columnsAt(x);
  return sum;
}
