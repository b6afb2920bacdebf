import type { Entry } from "@tinfo/terminfo-db";
import { type WidthDispute, widthDispute } from "@tinfo/text";
import { CODE, HALF, HEAD } from "../cells/cell.ts";
import type { Line } from "../cells/line.ts";

/** The soft hyphen. */
const FIRST_DISPUTED = 0xad;

/** Tells the characters that this terminal may draw in another width than a window gives them. */
export class Disputes {
  /** Whether one has been sent that the terminal may give no width. */
  mayHaveJoined = false;
  readonly #entry: Entry;
  readonly #isUtf8: boolean;

  constructor(entry: Entry, isUtf8: boolean) {
    this.#entry = entry;
    this.#isUtf8 = isUtf8;
  }

  at(line: Line, x: number): WidthDispute | undefined {
    const character = line.character(x);
    if (character < FIRST_DISPUTED || !this.#isUtf8) return undefined;
    const dispute = widthDispute(line.rare(x)?.cluster ?? character & CODE);
    return dispute === undefined || (character & HEAD && this.#wasMeasured(dispute)) ? undefined : dispute;
  }

  /** Whether each cell from `from` on is one code point, to which every terminal gives one column. */
  isSimpleFrom(line: Line, from: number): boolean {
    for (let x = from, end = Math.min(line.end + 1, line.columns); x < end && this.#isUtf8; x++) {
      if (line.character(x) & HALF || line.rare(x)?.cluster !== undefined || this.at(line, x)) return false;
    }
    return true;
  }

  #wasMeasured({ emoji }: WidthDispute): boolean {
    return emoji.length > 0 && emoji.every((kind) => this.#entry.flag(`Emoji${kind}`));
  }
}
