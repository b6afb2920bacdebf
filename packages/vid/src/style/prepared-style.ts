import type { Dialect } from "./dialect.ts";
import { type Look, PLAIN, packStyle, type Style, sameLook, unpackStyle } from "./style.ts";

/** A style as one kind of terminal shows it: frozen, with just the properties that take effect there. */
export interface PreparedStyle extends Style {
  /** Whether it has no attribute and no colour. */
  readonly isPlain: boolean;
}

export class Prepared implements PreparedStyle {
  readonly #dialect: Dialect;
  readonly #look: Look;

  constructor(dialect: Dialect, look: Look) {
    this.#dialect = dialect;
    this.#look = look;
    Object.freeze(Object.assign(this, unpackStyle(look)));
  }

  get isPlain(): boolean {
    return sameLook(this.#look, PLAIN);
  }

  /** How any style looks in a dialect. One that was prepared for it knows already. */
  static lookOf(style: Style, dialect: Dialect): Look {
    if (style instanceof Prepared && style.#dialect === dialect) return style.#look;
    return dialect.degrade(packStyle(style));
  }
}
