// Styled text, a line at a time.
import { formatAnsi, parseAnsi, type Span } from "@tinfo/style";
import { endsPlain } from "../text.ts";

export interface ParsedLine {
  readonly spans: Span[];
  /** The sequences that start the next line in the style that this one ends in. */
  readonly nextOpening: string;
}

/** `line` starts with the sequences that open it. It may be several lines. */
export function parseLine(line: string): ParsedLine {
  const spans = parseAnsi(`${line}\n`);
  const nextOpening = endsPlain(spans) ? "" : openingOf(spans.at(-1) as Span);
  const last = spans.pop() as Span;
  if (last.text.length > 1) spans.push({ text: last.text.slice(0, -1), style: last.style ?? {} });
  return { spans, nextOpening };
}

function openingOf({ style }: Span): string {
  return formatAnsi([{ text: "\n", style }]).split("\n")[0] as string;
}

/** The opening of the line after some whole lines. */
export function openingAfter(opening: string, lines: string): string {
  return /[\x1b\x9b\x9d]/.test(lines) ? parseLine(opening + lines).nextOpening : opening;
}

/** The characters that a text shows, without its sequences. */
export function visibleText(spans: readonly Span[]): string {
  return spans.map(({ text }) => text).join("");
}

/** A line without its first `count` visible characters. */
export function dropStart(line: string, count: number): string {
  const { spans, nextOpening } = parseLine(line);
  let left = count;
  const rest = spans.map(({ text, style }) => {
    const kept = text.slice(left);
    left = Math.max(left - text.length, 0);
    return { text: kept, style };
  });
  return formatAnsi(rest) + nextOpening;
}

/** Where the line after the first `count` starts, or -1 if the text has no such line. */
export function lineStart(text: string, count: number, from: number = 0): number {
  let start = from;
  for (let line = 0; line < count; line++) {
    start = text.indexOf("\n", start) + 1;
    if (start === 0) return -1;
  }
  return start;
}

export function countLineFeeds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
