// A grapheme may fill several cells. Text is cut only where both a grapheme and a cell's cluster end.
import { ClusterReader, graphemeAfter, graphemeBefore } from "@tinfo/text";

/** No character below this continues a grapheme, or makes the next do so. CR LF is left to the callers. */
const FIRST_MARK = 0x300;

const clusters = /* @__PURE__ */ new ClusterReader();

/** Whether an index above 0 lies inside a grapheme. */
export function isInGrapheme(text: string, index: number): boolean {
  if (index >= text.length) return false;
  if (text.charCodeAt(index) < FIRST_MARK && text.charCodeAt(index - 1) < FIRST_MARK) return false;
  return graphemeAfter(text, index - 1) > index;
}

/** The next place to cut after the start of a cluster. */
export function cutAfter(text: string, start: number): number {
  let end = start;
  do {
    const boundary = end === start ? start + 1 : graphemeAfter(text, end);
    while (end < boundary) end = clusters.read(text, end);
  } while (isInGrapheme(text, end));
  return end;
}

/** The last place to cut before an index, or 0. The text must have no control characters. */
export function cutBefore(text: string, index: number): number {
  let start = graphemeBefore(text, index);
  for (; start > 0; start = graphemeBefore(text, start)) {
    clusters.read(text, start);
    if (clusters.width > 0) break;
  }
  return start;
}

/** The columns of the printable clusters from `start` to `end`. */
export function columnsOf(reader: ClusterReader, text: string, start: number, end: number): number {
  let columns = 0;
  for (let index = start; index < end; columns += reader.width) index = reader.read(text, index);
  return columns;
}

/** Spans in which each grapheme has gone whole to the one that it starts in. */
export function withWholeGraphemes<Span extends { readonly text: string }>(
  spans: readonly Span[],
): readonly Span[] {
  let last = 0;
  const mayCut = spans.some(({ text }, place) => {
    const before = last;
    last = text.charCodeAt(text.length - 1) || last;
    return place > 0 && (text.charCodeAt(0) >= FIRST_MARK || before >= FIRST_MARK);
  });
  if (!mayCut) return spans;
  const whole = spans.map((span) => span.text).join("");
  let spanEnd = 0;
  let index = 0;
  return spans.map((span) => {
    const start = index;
    spanEnd += span.text.length;
    while (index < spanEnd) index = cutAfter(whole, index);
    return { ...span, text: whole.slice(start, index) };
  });
}
