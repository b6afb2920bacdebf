import type { Style } from "@tinfo/vid";

export interface Span {
  readonly text: string;
  readonly style: Style;
}

/** Where frames and logged lines go. */
export interface Display {
  /** Shows these texts, one beneath the other, in place of the last. */
  draw(texts: readonly string[]): void;
  /** Prints a text for good, above the frame. */
  print(text: string): void;
  /** Leaves the last frame. */
  close(): void;
}

/** What a display asks of the region that it shows. */
export interface Source {
  /** The whole of the latest frame, which may not have been drawn yet. */
  lastFrame(): readonly string[];
  /** Asks for a `draw` soon. */
  redraw(): void;
}
