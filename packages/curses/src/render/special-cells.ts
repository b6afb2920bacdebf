// The cells that cannot simply be written: the last of the screen, and those whose width terminals disagree on.
import { textWidth, type WidthDispute, widthDispute } from "@tinfo/text";
import { CODE, HEAD, type PackedCell, QUESTION_MARK, SPACE, TAIL, textOf, widthOf } from "../cells/cell.ts";
import type { RenderContext } from "./context.ts";
import { IMPOSSIBLE, NONE } from "./controls.ts";
import { NOWHERE } from "./encoder.ts";
import { sentText } from "./sent-text.ts";
import type { TerminalStyle } from "./styles.ts";

/** Paints the last character of the screen, on a terminal that would scroll if it were just written. */
export function paintCorner(context: RenderContext, y: number, x: number): number {
  const { diff, encoder, controls, styles } = context;
  if (controls.wrapOff.price < IMPOSSIBLE) {
    encoder.moveTo(y, x);
    encoder.send(controls.wrapOff.bytes);
    putAgreed(context, y, x);
    encoder.send(controls.wrapOn.bytes);
    encoder.loseCursor();
    return diff.columns;
  }
  if (pushToMargin(context, y, x)) return diff.columns;
  // The cell cannot be written at all, and a blank is better than whatever has scrolled into it.
  diff.lacksCorner = true;
  if (controls.eraseRight.price < IMPOSSIBLE) {
    encoder.moveTo(y, x);
    encoder.setBlankStyle(styles.plain);
    encoder.send(controls.eraseRight.bytes);
  }
  return diff.columns;
}

/**
 * Paints a line's last character in the place of the one before, and pushes it to the right by inserting that. Returns
 * false, having sent nothing, if the terminal cannot, or might damage the character.
 */
export function pushToMargin(context: RenderContext, y: number, x: number): boolean {
  const { diff, encoder, controls, charset, disputes } = context;
  const line = diff.wanted.line(y);
  if (charset.translate(line, x) & HEAD || disputes.at(line, x) !== undefined) return false;
  const before = x > 0 && charset.translate(line, x - 1) & TAIL ? 2 : 1;
  if (x < before || controls.insertCharacters(before).price === IMPOSSIBLE) return false;
  encoder.moveTo(y, x - before);
  putAgreed(context, y, x);
  encoder.moveTo(y, x - before);
  insertGap(context, before);
  encoder.moveTo(y, x - before);
  putAgreed(context, y, x - before);
  return true;
}

/**
 * Paints a character so that the cells round it come out right, however wide the terminal draws it. With `mustCut`, it is
 * cut to its first code point.
 */
export function paintDisputed(
  context: RenderContext,
  y: number,
  x: number,
  limit: number,
  { least, most }: WidthDispute,
  mustCut: boolean = false,
): number {
  const { diff, encoder, styles, disputes } = context;
  const { columns } = diff;
  const line = diff.wanted.line(y);
  const style = styles.at(line, x);
  const end = x + widthOf(line.character(x));
  const reach = x + most;
  // What an emoji sequence spills over the edge is mended in the next line. Anything else that might spill is cut short:
  // GNU screen scrolls for a wide part even with wrapping off, and loses its place over a mark that wraps.
  const mayWrap = !mustCut && reach > limit && end > x + 1 && canMendWrap(context, y, most);
  const isCut = mustCut || (reach > limit && !mayWrap);
  if (isCut && end > limit) return paintCorner(context, y, x);
  if (least === 0) disputes.mayHaveJoined = true;
  encoder.moveTo(y, x);
  encoder.setStyle(style);
  if (!showsBlanks(context, y, x + least, end, style)) {
    // It may come out narrow, and must not leave showing what was there.
    while (encoder.x < end) encoder.put(SPACE);
    encoder.moveTo(y, x);
    encoder.setStyle(style);
  }
  if (isCut) putAgreed(context, y, x);
  else encoder.putCell(line, x);
  forgetSpill(context, y, end, reach, mayWrap);
  if (diff.hasScrolled && reach > end && end < columns) eraseFrom(context, y, end);
  if (least === 0 && x === 0 && y > 0) repaintLineEnd(context, y - 1);
  return end;
}

/** Whether text of this width may spill from a line, since nothing scrolls and the next line can be painted again. */
export function canMendWrap({ diff, isRelative }: RenderContext, y: number, width: number): boolean {
  return y < diff.lines - 1 && width < diff.columns && !isRelative;
}

/** Records that what was just written may have gone on from `end` to `reach`. */
export function forgetSpill(
  { diff, encoder }: RenderContext,
  y: number,
  end: number,
  reach: number,
  mayWrap: boolean,
): void {
  const { columns } = diff;
  if (reach >= columns) encoder.loseCursor();
  encoder.x = NOWHERE;
  diff.forget(y, end, Math.min(reach, columns));
  // All of it, since Vim's terminal gives a joiner six columns.
  if (mayWrap) diff.forget(y + 1, 0, columns);
}

