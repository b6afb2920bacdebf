import type { Stream } from "../terminal.ts";
import type { Display, Source } from "./display.ts";
import { Printer } from "./printer.ts";

/** A pipe, a file or a dumb terminal, where nothing can be taken back. */
export class PlainDisplay extends Printer implements Display {
  readonly #source: Source;
  /** A listener for the exit that comes after ours may still call `done`. */
  #left: string | undefined;

  constructor(output: Stream, source: Source) {
    super(output);
    this.#source = source;
    globalThis.process?.once?.("exit", this.close);
  }

  draw(): void {}

  readonly close = (): void => {
    globalThis.process?.off?.("exit", this.close);
    const texts = this.#source.lastFrame();
    if (texts.join("\n") === this.#left) return;
    this.#left = texts.join("\n");
    for (const text of texts) this.print(text);
  };
}
