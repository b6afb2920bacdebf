/** The largest source in bytes. All the entries of ncurses, written out in full, take a fourteenth of it. */
export const MAX_SOURCE_SIZE: number = 32 * 1024 * 1024;

/** The longest line in bytes: twice the largest entry in octal escapes, and far less than overflows a pattern's stack. */
export const MAX_LINE_LENGTH: number = 256 * 1024;

/** The longest chain of `use=`. */
export const MAX_USE_DEPTH: number = 64;

/** The most entries in one source. */
export const MAX_ENTRIES = 100_000;

/** The most capabilities that `use=` may copy in one source: one short line can copy thousands. */
export const MAX_INHERITED = 5_000_000;

/** The most warnings for one source, which a file of junk would otherwise earn by the million. */
export const MAX_WARNINGS = 1000;
