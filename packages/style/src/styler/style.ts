import { type Color, colorOfField, fromChannels, packColor } from "../color/color.ts";
import { checkLink } from "../model/link.ts";
import { over, PLAIN, Rendition } from "../model/rendition.ts";
import type { Style } from "../model/style.ts";
import { type ColorLevel, checkOptions, Destination, type StyleOptions } from "./destination.ts";
import { forEachNamedStyle, type StyleName } from "./names.ts";
import { Painter } from "./painter.ts";
import { textOf } from "./values.ts";

/** A style, which can be called on text or added to. */
export interface Styler extends Readonly<Record<StyleName, Styler>> {
  /** The values, joined by spaces, in this style. Styles that they have already stay on top of it. An array of spans
   * counts as its text, so `style.dim(parseAnsi(output))` shows another program's progress bar as a terminal would.
   */
  (...values: unknown[]): string;
  /** The same style, for text that goes to standard error. */
  readonly stderr: Styler;
  /** No style at all: neither those before it in the chain, nor those that other stylers put around it. */
  readonly reset: Styler;
  /** How many colours are used. Set it for a `--color` flag: 0 gives plain text, and `undefined` detects it anew. */
  get level(): ColorLevel;
  set level(level: ColorLevel | undefined);
  /** The level that the program has set, if any. */
  readonly forcedLevel: ColorLevel | undefined;
  /** Each part is from 0 to 255. */
  rgb(red: number, green: number, blue: number): Styler;
  bgRgb(red: number, green: number, blue: number): Styler;
  /** `#rgb` or `#rrggbb`. */
  hex(color: string): Styler;
  bgHex(color: string): Styler;
  /** A number in the palette of 256. */
  ansi256(color: number): Styler;
  bgAnsi256(color: number): Styler;
  /** A colour's name, number or `#rrggbb`. It shows only on underlined text. */
  underlineColor(color: Color): Styler;
  /** Where the terminal has no links, just the text is shown. */
  link(url: string): Styler;
}

/** One link of a chain such as `style.bold.hex("#f80")`. Its value is checked when it first styles a text. */
interface Definition {
  readonly parent: Definition | undefined;
  /** Adds this link's value to the style of those before it. */
  readonly apply: (rendition: Rendition, value: never) => Rendition;
  readonly value: unknown;
  readonly isReset: boolean;
  readonly destination: Destination;
  /** The destination of `stderr`. */
  readonly errors: Destination;
}

type Defined = Styler & { [DEFINITION]: Definition };

const DEFINITION = /* @__PURE__ */ Symbol("definition");
/** How many stylers each method remembers. */
const MAX_MADE = 512;

const prototype = /* @__PURE__ */ createPrototype();

/** Styles text for standard output. The terminal and the environment are looked at when it is first called. */
export const style: Styler = /* @__PURE__ */ createStyle();

/** Makes a styler with a level of its own, for another stream or for a remote terminal. */
export function createStyle(options: StyleOptions = {}): Styler {
  checkOptions(options);
  const destination = new Destination(options, "stdout");
  // A remote terminal shows both streams.
  const errors =
    options.term === undefined ? new Destination({ ...options, output: undefined }, "stderr") : destination;
  return create({ parent: undefined, apply: keep, value: undefined, isReset: false, destination, errors });
}

function create(definition: Definition): Styler {
  let painter: Painter | undefined;
  const styler = (...values: unknown[]): string => {
    const { dialect } = definition.destination;
    if (painter?.dialect !== dialect)
      painter = new Painter(dialect, renditionOf(definition), definition.isReset);
    return painter.paint(values.length === 1 && typeof values[0] === "string" ? values[0] : textOf(values));
  };
  Object.setPrototypeOf(styler, prototype)[DEFINITION] = definition;
  return styler as Styler;
}

function extend<Value>(
  parent: Definition,
  apply: (rendition: Rendition, value: Value) => Rendition,
  value: Value,
): Definition {
  const { isReset, destination, errors } = parent;
  return { parent, apply, value, isReset, destination, errors };
}

function renditionOf({ parent, apply, value }: Definition): Rendition {
  return apply(parent ? renditionOf(parent) : new Rendition(), value as never);
}

function createPrototype(): object {
  // With no prototype yet it is a dictionary, which takes so many properties sooner.
  const members = Object.create(null);

  /** Each is made on first use. So a method still works when it is taken from its styler: `const { hex } = style`. */
  const define = (name: string, make: (base: Definition) => unknown): void => {
    Object.defineProperty(members, name, {
      get(this: Defined): unknown {
        const value = make(this[DEFINITION]);
        Object.defineProperty(this, name, { value });
        return value;
      },
    });
  };

  forEachNamedStyle((name, added) => define(name, (base) => create(extend(base, addStyle, added))));
  define("stderr", (base) => create({ ...base, destination: base.errors }));
  define("reset", (base) => create({ ...extend(base, () => PLAIN.copy(), undefined), isReset: true }));
  for (const [name, property] of [
    ["", "foreground"],
    ["bg", "background"],
  ] as const) {
    const named = (method: string): string => (name ? name + method : method.toLowerCase());
    const setNumber = (rendition: Rendition, color: number): Rendition => {
      rendition[property] = color;
      return rendition;
    };
    // Such a colour is seldom asked for twice, and remembering it would cost more than making it.
    define(
      named("Rgb"),
      (base) => (red: number, green: number, blue: number) =>
        create(extend(base, setNumber, fromChannels(red, green, blue))),
    );
    define(named("Hex"), (base) =>
      remembering(base, (rendition, color) => setColor(rendition, property, withHash(color))),
    );
    define(named("Ansi256"), (base) =>
      remembering(base, (rendition, color) => setColor(rendition, property, color)),
    );
  }
  define("underlineColor", (base) =>
    remembering(base, (rendition, color) => setColor(rendition, "underlineColor", color)),
  );
  define("link", (base) => remembering(base, setLink));

  return Object.defineProperties(Object.setPrototypeOf(members, Function.prototype), {
    level: {
      get(this: Defined): ColorLevel {
        return this[DEFINITION].destination.level;
      },
      set(this: Defined, level: ColorLevel | undefined): void {
        const { destination, errors } = this[DEFINITION];
        destination.forcedLevel = errors.forcedLevel = level;
      },
    },
    forcedLevel: {
      get(this: Defined): ColorLevel | undefined {
        return this[DEFINITION].destination.forcedLevel;
      },
    },
  });
}

/** A method of one argument, which gives the same styler for the same value. */
function remembering(
  base: Definition,
  apply: (rendition: Rendition, value: unknown) => Rendition,
): (value: unknown) => Styler {
  const made = new Map<unknown, Styler>();
  return (value) => {
    const known = made.get(value);
    if (known) return known;
    const styler = create(extend(base, apply, value));
    if (made.size >= MAX_MADE) made.clear();
    made.set(value, styler);
    return styler;
  };
}

function keep(rendition: Rendition): Rendition {
  return rendition;
}

function addStyle(rendition: Rendition, added: Style): Rendition {
  return over(new Rendition().readStyle(added), rendition);
}

function setColor(
  rendition: Rendition,
  property: "foreground" | "background" | "underlineColor",
  color: unknown,
): Rendition {
  rendition[property] = colorOfField(packColor(color as Color, property));
  return rendition;
}

function setLink(rendition: Rendition, url: unknown): Rendition {
  rendition.link = String(url);
  checkLink(rendition.link);
  return rendition;
}

function withHash(color: unknown): string {
  return String(color).startsWith("#") ? String(color) : `#${color}`;
}
