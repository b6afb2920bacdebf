// The bits of a style's attributes. The first ten are those of the attribute word of <curses.h>.
export const STANDOUT = 0x10000;
export const UNDERLINE = 0x20000;
export const REVERSE = 0x40000;
export const BLINK = 0x80000;
export const DIM = 0x100000;
export const BOLD = 0x200000;
export const ALTERNATE_CHARSET = 0x400000;
export const INVISIBLE = 0x800000;
export const PROTECT = 0x1000000;
export const ITALIC = -0x80000000;

// That word has no room for the rest.
/** Smulx's parameter for any underline but the single one, which is 0 here. */
export const UNDERLINE_SHAPE = 0x07;
export const STRIKETHROUGH = 0x08;
export const OVERLINE = 0x10;
