import { type ClusterReader, sharedReader } from "./cluster.ts";
import { cutAtOrBefore } from "./cuts.ts";
import { checkChoice, checkColumns, TextError } from "./errors.ts";
import {
  columnAfter,
  columnAfterStretch,
  isPrintableAscii,
  lastColumnBefore,
  lineEnd,
  plainRunEnd,
  textWidth,
} from "./measure.ts";
import { joined, type Span, SpanCutter } from "./spans.ts";
import { ambiguousWidthOf, type WidthOptions } from "./width.ts";

export interface TruncateOptions extends WidthOptions {
  /** Stands for what was cut from a line, within the columns, such as `"…"`. Left out if it is wider than they are. */
  readonly ellipsis?: string | undefined;
  /** Which part of a line is left out. It is the end by default. */
  readonly position?: "end" | "middle" | "start" | undefined;
}

const POSITIONS = ["end", "middle", "start"] as const;
type Position = (typeof POSITIONS)[number];

/** A stretch of the text to leave out. */
type Cut = [start: number, end: number];

/** A program seldom has two, and checking it takes as long as measuring a line. */
let lastEllipsis = { text: "", ambiguousWidth: 1, width: 0 };

/** Cuts each line of a text to at most `columns`, between graphemes. */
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
  const position = checkChoice("position", options?.position, POSITIONS);
  const ambiguousWidth = ambiguousWidthOf(options);
  if (wanted !== lastEllipsis.text || ambiguousWidth !== lastEllipsis.ambiguousWidth) {
    lastEllipsis = { text: wanted, ambiguousWidth, width: ellipsisWidth(wanted, options) };
  }
  if (typeof text === "string" && text.length <= columns && isPrintableAscii(text)) return text;
  const room = columns - lastEllipsis.width;
  const ellipsis = room < 0 ? "" : wanted;
  const cuts = findCuts(sharedReader(ambiguousWidth), source, columns, room < 0 ? columns : room, position);
  return typeof text === "string"
    ? cutString(text, cuts, ellipsis)
    : cutSpans(text, source.length, cuts, ellipsis);
}

function ellipsisWidth(ellipsis: string, options: WidthOptions | undefined): number {
  if (ellipsis === "") return 0;
  // With either, its width would depend on what came before it.
  if (typeof ellipsis !== "string" || /[\b\t\n\r]/.test(ellipsis) || startsWithMark(ellipsis)) {
    throw new TextError(
      "The ellipsis must be a string that does not start with a combining mark or move the cursor.",
    );
  }
  return textWidth(ellipsis, options);
}

function startsWithMark(text: string): boolean {
  const cluster = sharedReader(1);
  cluster.read(text, 0);
  return cluster.width === 0;
}

/** A line that goes beyond `columns` keeps as much of its head, its tail or both as fits in `room`. */
function findCuts(
  cluster: ClusterReader,
  text: string,
  columns: number,
  room: number,
  position: Position,
): Cut[] {
  const cuts: Cut[] = [];
  const headRoom = position === "middle" ? Math.ceil(room / 2) : room;
  const plain = plainRunEnd(text, 0, Math.min(headRoom, text.length));
  for (let index = plain, column = plain, kept = plain; index < text.length; ) {
    index = cluster.read(text, index);
    column = columnAfter(cluster, column);
    if (column <= headRoom) kept = index;
    if (column <= columns) continue;
    const lastRead = index - 1;
    index = lineEnd(text, index);
    if (position === "end") {
      cuts.push([cutAtOrBefore(text, kept), index]);
      continue;
    }
    const lineStart = text.lastIndexOf("\n", lastRead) + 1;
    const headEnd = position === "start" ? lineStart : cutAtOrBefore(text, kept);
    const tailColumn = columnAfterStretch(cluster, text, lineStart, headEnd, 0) + columns - room;
    cuts.push([headEnd, tailStart(cluster, text, [headEnd, index], tailColumn, columns)]);
  }
  return cuts;
}

/** Where the longest tail of a stretch starts that stays within `columns` when it is written from `column`. */
function tailStart(
  cluster: ClusterReader,
  text: string,
  [start, end]: Cut,
  column: number,
  columns: number,
): number {
  let tail = end;
  for (let place = end, limit = columns; place > start; ) {
    const before = cutAtOrBefore(text, place - 1);
    // Only a control character's width depends on its column, and it stands alone between two cuts.
    let hasWidth = false;
    for (let index = before; index < place; ) {
      index = cluster.read(text, index);
      limit = lastColumnBefore(cluster, limit, columns);
      hasWidth ||= cluster.width > 0;
    }
    if (limit < column) break;
    place = before;
    // A mark that follows no character would join the ellipsis or the head.
    if (hasWidth) tail = place;
  }
  return tail;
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
