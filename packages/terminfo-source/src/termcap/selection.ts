// Which fields of an entry are printed: infocmp's choices, in its order and with its notes.
import { createEntry, type Entry } from "@tinfo/terminfo-db";
import { isInBsd, isPrintable, type TermcapField, toField } from "./fields.ts";

type ExitAttributes = (attributes: Entry) => string | null;

/** The buffer that programs hand to an old tgetent holds this many bytes and a NUL. */
export const MAX_TERMCAP_SIZE = 1023;

/** The letters in `acsc` of the pieces of a box. */
const BOX_LETTERS = "jklmnqtuvwx";

/** What a key's field takes beyond its string, by infocmp's estimate. */
const KEY_OVERHEAD = 5;

export class Selection {
  fields: TermcapField[];
  /** What was left out and why, for the comments above the entry. */
  readonly notes: string[] = [];
  readonly #all: TermcapField[];
  readonly #bsdOnly: boolean;
  readonly #exitAttributes: ExitAttributes | undefined;

  constructor(all: TermcapField[], bsdOnly: boolean, exitAttributes: ExitAttributes | undefined) {
    this.#all = all;
    this.#bsdOnly = bsdOnly;
    this.#exitAttributes = exitAttributes;
    this.fields = all.filter(bsdOnly ? isInBsd : isPrintable);
    this.#deriveMe(["sgr0", "sgr", "smacs", "rmacs"]);
  }

  /** Leaves out more and more until `size` is within the limit, or there is nothing left to do without. */
  narrow(size: () => number): void {
    if (size() <= MAX_TERMCAP_SIZE) {
      if (this.#bsdOnly) this.#dropAlternateSet();
      return;
    }
    const steps = [
      () => this.#drop(({ text }) => text.startsWith(".."), "untranslatable capabilities removed"),
      () => this.#dropString("sgr"),
      () => this.#dropString("acsc"),
      () => this.#drop((field) => !isInBsd(field), "terminfo-only capabilities suppressed"),
      () => this.#dropFunctionKeys(size() - MAX_TERMCAP_SIZE),
    ];
    for (const step of steps) if (size() > MAX_TERMCAP_SIZE) step();
  }

  #drop(isSpare: (field: TermcapField) => boolean, note: string): void {
    this.fields = this.fields.filter((field) => !isSpare(field));
    this.notes.push(`${note} to fit entry within ${MAX_TERMCAP_SIZE} bytes`);
  }

  #string(name: string): string | undefined {
    const value = this.#all.find(({ capability }) => capability.name === name)?.capability.value;
    return typeof value === "string" ? value : undefined;
  }

  #dropString(name: string): void {
    if (this.#string(name) === undefined) return;
    if (name === "acsc") this.#dropAlternateSet();
    this.#drop(({ capability }) => capability.name === name, `${name} removed`);
  }

  /** Without `ac`, a program takes the alternate set for the VT100's. Any other is better not entered. */
  #dropAlternateSet(): void {
    const pairs = this.#string("acsc")?.match(/../gs) ?? [];
    const isLikeVt100 = pairs.every(
      ([letter = "", shown]) => letter === shown || !BOX_LETTERS.includes(letter),
    );
    if (isLikeVt100) return;
    this.fields = this.fields.filter(({ capability }) => !/^[rs]macs$/.test(capability.name));
    this.#deriveMe(["sgr0", "sgr"]);
    this.notes.push("rmacs/smacs removed for consistency");
  }

  #deriveMe(sources: string[]): void {
    if (!this.#exitAttributes || this.#string("sgr0") === undefined) return;
    const strings = Object.fromEntries(sources.map((name) => [name, this.#string(name)]));
    const value = this.#exitAttributes(createEntry("attributes", strings));
    if (value === null) return;
    const me = toField({ kind: "string", name: "sgr0", value });
    this.fields = this.fields.map((field) => (field.capability.name === "sgr0" ? me : field));
  }

  #dropFunctionKeys(excess: number): void {
    const spare = new Set<TermcapField>();
    let left = excess;
    for (const field of this.fields.toReversed()) {
      const { name, value } = field.capability;
      if (left < 0 || !/^kf\d$/.test(name) || typeof value !== "string") continue;
      spare.add(field);
      left -= value.length + KEY_OVERHEAD;
    }
    if (spare.size > 0) this.#drop((field) => spare.has(field), "some function-key capabilities suppressed");
  }
}
