// The cells of several code points, which some terminals spread over the cells after them.
import { textWidth, type WidthDispute } from "@tinfo/text";
import { CODE, TAIL, widthOf } from "../cells/cell.ts";
import type { Line } from "../cells/line.ts";
import type { RenderContext } from "./context.ts";
import { NONE } from "./controls.ts";
import {
  canMendWrap,
  eraseFrom,
  forgetSpill,
  paintCorner,
  paintDisputed,
  pushToMargin,
  putAgreed,
} from "./special-cells.ts";

/** An emoji that has another joined to it, or a skin tone. */
const JOINED = /^\p{Extended_Pictographic}.*[\p{Extended_Pictographic}\p{Emoji_Modifier}]/u;

/**
 * Paints a character with combining marks. The Linux console gives each mark a column, so what they may cover is painted
 * again. Where a spill could not be mended, `putAgreed` prevents it.
 */
export function paintMarked(
  context: RenderContext,
  y: number,
  x: number,
  limit: number,
  marks: number,
): number {
  const { diff, encoder, styles, disputes } = context;
  const line = diff.wanted.line(y);
  const end = x + widthOf(line.character(x));
  const reach = end + marks;
  const mayWrap = reach > limit && canMendWrap(context, y, reach - x);
  // In the last column, Ghostty joins marks to the cell before. A push leaves room for one, and rewrites that cell.
  const mayPush = x > 0 && x === diff.columns - 1 && (marks === 1 || !mayWrap) && !disputes.at(line, x - 1);
  if (mayPush && pushToMargin(context, y, x)) return end;
  if (end > limit) return paintCorner(context, y, x);
  encoder.moveTo(y, x);
  encoder.setStyle(styles.at(line, x));
  if (mayWrap) encoder.putCell(line, x);
  else putAgreed(context, y, x);
  forgetSpill(context, y, end, reach, mayWrap);
  return end;
}

/** Whether a terminal could draw the cell as one picture, as wide as all its parts, over the cells after it. */
export function mayHideText(line: Line, x: number): boolean {
  return x + 2 < line.columns && JOINED.test(line.rare(x)?.cluster ?? "");
}

/**
 * Paints a joined emoji whole where the terminal gives it two columns, and otherwise as its first part. foot 1.13 gives it
 * four, and goes on hiding what is written in the last two.
 *
 * The terminal's own cursor decides. The first part is written, and the emoji after it, and the cursor goes back by what
 * those should take. The emoji is then written again: on the first part if they did take that, and otherwise on cells
 * that are painted again.
 */
export function paintJoined(
  context: RenderContext,
  y: number,
  x: number,
  limit: number,
  dispute: WidthDispute,
): number {
  const { diff, encoder, controls, styles, disputes } = context;
  const line = diff.wanted.line(y);
  const end = paintDisputed(context, y, x, limit, dispute, true);
  // With a narrow first part, the whole may take three columns. Two copies make that miss the cell altogether.
  const copies = textWidth(String.fromCodePoint(line.character(x) & CODE)) === 2 ? 1 : 2;
  const back = controls.left(2 + 2 * copies);
  const reach = x + Math.max(2 + copies * dispute.most, copies * (dispute.most - 2) + dispute.most);
  // Where it takes one column, it lands on the cells before. They must bear writing again.
  let before = Math.max(x - copies, 0);
  if (line.character(before) & TAIL) before--;
  const canMend = before < x && !disputes.isAnyIn(line, before, x);
  if (reach >= limit || back === NONE || (copies > 1 && before < x && !canMend)) return end;
  const style = styles.at(line, x);
  encoder.moveTo(y, end);
  // Vim's terminal gives a joiner six columns, so the copies may go further still.
  encoder.send(controls.wrapOff.bytes);
  encoder.setStyle(style);
  for (let copy = 0; copy < copies; copy++) encoder.putCell(line, x);
  encoder.prepareToMove();
  encoder.send(back.bytes);
  encoder.setStyle(style);
  encoder.putCell(line, x);
  if (controls.wrapOff !== NONE) encoder.send(controls.usualWrap.bytes);
  forgetSpill(context, y, end, reach, false);
  if (canMend) {
    encoder.moveTo(y, before);
    while (encoder.x < x) putAgreed(context, y, encoder.x);
  }
  eraseFrom(context, y, end);
  return end;
}