/**
 * Just after a scroll, xterm keeps the right half of a wide character whose left half is overwritten, and when that
 * half is overwritten in turn it blanks the new text. So if one is to be split, the line is erased from `first` on.
 */
export function eraseSplitCharacters(context: RenderContext, y: number, first: number): void {
  const { diff, charset } = context;
  const wanted = diff.wanted.line(y);
  const shown = diff.shown.line(y);
  if (!charset.isUtf8 || !shown.mayHaveWide) return;
  for (let x = first, end = Math.min(diff.textEnd(y), shown.end); x < end; x++) {
    if (!(shown.character(x) & ~wanted.character(x) & HEAD)) continue;
    eraseFrom(context, y, first);
    return;
  }
}

export function eraseFrom({ diff, encoder, controls, styles }: RenderContext, y: number, x: number): void {
  if (controls.eraseRight.price === IMPOSSIBLE) return;
  encoder.moveTo(y, x);
  encoder.setBlankStyle(styles.plain);
  encoder.send(controls.eraseRight.bytes);
  diff.shown.line(y).fill(x, diff.columns, styles.erased);
}

/** In the first column, kitty joins a character of no width to the last cell of the line above. */
export function repaintLineEnd(context: RenderContext, y: number): void {
  const { diff, encoder, controls, disputes } = context;
  const line = diff.wanted.line(y);
  const x = diff.columns - (line.character(diff.columns - 1) & TAIL ? 2 : 1);
  if (controls.cornerScrolls || disputes.isAnyIn(line, x, x + 1)) return;
  encoder.moveTo(y, x);
  putAgreed(context, y, x);
}

/**
 * A terminal that gives a character no width may join it to the cell before. So when either of the two is to change,
 * both are painted again.
 */
export function forgetJoined({ diff, disputes }: RenderContext, y: number): void {
  const shown = diff.shown.line(y);
  for (let start = 0, end = 0; start < diff.columns; start = end) {
    const firstEnd = start + widthOf(shown.character(start));
    for (end = firstEnd; end < diff.columns && disputes.at(shown, end)?.least === 0; ) {
      end += widthOf(shown.character(end));
    }
    if (end > firstEnd && diff.nextDifference(y, start) < end) diff.forget(y, start, end);
  }
}

/** Whether the terminal's cells look as spaces in `style` would. */
export function showsBlanks(
  { diff, styles }: RenderContext,
  y: number,
  from: number,
  to: number,
  style: TerminalStyle,
): boolean {
  const line = diff.shown.line(y);
  for (let x = from; x < to; x++) {
    if (line.character(x) !== SPACE || !styles.showsBlank(style, styles.at(line, x))) return false;
  }
  return true;
}

/** Opens a gap of `count` cells at the cursor. */
export function insertGap({ encoder, controls }: RenderContext, count: number): void {
  encoder.prepareToMove();
  encoder.send(controls.insertCharacters(count).bytes);
  if (controls.insertingAdvances) encoder.x += count;
}

/** Writes a cell where nothing may overflow. Of a disputed one it writes the first code point, if that surely fits. */
export function putAgreed(context: RenderContext, y: number, x: number): void {
  const { diff, encoder, styles, disputes } = context;
  const line = diff.wanted.line(y);
  encoder.setStyle(styles.at(line, x));
  if (disputes.at(line, x) === undefined) {
    if (disputes.marksAt(line, x) === 0) encoder.putCell(line, x);
    else putMarked(context, line.cell(x));
    return;
  }
  const first = line.character(x) & CODE;
  const most = widthDispute(first)?.most ?? textWidth(String.fromCodePoint(first));
  encoder.put(most > widthOf(line.character(x)) ? QUESTION_MARK : first);
  encoder.x = NOWHERE;
}

/** Writes a character with marks so that it does not wrap, even if each mark takes a column. */
function putMarked({ diff, encoder, controls }: RenderContext, cell: PackedCell): void {
  const spare = diff.columns - encoder.x - widthOf(cell.character) - (controls.cornerScrolls ? 1 : 0);
  const text = sentText(textOf(cell));
  let parts = [...text];
  const isTooLong = parts.length - 1 > spare;
  // With wrapping off, terminals differ on which cell gets a mark that follows the last column.
  const stopsWrapping = isTooLong && spare > 0 && controls.wrapOff !== NONE;
  if (stopsWrapping) encoder.send(controls.wrapOff.bytes);
  else if (isTooLong) parts = [...text.normalize()].slice(0, 1 + Math.max(spare, 0));
  for (const part of parts) encoder.put(part.codePointAt(0) as number);
  if (stopsWrapping) encoder.send(controls.wrapOn.bytes);
  encoder.x = NOWHERE;
}
