import type { Terminal } from "@tinfo/terminfo-db";
import { Writer } from "@tinfo/tputs";
import { Pen, type Style } from "@tinfo/vid";
import { invalid } from "../window/arguments.ts";

/** A string, or spans such as `parseAnsi` gives. */
export type StyledText = string | readonly { readonly text: string; readonly style?: Style | undefined }[];

/** The bytes that print a text as whole lines, for the terminal itself to wrap. Controls are shown, and not sent. */
export function encodeLines(terminal: Terminal, maxColors: number | undefined, text: StyledText): string {
  const spans = typeof text === "string" ? [{ text }] : text;
  if (!Array.isArray(spans) || spans.some((span) => typeof span?.text !== "string")) {
    throw invalid("The text to print must be a string, or spans such as [{ text, style }]", text);
  }
  let bytes = "";
  const collect = (chunk: Uint8Array): void => {
    for (const byte of chunk) bytes += String.fromCharCode(byte);
  };
  const writer = new Writer(terminal, { write: collect });
  const pen = new Pen(terminal, { maxColors, isPipe: false });
  // With bce, a line that scrolls in would take the background of the one before.
  const endLine = (): Writer => writer.capability(pen.to({})).bytes("\r\n");
  for (const span of spans) {
    for (const [index, line] of span.text.split(/\r?\n/).entries()) {
      if (index > 0) endLine();
      if (line !== "") writer.capability(pen.to(span.style ?? {})).text(line.replaceAll("\r", "^M"));
    }
  }
  endLine().flush();
  return bytes;
}
