export { VidError, type VidErrorCode } from "./errors.ts";
export { mvcur } from "./motion/mvcur.ts";
export { CursorPlanner, type CursorPlannerOptions } from "./motion/planner.ts";
export {
  A_ALTCHARSET,
  A_ATTRIBUTES,
  A_BLINK,
  A_BOLD,
  A_CHARTEXT,
  A_COLOR,
  A_DIM,
  A_HORIZONTAL,
  A_INVIS,
  A_ITALIC,
  A_LEFT,
  A_LOW,
  A_NORMAL,
  A_PROTECT,
  A_REVERSE,
  A_RIGHT,
  A_STANDOUT,
  A_TOP,
  A_UNDERLINE,
  A_VERTICAL,
  COLOR_BLACK,
  COLOR_BLUE,
  COLOR_CYAN,
  COLOR_GREEN,
  COLOR_MAGENTA,
  COLOR_PAIR,
  COLOR_RED,
  COLOR_WHITE,
  COLOR_YELLOW,
  PAIR_NUMBER,
  WA_ALTCHARSET,
  WA_ATTRIBUTES,
  WA_BLINK,
  WA_BOLD,
  WA_DIM,
  WA_HORIZONTAL,
  WA_INVIS,
  WA_ITALIC,
  WA_LEFT,
  WA_LOW,
  WA_NORMAL,
  WA_PROTECT,
  WA_REVERSE,
  WA_RIGHT,
  WA_STANDOUT,
  WA_TOP,
  WA_UNDERLINE,
  WA_VERTICAL,
} from "./style/attributes.ts";
export { type Color, rgb } from "./style/color.ts";
export type { ColorCount } from "./style/color-model.ts";
export { type ColorPair, ColorPairs } from "./style/color-pairs.ts";
export { PackedStyle } from "./style/packed-style.ts";
export { parseAnsi } from "./style/parse-ansi.ts";
export { Pen, type PenOptions } from "./style/pen.ts";
export type { PreparedStyle } from "./style/prepared-style.ts";
export type { Style, UnderlineStyle } from "./style/style.ts";
export {
  assume_default_colors,
  has_colors,
  init_pair,
  start_color,
  use_default_colors,
  vid_attr,
  vid_puts,
  vidattr,
  vidputs,
} from "./style/vidputs.ts";
