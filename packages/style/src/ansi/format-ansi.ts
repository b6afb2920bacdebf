import { invalid, show } from "../errors.ts";
import { ALTERNATE_CHARSET, PROTECT, REVERSE, STANDOUT } from "../model/attributes.ts";
import { PLAIN, Rendition } from "../model/rendition.ts";
import type { Span } from "../model/style.ts";
import { spellControls } from "../sgr/controls.ts";
import { type SgrSyntax, sequencesBetween, USUAL_SYNTAX } from "../sgr/writer.ts";

/**
 * Joins spans into a string with SGR sequences and OSC 8 links, which ends plain. It is the inverse of `parseAnsi`, and
 * fits nothing to a terminal: `style(spans)` does. A control character in a span is shown, as `^[`.
 */
export function formatAnsi(spans: readonly Span[]): string {
  if (!Array.isArray(spans)) throw notSpans(spans);
  const runs = spans.map((span: Span) => {
    if (typeof span?.text !== "string") throw notSpans(span);
    const style = new Rendition().readStyle(span.style ?? {});
    if (style.attributes & STANDOUT) style.attributes |= REVERSE;
    style.attributes &= ~(STANDOUT | PROTECT | ALTERNATE_CHARSET);
    return { text: spellControls(span.text), style };
  });
  return writeAnsi(runs, USUAL_SYNTAX);
}

export function writeAnsi(
  runs: readonly { text: string; style?: Rendition | undefined }[],
  syntax: SgrSyntax,
): string {
  let written = "";
  let shown = PLAIN;
  for (const { text, style = PLAIN } of runs) {
    if (text === "") continue;
    written += sequencesBetween(shown, style, syntax) + text;
    shown = style;
  }
  return written + sequencesBetween(shown, PLAIN, syntax);
}

function notSpans(value: unknown): Error {
  return invalid(
    `The spans must be an array such as [{ text: "ok", style: { bold: true } }], not ${show(value)}.`,
  );
}
