import { type Entry, ERR, OK } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";
import type { Tty } from "@tinfo/tty";
import { integer, invalid } from "../arguments.ts";

/** By the argument of `curs_set`. */
const VISIBILITIES = ["civis", "cnorm", "cvvis"] as const;
const NORMAL = 1;

export type CursorShape = "block" | "underline" | "bar" | "default";

const DECSCUSR = "\x1b[%p1%d q";
/** Its argument. One less makes the shape blink. */
const STEADY_SHAPES = { block: 2, underline: 4, bar: 6 };

/** How the cursor looks. */
export class Cursor {
  readonly #entry: Entry;
  readonly #tty: Tty;
  #visibility = NORMAL;

  constructor(entry: Entry, tty: Tty) {
    this.#entry = entry;
    this.#tty = tty;
  }

  /** Returns what it was, or ERR. */
  setVisibility(visibility: number): number {
    const before = this.#visibility;
    if (integer("visibility", visibility) === before) return before;
    const name = VISIBILITIES[visibility];
    const on = name && this.#entry.string(name);
    if (!on) return ERR;
    this.#visibility = visibility;
    // Every change goes by way of cnorm: on some terminals cvvis only makes the cursor blink, and does not undo civis.
    this.#tty.setModes({ cursor: visibility === NORMAL ? {} : { on, off: this.#entry.string("cnorm") } });
    return before;
  }

  setShape(shape: CursorShape, blinks: boolean): number {
    if (shape !== "default" && !Object.hasOwn(STEADY_SHAPES, shape)) {
      throw invalid('The cursor shape must be "block", "underline", "bar" or "default"', shape);
    }
    const entry = this.#entry;
    // Every terminal with kitty's keyboard has DECSCUSR, though kitty's own entry long left it out.
    const format: string | undefined =
      entry.string("Ss") ?? (entry.flag("fullkbd") && !entry.isCancelled("Ss") ? DECSCUSR : undefined);
    if (!format) return ERR;
    const select = compile(format);
    // Most entries' Se is a fixed block, where 0 gives the shape that the user chose.
    const reset = entry.string("Se");
    const off = reset && !/^\x1b\[[1-6] q$/.test(reset) ? reset : select(0);
    this.#tty.setModes({
      shape: shape === "default" ? {} : { on: select(STEADY_SHAPES[shape] - Number(blinks)), off },
    });
    return OK;
  }
}
