// A grapheme may fill several cells. Text is cut only where both a grapheme and a cell's cluster end.
import { ClusterReader, graphemeAfter, graphemeBefore } from "@tinfo/text";

/** A character below this continues a grapheme only after a prefix. CR LF is left to the callers. */
const FIRST_MARK = 0x300;
const FIRST_PREFIX = 0x600;
const LAST_BASIC_PREFIX = 0xd4e;
/** The first of the surrogates that lead emoji. */
const EMOJI_LEAD = 0xd83c;

const clusters = /* @__PURE__ */ new ClusterReader();

/** Whether an index above 0 lies inside a grapheme. */
export function isInGrapheme(text: string, index: number): boolean {
  if (index >= text.length) return false;
  if (text.charCodeAt(index) < FIRST_MARK && !mayEndInPrefix(text, index)) return false;
  return graphemeAfter(text, index - 1) > index;
}

/** A quick test that clears Latin, CJK and emoji of being Unicode's Prepend. */
function mayEndInPrefix(text: string, end: number): boolean {
  const unit = text.charCodeAt(end - 1);
  if (unit >= 0xdc00 && unit <= 0xdfff) return text.charCodeAt(end - 2) < EMOJI_LEAD;
  return unit >= FIRST_PREFIX && unit <= LAST_BASIC_PREFIX;
}

function hasNoWidth(text: string, index: number): boolean {
  clusters.read(text, index);
  return clusters.width === 0;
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
  while (start > 0 && hasNoWidth(text, start)) start = graphemeBefore(text, start);
  return start;
}

/** The columns of the printable clusters from `start` to `end`. */
export function columnsOf(reader: ClusterReader, text: string, start: number, end: number): number {
  let columns = 0;
  for (let index = start; index < end; columns += reader.width) index = reader.read(text, index);
  return columns;
}
