import { stripPadding } from "@tinfo/tputs";
import type { Pen, Style } from "@tinfo/vid";

type Property = keyof Style;

/** So much that to reset and set it again is longer than any code that ends one property. */
const CROWDED: Style = { underline: true, reverse: true, italic: true, foreground: 1, background: 7 };
const ENDS_ONE_PROPERTY = /^\x1b\[(2\d|[345]9|55)m$/;
const ONLY_SGR_AND_LINKS = /^(\x1b\[[\d:;]*m|\x1b\]8;[ -~]*(\x1b\\|\x07))*$/;
/** What leaves the line-drawing set, which many entries do at each reset. We never enter it. */
const LEAVES_LINE_DRAWING = /\x1b\(B|\x0f/g;

/**
 * The sequences that lead from one style to another inside a string. Where the terminal can, each property is ended by
 * its own code, and not by a shorter reset: that is what lets chalk and its like put a style around ours.
 */
export class Transitions {
  readonly #pen: Pen;
  readonly #endings = new Map<Property, string | undefined>();
  /** Nothing could measure, cut or nest a string with any other kind of sequence in it. */
  readonly #speaksSgr: boolean;

  constructor(pen: Pen) {
    this.#pen = pen;
    this.#speaksSgr = ONLY_SGR_AND_LINKS.test(this.#route({}, CROWDED) + this.#route(CROWDED, {}));
  }

  /** What the terminal shows of a style. */
  prepare(style: Style): Style {
    const prepared = this.#pen.prepare(style);
    return this.#speaksSgr ? prepared : {};
  }

  /** Both styles must be prepared. */
  between(from: Style, to: Style): string {
    const kept = { ...from };
    const endings = new Set<string>();
    for (const property of Object.keys(from) as Property[]) {
      if (to[property] !== undefined || property === "link") continue;
      const ending = this.#endingOf(property, from);
      if (ending === undefined) return this.#route(from, to);
      endings.add(ending);
      delete kept[property];
    }
    // One code ends both bold and dim.
    if (endings.has("\x1b[22m")) kept.bold = kept.dim = false;
    return [...endings].join("") + this.#route(kept, to);
  }

  #endingOf(property: Property, style: Style): string | undefined {
    if (!this.#endings.has(property)) {
      const route = this.#route(
        { ...CROWDED, [property]: style[property] },
        { ...CROWDED, [property]: undefined },
      );
      this.#endings.set(property, ENDS_ONE_PROPERTY.test(route) ? route : undefined);
    }
    return this.#endings.get(property);
  }

  #route(from: Style, to: Style): string {
    this.#pen.assume(from);
    return stripPadding(this.#pen.to(to)).replace(LEAVES_LINE_DRAWING, "");
  }
}
