import { ERR, OK, type Terminal } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";
import type { Tty } from "@tinfo/tty";
import { ColorPairs } from "@tinfo/vid";
import { integer } from "../arguments.ts";

/** Each from 0 to 1000. */
export type ColorContent = readonly [red: number, green: number, blue: number];

const FULL = 1000;
/** How bright curses takes the first eight colours to be. */
const DIM = 680;
const DIRECT_COLORS = 0x1000000;

/** The colours that a program has redefined: curs_color(3X). */
export class Palette {
  readonly #terminal: Terminal;
  readonly #tty: Tty;
  readonly #colors = new Map<number, ColorContent>();

  constructor(terminal: Terminal, tty: Tty) {
    this.#terminal = terminal;
    this.#tty = tty;
  }

  get canChange(): boolean {
    const { entry } = this.#terminal;
    return entry.flag("ccc") && entry.string("initc") !== undefined;
  }

  set(color: number, content: ColorContent): number {
    const isInRange = content.map(
      (part) => integer("Each of red, green and blue", part) >= 0 && part <= FULL,
    );
    if (!this.#has(color) || isInRange.includes(false) || !this.canChange) return ERR;
    const { entry, staticVariables } = this.#terminal;
    const format = entry.string("initc") as string;
    // urxvt's entry has no oc, but whatever takes xterm's OSC 4 takes OSC 104 too.
    const reset = entry.string("oc") ?? (format.startsWith("\x1b]4;") ? "\x1b]104\x07" : undefined);
    this.#colors.set(color, Object.freeze(content));
    this.#tty.setModes({
      palette: { off: reset },
      [`color ${color}`]: { on: compile(format, { staticVariables })(color, ...content) },
    });
    return OK;
  }

  /** As in ncurses, a colour that was never set is a guess: nobody asks the terminal. */
  get(color: number): ColorContent | undefined {
    if (!this.#has(color)) return undefined;
    const each = (part: (index: number) => number): ColorContent => [part(0), part(1), part(2)];
    if (ColorPairs.of(this.#terminal).colors === DIRECT_COLORS) {
      return each((index) => Math.trunc((((color >> (16 - 8 * index)) & 255) * FULL) / 255));
    }
    return this.#colors.get(color) ?? each((index) => ((color >> index) & 1) * (color < 8 ? DIM : FULL));
  }

  #has(color: number): boolean {
    return integer("color", color) >= 0 && color < ColorPairs.of(this.#terminal).colors;
  }
}
