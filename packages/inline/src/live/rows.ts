import { parseAnsi, type Span } from "@tinfo/style";
import { wrap } from "@tinfo/text";
import { endsPlain } from "../text.ts";

export type Row = readonly Span[];

/** Texts as one, each starting plain and on a line of its own. */
export function spansOf(texts: readonly string[]): Span[] {
  return texts.flatMap((text, index) => [
    ...(index > 0 ? [{ text: "\n", style: {} }] : []),
    ...parseAnsi(text),
  ]);
}

/** Breaks frames into rows. A line that the last frame had too gives the very same rows, at next to no cost. */
export class RowCache {
  readonly #ambiguousWidth: 1 | 2;
  #columns = 0;
  #last = new Map<string, Row[]>();

  constructor(ambiguousWidth: 1 | 2) {
    this.#ambiguousWidth = ambiguousWidth;
  }

  rowsOf(texts: readonly string[], columns: number): Row[] {
    if (columns !== this.#columns) this.#last.clear();
    this.#columns = columns;
    const next = new Map<string, Row[]>();
    const rows = texts.flatMap((text) => this.#byLine(text, next) ?? this.#wrap(parseAnsi(text)));
    this.#last = next;
    return rows;
  }

  /** `undefined` if a style runs on from one line to the next. */
  #byLine(text: string, next: Map<string, Row[]>): Row[] | undefined {
    const rows: Row[] = [];
    for (const line of text.split("\n")) {
      const wrapped = this.#last.get(line) ?? this.#wrapAlone(line);
      if (!wrapped) return undefined;
      next.set(line, wrapped);
      for (const row of wrapped) rows.push(row);
    }
    return rows;
  }

  #wrapAlone(line: string): Row[] | undefined {
    const spans = parseAnsi(`${line}\n`);
    return endsPlain(spans) ? this.#wrap(spans).slice(0, -1) : undefined;
  }

  /** Between characters, just as the terminal will wrap the last frame. */
  #wrap(spans: Span[]): Row[] {
    return wrap(spans, this.#columns, { breakAt: "characters", ambiguousWidth: this.#ambiguousWidth });
  }
}
