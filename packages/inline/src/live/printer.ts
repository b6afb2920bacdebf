import { Writer } from "@tinfo/tputs";
import { type Pen, parseAnsi } from "@tinfo/vid";
import { penFor, type Stream } from "../terminal.ts";

/** Prints styled lines straight to a stream, with as much of their style as it should get. */
export class Printer {
  readonly #pen: Pen;
  readonly #writer: Writer;

  constructor(output: Stream) {
    this.#pen = penFor(output);
    this.#writer = new Writer(this.#pen.terminal, output);
  }

  print(text: string, ending: string = "\n"): void {
    const pen = this.#pen;
    const writer = this.#writer;
    for (const span of parseAnsi(text)) {
      for (const part of span.text.split(/(\n)/)) {
        if (part !== "") writer.capability(pen.to(part === "\n" ? {} : span.style)).text(part);
      }
    }
    writer.capability(pen.to({})).text(ending).flush();
  }
}
