import type { LiveDisplay, Source } from "./display.ts";

/** A pipe, a file, a CI log or a dumb terminal, where nothing can be taken back. */
export class PlainDisplay implements LiveDisplay {
  readonly #source: Source;
  readonly #process: NodeJS.Process | undefined;
  /** A listener for the exit that comes after ours may still call `done`. */
  #left: string | undefined;

  constructor(source: Source, isLocal: boolean) {
    this.#source = source;
    this.#process = isLocal ? process : undefined;
    this.#process?.once("exit", this.close);
  }

  draw(): void {}

  readonly close = (): void => {
    this.#process?.off("exit", this.close);
    const texts = this.#source.lastFrame();
    if (texts.join("\n") === this.#left) return;
    this.#left = texts.join("\n");
    for (const text of texts) this.#source.print(text);
  };
}
