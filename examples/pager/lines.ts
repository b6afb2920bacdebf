// Cuts a text into lines, and colours them.
import type { CellStyle, Span } from "@tinfo/curses";
import { wrap } from "@tinfo/text";
import { parseAnsi } from "@tinfo/vid";

export interface Line {
  readonly text: string;
  /** The colours that it came with, if the text had any. */
  readonly spans?: Span[];
}

const SYNTAX: [pattern: RegExp, style: CellStyle][] = [
  [/^#+ .*/, { foreground: "#7aa2f7", bold: true }],
  [/(?<!:)\/\/.*|^```.*/, { foreground: "#737aa2", italic: true }],
  [/"[^"]*"|`[^`]+`/, { foreground: "#9ece6a" }],
  [/\b(?:import|export|const|let|await|async|function|return)\b/, { foreground: "#bb9af7" }],
  [/\b\w{1,40}(?=\()/, { foreground: "#7dcfff" }],
  [/\b\d[\d.]*\b/, { foreground: "#ff9e64" }],
];

/** It has a group for each rule, in order. */
const TOKEN = new RegExp(SYNTAX.map(([pattern]) => `(${pattern.source})`).join("|"), "g");

export function linesOf(text: string): Line[] {
  if (!text.includes("\x1b")) {
    const lines = text.replace(/(\r\n?|\n)$/, "").split(/\r\n?|\n/);
    return lines.map((line) => ({ text: line }));
  }

  // Only colours and links get through parseAnsi. With no limit to the width, wrap breaks at line feeds alone.
  const lines = wrap(parseAnsi(text.replace(/\n$/, "")), Infinity);
  return lines.map((spans) => ({ text: spans.map((span) => span.text).join(""), spans }));
}

/** A rough colouring, for source code and Markdown. */
export function highlight(text: string): Span[] {
  const spans: Span[] = [];
  let done = 0;
  for (const match of text.matchAll(TOKEN)) {
    const [token, ...groups] = match;
    const rule = SYNTAX[groups.indexOf(token)];
    spans.push({ text: text.slice(done, match.index) }, { text: token, style: rule?.[1] });
    done = match.index + token.length;
  }
  spans.push({ text: text.slice(done) });
  return spans;
}
