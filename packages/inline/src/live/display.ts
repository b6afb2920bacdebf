/** Where frames go. */
export interface Display {
  /** Shows these texts, one beneath the other, in place of the last. */
  draw(texts: readonly string[]): void;
  /** Leaves the last frame. */
  close(): void;
}

/** What a display asks of the region that it shows. */
export interface Source {
  /** The whole of the latest frame, which may not have been drawn yet. */
  lastFrame(): readonly string[];
  /** Prints a text for good. */
  print(text: string): void;
  /** Asks for a `draw` soon. */
  redraw(): void;
}
