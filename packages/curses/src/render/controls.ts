// The capabilities that erase, repeat, insert, delete and scroll, each priced on the bytes that it would send.
import { isAnsi, type StringName, type Terminal } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";
import { paddedLength, stripPadding } from "@tinfo/tputs";

/** An expanded capability, which may hold delays, and its length with them. */
export interface PricedSequence {
  readonly bytes: string;
  readonly price: number;
}

/** The price of what the terminal cannot do. Not Infinity, so that sums stay small integers. */
export const IMPOSSIBLE = 1 << 24;
export const NONE: PricedSequence = { bytes: "", price: IMPOSSIBLE };
const MAX_REMEMBERED = 256;
const TALLEST_SCREEN = 999;

export type ParameterizedControl = (first: number, second?: number) => PricedSequence;

export class Controls {
  readonly #terminal: Terminal;
  readonly clear: PricedSequence;
  readonly eraseBelow: PricedSequence;
  readonly eraseRight: PricedSequence;
  readonly eraseLeft: PricedSequence;
  readonly wrapOff: PricedSequence;
  readonly wrapOn: PricedSequence;
  readonly insertOff: PricedSequence;
  /** Sets wrapping as the entry's `am` has it. */
  readonly usualWrap: PricedSequence;
  /** Inserts more lines than any screen has. */
  readonly renewBelow: PricedSequence;
  readonly left: ParameterizedControl;
  readonly erase: ParameterizedControl;
  readonly canRepeat: boolean;
  /** Takes a character and a count. */
  readonly repeat: ParameterizedControl;
  /** Opens a gap. The cursor stays, unless `insertingAdvances`. */
  readonly insertCharacters: ParameterizedControl;
  readonly insertingAdvances: boolean;
  readonly deleteCharacters: ParameterizedControl;
  readonly insertLines: ParameterizedControl;
  readonly deleteLines: ParameterizedControl;
  readonly scrollUp: ParameterizedControl;
  readonly scrollDown: ParameterizedControl;
  /** Takes the first line and the last. */
  readonly region: ParameterizedControl;
  /** Whether writing the last cell of the screen would scroll it. */
  readonly cornerScrolls: boolean;
  /** Whether the lines that scroll in may be something other than blank. */
  readonly retainsLines: boolean;
  /** Whether writing over a cell leaves some of what was there: its ink (os) or its highlighting (xhp, xmc#0). */
  readonly overstrikes: boolean;

  /** `mayRepeat` vouches for `rep`, which many terminals lack though their entry has it: mosh, for one. */
  constructor(terminal: Terminal, mayRepeat: boolean) {
    const { entry } = terminal;
    const string = (name: StringName): string => entry.string(name) ?? "";
    this.#terminal = terminal;
    this.clear = this.#priced(string("clear"));
    this.eraseBelow = this.safe(string("ed"));
    this.eraseRight = this.safe(string("el"));
    this.eraseLeft = this.safe(string("el1"));
    this.wrapOn = this.safe(string("smam"));
    this.wrapOff = this.wrapOn === NONE ? NONE : this.safe(string("rmam"));
    this.insertOff = this.safe(string("rmir"));
    this.usualWrap = this.safe(string(entry.flag("am") ? "smam" : "rmam"));
    this.renewBelow = isAnsi(entry) ? this.#parameterised("il")(TALLEST_SCREEN) : NONE;
    this.left = this.counted("cub", this.safe(string("cub1")));
    this.erase = this.counted("ech", NONE);
    this.canRepeat = mayRepeat && string("rep") !== "";
    this.repeat = this.#parameterised("rep");
    this.region = this.#parameterised("csr");
    this.insertLines = this.counted("il", this.safe(string("il1")));
    this.deleteLines = this.counted("dl", this.safe(string("dl1")));
    // Scrolling is done from the first column, where it does not matter if the tty adds a CR to a line feed.
    this.scrollUp = this.counted("indn", this.#priced(string("ind")));
    this.scrollDown = this.counted("rin", this.safe(string("ri")));
    this.deleteCharacters = this.counted("dch", this.safe(string("dch1")), string("smdc"), string("rmdc"));
    const hasInsertMode = string("smir") !== "" && string("rmir") !== "";
    this.insertingAdvances = hasInsertMode && string("ich") === "";
    this.insertCharacters = this.insertingAdvances
      ? this.counted("ich", this.safe(` ${string("ip")}`), string("smir"), string("rmir"))
      : this.counted(
          "ich",
          hasInsertMode ? NONE : this.safe(string("ich1") && string("ich1") + string("ip")),
        );
    // xenl is either the VT100's delayed wrap or the Concept's, which wraps at once and skips the next line feed.
    const delaysWrap = entry.flag("xenl") && isAnsi(entry);
    // Windows' consoles have been seen to scroll at the last cell, whatever the entry says.
    const isDoubted = globalThis.process?.platform === "win32" && this.wrapOff !== NONE;
    this.cornerScrolls = entry.flag("am") && (!delaysWrap || isDoubted);
    this.retainsLines = entry.flag("da") || entry.flag("db") || entry.flag("ndscr");
    this.overstrikes = entry.flag("xhp") || entry.number("xmc") === 0 || entry.flag("os");
  }

  #priced(bytes: string): PricedSequence {
    return stripPadding(bytes) === "" ? NONE : { bytes, price: paddedLength(this.#terminal, bytes) };
  }

  /** A tty may rewrite tabs and line feeds, so a sequence that holds one is not used. */
  safe(bytes: string): PricedSequence {
    return /[\t\n]/.test(bytes) ? NONE : this.#priced(bytes);
  }

  #parameterised(name: StringName): ParameterizedControl {
    const format: string | undefined = this.#terminal.entry.string(name);
    if (!format?.includes("%")) return () => NONE;
    const expand = compile(format, { staticVariables: this.#terminal.staticVariables });
    const delays = format.split("$<").length;
    return remembered((first, second) => {
      const bytes = expand(first, second);
      // A `%c` that yields `$` can start a delay that is not there, or hide one that is.
      return bytes.includes("$$<") || bytes.split("$<").length > delays ? NONE : this.safe(bytes);
    });
  }

  /** The cheaper of the capability that takes a count and `single` many times over, within a mode if it needs one. */
  counted(
    name: StringName,
    single: PricedSequence,
    enter: string = "",
    exit: string = "",
  ): ParameterizedControl {
    const several = this.#parameterised(name);
    return remembered((count) => {
      const atOnce = several(count);
      if (single === NONE) return atOnce;
      const stepwise = this.#priced(enter + single.bytes.repeat(count) + exit);
      return stepwise.price < atOnce.price ? stepwise : atOnce;
    });
  }
}

function remembered(make: (first: number, second: number) => PricedSequence): ParameterizedControl {
  const known = new Map<number, PricedSequence>();
  return (first: number, second: number = 0): PricedSequence => {
    const key = (second << 15) | first;
    let sequence = known.get(key);
    if (!sequence) {
      if (known.size === MAX_REMEMBERED) known.clear();
      sequence = make(first, second);
      known.set(key, sequence);
    }
    return sequence;
  };
}
