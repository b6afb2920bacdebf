// A terminal that does what its entry says, for following changes of style on entries that no emulator knows.
import type { Entry } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";
import { stripPadding } from "@tinfo/tputs";

/** Attributes are bits in the order of sgr's parameters, then italics. A colour is the entry's own number, or -1. */
export type State = readonly [attributes: number, foreground: number, background: number];
type Effect = (state: State) => State;

const ENTER = ["smso", "smul", "rev", "blink", "dim", "bold", "invis", "prot", "smacs", "sitm"];
const [STANDOUT, UNDERLINE, REVERSE, ALTERNATE, ITALIC] = [1, 2, 4, 256, 512];
const EXIT = [
  [STANDOUT, "rmso"],
  [UNDERLINE, "rmul"],
  [ALTERNATE, "rmacs"],
  [ITALIC, "ritm"],
] as const;
const SGR_0 = /(?:\x1b\[|\x9b)0*[;m]/;
/** The colour after a reset that terminfo(5) does not say the effect of. */
const UNSURE = -2;

export class StyleModel {
  readonly #entry: Entry;
  /** Bytes can have more than one meaning, as when smso is rev. */
  readonly #effects = new Map<string, Effect[]>();
  readonly #formats = new Map<string, (...parameters: number[]) => string>();
  readonly #staticVariables = new Int32Array(26);
  #alone: string[] | undefined;
  #longest = 0;
  /** The attributes that the entry can turn on and off again. */
  readonly #supported: number = 0;
  /** Those of them that it has a string for, but that its sgr lacks. vidputs never shows them. */
  readonly #besideSgr: number = 0;
  /** The entry's op. */
  readonly op: string;

  /** `colors` are those that will be met. */
  constructor(entry: Entry, colors: readonly number[]) {
    this.#entry = entry;
    const [sgr0, op, none] = [this.#expand("sgr0"), this.#expand("op"), this.#sgr(0)];
    this.op = op;
    const reset = (bytes: string, attributes: number, kept: number): void => {
      const after = (color: number): number => (color === -1 || SGR_0.test(bytes) ? -1 : UNSURE);
      this.#add(bytes, ([old, fore, back]) => [attributes | (old & kept), after(fore), after(back)]);
    };
    for (const [bit, name] of ENTER.entries()) {
      const exit = EXIT.find(([attribute]) => attribute === 1 << bit)?.[1];
      const canEnd = none || sgr0 || (exit && entry.string(exit));
      if (this.#isInSgr(1 << bit) || (entry.string(name) && canEnd)) this.#supported |= 1 << bit;
      if (entry.string("sgr") && name !== "sitm" && !this.#isInSgr(1 << bit)) this.#besideSgr |= 1 << bit;
      this.#add(this.#expand(name), ([old, ...rest]) => [old | (1 << bit), ...rest]);
    }
    // The manual leaves open whether a reset ends italics and the alternate set, so either reading will do.
    for (const kept of [0, ALTERNATE, ITALIC]) reset(sgr0, 0, kept);
    for (let attributes = 0; attributes < ITALIC; attributes++) {
      const bytes = this.#sgr(attributes);
      // An sgr that is empty for no attributes has no way to end them.
      if (none === "") this.#add(bytes, ([old, ...rest]) => [old | attributes, ...rest]);
      else for (const kept of [0, ITALIC]) reset(bytes, attributes, kept);
    }
    // An alternate set that SGR selects is not spared by the strings that end everything.
    const spared = /\[[\d;]+m$/.test(this.#expand("smacs")) ? 0 : ALTERNATE;
    for (const [attribute, name] of EXIT) {
      const bytes = this.#expand(name);
      const isCommon = bytes === this.#expand("rmso") && bytes === this.#expand("rmul");
      if (bytes === sgr0 || isCommon || SGR_0.test(bytes)) reset(bytes, 0, spared & ~attribute);
      else this.#add(bytes, ([old, ...rest]) => [old & ~this.#withLikes(attribute), ...rest]);
    }
    this.#add(op, ([old]) => [op === sgr0 || SGR_0.test(op) ? old & ALTERNATE : old, -1, -1]);
    for (const color of entry.flag("AX") ? [-1, ...colors] : colors) {
      this.#add(color < 0 ? "\x1b[39m" : this.#color("f", color), ([old, , back]) => [old, color, back]);
      this.#add(color < 0 ? "\x1b[49m" : this.#color("b", color), ([old, fore]) => [old, fore, color]);
    }
  }

  /** What the terminal can show of a state. Where ncv forbids reverse video, the colours change places. */
  shown([attributes, fore, back]: State): State {
    const ncv = fore === -1 && back === -1 ? 0 : (this.#entry.number("ncv") ?? 0);
    const allowed = attributes & this.#supported & ~(ncv & 0x1ff) & ~(ncv & 0x8000 ? ITALIC : 0);
    if (attributes & ncv & REVERSE) return [allowed, back < 0 ? 0 : back, fore < 0 ? 7 : fore];
    return [allowed, fore, back];
  }

  /** The entry's own strings for a state, from the plain one. */
  spell([attributes, fore, back]: State): string {
    const singles = ENTER.filter((_, bit) => attributes & (1 << bit) && !this.#isInSgr(1 << bit));
    const strings = singles.map((name) => this.#expand(name)).join("");
    return this.#sgr(attributes) + strings + this.#color("f", fore) + this.#color("b", back);
  }

  /** Whether the bytes, which have no delays, can be read as capabilities that lead from one state to the other. */
  arrives(from: State, bytes: string, to: State): boolean {
    const seen = new Set<string>();
    const visible = ([attributes, ...colors]: State): string =>
      String([this.#withLikes(attributes & this.#supported) & ~this.#besideSgr, colors]);
    const follow = (offset: number, state: State): boolean => {
      if (offset === bytes.length) return visible(state) === visible(to);
      if (seen.has(`${offset} ${state}`)) return false;
      seen.add(`${offset} ${state}`);
      for (let end = Math.min(offset + this.#longest, bytes.length); end > offset; end--) {
        if (this.#effects.get(bytes.slice(offset, end))?.some((effect) => follow(end, effect(state))))
          return true;
      }
      return false;
    };
    return follow(0, from);
  }

  /** Attributes that the same string turns on are one. */
  #withLikes(attributes: number): number {
    this.#alone ??= ENTER.map((name, bit) =>
      this.#isInSgr(1 << bit) ? this.#sgr(1 << bit) : this.#expand(name),
    );
    const on = this.#alone.filter((bytes, bit) => bytes !== "" && attributes & (1 << bit));
    return this.#alone.reduce((all, bytes, bit) => (on.includes(bytes) ? all | (1 << bit) : all), attributes);
  }

  #isInSgr(attribute: number): boolean {
    return this.#sgr(attribute) !== this.#sgr(0);
  }

  #sgr(attributes: number): string {
    return this.#expand("sgr", ...Array.from({ length: 9 }, (_, bit) => (attributes >> bit) & 1));
  }

  #color(layer: "f" | "b", color: number): string {
    if (color < 0) return "";
    // setf and setb count blue, green, red.
    const swapped = (color & ~7) | ([0, 4, 2, 6, 1, 5, 3, 7][color & 7] as number);
    return this.#expand(`seta${layer}`, color) || this.#expand(`set${layer}`, swapped);
  }

  #expand(name: string, ...parameters: number[]): string {
    const format = this.#entry.string(name) ?? "";
    if (parameters.length === 0 && !/%[Pg][A-Z]/.test(format)) return stripPadding(format);
    const expand = this.#formats.get(name) ?? compile(format, { staticVariables: this.#staticVariables });
    this.#formats.set(name, expand);
    return stripPadding(expand(...parameters));
  }

  #add(bytes: string, effect: Effect): void {
    if (bytes === "") return;
    const effects = this.#effects.get(bytes) ?? [];
    effects.push(effect);
    this.#effects.set(bytes, effects);
    this.#longest = Math.max(this.#longest, bytes.length);
  }
}
