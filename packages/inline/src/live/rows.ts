import { formatAnsi, type Span } from "@tinfo/style";
import { textWidth, wrap } from "@tinfo/text";
import { parseLine } from "./lines.ts";

export interface Row {
  readonly spans: readonly Span[];
  /** Whether its line goes on in the next row. */
  readonly continues: boolean;
  /** Whether it does so because the row is full, as a terminal would wrap it. */
  readonly isWrapped: boolean;
}

export const EMPTY_ROW: Row = { spans: [], continues: false, isWrapped: false };

interface Line {
  readonly rows: readonly Row[];
  readonly nextOpening: string;
}

/** Breaks frames into rows. A line that the last frame had too gives the very same rows, at next to no cost. */
export class RowCache {
  readonly #ambiguousWidth: 1 | 2;
  #columns = 0;
  #last = new Map<string, Line>();
  #next = new Map<string, Line>();

  constructor(ambiguousWidth: 1 | 2) {
    this.#ambiguousWidth = ambiguousWidth;
  }

  startFrame(columns: number): void {
    this.#last = columns === this.#columns ? this.#next : new Map();
    this.#next = new Map();
    this.#columns = columns;
  }

  /** The rows of each line of a text. */
  linesOf(text: string): (readonly Row[])[] {
    let opening = "";
    return text.split("\n").map((source) => {
      const key = opening + source;
      const line = this.#last.get(key) ?? this.#wrap(key);
      this.#next.set(key, line);
      opening = line.nextOpening;
      return line.rows;
    });
  }

  widthOf(spans: readonly Span[]): number {
    return textWidth(spans, { ambiguousWidth: this.#ambiguousWidth });
  }

  /** Between characters, just as the terminal will wrap the last frame. */
  #wrap(source: string): Line {
    const { spans, nextOpening } = parseLine(source);
    const options = { breakAt: "characters", ambiguousWidth: this.#ambiguousWidth } as const;
    const rows = wrap(spans, this.#columns, options).map((row, y, all): Row => {
      const continues = y < all.length - 1;
      // A wide character that does not fit leaves one column free.
      return { spans: row, continues, isWrapped: continues && textWidth(row, options) >= this.#columns - 1 };
    });
    return { rows, nextOpening };
  }
}

export function sameRow(one: Row, other: Row | undefined): boolean {
  return (
    one === other || (one.continues === other?.continues && formatAnsi(one.spans) === formatAnsi(other.spans))
  );
}

/** Rows as text to print, in which those of one line are joined. */
export function spansOfRows(rows: readonly Row[]): Span[] {
  return rows.flatMap(({ spans, continues }, y) =>
    continues || y === rows.length - 1 ? spans : [...spans, { text: "\n" }],
  );
}
