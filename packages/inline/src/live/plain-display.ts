import { type Block, linesOf } from "./block.ts";
import type { LiveDisplay, Source } from "./display.ts";
import { countLineFeeds, lineStart } from "./lines.ts";

/** A streamed text may still change so many lines at its end, as in a window of the usual height. */
const HELD_LINES = 24;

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

  /** Prints what a window would have sent to its scrollback, so that a long stream is not held back to its end. */
  draw(blocks: readonly Block[]): void {
    for (const block of blocks.filter(({ scrolls }) => scrolls)) {
      const text = linesOf(block);
      const rest = block.scrolled.restOf(text);
      const leaving = countLineFeeds(rest) + 1 - HELD_LINES;
      if (leaving <= 0) continue;
      block.scrolled.advance(text, leaving, 0);
      this.#source.print(rest.slice(0, lineStart(rest, leaving) - 1));
    }
  }

  readonly close = (): void => {
    this.#process?.off("exit", this.close);
    const texts = this.#source.lastFrame();
    if (texts.join("\n") === this.#left) return;
    this.#left = texts.join("\n");
    for (const text of texts) this.#source.print(text);
  };
}
