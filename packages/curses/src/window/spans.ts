// From the styled spans that a window's methods take, to runs that are ready to write.

import { invalid } from "../arguments.ts";
import { over, type StyleWords } from "../cells/style.ts";
import { type Attributes, readAttributes } from "./attributes.ts";
import { reader } from "./characters.ts";

/** A piece of text, whose style lies over that of the call. */
export interface Span {
  readonly text: string;
  readonly style?: Attributes | undefined;
}

/** Whole clusters in one style. */
export interface Run {
  text: string;
  readonly style: StyleWords;
}

/** Checks every span, so that a bad one draws nothing. A cluster goes to the run of the span that it starts in. */
export function readSpans(value: unknown, beneath: StyleWords): Run[] {
  if (!Array.isArray(value)) {
    throw invalid("The text, which comes after any y and x, must be a string or an array of spans", value);
  }
  const runs: Run[] = [];
  let maySplitCluster = false;
  for (const span of value as Span[]) {
    if (typeof span?.text !== "string") throw invalid("A span must be an object with a string as text", span);
    const { text, style } = span;
    runs.push({ text, style: style === undefined ? beneath : over(readAttributes(style), beneath) });
    // ASCII never continues a cluster.
    maySplitCluster ||= text.charCodeAt(0) > 0x7f;
  }
  if (maySplitCluster) cutAtClusters(runs);
  return runs;
}

function cutAtClusters(runs: Run[]): void {
  const whole = runs.map((run) => run.text).join("");
  let spanEnd = 0;
  let index = 0;
  for (const run of runs) {
    const start = index;
    spanEnd += run.text.length;
    while (index < spanEnd) index = reader.read(whole, index);
    run.text = whole.slice(start, index);
  }
}
