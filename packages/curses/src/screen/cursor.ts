import { type Entry, ERR } from "@tinfo/terminfo-db";
import { integer } from "../window/arguments.ts";
import type { Session } from "./session.ts";

/** By the argument of `curs_set`. */
const VISIBILITIES = ["civis", "cnorm", "cvvis"] as const;
const NORMAL = 1;

/** How the cursor looks. */
export class Cursor {
  readonly #entry: Entry;
  readonly #session: Session;
  #visibility = NORMAL;

  constructor(entry: Entry, session: Session) {
    this.#entry = entry;
    this.#session = session;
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
    this.#session.setMode("cursor", visibility === NORMAL ? {} : { on, off: this.#entry.string("cnorm") });
    return before;
  }
}
