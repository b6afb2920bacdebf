/** Something that a screen holds for just as long as it has the terminal, such as the tty's raw mode. */
export interface Resource {
  /** Called before anything is sent. */
  acquire(): void;
  /** Called after the terminal's modes are undone, on every way out. */
  release(): void;
}

/** Releases every one, even if another throws. */
export function releaseAll([first, ...rest]: readonly Resource[]): void {
  if (!first) return;
  try {
    first.release();
  } finally {
    releaseAll(rest);
  }
}
