import type { Terminal } from "@tinfo/terminfo-db";
import { withWholeGraphemes } from "@tinfo/text";
import { Writer } from "@tinfo/tputs";
import { Pen, type Style } from "@tinfo/vid";
import { invalid } from "../arguments.ts";
import { Charset } from "../render/charset.ts";

/** A string, or spans such as `parseAnsi` gives. */
export type StyledText = string | readonly { readonly text: string; readonly style?: Style | undefined }[];

interface PrintOptions {
  readonly maxColors?: number | undefined;
  readonly locale?: string | undefined;
}

/** The bytes that print a text as whole lines, for the terminal itself to wrap. Controls are shown, and not sent. */
export function encodeLines(
  terminal: Terminal,
  { maxColors, locale }: PrintOptions,
  text: StyledText,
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
  for (const span of withWholeGraphemes(spans)) {
    for (const [index, line] of span.text.split(/\r?\n/).entries()) {
      if (index > 0) endLine();
      if (line === "") continue;
      writer.capability(pen.to(span.style ?? {}));
      addText(line.replaceAll("\r", "^M"));
    }
  }
  endLine().flush();
  // Only a delay that is made by waiting splits a write.
  return chunks.length === 1
    ? (chunks[0] as Uint8Array)
    : Uint8Array.from(chunks.flatMap((chunk) => [...chunk]));
}
