/** A state of the terminal, by the capabilities that set it and undo it. Either may be absent. */
export interface Mode {
  readonly on?: string | undefined;
  readonly off?: string | undefined;
  /** `on` holds a user's text, in which `$<5>` is no delay. */
  readonly holdsText?: boolean | undefined;
}

/** What a renderer shows. Its methods are called only while it may write, and write by `Tty.write`. */
export interface View {
  /** How many rows it takes now, at the cursor. A view without this takes the whole terminal. */
  readonly rows?: number | undefined;
  /**
   * Brings the terminal up to date. With `isFresh`, nothing of the view is there yet, and rows start at the cursor,
   * which is at the start of an empty line unless `continuesLine` allows otherwise. Without `isFresh`, the cursor is
   * where the view has left it. `isTopmost` says that no other view is shown above it.
   */
  draw(isFresh: boolean, isAtLineStart: boolean, isTopmost: boolean): void;
  /** Takes rows off the terminal, and leaves the cursor where they began. A full screen just resets its style. */
  erase?(): void;
  /**
   * Moves the cursor to the start of a new line beneath the rows, where another view follows. The next `draw` or `erase`
   * finds it there. Rows without this method are hidden while another view is shown beneath them.
   */
  moveBelow?(): void;
  /** Writes the whole lines that are to stay when the terminal is released. The view has been erased by then. */
  finish?(): void;
  /** A write has failed, so what the terminal shows is in doubt. */
  invalidate?(): void;
  /** Makes it the view that the user works in, as reading keys does: it is shown last, and its modes apply. */
  readonly hasFocus?: boolean | undefined;
  /** Its first frame goes on from the cursor, even in the middle of a line, unless other rows are shown. */
  readonly continuesLine?: boolean | undefined;
  /** What goes before and after an erasure and the frame that follows it, so that the terminal shows both at once. */
  readonly synchronization?: readonly [begin: string, end: string] | undefined;
}
