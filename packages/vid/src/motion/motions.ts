// An entry's motion capabilities, each with the price of what it would send.
import { type StringName, Terminal } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";
import { paddedLength, stripPadding } from "@tinfo/tputs";

/** The price of what cannot be done. Not Infinity: sums of small integers need no memory. */
export const UNREACHABLE = 1 << 24;

/** A capability without parameters. */
export interface Step {
  readonly bytes: string;
  readonly price: number;
}

export const NO_STEP: Step = { bytes: "", price: UNREACHABLE };

/** Which of the bytes that a tty may rewrite are taken to reach the terminal as they are. */
export type Passes = "neither" | "tab" | "both";

type Expander = (first: number, second: number) => string;

const REWRITTEN: Record<Passes, RegExp | undefined> = { neither: /[\t\n]/, tab: /\n/, both: undefined };

/** At this speed a millisecond of delay is one pad character. */
const PROBE_BAUD_RATE = 9000;

/** Reads motion capabilities and prices their bytes, for one terminal at its present speed. */
export class MotionPricer {
  readonly terminal: Terminal;
  /** The speed that the prices rest on, or -1 while none does. */
  baudRate = -1;
  readonly #rewritten: RegExp | undefined;
  /** home, if the CR that a tty puts before a line feed does no harm after it. */
  readonly #home: string | undefined;

  constructor(terminal: Terminal, passes: Passes) {
    this.terminal = terminal;
    this.#rewritten = REWRITTEN[passes];
    this.#home = terminal.entry.string("cr") === "\r" ? terminal.entry.string("home") : undefined;
  }

  /** A capability, less its delays if this terminal would ignore them at every speed. */
  capability(name: StringName): string | undefined {
    const { entry, env } = this.terminal;
    const capability = entry.string(name);
    if (!capability?.includes("$<")) return capability || undefined;
    const stripped = stripPadding(capability);
    // A stand-in answers, because asking a tty for its speed costs a process.
    const baudRate = Math.max(PROBE_BAUD_RATE, entry.number("pb") ?? 0);
    const padded = paddedLength(new Terminal(entry, { env, baudRate }), capability) > stripped.length;
    return stripped && (padded ? capability : stripped);
  }

  step(name: StringName): Step {
    const bytes = this.capability(name);
    return bytes ? { bytes, price: this.price(bytes) } : NO_STEP;
  }

  /** UNREACHABLE if the bytes might not arrive as they are meant. */
  price(bytes: string): number {
    return this.#isRewritten(bytes) || hidesDelay(bytes) ? UNREACHABLE : this.length(bytes);
  }

  #isRewritten(bytes: string): boolean {
    if (!this.#rewritten?.test(bytes)) return false;
    // Viewdata's cup goes home and feeds lines down the left margin.
    const home = this.#home;
    return (
      !home ||
      !bytes.startsWith(home) ||
      this.#rewritten.test(home + bytes.slice(home.length).replace(/^\n+/, ""))
    );
  }

  /** Compiles a format. Where a coordinate would hide a delay, a pad character goes between them. */
  expander(format: string, staticVariables: Int32Array): Expander {
    const { entry } = this.terminal;
    const expand = compile(format, { staticVariables });
    if (!format.includes("$<") || entry.flag("npc")) return expand;
    const pad = entry.string("pad")?.[0] ?? "\0";
    return (first: number, second: number): string => {
      const bytes = expand(first, second);
      return hidesDelay(bytes) ? bytes.replace(/\$(?=\$<[\d.])/g, () => `$${pad}`) : bytes;
    };
  }

  /** The price of bytes that are known to be safe. */
  length(bytes: string): number {
    if (!bytes.includes("$<") || stripPadding(bytes) === bytes) return bytes.length;
    this.baudRate = this.terminal.baudRate;
    return Math.min(paddedLength(this.terminal, bytes), UNREACHABLE);
  }
}

/** After a `%c` that yields `$`, tputs takes a delay for text and prints it. */
function hidesDelay(bytes: string): boolean {
  return bytes.includes("$$<") && /\$<[\d.]+[*/]*>/.test(stripPadding(bytes));
}

/** Enough for every cell of a 320 by 100 screen, in 64 kB. Prices beyond are worked out each time. */
const MAX_CACHED_PRICES = 32_768;
const CACHED_UNREACHABLE = 0xffff;

/** A capability with one or two parameters. */
export class Motion {
  readonly expand: Expander;
  readonly #trial: Expander;
  readonly #pricer: MotionPricer;
  /** 0 is a price not yet known. */
  readonly #prices: Uint16Array;

  /** `count` is how many different arguments there are. */
  constructor(pricer: MotionPricer, format: string, count: number) {
    const { staticVariables } = pricer.terminal;
    const stateful = /%[Pg][A-Z]/.test(format);
    this.expand = pricer.expander(format, staticVariables);
    this.#trial = stateful ? trialExpander(pricer, format) : this.expand;
    this.#pricer = pricer;
    this.#prices = new Uint16Array(stateful ? 0 : Math.min(count, MAX_CACHED_PRICES));
  }

  /** `key` numbers the arguments, from 0 up to the count. */
  price(key: number, first: number, second: number): number {
    const cached = key < this.#prices.length ? (this.#prices[key] as number) : 0;
    if (cached === 0) return this.#learn(key, first, second);
    return cached === CACHED_UNREACHABLE ? UNREACHABLE : cached;
  }

  #learn(key: number, first: number, second: number): number {
    const price = this.#pricer.price(this.#trial(first, second));
    if (key < this.#prices.length && (price < CACHED_UNREACHABLE || price === UNREACHABLE)) {
      this.#prices[key] = Math.min(price, CACHED_UNREACHABLE);
    }
    return price;
  }
}

/** Expands a format without changing the static variables that it reads. */
function trialExpander(pricer: MotionPricer, format: string): Expander {
  const { staticVariables } = pricer.terminal;
  const copy = new Int32Array(staticVariables.length);
  const expand = pricer.expander(format, copy);
  return (first: number, second: number): string => {
    copy.set(staticVariables);
    return expand(first, second);
  };
}
