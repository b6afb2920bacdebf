import { type ClusterReader, sharedReader } from "./cluster.ts";
import { joined, type Span } from "./spans.ts";
import { ambiguousWidthOf, type WidthOptions } from "./width.ts";

export const TAB = 0x09;
const NEWLINE = 0x0a;
const BACKSPACE = 0x08;
const RETURN = 0x0d;
const TAB_SIZE = 8;
/** Taking eight at a time makes it twice as fast. */
const ASCII_RUN = /(?:[ -~][ -~][ -~][ -~][ -~][ -~][ -~][ -~])*[ -~]*/y;

/**
 * The columns that a window would use for a text written from its left edge: the furthest that the cursor goes.
 * So text of several lines is as wide as its widest.
 */
export function textWidth(text: string | readonly Span[], options?: WidthOptions): number;
/** This form lets it be passed to `Array.map`, whose index it ignores. */
export function textWidth(text: string | readonly Span[]): number;
export function textWidth(text: string | readonly Span[], options?: WidthOptions): number {
  const source = joined(text);
  const ambiguousWidth = ambiguousWidthOf(options);
  return isPrintableAscii(source) ? source.length : furthestColumn(sharedReader(ambiguousWidth), source);
}

function furthestColumn(cluster: ClusterReader, source: string): number {
  let furthest = 0;
  for (let index = 0, column = 0; index < source.length; ) {
    index = cluster.read(source, index);
    column = columnAfter(cluster, column);
    if (column > furthest) furthest = column;
  }
  return furthest;
}

export function isPrintableAscii(text: string): boolean {
  ASCII_RUN.lastIndex = 0;
  return ASCII_RUN.test(text) && ASCII_RUN.lastIndex === text.length;
}

/** Where a run of printable ASCII ends, by `limit`, without a last character that a mark or a selector may follow. */
export function plainRunEnd(text: string, start: number, limit: number): number {
  let end = start;
  for (; end < limit; end++) {
    const unit = text.charCodeAt(end);
    if (unit < 0x20 || unit > 0x7e) break;
  }
  return Math.max(end - 1, start);
}

/** Where a window's cursor goes with the cluster that was just read. */
export function columnAfter(cluster: ClusterReader, column: number): number {
  if (!cluster.isControl) return column + cluster.width;
  switch (cluster.code) {
    case TAB:
      return column + TAB_SIZE - (column % TAB_SIZE);
    case NEWLINE:
    case RETURN:
      return 0;
    case BACKSPACE:
      return Math.max(column - 1, 0);
    default:
      return column + cluster.width;
  }
}

/** Where the cursor goes from a column with a stretch of whole clusters. */
export function columnAfterStretch(
  cluster: ClusterReader,
  text: string,
  start: number,
  end: number,
  from: number,
): number {
  let column = from;
  for (let index = start; index < end; ) {
    index = cluster.read(text, index);
    column = columnAfter(cluster, column);
  }
  return column;
}

/**
 * The inverse of `columnAfter` within a line: the last column, of `columns`, from which the cluster that was just read
 * leaves the cursor at or before `limit`. It is negative if there is none.
 */
export function lastColumnBefore(cluster: ClusterReader, limit: number, columns: number): number {
  switch (cluster.code) {
    case TAB:
      return limit - (limit % TAB_SIZE) - 1;
    case RETURN:
      return columns;
    case BACKSPACE:
      return Math.min(limit + 1, columns);
    default:
      return limit - cluster.width;
  }
}

/** Where the line that holds a place ends: before its LF or CR LF, or with the text. */
export function lineEnd(text: string, place: number): number {
  const end = text.indexOf("\n", place);
  if (end < 0) return text.length;
  return end > place && text.charCodeAt(end - 1) === RETURN ? end - 1 : end;
}
