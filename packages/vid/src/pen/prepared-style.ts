import type { Rendition, Style } from "@tinfo/style";
import type { Dialect } from "./dialect.ts";

/** A style as one kind of terminal shows it: frozen, with just the properties that take effect there. */
export interface PreparedStyle extends Style {
  /** Whether it has no attribute, no colour and no link. */
  readonly isPlain: boolean;
}

export class Prepared implements PreparedStyle {
  readonly #dialect: Dialect;
  readonly #rendition: Rendition;

  constructor(dialect: Dialect, rendition: Rendition, link: string) {
    this.#dialect = dialect;
    this.#rendition = rendition.copy();
    Object.freeze(Object.assign(this, rendition.toStyle(), link === "" ? undefined : { link }));
  }

  get isPlain(): boolean {
    return this.#rendition.isPlain && !("link" in this);
  }

  /** The rendition of a style that was prepared for this dialect. */
  static renditionOf(style: Style, dialect: Dialect): Rendition | undefined {
    return style instanceof Prepared && style.#dialect === dialect ? style.#rendition : undefined;
  }
}
