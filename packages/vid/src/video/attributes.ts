// The attribute word of <curses.h>: a character in bits 0 to 7, a colour pair in 8 to 15, and attributes above.
export const A_NORMAL = 0;
export const A_CHARTEXT = 0xff;
export const A_COLOR = 0xff00;
export const A_ATTRIBUTES = 0xffffff00;
export const A_STANDOUT = 0x10000;
export const A_UNDERLINE = 0x20000;
export const A_REVERSE = 0x40000;
export const A_BLINK = 0x80000;
export const A_DIM = 0x100000;
export const A_BOLD = 0x200000;
export const A_ALTCHARSET = 0x400000;
export const A_INVIS = 0x800000;
export const A_PROTECT = 0x1000000;
export const A_HORIZONTAL = 0x2000000;
export const A_LEFT = 0x4000000;
export const A_LOW = 0x8000000;
export const A_RIGHT = 0x10000000;
export const A_TOP = 0x20000000;
export const A_VERTICAL = 0x40000000;
/** JavaScript's `|` makes a word with this bit negative. Every function here takes either sign. */
export const A_ITALIC = 0x80000000;

export const WA_NORMAL = A_NORMAL;
export const WA_ATTRIBUTES = A_ATTRIBUTES;
export const WA_STANDOUT = A_STANDOUT;
export const WA_UNDERLINE = A_UNDERLINE;
export const WA_REVERSE = A_REVERSE;
export const WA_BLINK = A_BLINK;
export const WA_DIM = A_DIM;
export const WA_BOLD = A_BOLD;
export const WA_ALTCHARSET = A_ALTCHARSET;
export const WA_INVIS = A_INVIS;
export const WA_PROTECT = A_PROTECT;
export const WA_HORIZONTAL = A_HORIZONTAL;
export const WA_LEFT = A_LEFT;
export const WA_LOW = A_LOW;
export const WA_RIGHT = A_RIGHT;
export const WA_TOP = A_TOP;
export const WA_VERTICAL = A_VERTICAL;
export const WA_ITALIC = A_ITALIC;

export const COLOR_BLACK = 0;
export const COLOR_RED = 1;
export const COLOR_GREEN = 2;
export const COLOR_YELLOW = 3;
export const COLOR_BLUE = 4;
export const COLOR_MAGENTA = 5;
export const COLOR_CYAN = 6;
export const COLOR_WHITE = 7;

/** The attribute bits that select a colour pair. They hold 0 to 255: pass a larger pair to `vid_puts`. */
export function COLOR_PAIR(pair: number): number {
  return (pair << 8) & A_COLOR;
}

/** The colour pair in an attribute word. */
export function PAIR_NUMBER(attrs: number): number {
  return (attrs & A_COLOR) >> 8;
}
