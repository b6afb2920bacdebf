import type { Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import type { ColorPairs, Pen } from "@tinfo/vid";
import { SPACE } from "../window/cell.ts";
import type { Stage } from "../window/stage.ts";
import type { CellStore } from "../window/store.ts";
import { Charset, localeOf } from "./charset.ts";
import { Controls, IMPOSSIBLE } from "./controls.ts";
import { paintLine } from "./line.ts";
import { Looks } from "./looks.ts";
import { Picture } from "./picture.ts";
import { scrollIntoPlace } from "./scroll-search.ts";
import { UNKNOWN } from "./sheet.ts";
import type { Tools } from "./tools.ts";
import { Wire } from "./wire.ts";

export interface RendererParts {
  readonly terminal: Terminal;
  readonly output: Output;
  readonly store: CellStore;
  readonly pen: Pen;
  readonly pairs: ColorPairs;
  readonly locale: string | undefined;
  readonly rawOutput: boolean | undefined;
}

/** Turns staged frames into the bytes that take the terminal from each to the next. */
export class Renderer implements Tools {
  picture: Picture;
  readonly wire: Wire;
  readonly controls: Controls;
  readonly looks: Looks;
  readonly store: CellStore;
  readonly #terminal: Terminal;
  readonly #charset: Charset;
  readonly #pairs: ColorPairs;
  #pairsVersion = -1;
  #storeGeneration = 0;

  constructor({ terminal, output, store, pen, pairs, locale, rawOutput }: RendererParts) {
    this.#terminal = terminal;
    this.#pairs = pairs;
    this.store = store;
    this.controls = new Controls(terminal);
    this.looks = new Looks(terminal.entry, pen, pairs, store.styles);
    this.#charset = new Charset(
      terminal,
      store,
      locale ?? localeOf(terminal.env),
      this.looks.hasAlternateSet,
    );
    this.wire = new Wire(terminal, output, store, this.looks, { isUtf8: this.#charset.isUtf8, rawOutput });
    this.picture = this.#newPicture(terminal.lines, terminal.columns);
  }

  /** The next frame must clear the terminal. */
  resize(lines: number, columns: number): void {
    this.picture = this.#newPicture(lines, columns);
  }

  /** Adds the frame's bytes to the wire. */
  render(stage: Stage): void {
    const { picture, wire, looks } = this;
    this.#takeFrame(stage);
    const clears = stage.clears || this.#needsFreshPage();
    if (clears) this.#clear();
    else this.#spoil(stage.spoiledLines);
    if (picture.changed.includes(1)) {
      if (stage.movesLines && !clears) scrollIntoPlace(this);
      this.#eraseBottom();
      // With `in`, inserting moves only the text up to the next untyped cell.
      const mayShift = stage.movesCharacters && !this.#terminal.entry.flag("in");
      for (let y = 0; y < picture.lines; y++) if (picture.changed[y]) paintLine(this, y, mayShift);
      // Colours may stay on, to save bytes in the next frame. This would garble a shell if the program were killed.
      if (looks.isAlternate(looks.current)) wire.setLook(0);
    }
    if (!stage.leavesCursor) wire.moveTo(stage.cursorY, stage.cursorX);
    stage.finishFrame();
  }

  #newPicture(lines: number, columns: number): Picture {
    const picture = new Picture(lines, columns);
    this.store.paintedCharacters = [picture.wanted.characters, picture.shown.characters];
    return picture;
  }

  #takeFrame({ grid, changedEnds, clears }: Stage): void {
    const { picture, store, looks } = this;
    if (this.#pairsVersion !== this.#pairs.version || clears) changedEnds.fill(grid.columns);
    if (this.#pairsVersion !== this.#pairs.version || this.#storeGeneration !== store.generation) {
      looks.forgetStyles();
    }
    this.#pairsVersion = this.#pairs.version;
    this.#storeGeneration = store.generation;
    looks.tidy(picture.wanted.looks, picture.shown.looks);
    for (let y = 0; y < grid.lines; y++) {
      const end = changedEnds[y] as number;
      if (end > 0) picture.want(y, end, grid, looks, this.#charset);
    }
  }

  /** Whatever else wrote to the terminal may have changed its style and moved its cursor as well. */
  #distrust(): void {
    this.wire.send(this.looks.reset());
    this.wire.loseCursor();
  }

  #spoil(lines: Set<number>): void {
    if (lines.size > 0) this.#distrust();
    for (const y of lines) this.picture.setShown(y, y + 1, UNKNOWN, 0);
  }

  /** On a storage tube, only clearing the screen takes ink away. */
  #needsFreshPage(): boolean {
    const { controls, picture } = this;
    if (!controls.overstrikes || controls.eraseRight.price < IMPOSSIBLE) return false;
    const { wanted, shown } = picture;
    const isOverwritten = (character: number, index: number): boolean =>
      (character !== SPACE || shown.looks[index] !== 0) &&
      (character !== wanted.characters[index] || shown.looks[index] !== wanted.looks[index]);
    return controls.clear.price < IMPOSSIBLE && shown.characters.some(isOverwritten);
  }

  #clear(): void {
    const { picture, wire, controls } = this;
    this.#distrust();
    wire.send(controls.region(0, picture.lines - 1).bytes);
    const canClear = controls.clear.price < IMPOSSIBLE;
    picture.setShown(0, picture.lines, canClear ? SPACE : UNKNOWN, 0);
    if (!canClear) return;
    wire.send(controls.clear.bytes, picture.lines);
    wire.y = 0;
    wire.x = 0;
  }

  /** Erases the blank lines at the bottom with one ed, if more than one of them needs it. */
  #eraseBottom(): void {
    const { picture, wire, controls } = this;
    const { lines } = picture;
    const look = picture.wanted.endLook(lines - 1);
    let first = lines;
    let count = 0;
    for (
      let y = lines - 1;
      y >= 0 && picture.wanted.ends[y] === 0 && picture.wanted.endLook(y) === look;
      y--
    ) {
      if (!picture.changed[y] || picture.estimate(y, picture.shown, y) === 0) continue;
      first = y;
      count++;
    }
    if (count < 2 || controls.eraseBelow.price === IMPOSSIBLE) return;
    wire.moveTo(first, 0);
    wire.setBlankLook(look);
    wire.send(controls.eraseBelow.bytes, lines - first);
    picture.setShown(first, lines, SPACE, look);
  }
}
