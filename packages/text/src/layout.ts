import { sharedReader } from "./cluster.ts";
import { cutAtOrAfter, cutAtOrBefore } from "./cuts.ts";
import { checkPlace } from "./errors.ts";
import { LineBreaker } from "./line-breaker.ts";
import { columnAfterStretch } from "./measure.ts";
import { joined, type Span } from "./spans.ts";
import { type Indented, lineMaker } from "./wrap.ts";
import { type WrapOptions, wrapSettings } from "./wrap-options.ts";

/** Wrapped text. An index counts the UTF-16 units of the text, or of the joined spans. Rows and columns count from 0. */
export interface Layout<Line = string> {
  /** What `wrap` gives. */
  readonly lines: Line[];
  /** Where the grapheme at an index starts. What was dropped at a break is at the end of the row before it. */
  positionOf(index: number): { row: number; column: number };
  /** The index of the grapheme that covers a cell. Outside the text, it is the nearest index on the nearest row. */
  indexAt(row: number, column: number): number;
}

/** A row answers for the indexes from its `from` to the next row's, and shows those from `start` to `end`. */
interface Row {
  readonly from: number;
  readonly start: number;
  readonly end: number;
  readonly indent: number;
}

/** Wraps a text as `wrap` does, and maps between its indexes and the rows and columns that show them. */
export function layout(text: string, columns: number, options?: WrapOptions): Layout;
export function layout<S extends Span>(
  text: readonly S[],
  columns: number,
  options: WrapOptions & { readonly hangingIndent: number },
): Layout<Indented<S>[]>;
export function layout<S extends Span>(
  text: readonly S[],
  columns: number,
  options?: WrapOptions,
): Layout<S[]>;
export function layout<S extends Span>(
  text: string | readonly S[],
  columns: number,
  options?: WrapOptions,
): Layout<string | S[]>;
export function layout(
  text: string | readonly Span[],
  columns: number,
  options?: WrapOptions,
): Layout<string | Span[]> {
  const settings = wrapSettings(columns, options);
  const source = joined(text);
  const cluster = sharedReader(settings.ambiguousWidth);
  const makeLine = lineMaker(text);
  const rows: Row[] = [];
  const lines = new LineBreaker(source, settings).lines((line, indent, from) => {
    rows.push({ from, start: line.start, end: line.end, indent });
    return makeLine(line, indent);
  });

  return {
    lines,

    positionOf(index) {
      checkPlace("index", index);
      const row = rowHolding(rows, index);
      const { start, end, indent } = rows[row] as Row;
      const place = cutAtOrBefore(source, clamp(index, start, end));
      return { row, column: columnAfterStretch(cluster, source, start, place, indent) };
    },

    indexAt(row, column) {
      checkPlace("row", row);
      checkPlace("column", column);
      const nearestRow = clamp(row, 0, rows.length - 1);
      const { start, end, indent } = rows[nearestRow] as Row;
      // At a break that dropped nothing, the row's end is the next row's start, and belongs to that row.
      const last = rows[nearestRow + 1]?.from === end ? cutAtOrBefore(source, end - 1) : end;
      let place = start;
      for (let reached = indent; place < last; ) {
        const after = cutAtOrAfter(source, place + 1);
        reached = columnAfterStretch(cluster, source, place, after, reached);
        if (reached > column) break;
        place = after;
      }
      return place;
    },
  };
}

function rowHolding(rows: readonly Row[], index: number): number {
  let [low, high] = [0, rows.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((rows[middle] as Row).from <= index) low = middle;
    else high = middle - 1;
  }
  return low;
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
