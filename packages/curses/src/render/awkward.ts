// The cells that cannot simply be written: the last of the screen, and emoji whose width terminals disagree on.
import { HEAD, SPACE, TAIL, widthOf } from "../window/cell.ts";
import { codePointWidth } from "../window/width.ts";
import { IMPOSSIBLE } from "./controls.ts";
import { UNKNOWN } from "./sheet.ts";
import type { Tools } from "./tools.ts";
import { NOWHERE } from "./wire.ts";

/** Paints the last character of the screen, on a terminal that would scroll if it were just written. */
export function paintCorner(tools: Tools, y: number, x: number): number {
  const { picture, wire, controls } = tools;
  const index = y * picture.columns + x;
  if (controls.wrapOff.price < IMPOSSIBLE) {
    wire.moveTo(y, x);
    wire.send(controls.wrapOff.bytes);
    putCell(tools, index);
    wire.send(controls.wrapOn.bytes);
    wire.loseCursor();
    return picture.columns;
  }
  // Write it in the place of the character before, and push it to the right by inserting that.
  const before = (picture.wanted.characters[index - 1] as number) & TAIL ? 2 : 1;
  if (x >= before && controls.insertCharacters(before).price < IMPOSSIBLE) {
    wire.moveTo(y, x - before);
    putCell(tools, index);
    wire.moveTo(y, x - before);
    insertGap(tools, before);
    wire.moveTo(y, x - before);
    putCell(tools, index - before);
    return picture.columns;
  }
  // The cell cannot be written at all, and a blank is better than whatever has scrolled into it.
  picture.lacksCorner = true;
  if (controls.eraseRight.price < IMPOSSIBLE) {
    wire.moveTo(y, x);
    wire.setBlankLook(0);
    wire.send(controls.eraseRight.bytes);
  }
  return picture.columns;
}

/** Paints a cluster so that the cells round it come out right, however wide the terminal draws it. */
export function paintDisputed(tools: Tools, y: number, x: number, limit: number): number {
  const { picture, wire, controls, store } = tools;
  const { columns } = picture;
  const index = y * columns + x;
  const character = picture.wanted.characters[index] as number;
  const end = x + widthOf(character);
  const reach = x + store.reachOf(character);
  const canStopWrapping = controls.wrapOff.price < IMPOSSIBLE;
  if (end > limit && !canStopWrapping) return paintCorner(tools, y, x);
  wire.moveTo(y, x);
  wire.setLook(picture.wanted.looks[index] as number);
  if (reach > limit && canStopWrapping) wire.send(controls.wrapOff.bytes);
  if (character & HEAD && codePointWidth(firstOf(tools, character)) === 1) {
    // It may come out narrow, and must not leave the old right half showing.
    wire.put(SPACE);
    wire.put(SPACE);
    wire.moveTo(y, x);
    wire.setLook(picture.wanted.looks[index] as number);
  }
  wire.put(reach > limit && !canStopWrapping ? agreedPart(tools, character) : character);
  if (reach > limit && canStopWrapping) wire.send(controls.wrapOn.bytes);
  if (reach >= columns) wire.loseCursor();
  wire.x = NOWHERE;
  if (reach > end) picture.shown.fill(y, end, Math.min(reach, columns), UNKNOWN, 0);
  return end;
}

/** Opens a gap of `count` cells at the cursor. */
export function insertGap({ wire, controls, looks }: Tools, count: number): void {
  wire.setLook(looks.forMoving());
  wire.send(controls.insertCharacters(count).bytes);
  if (controls.insertingAdvances) wire.x += count;
}

function putCell(tools: Tools, index: number): void {
  const { picture, wire } = tools;
  wire.setLook(picture.wanted.looks[index] as number);
  wire.put(agreedPart(tools, picture.wanted.characters[index] as number));
}

/** A character, or just the first code point of a disputed cluster, for where nothing may overflow. */
function agreedPart(tools: Tools, character: number): number {
  if (tools.store.reachOf(character) === 0) return character;
  const first = firstOf(tools, character);
  return codePointWidth(first) === 2 ? first | HEAD : first;
}

function firstOf({ store }: Tools, character: number): number {
  return store.textOf(character).codePointAt(0) as number;
}
