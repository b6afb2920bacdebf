import { type Color, type Pen, rgb, type Style } from "@tinfo/vid";
import { penFor } from "../terminal.ts";
import { textOf } from "../text.ts";
import { namedStyles, type StyleName } from "./names.ts";
import { Painter } from "./painter.ts";
import { Transitions } from "./transitions.ts";

/** A style, which can be called on text or added to. */
export interface Styler extends Readonly<Record<StyleName, Styler>> {
  /** The values, joined by spaces, in this style. Styles that they have already stay on top of it. */
  (...values: unknown[]): string;
  /** The same style, for text that goes to standard error. */
  readonly stderr: Styler;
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

type StreamName = "stdout" | "stderr";

interface Definition {
  readonly style: Style;
  readonly stream: StreamName;
}

const DEFINITION = /* @__PURE__ */ Symbol("definition");
/** How many stylers each method remembers. */
const MAX_MADE = 512;

type Defined = Styler & { [DEFINITION]: Definition };

/** Styles text for standard output. The terminal and the environment are looked at when it is first called. */
export const style: Styler = /* @__PURE__ */ createStyle((stream) => penFor(globalThis.process?.[stream]));

export function createStyle(penOf: (stream: StreamName) => Pen): Styler {
  const transitions: Partial<Record<StreamName, Transitions>> = {};
  const prototype = Object.create(Function.prototype);

  function painterFor({ style, stream }: Definition): Painter {
    transitions[stream] ??= new Transitions(penOf(stream));
    return new Painter(transitions[stream], style);
  }

  function create(definition: Definition): Styler {
    let painter: Painter | undefined;
    const styler = (...values: unknown[]): string => {
      painter ??= painterFor(definition);
      return painter.paint(values.length === 1 && typeof values[0] === "string" ? values[0] : textOf(values));
    };
    Object.setPrototypeOf(styler, prototype)[DEFINITION] = definition;
    return styler as Styler;
  }

  function defineProperty(name: string, added: Style, stream?: StreamName): void {
    Object.defineProperty(prototype, name, {
      get(this: Defined): Styler {
        const base = this[DEFINITION];
        const value = create({ style: { ...base.style, ...added }, stream: stream ?? base.stream });
        Object.defineProperty(this, name, { value });
        return value;
      },
    });
  }

  /** A getter, so that a method still works when it is taken from its styler: `const { hex } = style`. */
  function defineMethod(name: string, property: keyof Style, read: (...args: never[]) => unknown): void {
    Object.defineProperty(prototype, name, {
      get(this: Defined): unknown {
        const base = this[DEFINITION];
        const made = new Map<unknown, Styler>();
        const value = (...args: never[]): Styler => {
          const given = read(...args);
          const known = made.get(given);
          if (known) return known;
          const styler = create({ style: { ...base.style, [property]: given }, stream: base.stream });
          if (made.size >= MAX_MADE) made.clear();
          made.set(given, styler);
          return styler;
        };
        Object.defineProperty(this, name, { value });
        return value;
      },
    });
  }

  for (const [name, added] of namedStyles()) defineProperty(name, added);
  defineProperty("stderr", {}, "stderr");
  defineMethod("rgb", "foreground", rgb);
  defineMethod("bgRgb", "background", rgb);
  defineMethod("hex", "foreground", withHash);
  defineMethod("bgHex", "background", withHash);
  defineMethod("ansi256", "foreground", (color) => color);
  defineMethod("bgAnsi256", "background", (color) => color);
  defineMethod("underlineColor", "underlineColor", (color) => color);
  defineMethod("link", "link", String);
  return create({ style: {}, stream: "stdout" });
}

function withHash(color: string): string {
  return String(color).startsWith("#") ? color : `#${color}`;
}
