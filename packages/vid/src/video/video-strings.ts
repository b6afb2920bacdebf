// An entry's attribute and colour strings, and the order in which ncurses sends them.
import type { Entry } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";
import {
  A_ALTCHARSET,
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_HORIZONTAL,
  A_INVIS,
  A_ITALIC,
  A_LEFT,
  A_LOW,
  A_PROTECT,
  A_REVERSE,
  A_RIGHT,
  A_STANDOUT,
  A_TOP,
  A_UNDERLINE,
  A_VERTICAL,
} from "./attributes.ts";
import { DEFAULT } from "./colors.ts";
import { readUsualColor, readUsualSgr } from "./usual-formats.ts";

export type Expand = (...parameters: number[]) => string;

/** An attribute, and the capability or the bytes that switch it. */
export type Switch = readonly [attribute: number, string: string];

export const ENTER: readonly Switch[] = [
  [A_ALTCHARSET, "smacs"],
  [A_BLINK, "blink"],
  [A_BOLD, "bold"],
  [A_DIM, "dim"],
  [A_REVERSE, "rev"],
  [A_STANDOUT, "smso"],
  [A_PROTECT, "prot"],
  [A_INVIS, "invis"],
  [A_UNDERLINE, "smul"],
  [A_ITALIC, "sitm"],
  [A_HORIZONTAL, "ehhlm"],
  [A_LEFT, "elhlm"],
  [A_LOW, "elohlm"],
  [A_RIGHT, "erhlm"],
  [A_TOP, "ethlm"],
  [A_VERTICAL, "evhlm"],
];

export const EXIT: readonly Switch[] = [
  [A_ALTCHARSET, "rmacs"],
  [A_UNDERLINE, "rmul"],
  [A_STANDOUT, "rmso"],
  [A_ITALIC, "ritm"],
];

/** sgr's nine parameters, which are also the first nine bits of ncv. */
export const SGR_ORDER: readonly number[] = [
  A_STANDOUT,
  A_UNDERLINE,
  A_REVERSE,
  A_BLINK,
  A_DIM,
  A_BOLD,
  A_INVIS,
  A_PROTECT,
  A_ALTCHARSET,
];
const SGR_ATTRIBUTES = 0x1ff0000;

/** Gives the strings that set the colours, told whether the attribute strings before them may have reset them. */
export type Paint = (wasReset: boolean) => string;

export function paintNothing(): string {
  return "";
}

export class VideoStrings {
  readonly sgr0: string | undefined;
  readonly op: string;
  /** The attributes that ncv forbids beside colour. */
  readonly colorless: number = 0;
  readonly #enter: readonly Switch[];
  /** Without those that are only sgr0 by another name. */
  readonly #exit: readonly Switch[];
  /** Takes the nine parameters as bits. */
  readonly #sgr: ((parameters: number) => string) | undefined;
  readonly foreground: Expand | undefined;
  readonly background: Expand | undefined;

  constructor(entry: Entry, staticVariables: Int32Array) {
    const expander = (name: string): Expand | undefined =>
      readUsualColor(entry.string(name)) ?? compileCapability(entry, name, staticVariables);
    this.sgr0 = entry.string("sgr0");
    this.op = entry.string("op") ?? "";
    this.#enter = switchesOf(entry, ENTER);
    this.#exit = switchesOf(entry, EXIT).filter(
      ([bit, bytes]) => bit === A_ALTCHARSET || bytes !== this.sgr0,
    );
    this.#sgr = sgrOf(entry, staticVariables);
    this.foreground = expander("setaf") ?? inAnsiOrder(expander("setf"));
    this.background = expander("setab") ?? inAnsiOrder(expander("setb"));
    const ncv = entry.number("ncv") ?? 0;
    for (const [bit, attribute] of SGR_ORDER.entries()) if (ncv & (1 << bit)) this.colorless |= attribute;
  }

  /** sgr for these attributes, if the entry has it. */
  sgr(attributes: number): string | undefined {
    let parameters = 0;
    for (let bit = 0; bit < SGR_ORDER.length; bit++)
      if (attributes & (SGR_ORDER[bit] as number)) parameters |= 1 << bit;
    return this.#sgr?.(parameters);
  }

  /** The single strings that turn these attributes on. */
  enter(attributes: number): string {
    return select(this.#enter, attributes);
  }

  /** The single strings that turn these attributes off. */
  exit(attributes: number): string {
    return select(this.#exit, attributes);
  }

  /** What brings back both default colours from these. With AX, `splits`, there is a string for each. */
  restore(foreground: number, background: number, splits: boolean): string {
    if (splits && background === DEFAULT) return "\x1b[39m";
    return splits && foreground === DEFAULT ? "\x1b[49m" : this.op;
  }

  /** To no attributes and no colour pair. */
  clear(from: number, hadColor: boolean, paint: Paint): string {
    const rmacs = this.exit(from & A_ALTCHARSET);
    const rest = rmacs ? from & ~A_ALTCHARSET : from;
    if (rest === 0 && !hadColor) return rmacs + paint(false);
    return rmacs + (this.sgr0 ?? this.exit(rest)) + paint(true);
  }

  /** To anything else. */
  change(from: number, to: number, paint: Paint): string {
    // sgr may turn off what it has no parameter for, so that is always said again.
    const on = to & ~(from & SGR_ATTRIBUTES);
    const off = from & ~to;
    if (this.#sgr) return (on | off) === 0 ? paint(false) : this.restate(from, to, paint);
    const left = this.#exit.reduce((bits, [attribute]) => bits & ~attribute, off);
    if (left === 0 || this.sgr0 === undefined) return this.exit(off) + paint(false) + this.enter(on);
    return this.exit(off) + this.restate(from, to, paint);
  }

  /** Says all the attributes anew: by sgr, or else after sgr0. */
  restate(from: number, to: number, paint: Paint): string {
    const sgr = this.sgr(to);
    if (sgr === undefined) return (this.sgr0 ?? "") + paint(true) + this.enter(to);
    const italic = to & A_ITALIC ? this.exit(A_ITALIC) && this.enter(A_ITALIC) : this.exit(from & A_ITALIC);
    return sgr + italic + paint(true);
  }
}

export function compileCapability(
  entry: Entry,
  name: string,
  staticVariables?: Int32Array,
): Expand | undefined {
  const format: string | undefined = entry.string(name);
  return format === undefined
    ? undefined
    : compile(format, { staticVariables: staticVariables ?? new Int32Array(26) });
}

function sgrOf(entry: Entry, staticVariables: Int32Array): ((parameters: number) => string) | undefined {
  const format = entry.string("sgr");
  if (format === undefined) return undefined;
  const usual = readUsualSgr(format);
  if (usual) return usual;
  const expand = compileCapability(entry, "sgr", staticVariables) as Expand;
  return (parameters) => expand(...SGR_ORDER.map((_, bit) => (parameters >> bit) & 1));
}

function switchesOf(entry: Entry, capabilities: readonly Switch[]): Switch[] {
  return capabilities.flatMap(([attribute, name]): Switch[] => {
    const bytes = entry.string(name);
    return bytes === undefined ? [] : [[attribute, bytes]];
  });
}

function select(switches: readonly Switch[], attributes: number): string {
  let selected = "";
  if (attributes !== 0) for (const item of switches) if (attributes & item[0]) selected += item[1];
  return selected;
}

/** setf and setb have red and blue the other way round. */
function inAnsiOrder(set: Expand | undefined): Expand | undefined {
  return set && ((color) => set(color < 16 ? (color & 10) | ((color & 1) << 2) | ((color & 4) >> 2) : color));
}
