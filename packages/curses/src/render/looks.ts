// A look is a style as this terminal shows it: its pair looked up, and its colours and attributes cut to fit.
import type { Entry, StringName } from "@tinfo/terminfo-db";
import { stripPadding } from "@tinfo/tputs";
import type { ColorPairs, Pen, PreparedStyle, Style } from "@tinfo/vid";
import { Interner } from "../window/interner.ts";
import type { StyleTable } from "../window/styles.ts";

/** The looks of the cells of one style. */
export interface Forms {
  readonly text: number;
  readonly blank: number;
  /** Whether its letters stand for line-drawing characters. */
  readonly isLine: boolean;
}

interface Look {
  readonly source: Style;
  readonly prepared: PreparedStyle;
  readonly isErasable: boolean;
  /** The simplest look that shows a space just as this one does. */
  blank: number;
  alternate: number | undefined;
}

/** Numbers the looks, with 0 for the plain one, and follows which of them the terminal is in. */
export class Looks {
  current = 0;
  readonly hasAlternateSet: boolean;
  readonly #pen: Pen;
  readonly #pairs: ColorPairs;
  readonly #styles: StyleTable;
  readonly #looks = new Interner<Look>();
  #forms: (Forms | undefined)[] = [];
  readonly #erasesInColor: boolean;
  readonly #movesInStyle: boolean;
  /** The VT100's alternate set changes only letters. Others may change spaces and control characters too. */
  readonly #hasVt100Set: boolean;
  /** The properties of a style that cannot be seen on a space. */
  readonly #hidden = new Set(["foreground"]);
  /** With xmc, each change of attribute takes up a cell, even one that only resets. */
  readonly #hasCookies: boolean;

  constructor(entry: Entry, pen: Pen, pairs: ColorPairs, styles: StyleTable) {
    const is = (name: StringName, bytes: string): boolean => stripPadding(entry.string(name) ?? "") === bytes;
    this.#pen = pen;
    this.#pairs = pairs;
    this.#styles = styles;
    this.#erasesInColor = entry.flag("bce");
    this.#movesInStyle = entry.flag("msgr");
    this.#hasCookies = (entry.number("xmc") ?? 0) > 0;
    this.hasAlternateSet =
      !this.#hasCookies && pen.prepare({ alternateCharset: true }).alternateCharset === true;
    this.#hasVt100Set = is("smacs", "\x1b(0") || is("smacs", "\x0e");
    if (this.#movesInStyle) {
      // Other strings may stand for anything, reverse video included.
      if (is("bold", "\x1b[1m")) this.#hidden.add("bold");
      if (is("dim", "\x1b[2m")) this.#hidden.add("dim");
      if (is("sitm", "\x1b[3m")) this.#hidden.add("italic");
      if (this.#hasVt100Set) this.#hidden.add("alternateCharset");
    }
    this.#intern({});
  }

  formsOf(style: number): Forms {
    return this.#forms[style] ?? this.#resolve(style);
  }

  blankOf(look: number): number {
    return this.#looks.get(look).blank;
  }

  /** Whether the terminal's erasures can make blanks of this look. */
  isErasable(look: number): boolean {
    return this.#looks.get(look).isErasable;
  }

  isAlternate(look: number): boolean {
    return this.#looks.get(look).prepared.alternateCharset === true;
  }

  /** The same look in the alternate character set. */
  alternateOf(id: number): number {
    const look = this.#looks.get(id);
    if (look.alternate === undefined) {
      const source = { ...look.source, alternateCharset: this.hasAlternateSet };
      // Where ncv forbids the set together with colour, the lines matter more.
      const isLost = this.hasAlternateSet && !this.#pen.prepare(source).alternateCharset;
      look.alternate = this.#intern(isLost ? { ...source, foreground: -1, background: -1 } : source);
    }
    return look.alternate;
  }

  /** The present look if the cursor can safely move in it, or else the plain one. */
  forMoving(): number {
    return this.#movesInStyle && (this.#hasVt100Set || !this.isAlternate(this.current)) ? this.current : 0;
  }

  /** The bytes that put the terminal in a look. */
  change(look: number): string {
    this.current = look;
    return this.#pen.to(this.#looks.get(look).prepared);
  }

  /** The bytes that make the terminal plain, whatever was sent to it before. */
  reset(): string {
    this.current = 0;
    return this.#hasCookies ? this.#pen.to({}) : this.#pen.reset();
  }

  /** To be called when pairs have changed, or styles have been renumbered. */
  forgetStyles(): void {
    this.#forms = [];
  }

  /** Forgets the looks that none of these cells has, once there are many. */
  tidy(...cells: Int32Array[]): void {
    if (!this.#looks.isCrowded) return;
    const used = new Uint8Array(this.#looks.capacity);
    for (const looks of [[0, this.current], ...cells]) {
      for (const id of looks) {
        used[id] = 1;
        used[this.blankOf(id)] = 1;
      }
    }
    for (let id = 0; id < used.length; id++) if (used[id]) this.#looks.get(id).alternate = undefined;
    this.#looks.sweep(used, 0);
    this.forgetStyles();
  }

  #resolve(id: number): Forms {
    const { pair = 0, alternateCharset = false, ...style } = this.#styles.get(id);
    const text = this.#intern({ ...this.#pairs.style(0, pair), ...style });
    const forms = { text, blank: this.blankOf(text), isLine: alternateCharset };
    this.#forms[id] = forms;
    return forms;
  }

  #intern(source: Style): number {
    const prepared = this.#pen.prepare(source);
    const key = JSON.stringify(prepared);
    const known = this.#looks.find(key);
    if (known !== undefined) return known;
    const shown = Object.keys(prepared).filter((name) => name !== "background");
    const isErasable = shown.length === 0 && (prepared.background === undefined || this.#erasesInColor);
    const look: Look = { source, prepared, isErasable, blank: 0, alternate: undefined };
    const id = this.#looks.add(key, look);
    look.blank = id;
    if (shown.length > 0 && shown.every((name) => this.#hidden.has(name))) {
      const blank = this.#intern({ background: source.background });
      // They differ where ncv makes the Pen swap the colours for reverse video.
      if (this.#looks.get(blank).prepared.background === prepared.background) look.blank = blank;
    }
    return id;
  }
}
