// Paints one line, from left to right, choosing among writing, skipping, erasing and repeating by their prices.
import { A_ALTCHARSET } from "@tinfo/vid";
import {
  ATTRIBUTES,
  BACKGROUND,
  CHARACTER,
  CODE,
  HALF,
  RARE,
  SPACE,
  TAIL,
  WORDS,
  widthOf,
} from "../cells/cell.ts";
import type { Line } from "../cells/line.ts";
import { sameStyle } from "../cells/style.ts";
import { TILDE } from "./charset.ts";
import { mayHideText, paintJoined, paintMarked } from "./clusters.ts";
import type { RenderContext } from "./context.ts";
import { IMPOSSIBLE } from "./controls.ts";
import { forgetChangedWords, paintTogether } from "./paint-words.ts";
import { shiftCharacters } from "./shift.ts";
import { eraseSplitCharacters, forgetJoined, paintCorner, paintDisputed } from "./special-cells.ts";
import type { TerminalStyle } from "./styles.ts";
import { graphemeEnd, isComplexScript, type Word } from "./words.ts";

/** No move along a line costs more than writing this many cells. */
const LONGEST_REWRITE = 12;
/** No capability is shorter than writing fewer cells than this. */
const SHORTEST_RUN = 4;

export function paintLine(context: RenderContext, y: number, mayShift: boolean): void {
  const { diff, controls } = context;
  if (context.disputes.mayHaveWords) forgetChangedWords(context, y);
  if (context.disputes.mayHaveJoined) forgetJoined(context, y);
  const mismatch = diff.firstMismatch(y);
  if (mismatch === diff.columns) {
    diff.changed[y] = 0;
    return;
  }
  const first = diff.nextDifference(y, mismatch);
  if (first < diff.columns) {
    if (y === diff.lines - 1) diff.forgetCorner();
    if (controls.overstrikes) wipe(context, y);
    else if (mayShift) shiftCharacters(context, y, first);
    if (diff.hasScrolled) eraseSplitCharacters(context, y, first);
    new LinePainter(context, y).paint(controls.overstrikes ? 0 : first);
  }
  diff.markPainted(y);
}

/** Where writing does not replace what is there, a line is erased and then written whole. */
function wipe({ diff, encoder, controls, styles }: RenderContext, y: number): void {
  if (controls.eraseRight.price === IMPOSSIBLE) return;
  encoder.moveTo(y, 0);
  encoder.setStyle(styles.plain);
  encoder.send(controls.eraseRight.bytes);
  diff.fillShown(y, y + 1, styles.erased);
  // One blank more than the text, since on these terminals a highlight runs on until something ends it.
  diff.forget(y, 0, Math.min(diff.textEnd(y) + 1, diff.columns));
}

class LinePainter {
  readonly #context: RenderContext;
  readonly #y: number;
  readonly #line: Line;
  /** Where the blanks start that one erasure could make. */
  readonly #textEnd: number;
  /** The columns that may be written in the ordinary way. */
  readonly #limit: number;
  #words: readonly Word[];

  constructor(context: RenderContext, y: number) {
    const { diff, controls, isRelative } = context;
    // Relative rows must never wrap.
    const avoidsMargin = controls.cornerScrolls && (y === diff.lines - 1 || isRelative);
    this.#context = context;
    this.#y = y;
    this.#line = diff.wanted.line(y);
    this.#textEnd = diff.textEnd(y);
    this.#limit = avoidsMargin ? diff.columns - 1 : diff.columns;
    this.#words = context.disputes.wordsIn(this.#line);
  }

