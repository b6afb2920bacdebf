import { ClusterReader } from "./cluster.ts";
import { checkColumns, TextError } from "./errors.ts";
import { columnAfter, isPrintableAscii, lineEnd, textWidth } from "./measure.ts";
import { joined, type Span, SpanCutter } from "./spans.ts";

export interface TruncateOptions {
  /** Ends each line that was cut, within the columns, such as `"…"`. Left out if it is wider than they are. */
  readonly ellipsis?: string | undefined;
}

/** A stretch of the text to leave out. */
type Cut = [start: number, end: number];

/** A program seldom has two, and checking it takes as long as measuring a line. */
let lastEllipsis = { text: "", width: 0 };

/** Cuts each line of a text to at most `columns`, between clusters. */
export function truncate(text: string, columns: number, options?: TruncateOptions): string;
export function truncate<S extends Span>(text: readonly S[], columns: number, options?: TruncateOptions): S[];
export function truncate<S extends Span>(
  text: string | readonly S[],
  columns: number,
  options?: TruncateOptions,
): string | S[];
export function truncate(
  text: string | readonly Span[],
  columns: number,
  options?: TruncateOptions,
): string | Span[] {
  checkColumns(columns, 0);
  const source = joined(text);
  const wanted = options?.ellipsis ?? "";
  if (wanted !== lastEllipsis.text) lastEllipsis = { text: wanted, width: ellipsisWidth(wanted) };
  if (typeof text === "string" && text.length <= columns && isPrintableAscii(text)) return text;
  const room = columns - lastEllipsis.width;
  const ellipsis = room < 0 ? "" : wanted;
  const cuts = findCuts(source, columns, room < 0 ? columns : room);
  return typeof text === "string"
    ? cutString(text, cuts, ellipsis)
    : cutSpans(text, source.length, cuts, ellipsis);
}

function ellipsisWidth(ellipsis: string): number {
  if (ellipsis === "") return 0;
  // With either, its width would depend on what came before it.
  if (typeof ellipsis !== "string" || /[\b\t\n\r]/.test(ellipsis) || startsWithMark(ellipsis)) {
    throw new TextError("The ellipsis must be a string that does not start with a mark or move the cursor.");
  }
  return textWidth(ellipsis);
}

function startsWithMark(text: string): boolean {
  const cluster = new ClusterReader();
  cluster.read(text, 0);
  return cluster.width === 0;
}

/** A line that goes beyond `columns` is cut at the last place where the cursor is within `room`. */
function findCuts(text: string, columns: number, room: number): Cut[] {
  const cuts: Cut[] = [];
  const cluster = new ClusterReader();
  for (let index = 0, column = 0, kept = 0; index < text.length; ) {
    index = cluster.read(text, index);
    column = columnAfter(cluster, column);
    if (column <= room) kept = index;
    if (column <= columns) continue;
    index = lineEnd(text, index);
    cuts.push([kept, index]);
  }
  return cuts;
}

function cutString(text: string, cuts: Cut[], ellipsis: string): string {
  let result = "";
  let from = 0;
  for (const [start, end] of cuts) {
    result += text.slice(from, start) + ellipsis;
    from = end;
  }
  return result + text.slice(from);
}

function cutSpans(spans: readonly Span[], length: number, cuts: Cut[], ellipsis: string): Span[] {
  const cutter = new SpanCutter(spans);
  const parts: Span[][] = [];
  let from = 0;
  for (const [start, end] of cuts) {
    parts.push(cutter.slice(from, start));
    if (ellipsis !== "") parts.push([{ ...cutter.at(start), text: ellipsis }]);
    from = end;
  }
  parts.push(cutter.slice(from, length));
  return parts.flat();
}
