import type { Terminal } from "@tinfo/terminfo-db";
import { Writer } from "@tinfo/tputs";
import { ColorPairs, Pen, type Style } from "@tinfo/vid";
import { invalid } from "../arguments.ts";
import { over, PLAIN, packStyle, pairOf, type StyleWords, unpackStyle } from "../cells/style.ts";
import { Charset } from "../render/charset.ts";
import { type Attributes, readAttributes } from "../window/attributes.ts";
import { readSpans, type Span } from "../window/spans.ts";

/** A string, or spans such as `parseAnsi` gives. */
export type StyledText = string | readonly Span[];

interface PrintOptions {
  readonly maxColors?: number | undefined;
  readonly locale?: string | undefined;
}

/** The bytes that print a text as whole lines, for the terminal itself to wrap. Controls are shown, and not sent. */
export function encodeLines(
  terminal: Terminal,
  { maxColors, locale }: PrintOptions,
  text: StyledText,
  attributes?: Attributes,
): Uint8Array {
  const spans = typeof text === "string" ? [{ text }] : text;
  if (!Array.isArray(spans) || spans.some((span) => typeof span?.text !== "string")) {
    throw invalid("The text to print must be a string, or spans such as [{ text, style }]", text);
  }
  const chunks: Uint8Array[] = [];
  const writer = new Writer(terminal, { write: (chunk) => chunks.push(chunk) });
  const pen = new Pen(terminal, { maxColors, isPipe: false });
  const charset = new Charset(terminal, locale, false);
  const addText = (line: string): void => {
    // Controls, which are at the odd places, are the writer's to show.
    for (const [place, part] of line.split(/(\p{Cc}+)/u).entries()) {
      if (charset.isUtf8 || place % 2 === 1) writer.text(part);
      else writer.bytes(charset.toBytes(part));
    }
  };
  // With bce, a line that scrolls in would take the background of the one before.
  const endLine = (): Writer => writer.capability(pen.to({})).bytes("\r\n");
  for (const span of readSpans(spans, attributes === undefined ? PLAIN : readAttributes(attributes))) {
    for (const [index, line] of span.text.split(/\r?\n/).entries()) {
      if (index > 0) endLine();
      if (line === "") continue;
      writer.capability(pen.to(withPairColors(span.style, terminal)));
      addText(line.replaceAll("\r", "^M"));
    }
  }
  endLine().flush();
  // Only a delay that is made by waiting splits a write.
  return chunks.length === 1
    ? (chunks[0] as Uint8Array)
    : Uint8Array.from(chunks.flatMap((chunk) => [...chunk]));
}

/** Pair 0 is left out: a line among the shell's has the terminal's own colours. */
function withPairColors(style: StyleWords, terminal: Terminal): Style {
  const pair = pairOf(style);
  if (pair === 0) return unpackStyle(style);
  const own = { ...style, attributes: style.attributes - pair };
  return unpackStyle(over(own, packStyle(ColorPairs.of(terminal).style(0, pair))));
}
