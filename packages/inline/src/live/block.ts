import type { ScrolledText } from "./scrolled-text.ts";

/** A place in a live text, before its long lines are wrapped. */
export interface CursorPosition {
  /** Counts the text's lines from 0, or back from its end: -1 is the last. */
  readonly line: number;
  /** The columns before the cursor in that line, as `textWidth` counts them. */
  readonly column: number;
}

/** One `live()`'s part of a region. */
export interface Block {
  text: string;
  cursor: CursorPosition | undefined;
  /** The least time between its frames, in milliseconds. */
  readonly interval: number;
  /** What of its text has left the top of the window. */
  readonly scrolled: ScrolledText;
  /** Whether that goes into the scrollback, or waits for `done`. */
  readonly scrolls: boolean;
}

/** The text without the line feed at its end, which starts no line unless the cursor is there. */
export function linesOf({ text }: Block): string {
  return text.endsWith("\n") ? text.slice(0, -1) : text;
}

/** What is still to be printed when a block is done, if anything. */
export function remainderOf(block: Block): string[] {
  if (block.text === "") return [];
  return [block.scrolls ? block.scrolled.restOf(linesOf(block)) : linesOf(block)];
}
