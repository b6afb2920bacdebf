export type {
  FocusEvent,
  InputEvent,
  KeyEvent,
  KeyName,
  KeyUpEvent,
  MouseEvent,
  PasteEvent,
  ResizeEvent,
  SchemeEvent,
  UnknownEvent,
} from "@tinfo/input";
export { ERR, OK } from "@tinfo/terminfo-db";
export type { Input, ReadOptions } from "@tinfo/tty";
export {
  A_ALTCHARSET,
  A_ATTRIBUTES,
  A_BLINK,
  A_BOLD,
  A_CHARTEXT,
  A_COLOR,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_NORMAL,
  A_PROTECT,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
  COLOR_BLACK,
  COLOR_BLUE,
  COLOR_CYAN,
  COLOR_GREEN,
  COLOR_MAGENTA,
  COLOR_PAIR,
  COLOR_RED,
  COLOR_WHITE,
  COLOR_YELLOW,
  has_colors,
  init_pair,
  PAIR_NUMBER,
  rgb,
  start_color,
  use_default_colors,
} from "@tinfo/vid";
export {
  can_change_color,
  color_content,
  curs_set,
  def_prog_mode,
  def_shell_mode,
  doupdate,
  endwin,
  flushinp,
  getch,
  getstr,
  init_color,
  initscr,
  isendwin,
  napms,
  newpad,
  newterm,
  newwin,
  refresh,
  reset_prog_mode,
  reset_shell_mode,
  type StartOptions,
  set_term,
  stdscr,
  ungetch,
} from "./current.ts";
export { CursesError, type CursesErrorCode } from "./errors.ts";
export type { ScreenEvent } from "./input/events.ts";
export { type OpenOptions, openScreen } from "./open.ts";
export { mvprintw, mvwprintw, printw, vw_printw, vwprintw, wprintw } from "./printw.ts";
export type { CursorShape } from "./screen/cursor.ts";
export type { ScreenOptions } from "./screen/parts.ts";
export { Screen } from "./screen.ts";
export * from "./window/index.ts";
