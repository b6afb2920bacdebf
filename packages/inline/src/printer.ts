import { parseAnsi, type Span } from "@tinfo/style";
import type { Terminal } from "@tinfo/terminfo-db";
import { withWholeGraphemes } from "@tinfo/text";
import { type Output, Writer } from "@tinfo/tputs";
import type { Pen } from "@tinfo/vid";
import { penFor, type Stream } from "./terminal.ts";
import { endsPlain } from "./text.ts";

/** A long text is printed in pieces of about so many characters, so that its spans are never all in memory. */
const PIECE = 1 << 16;

/** Turns styled text into bytes, with as much of its style as a stream should get. */
export class Printer {
  readonly #pen: Pen;
  readonly #writer: Writer;
  readonly #lineEnd: string;

  /** The bytes go to `sink`. */
  constructor(stream: Stream, sink: Output) {
    this.#pen = penFor(stream);
    this.#writer = new Writer(this.terminal, sink);
    // A remote terminal has no tty to add the CR.
    this.#lineEnd = stream.isTTY && this.terminal.entry.string("el") ? "\r\n" : "\n";
  }

  get terminal(): Terminal {
    return this.#pen.terminal;
  }

  /** Prints a text and a line's end. Each write is of whole lines. */
  print(text: string): void {
    const lines = `${text}\n`;
    for (let start = 0, length = PIECE; start < lines.length; ) {
      const end = lines.indexOf("\n", start + length) + 1 || lines.length;
      const spans = parseAnsi(lines.slice(start, end));
      // A style that runs on would be lost at the cut.
      if (end < lines.length && !endsPlain(spans)) {
        length = 2 * (end - start);
        continue;
      }
      this.write(spans);
      [start, length] = [end, PIECE];
    }
  }

  /** Writes spans, and leaves the style plain. */
  write(spans: readonly Span[]): void {
    const pen = this.#pen;
    const writer = this.#writer;
    for (const { text, style = {} } of withWholeGraphemes(spans)) {
      for (const [index, line] of text.split("\n").entries()) {
        // With bce, a line that scrolls in would take the background of the one before.
        if (index > 0) writer.capability(pen.to({})).text(this.#lineEnd);
        if (line !== "") writer.capability(pen.to(style)).text(line);
      }
    }
    writer.capability(pen.to({})).flush();
  }
}