  paint(from: number): void {
    const { diff } = this.#context;
    for (let x = diff.nextDifference(this.#y, from); x < diff.columns; ) {
      x = diff.nextDifference(this.#y, this.#paintFrom(x));
    }
  }

  /** Paints the cell at `x`, which differs, and any that go with it. Returns the column after them. */
  #paintFrom(x: number): number {
    const { disputes } = this.#context;
    if (!disputes.mayHaveWords) {
      if (!isComplexScript(this.#line.character(x))) return this.#paintCell(x);
      disputes.mayHaveWords = true;
      this.#words = disputes.wordsIn(this.#line);
    }
    const word = this.#wordIn(x, x + 1);
    return word === undefined ? this.#paintCell(x) : this.#paintWord(word);
  }

  #wordIn(from: number, to: number): Word | undefined {
    for (const word of this.#words) if (word.end > from) return word.start < to ? word : undefined;
    return undefined;
  }

  /** Where the edge does not allow one piece, it goes grapheme by grapheme, and at worst cell by cell. */
  #paintWord({ start, end }: Word): number {
    const context = this.#context;
    if (paintTogether(context, this.#y, start, end, this.#limit)) return end;
    let x = start;
    while (x < end) {
      const next = graphemeEnd(this.#line, x);
      if (paintTogether(context, this.#y, x, next, this.#limit)) x = next;
      else while (x < next) x = this.#paintCell(x);
    }
    return x;
  }

  #paintCell(x: number): number {
    const context = this.#context;
    const { encoder, charset } = context;
    const line = this.#line;
    if (x >= this.#textEnd && this.#eraseRest(x)) return line.columns;
    const character = line.character(x);
    if (character >= 0x80) {
      const dispute = context.disputes.at(line, x);
      if (dispute !== undefined) {
        const paint = character & RARE && mayHideText(line, x) ? paintJoined : paintDisputed;
        return paint(context, this.#y, x, this.#limit, dispute);
      }
      const marks = character & RARE && context.disputes.marksAt(line, x);
      if (marks > 0) return paintMarked(context, this.#y, x, this.#limit, marks);
    }
    if (x + (charset.isUtf8 ? widthOf(character) : 1) > this.#limit) return paintCorner(context, this.#y, x);
    if (this.#mayStartRun(x)) {
      const end = this.#runEnd(x);
      if (end - x >= SHORTEST_RUN) return this.#paintRun(x, end);
    }
    this.#reach(x);
    this.#setStyleFor(x);
    encoder.putCell(line, x);
    if (character > SPACE && character < TILDE) encoder.putAscii(line, this.#wordsEnd(x));
    else if (character >= 0x80 && character <= CODE && charset.isUtf8) this.#paintPixels(x);
    return encoder.x;
  }

  /** The fast path for pictures: paints the cells after `first` that have its character and new direct colours. */
  #paintPixels(first: number): void {
    const { encoder, styles, diff } = this.#context;
    const line = this.#line;
    const { words, doubles } = line;
    const shown = diff.shown.line(this.#y);
    if ((words[first * WORDS + ATTRIBUTES] as number) & A_ALTCHARSET) return;
    let end = first + 1;
    while (
      end < this.#limit &&
      doubles[2 * end] === doubles[2 * first] &&
      words[end * WORDS + BACKGROUND] !== 0 &&
      styles.isOtherColor(line, shown, end)
    ) {
      end++;
    }
    if (end > first + 1) encoder.putPixels(line, end);
  }

  /** The fast path for text: where the ASCII ends that can be written straight after the cell at `first`, in its style. */
  #wordsEnd(first: number): number {
    const { words, doubles } = this.#line;
    const shown = this.#context.diff.shown.line(this.#y).words;
    const attributes = words[first * WORDS + ATTRIBUTES] as number;
    const colors = doubles[2 * first + 1];
    const stop = attributes & A_ALTCHARSET ? 0 : Math.min(this.#textEnd, this.#limit - 1);
    let x = first + 1;
    for (; x < stop; x++) {
      const at = x * WORDS + CHARACTER;
      const character = words[at] as number;
      if (character >= TILDE || words[x * WORDS + ATTRIBUTES] !== attributes || doubles[2 * x + 1] !== colors)
        break;
      const next = words[at + WORDS];
      // One cell that may be right already is cheaper to write than to skip.
      if (character === shown[at] && next === shown[at + WORDS]) break;
      if (character === next && this.#mayStartRun(x)) break;
    }
    return x;
  }

  #mayStartRun(x: number): boolean {
    const character = this.#line.character(x);
    if (character !== SPACE && (character >= TILDE || !this.#context.controls.canRepeat)) return false;
    return x + SHORTEST_RUN <= this.#limit && this.#line.character(x + SHORTEST_RUN - 1) === character;
  }

  /** Where the cells end that are shown just like the one at `x`. */
  #runEnd(x: number): number {
    const { styles } = this.#context;
    const line = this.#line;
    const { doubles } = line;
    const character = line.character(x);
    const style = styles.at(line, x);
    let end = x + 1;
    for (; end < this.#limit && line.character(end) === character; end++) {
      if (doubles[2 * end] === doubles[2 * end - 2] && doubles[2 * end + 1] === doubles[2 * end - 1])
        continue;
      if (character !== SPACE || !sameStyle(styles.at(line, end), style)) break;
    }
    return end;
  }

  #eraseRest(x: number): boolean {
    const { diff, encoder, controls, isRelative } = this.#context;
    const y = this.#y;
    const { price, bytes } = controls.eraseRight;
    if (price === IMPOSSIBLE) return false;
    const end = diff.differenceEnd(y, diff.columns);
    // On the main screen, blanks that were written are wrapped like text when the terminal narrows.
    if (end <= this.#limit && end - x < price && !isRelative) return false;
    // Any column among the blanks before `x` serves as well, so the cursor may be in place already.
    const first = this.#textEnd;
    if (encoder.y !== y || encoder.x < first || encoder.x > x) {
      this.#reach(first < x && (isRelative || this.#distanceTo(first) < this.#distanceTo(x)) ? first : x);
    }
    encoder.setBlankStyle(diff.restStyle(y) as TerminalStyle);
    this.#erase(bytes, diff.columns);
    return true;
  }

  /** Erases from the cursor to `end`. Zellij colours only one column of a wide character, until it is erased again. */
  #erase(bytes: string, end: number): void {
    const { diff, encoder, styles, charset } = this.#context;
    encoder.send(bytes);
    if (!charset.isUtf8 || styles.showsBlank(encoder.style, styles.plain)) return;
    const shown = diff.shown.line(this.#y);
    let { x } = encoder;
    // An unknown cell, which is 0, may hold a wide character too.
    while (x < end && shown.character(x) !== 0 && !(shown.character(x) & HALF)) x++;
    if (x < end) encoder.send(bytes);
  }

  /** Paints cells that are all alike, as far as they differ from what is shown. */
  #paintRun(x: number, runEnd: number): number {
    const { diff, encoder, controls, styles } = this.#context;
    const y = this.#y;
    const line = this.#line;
    const style = styles.at(line, x);
    const next = diff.nextDifference(y, runEnd);
    const changedEnd = diff.differenceEnd(y, runEnd);
    const writingAll = Math.min(runEnd - x, this.#repeatPrice(x, runEnd - x));
    const writingSome =
      Math.min(changedEnd - x, this.#repeatPrice(x, changedEnd - x)) + this.#onward(changedEnd, next);
    // Going on to the end of the run may save a move.
    const goesOn = next === runEnd && writingAll <= writingSome;
    const count = (goesOn ? runEnd : changedEnd) - x;
    if (line.character(x) === SPACE && count >= SHORTEST_RUN && style.isErasable) {
      const writing = goesOn ? writingAll : writingSome;
      if (next === runEnd && this.#eraseLeft(x, runEnd, writing)) return runEnd;
      const erasure = controls.erase(changedEnd - x);
      if (
        erasure.price < writing &&
        !this.#wouldSplit(changedEnd) &&
        erasure.price + this.#onward(x, next) < writing
      ) {
        this.#reach(x);
        encoder.setBlankStyle(style);
        this.#erase(erasure.bytes, changedEnd);
        return changedEnd;
      }
    }
    this.#reach(x);
    this.#setStyleFor(x);
    // After a rep that ends beside the last column, libvterm wraps the next character.
    const repeated = Math.min(count, line.columns - 2 - x);
    if (this.#repeatPrice(x, repeated) < repeated) {
      encoder.send(controls.repeat(line.character(x), repeated).bytes, repeated);
      encoder.x += repeated;
      return encoder.x;
    }
    // Without rep, cells that are right already may be worth skipping.
    do encoder.putCell(line, encoder.x);
    while (encoder.x < x + count && diff.differsAt(y, encoder.x));
    return encoder.x;
  }

  /** What it costs to go on from `from` to the next difference, if there is one. */
  #onward(from: number, next: number): number {
    if (from === next || next === this.#line.columns) return 0;
    return this.#context.encoder.distance(this.#y, from, this.#y, next);
  }

  #repeatPrice(x: number, count: number): number {
    const { controls } = this.#context;
    const line = this.#line;
    if (!controls.canRepeat || count < SHORTEST_RUN) return IMPOSSIBLE;
    // Terminals differ on whether rep repeats a line-drawing character or its letter.
    if ((line.words[x * WORDS + ATTRIBUTES] as number) & A_ALTCHARSET) return IMPOSSIBLE;
    return controls.repeat(line.character(x), count).price;
  }

  /** Erases a line up to `end` with el1, if it starts with blanks and that beats `rival`, the price from `x` on. */
  #eraseLeft(x: number, end: number, rival: number): boolean {
    const { diff, encoder, controls, styles } = this.#context;
    const line = this.#line;
    const { price, bytes } = controls.eraseLeft;
    // el1 takes the cell under the cursor too, so it is sent from the next cell, which is to be painted.
    if (end === line.columns || line.character(0) !== SPACE || this.#runEnd(0) < end) return false;
    if (this.#wouldSplit(end + 1)) return false;
    if (this.#distanceTo(end) + price >= this.#distanceTo(x) + rival) return false;
    encoder.moveTo(this.#y, end);
    encoder.setBlankStyle(styles.at(line, x));
    encoder.send(bytes);
    diff.forget(this.#y, end, end + 1);
    return true;
  }

  /** Whether an erasure up to `end` would take half of a wide character. Terminals differ on the other half. */
  #wouldSplit(end: number): boolean {
    return end < this.#line.columns && (this.#context.diff.shown.line(this.#y).character(end) & TAIL) !== 0;
  }

  /** For a space, the style of the text after it will often do, and saves a change. */
  #setStyleFor(x: number): void {
    const { encoder, styles } = this.#context;
    const line = this.#line;
    const style = styles.at(line, x);
    if (line.character(x) !== SPACE) {
      encoder.setStyle(style);
    } else if (!styles.showsBlank(encoder.style, style)) {
      const after = styles.at(line, Math.min(this.#runEnd(x), line.columns - 1));
      encoder.setStyle(styles.showsBlank(after, style) ? after : style);
    }
  }

  #distanceTo(x: number): number {
    const { encoder } = this.#context;
    return encoder.distance(encoder.y, encoder.x, this.#y, x);
  }

  /** Brings the cursor to a cell, by moving or by writing again the cells before it. */
  #reach(x: number): void {
    const { encoder } = this.#context;
    const y = this.#y;
    if (encoder.y === y && encoder.x === x) return;
    const isBehind = encoder.y === y && encoder.x >= 0 && encoder.x < x;
    const from = isBehind ? encoder.x : 0;
    let price = x > from && x - from <= LONGEST_REWRITE ? this.#rewritePrice(from, x) : IMPOSSIBLE;
    if (price < IMPOSSIBLE && !isBehind) price += this.#distanceTo(0);
    if (price >= IMPOSSIBLE || (price > 1 && price > this.#distanceTo(x))) {
      encoder.moveTo(y, x);
      return;
    }
    encoder.moveTo(y, from);
    while (encoder.x < x) {
      this.#setStyleFor(encoder.x);
      encoder.putCell(this.#line, encoder.x);
    }
  }

  /** What writing cells again costs, if it needs no style but the present one and then that of the cell at `to`. */
  #rewritePrice(from: number, to: number): number {
    const { encoder, styles, charset, disputes } = this.#context;
    const line = this.#line;
    if (charset.translate(line, from) & TAIL || this.#wordIn(from, to)) return IMPOSSIBLE;
    let present = encoder.style;
    let price = 0;
    for (let x = from; x < to; x++) {
      const character = charset.translate(line, x);
      if (character & RARE || disputes.at(line, x) !== undefined) return IMPOSSIBLE;
      const style = styles.at(line, x);
      if (!sameStyle(style, character === SPACE ? styles.blankOf(present) : present)) {
        present = styles.at(line, to);
        if (!sameStyle(style, character === SPACE ? styles.blankOf(present) : present)) return IMPOSSIBLE;
      }
      const code = character & CODE;
      price += code < 0x80 ? 1 : character & HALF || code < 0x800 ? 2 : 3;
    }
    return price;
  }
}
