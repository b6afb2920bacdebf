import type { Block } from "./block.ts";

/** Where frames go. */
export interface Display {
  /** Shows these blocks, one beneath the other, in place of the last. */
  draw(blocks: readonly Block[]): void;
  /** Leaves the last frame, which is of these blocks. */
  close(blocks: readonly Block[]): void;
}

/** What a display asks of the region that it shows. */
export interface Source {
  /** All of the latest texts that is not in the scrollback, which may not have been drawn yet. */
  lastFrame(): readonly string[];
  /** Prints a text for good. */
  print(text: string): void;
  /** Asks for a `draw` soon. */
  redraw(): void;
}
