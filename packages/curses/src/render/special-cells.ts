// The cells that cannot simply be written: the last of the screen, and those whose width terminals disagree on.
import { textWidth, type WidthDispute, widthDispute } from "@tinfo/text";
import { CODE, SPACE, TAIL, widthOf } from "../cells/cell.ts";
import type { RenderContext } from "./context.ts";
import { IMPOSSIBLE } from "./controls.ts";
import { UNKNOWN } from "./diff.ts";
import { NOWHERE } from "./encoder.ts";
import type { TerminalStyle } from "./styles.ts";

const QUESTION_MARK = 0x3f;

/** Paints the last character of the screen, on a terminal that would scroll if it were just written. */
export function paintCorner(context: RenderContext, y: number, x: number): number {
  const { diff, encoder, controls, charset, styles } = context;
  const line = diff.wanted.line(y);
  if (controls.wrapOff.price < IMPOSSIBLE) {
    encoder.moveTo(y, x);
    encoder.send(controls.wrapOff.bytes);
    putAgreed(context, y, x);
    encoder.send(controls.wrapOn.bytes);
    encoder.loseCursor();
    return diff.columns;
  }
  // Write it in the place of the character before, and push it to the right by inserting that.
  const before = x > 0 && charset.translate(line, x - 1) & TAIL ? 2 : 1;
  if (x >= before && controls.insertCharacters(before).price < IMPOSSIBLE) {
    encoder.moveTo(y, x - before);
    putAgreed(context, y, x);
    encoder.moveTo(y, x - before);
    insertGap(context, before);
    encoder.moveTo(y, x - before);
    putAgreed(context, y, x - before);
    return diff.columns;
  }
  // The cell cannot be written at all, and a blank is better than whatever has scrolled into it.
  diff.lacksCorner = true;
  if (controls.eraseRight.price < IMPOSSIBLE) {
    encoder.moveTo(y, x);
    encoder.setBlankStyle(styles.plain);
    encoder.send(controls.eraseRight.bytes);
  }
  return diff.columns;
}

/** Paints a character so that the cells round it come out right, however wide the terminal draws it. */
export function paintDisputed(
  context: RenderContext,
  y: number,
  x: number,
  limit: number,
  { least, most }: WidthDispute,
): number {
  const { diff, encoder, controls, styles } = context;
  const { columns } = diff;
  const line = diff.wanted.line(y);
  const style = styles.at(line, x);
  const end = x + widthOf(line.character(x));
  const reach = x + most;
  const canStopWrapping = controls.wrapOff.price < IMPOSSIBLE;
  if (end > limit && !canStopWrapping) return paintCorner(context, y, x);
  encoder.moveTo(y, x);
  encoder.setStyle(style);
  if (reach > limit && canStopWrapping) encoder.send(controls.wrapOff.bytes);
  if (!showsBlanks(context, y, x + least, end, style)) {
    // It may come out narrow, and must not leave showing what was there.
    while (encoder.x < end) encoder.put(SPACE);
    encoder.moveTo(y, x);
    encoder.setStyle(style);
  }
  if (reach > limit && !canStopWrapping) putAgreed(context, y, x);
  else encoder.putCell(line, x);
  if (reach > limit && canStopWrapping) encoder.send(controls.wrapOn.bytes);
  if (reach >= columns) encoder.loseCursor();
  encoder.x = NOWHERE;
  diff.shown.line(y).fill(end, Math.min(reach, columns), UNKNOWN);
  return end;
}

/** Whether the terminal's cells look as spaces in `style` would. */
function showsBlanks(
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
function putAgreed({ diff, encoder, styles, disputes }: RenderContext, y: number, x: number): void {
  const line = diff.wanted.line(y);
  encoder.setStyle(styles.at(line, x));
  if (disputes.at(line, x) === undefined) {
    encoder.putCell(line, x);
    return;
  }
  const first = line.character(x) & CODE;
  const most = widthDispute(first)?.most ?? textWidth(String.fromCodePoint(first));
  encoder.put(most > widthOf(line.character(x)) ? QUESTION_MARK : first);
  encoder.x = NOWHERE;
}
