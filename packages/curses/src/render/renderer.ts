import type { Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { A_ALTCHARSET, A_INVIS, ColorPairs, CursorPlanner, Pen } from "@tinfo/vid";
import { glyphOf } from "../cells/acs.ts";
import { SPACE } from "../cells/cell.ts";
import type { Frame } from "../cells/frame.ts";
import { sameStyle } from "../cells/style.ts";
import { Charset } from "./charset.ts";
import type { RenderContext } from "./context.ts";
import { Controls, IMPOSSIBLE } from "./controls.ts";
import { Diff, UNKNOWN } from "./diff.ts";
import { Disputes } from "./disputes.ts";
import { Encoder, NOWHERE } from "./encoder.ts";
import { paintLine } from "./paint.ts";
import { eraseRows, feedRows, RelativePlanner, unwrapRows } from "./relative.ts";
import { scrollIntoPlace } from "./scroll-search.ts";
import { SoftWraps } from "./soft-wraps.ts";
import { hasAlternateSet, TerminalStyles } from "./styles.ts";

/** How a screen draws. */
export interface DrawingOptions {
  /** Such as "en_US.UTF-8" or "C". By default LC_ALL, LC_CTYPE or LANG of the terminal's `env`, else UTF-8. */
  readonly locale?: string | undefined;
  /** The most colours to use, as for a `--color` flag. It overrides NO_COLOR. */
  readonly maxColors?: number | undefined;
  /** Says that no tty rewrites line feeds and tabs on their way to the terminal, which allows shorter moves. */
  readonly rawOutput?: boolean | undefined;
  /** Allows the entry's `rep`, which shortens runs of one character. Many terminals lack it or get it wrong. */
  readonly repeat?: boolean | undefined;
  /** The columns that the terminal gives to characters such as ● and →. By default 2 if its entry has `AmbiguousWide`. */
  readonly ambiguousWidth?: 1 | 2 | undefined;
}

/** Turns a frame into the bytes that take the terminal there from the last one. */
export class Renderer implements RenderContext {
  diff: Diff;
  readonly encoder: Encoder;
  readonly controls: Controls;
  readonly styles: TerminalStyles;
  readonly charset: Charset;
  readonly disputes: Disputes;
  readonly isRelative: boolean;
  readonly ambiguousWidth: 1 | 2;
  readonly #frame: Frame;
  readonly #relativePlanner: RelativePlanner | undefined;
  readonly #canShift: boolean;
  readonly #softWraps: SoftWraps;
  /** How many relative rows the terminal has. With none, the first is to be the cursor's. */
  #rows = 0;

  constructor(
    terminal: Terminal,
    output: Output,
    frame: Frame,
    options: DrawingOptions,
    isRelative: boolean,
  ) {
    const { entry } = terminal;
    const pen = new Pen(terminal, { maxColors: options.maxColors, isPipe: false });
    this.ambiguousWidth = options.ambiguousWidth ?? (entry.flag("AmbiguousWide") ? 2 : 1);
    const isAmbiguousWide = this.ambiguousWidth === 2;
    const hasSet = hasAlternateSet(entry, pen);
    const charset = new Charset(terminal, options.locale, hasSet);
    if (isAmbiguousWide) charset.useAsciiLines();
    const styles = new TerminalStyles(pen, ColorPairs.of(terminal), charset, hasSet);
    this.controls = new Controls(terminal, options.repeat === true);
    this.#softWraps = new SoftWraps(terminal);
    this.#relativePlanner = isRelative
      ? new RelativePlanner(entry, this.controls, this.#softWraps)
      : undefined;
    const planner = this.#relativePlanner ?? new CursorPlanner(terminal, { rawOutput: options.rawOutput });
    this.encoder = new Encoder(terminal, output, { pen, planner, styles, charset, isRelative });
    this.diff = new Diff(frame, styles);
    this.styles = styles;
    this.charset = charset;
    this.disputes = new Disputes(entry, charset.isUtf8, isAmbiguousWide);
    this.isRelative = isRelative;
    this.#frame = frame;
    // With `in`, inserting moves only the text up to the next untyped cell.
    this.#canShift = !entry.flag("in") && !isRelative;
  }

  /** Whether the terminal has the motions that it takes. */
  get isSupported(): boolean {
    const { encoder, controls, diff } = this;
    if (this.isRelative) {
      const canErase = controls.eraseRight.price + controls.eraseBelow.price < IMPOSSIBLE;
      return canErase && Number.isFinite(encoder.distance(1, NOWHERE, 0, 1));
    }
    const far = encoder.distance(NOWHERE, NOWHERE, diff.lines - 1, diff.columns - 1);
    return Number.isFinite(far + encoder.distance(NOWHERE, NOWHERE, 0, 0));
  }

  /** Adds the frame's bytes to the encoder. */
  render(): void {
    const frame = this.#frame;
    if (frame.cells !== this.diff.wanted) this.#followSize();
    const { diff, encoder, styles } = this;
    if (styles.followPairs(diff.shown)) diff.changed.fill(1);
    const clears = frame.clears || this.#needsFreshPage();
    if (!clears && frame.damagedLines.size > 0) {
      this.#resetModes();
      for (const y of frame.damagedLines) diff.fillShown(y, y + 1, UNKNOWN);
    }
    if (this.isRelative) this.#prepareRows(clears);
    else if (clears) this.#clear();
    if (diff.changed.includes(1)) {
      // A tty that echoes what is typed moves the cursor along its row.
      if (this.isRelative && !clears) encoder.loseCursor();
      if (frame.movesLines && !clears && !this.isRelative) scrollIntoPlace(this);
      this.#eraseBottom();
      const mayShift = frame.movesCharacters && this.#canShift && !clears;
      for (let y = 0; y < diff.lines; y++) if (diff.changed[y]) paintLine(this, y, mayShift);
      // Colours may stay on, to save bytes in the next frame. These would garble a shell if the program were killed,
      // and on the main screen any style would reach what others print.
      const { attributes, link } = encoder.style;
      if (attributes & A_ALTCHARSET || link !== undefined || this.isRelative) encoder.setStyle(styles.plain);
    }
    if (frame.wrappedRows.size > 0) this.#softWraps.make(this, frame.wrappedRows);
    if (!frame.leavesCursor) encoder.moveTo(frame.cursorY, frame.cursorX);
    frame.finish();
  }

  /** Leaves the terminal fit for a shell: plain, with the cursor on the last line, or beneath relative rows. */
  park(): void {
    const { encoder, controls } = this;
    this.#distrust();
    if (this.isRelative) {
      this.moveBelow();
      this.#softWraps.forget();
      this.#rows = 0;
      return;
    }
    const { lines } = this.#frame.cells;
    // The bare form is right even if the window has grown unnoticed.
    const region = controls.region(0, lines - 1).bytes;
    encoder.send(region.startsWith(`\x1b[1;${lines}r`) ? "\x1b[r" : region);
    encoder.moveTo(lines - 1, 0);
  }

  /** Goes to the start of a new line beneath relative rows. */
  moveBelow(): void {
    if (this.#rows > 0) feedRows(this, this.#rows - 1, 1);
  }

  /** Takes relative rows off the terminal, and leaves the cursor where they began. */
  eraseRows(): void {
    if (this.#rows === 0) return;
    const { clears, cells } = this.#frame;
    const isResized = cells.columns !== this.diff.columns;
    const mayBeWrapped = clears || isResized || !this.#softWraps.isEmpty;
    if (isResized) this.#softWraps.followWidth(this, cells.columns);
    this.encoder.loseCursor();
    eraseRows(this, 0);
    if (mayBeWrapped) unwrapRows(this, 0);
    this.encoder.moveTo(0, 0);
    this.#softWraps.forget();
    this.#rows = 0;
  }

  /**
   * Leaves the first `count` relative rows on the terminal for good. The next frame starts beneath them. False if the
   * terminal does not show so many and one more, or may show something else by now.
   */
  keepRows(count: number): boolean {
    const { diff, encoder } = this;
    const { clears, cells, damagedLines } = this.#frame;
    if (count >= this.#rows || clears || cells.columns !== diff.columns || damagedLines.size > 0)
      return false;
    diff.forgetCorner();
    diff.shown.rotate(0, diff.lines, count);
    diff.fillShown(diff.lines - count, diff.lines, this.styles.erased);
    diff.changed.fill(1);
    this.#softWraps.shiftUp(count);
    this.#rows -= count;
    encoder.y -= count;
    return true;
  }

  /** The rows of the last frame, as text. */
  shownRows(): string[] {
    const { shown } = this.diff;
    return Array.from({ length: shown.lines }, (_, y) => {
      let row = "";
      for (let x = 0; x < shown.columns; x++) {
        const cell = shown.line(y).cell(x);
        row += cell.style.attributes & A_INVIS ? " " : glyphOf(cell);
      }
      return row;
    });
  }

  /** Relative rows keep what they show when only their number changes. */
  #followSize(): void {
    const frame = this.#frame;
    const { lines, columns } = frame.cells;
    const keeps = this.isRelative && columns === this.diff.columns;
    if (keeps) this.diff.forgetCorner();
    else frame.clears = true;
    if (!keeps && this.#rows > 0) this.#softWraps.followWidth(this, columns);
    const shown = keeps ? this.diff.shown.resized(lines, columns, this.styles.erased) : undefined;
    this.diff = new Diff(frame, this.styles, shown);
  }

  /** Whatever else wrote to the terminal may have changed its style and moved its cursor as well. */
  #distrust(): void {
    this.encoder.resetStyle();
    this.encoder.loseCursor();
  }

  /** Undoes what another program may have left on, as ncurses does at its start. Relative rows never reach a wrap. */
  #resetModes(): void {
    this.#distrust();
    this.encoder.send(this.controls.insertOff.bytes);
    if (!this.isRelative) this.encoder.send(this.controls.usualWrap.bytes);
  }

  /** On a storage tube, only clearing the screen takes ink away. */
  #needsFreshPage(): boolean {
    const { controls, diff, styles } = this;
    if (!controls.overstrikes || controls.eraseRight.price < IMPOSSIBLE) return false;
    for (let y = 0; y < diff.lines && controls.clear.price < IMPOSSIBLE; y++) {
      const shown = diff.shown.line(y);
      for (let x = diff.nextDifference(y, 0); x < diff.columns; x = diff.nextDifference(y, x + 1)) {
        if (shown.character(x) !== SPACE || !sameStyle(styles.at(shown, x), styles.plain)) return true;
      }
    }
    return false;
  }

  #clear(): void {
    const { diff, encoder, controls, styles } = this;
    this.#resetModes();
    encoder.send(controls.region(0, diff.lines - 1).bytes);
    const canClear = controls.clear.price < IMPOSSIBLE;
    diff.fillShown(0, diff.lines, canClear ? styles.erased : UNKNOWN);
    if (!canClear) return;
    encoder.send(controls.clear.bytes, diff.lines);
    encoder.y = 0;
    encoder.x = 0;
  }

  /** Gives the terminal as many relative rows as the frame has. */
  #prepareRows(clears: boolean): void {
    const { diff, encoder } = this;
    (this.#relativePlanner as RelativePlanner).columns = diff.columns;
    if (clears || this.#rows === 0) {
      if (this.#rows === 0) encoder.y = 0;
      this.#resetModes();
      eraseRows(this, 0);
      if (this.#rows > 0) unwrapRows(this, 0);
      diff.fillShown(0, diff.lines, this.styles.erased);
      this.#softWraps.forget();
      this.#rows = 1;
    }
    this.#softWraps.undo(this, this.#frame.wrappedRows);
    if (this.#rows < diff.lines) feedRows(this, this.#rows - 1, diff.lines - this.#rows);
    else if (this.#rows > diff.lines) eraseRows(this, diff.lines);
    if (encoder.y >= diff.lines) encoder.moveTo(diff.lines - 1, 0);
    this.#rows = diff.lines;
  }

  /** Erases the blank lines at the bottom with one ed, if more than one of them needs it. */
  #eraseBottom(): void {
    const { diff, encoder, controls } = this;
    const { lines } = diff;
    const style = diff.restStyle(lines - 1);
    // Beneath relative rows, ed would colour the rest of the screen.
    if (style === undefined || controls.eraseBelow.price === IMPOSSIBLE || this.isRelative) return;
    let first = lines;
    let count = 0;
    for (
      let y = lines - 1;
      y >= 0 && diff.textEnd(y) === 0 && sameStyle(diff.restStyle(y) ?? style, style);
      y--
    ) {
      if (!diff.changed[y] || diff.nextDifference(y, 0) === diff.columns) continue;
      first = y;
      count++;
    }
    if (count < 2) return;
    encoder.moveTo(first, 0);
    encoder.setBlankStyle(style);
    encoder.send(controls.eraseBelow.bytes, lines - first);
    for (let y = first; y < lines; y++) diff.markPainted(y);
  }
}
