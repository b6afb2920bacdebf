// Generated from packages/terminfo-db/capabilities.tsv by scripts/generate-capabilities.ts.
import type { Format } from "../capability.ts";

/** The known flags, by short and by long name. */
export interface FlagCapabilities {
  /** Moving left from the first column lands at the end of the row above. */
  bw: boolean;
  /** Moving left from the first column lands at the end of the row above. */
  auto_left_margin: boolean;
  /** Text that reaches the right edge wraps to the next row. */
  am: boolean;
  /** Text that reaches the right edge wraps to the next row. */
  auto_right_margin: boolean;
  /** Escape and Ctrl-C cannot be typed, so F1 and F2 stand in for them (Beehive). */
  xsb: boolean;
  /** Escape and Ctrl-C cannot be typed, so F1 and F2 stand in for them (Beehive). */
  no_esc_ctlc: boolean;
  /** Writing over highlighted text leaves the highlight in place (HP). */
  xhp: boolean;
  /** Writing over highlighted text leaves the highlight in place (HP). */
  ceol_standout_glitch: boolean;
  /** After a full row the wrap is put off, or the next line feed is swallowed. */
  xenl: boolean;
  /** After a full row the wrap is put off, or the next line feed is swallowed. */
  eat_newline_glitch: boolean;
  /** A space wipes out an overstruck cell. */
  eo: boolean;
  /** A space wipes out an overstruck cell. */
  erase_overstrike: boolean;
  /** The entry describes a kind of connection, not a real terminal. */
  gn: boolean;
  /** The entry describes a kind of connection, not a real terminal. */
  generic_type: boolean;
  /** Output goes to paper. */
  hc: boolean;
  /** Output goes to paper. */
  hard_copy: boolean;
  /** A Meta key sets the top bit of the byte typed. */
  km: boolean;
  /** A Meta key sets the top bit of the byte typed. */
  has_meta_key: boolean;
  /** There is a status line apart from the main screen, or a window title. */
  hs: boolean;
  /** There is a status line apart from the main screen, or a window title. */
  has_status_line: boolean;
  /** Insert mode treats untouched cells differently from typed spaces. */
  in: boolean;
  /** Insert mode treats untouched cells differently from typed spaces. */
  insert_null_glitch: boolean;
  /** Rows that scroll off the top can come back. */
  da: boolean;
  /** Rows that scroll off the top can come back. */
  memory_above: boolean;
  /** Rows that scroll off the bottom can come back. */
  db: boolean;
  /** Rows that scroll off the bottom can come back. */
  memory_below: boolean;
  /** The cursor may be moved without leaving insert mode. */
  mir: boolean;
  /** The cursor may be moved without leaving insert mode. */
  move_insert_mode: boolean;
  /** The cursor may be moved without turning attributes off. */
  msgr: boolean;
  /** The cursor may be moved without turning attributes off. */
  move_standout_mode: boolean;
  /** A character written on another adds to it and does not replace it. */
  os: boolean;
  /** A character written on another adds to it and does not replace it. */
  over_strike: boolean;
  /** Control sequences work inside the status line. */
  eslok: boolean;
  /** Control sequences work inside the status line. */
  status_line_esc_ok: boolean;
  /** Tabs erase what they pass, and standout is hard to remove (Teleray). */
  xt: boolean;
  /** Tabs erase what they pass, and standout is hard to remove (Teleray). */
  dest_tabs_magic_smso: boolean;
  /** A tilde cannot be shown (Hazeltine). */
  hz: boolean;
  /** A tilde cannot be shown (Hazeltine). */
  tilde_glitch: boolean;
  /** An underscore written on a character underlines it. */
  ul: boolean;
  /** An underscore written on a character underlines it. */
  transparent_underline: boolean;
  /** Flow control is in use, so ordinary padding is not needed. */
  xon: boolean;
  /** Flow control is in use, so ordinary padding is not needed. */
  xon_xoff: boolean;
  /** Only flow control keeps the terminal from losing data; padding does not. */
  nxon: boolean;
  /** Only flow control keeps the terminal from losing data; padding does not. */
  needs_xon_xoff: boolean;
  /** Text sent to the printer does not also appear on screen. */
  mc5i: boolean;
  /** Text sent to the printer does not also appear on screen. */
  prtr_silent: boolean;
  /** The cursor is easy to lose sight of. */
  chts: boolean;
  /** The cursor is easy to lose sight of. */
  hard_cursor: boolean;
  /** Sending smcup after rmcup does not bring the screen back. */
  nrrmc: boolean;
  /** Sending smcup after rmcup does not bring the screen back. */
  non_rev_rmcup: boolean;
  /** No byte serves as padding, so a delay must be a real wait. */
  npc: boolean;
  /** No byte serves as padding, so a delay must be a real wait. */
  no_pad_char: boolean;
  /** Rows scrolled out of a scrolling region are kept and can come back. */
  ndscr: boolean;
  /** Rows scrolled out of a scrolling region are kept and can come back. */
  non_dest_scroll_region: boolean;
  /** The colours of the palette can be changed. */
  ccc: boolean;
  /** The colours of the palette can be changed. */
  can_change: boolean;
  /** Erased cells take the current background colour. */
  bce: boolean;
  /** Erased cells take the current background colour. */
  back_color_erase: boolean;
  /** Colours are given as hue, lightness and saturation, not as RGB. */
  hls: boolean;
  /** Colours are given as hue, lightness and saturation, not as RGB. */
  hue_lightness_saturation: boolean;
  /** hpa and mhpa can only move right. */
  xhpa: boolean;
  /** hpa and mhpa can only move right. */
  col_addr_glitch: boolean;
  /** A carriage return ends micro-motion mode. */
  crxm: boolean;
  /** A carriage return ends micro-motion mode. */
  cr_cancels_micro_mode: boolean;
  /** Someone must swap the print wheel to change the character set. */
  daisy: boolean;
  /** Someone must swap the print wheel to change the character set. */
  has_print_wheel: boolean;
  /** vpa and mvpa can only move down. */
  xvpa: boolean;
  /** vpa and mvpa can only move down. */
  row_addr_glitch: boolean;
  /** Printing in the last column returns the carriage without feeding a line. */
  sam: boolean;
  /** Printing in the last column returns the carriage without feeding a line. */
  semi_auto_right_margin: boolean;
  /** The horizontal resolution depends on the character pitch. */
  cpix: boolean;
  /** The horizontal resolution depends on the character pitch. */
  cpi_changes_res: boolean;
  /** The vertical resolution depends on the line pitch. */
  lpix: boolean;
  /** The vertical resolution depends on the line pitch. */
  lpi_changes_res: boolean;
  /** Termcap only: Ctrl-H moves the cursor left. */
  OTbs: boolean;
  /** Termcap only: Ctrl-H moves the cursor left. */
  backspaces_with_bs: boolean;
  /** Termcap only: the screen cannot scroll. */
  OTns: boolean;
  /** Termcap only: the screen cannot scroll. */
  crt_no_scrolling: boolean;
  /** Termcap only: carriage return does not work properly. */
  OTnc: boolean;
  /** Termcap only: carriage return does not work properly. */
  no_correctly_working_cr: boolean;
  /** Termcap only: there is a Meta key. */
  OTMT: boolean;
  /** Termcap only: there is a Meta key. */
  gnu_has_meta_key: boolean;
  /** Termcap only: a line feed also returns to the first column. */
  OTNL: boolean;
  /** Termcap only: a line feed also returns to the first column. */
  linefeed_is_newline: boolean;
  /** Termcap only: Ctrl-I moves to tab stops eight columns apart. */
  OTpt: boolean;
  /** Termcap only: Ctrl-I moves to tab stops eight columns apart. */
  has_hardware_tabs: boolean;
  /** Termcap only: a carriage return also erases the rest of the row. */
  OTxr: boolean;
  /** Termcap only: a carriage return also erases the rest of the row. */
  return_does_clr_eol: boolean;
  /** SGR 39 and SGR 49 restore the default foreground and background. */
  AX?: boolean;
  /** The terminal can switch character sets as ISO 2022 describes. */
  G0?: boolean;
  /** The terminal does not answer the queries in u7 and u9. */
  NQ?: boolean;
  /** setaf and setab take red, green and blue packed into one number; as a number or a string, it gives their bits. */
  RGB?: boolean;
  /** Underlines can have styles, such as curly. */
  Su?: boolean;
  /** 24-bit colour works, through SGR 38;2 and 48;2. */
  Tc?: boolean;
  /** The terminal can report gaining and losing focus. */
  XF?: boolean;
  /** xterm's sequences for titles and the mouse work. */
  XT?: boolean;
  /** kitty's keyboard protocol works. */
  fullkbd?: boolean;
}

/** The known numbers, by short and by long name. */
export interface NumberCapabilities {
  /** The width of the screen, in cells. */
  cols: number;
  /** The width of the screen, in cells. */
  columns: number;
  /** The distance between tab stops at power-on. */
  it: number;
  /** The distance between tab stops at power-on. */
  init_tabs: number;
  /** The height of the screen, in rows. */
  lines: number;
  /** How many rows the display memory holds; 0 if that is not fixed. */
  lm: number;
  /** How many rows the display memory holds; 0 if that is not fixed. */
  lines_of_memory: number;
  /** How many cells a change of attributes takes up on screen. */
  xmc: number;
  /** How many cells a change of attributes takes up on screen. */
  magic_cookie_glitch: number;
  /** The baud rate below which padding can be left out. */
  pb: number;
  /** The baud rate below which padding can be left out. */
  padding_baud_rate: number;
  /** The terminal's number in the CB/UNIX virtual terminal protocol. */
  vt: number;
  /** The terminal's number in the CB/UNIX virtual terminal protocol. */
  virtual_terminal: number;
  /** The width of the status line, in cells. */
  wsl: number;
  /** The width of the status line, in cells. */
  width_status_line: number;
  /** How many soft labels there are. */
  nlab: number;
  /** How many soft labels there are. */
  num_labels: number;
  /** The height of a soft label, in rows. */
  lh: number;
  /** The height of a soft label, in rows. */
  label_height: number;
  /** The width of a soft label, in cells. */
  lw: number;
  /** The width of a soft label, in cells. */
  label_width: number;
  /** How many attributes can be on at once. */
  ma: number;
  /** How many attributes can be on at once. */
  max_attributes: number;
  /** How many windows can be defined. */
  wnum: number;
  /** How many windows can be defined. */
  maximum_windows: number;
  /** How many colours can be shown at once. */
  colors: number;
  /** How many colours can be shown at once. */
  max_colors: number;
  /** How many foreground and background pairs can be shown at once. */
  pairs: number;
  /** How many foreground and background pairs can be shown at once. */
  max_pairs: number;
  /** A bit mask of the attributes that do not mix with colour. */
  ncv: number;
  /** A bit mask of the attributes that do not mix with colour. */
  no_color_video: number;
  /** How many bytes the printer holds before it prints. */
  bufsz: number;
  /** How many bytes the printer holds before it prints. */
  buffer_capacity: number;
  /** The print head's pins to the inch, vertically. */
  spinv: number;
  /** The print head's pins to the inch, vertically. */
  dot_vert_spacing: number;
  /** Printed dots to the inch, horizontally. */
  spinh: number;
  /** Printed dots to the inch, horizontally. */
  dot_horz_spacing: number;
  /** The largest argument that mhpa and mvpa take. */
  maddr: number;
  /** The largest argument that mhpa and mvpa take. */
  max_micro_address: number;
  /** The largest argument that mcub, mcud, mcuf and mcuu take. */
  mjump: number;
  /** The largest argument that mcub, mcud, mcuf and mcuu take. */
  max_micro_jump: number;
  /** How far a character advances in micro-motion mode. */
  mcs: number;
  /** How far a character advances in micro-motion mode. */
  micro_col_size: number;
  /** How far a line feed advances in micro-motion mode. */
  mls: number;
  /** How far a line feed advances in micro-motion mode. */
  micro_line_size: number;
  /** How many pins the print head has. */
  npins: number;
  /** How many pins the print head has. */
  number_of_pins: number;
  /** Horizontal steps to a character. */
  orc: number;
  /** Horizontal steps to a character. */
  output_res_char: number;
  /** Vertical steps to a line. */
  orl: number;
  /** Vertical steps to a line. */
  output_res_line: number;
  /** Horizontal steps to the inch. */
  orhi: number;
  /** Horizontal steps to the inch. */
  output_res_horz_inch: number;
  /** Vertical steps to the inch. */
  orvi: number;
  /** Vertical steps to the inch. */
  output_res_vert_inch: number;
  /** How many characters are printed in a second. */
  cps: number;
  /** How many characters are printed in a second. */
  print_rate: number;
  /** How far a double-width character advances. */
  widcs: number;
  /** How far a double-width character advances. */
  wide_char_size: number;
  /** How many buttons the mouse has. */
  btns: number;
  /** How many buttons the mouse has. */
  buttons: number;
  /** How many passes of the head one row of a bit image takes. */
  bitwin: number;
  /** How many passes of the head one row of a bit image takes. */
  bit_image_entwining: number;
  /** Which kind of bit-image device this is. */
  bitype: number;
  /** Which kind of bit-image device this is. */
  bit_image_type: number;
  /** Termcap only: how many cells a change of underlining takes up. */
  OTug: number;
  /** Termcap only: how many cells a change of underlining takes up. */
  magic_cookie_glitch_ul: number;
  /** Termcap only: milliseconds to wait after a carriage return. */
  OTdC: number;
  /** Termcap only: milliseconds to wait after a carriage return. */
  carriage_return_delay: number;
  /** Termcap only: milliseconds to wait after a line feed. */
  OTdN: number;
  /** Termcap only: milliseconds to wait after a line feed. */
  new_line_delay: number;
  /** Termcap only: milliseconds to wait after a backspace. */
  OTdB: number;
  /** Termcap only: milliseconds to wait after a backspace. */
  backspace_delay: number;
  /** Termcap only: milliseconds to wait after a tab. */
  OTdT: number;
  /** Termcap only: milliseconds to wait after a tab. */
  horizontal_tab_delay: number;
  /** Termcap only: how many function keys there are. */
  OTkn: number;
  /** Termcap only: how many function keys there are. */
  number_of_function_keys: number;
  /** How many colours are still taken as palette indexes under RGB. */
  CO: number;
  /** If not 0, draw lines with Unicode under UTF-8, as smacs does not work there. */
  U8: number;
}

/** The known strings, by short and by long name. */
export interface StringCapabilities {
  /** Moves left to the previous tab stop. */
  cbt: string;
  /** Moves left to the previous tab stop. */
  back_tab: string;
  /** Sounds the bell. */
  bel: string;
  /** Sounds the bell. */
  bell: string;
  /** Moves to the first column of the row. */
  cr: string;
  /** Moves to the first column of the row. */
  carriage_return: string;
  /** Confines scrolling to a range of rows, and leaves the cursor anywhere. */
  csr: Format<[top: number, bottom: number]>;
  /** Confines scrolling to a range of rows, and leaves the cursor anywhere. */
  change_scroll_region: Format<[top: number, bottom: number]>;
  /** Removes every tab stop. */
  tbc: string;
  /** Removes every tab stop. */
  clear_all_tabs: string;
  /** Erases the screen and moves to the top left. */
  clear: string;
  /** Erases the screen and moves to the top left. */
  clear_screen: string;
  /** Erases from the cursor to the end of the row. */
  el: string;
  /** Erases from the cursor to the end of the row. */
  clr_eol: string;
  /** Erases from the cursor to the end of the screen. */
  ed: string;
  /** Erases from the cursor to the end of the screen. */
  clr_eos: string;
  /** Moves to a column of the same row, counting from 0. */
  hpa: Format<[column: number]>;
  /** Moves to a column of the same row, counting from 0. */
  column_address: Format<[column: number]>;
  /** The character in this entry's strings that the CC variable replaces. */
  cmdch: string;
  /** The character in this entry's strings that the CC variable replaces. */
  command_character: string;
  /** Moves to a row and a column, counting from 0. */
  cup: Format<[row: number, column: number]>;
  /** Moves to a row and a column, counting from 0. */
  cursor_address: Format<[row: number, column: number]>;
  /** Moves down one row. */
  cud1: string;
  /** Moves down one row. */
  cursor_down: string;
  /** Moves to the top left. */
  home: string;
  /** Moves to the top left. */
  cursor_home: string;
  /** Hides the cursor. */
  civis: string;
  /** Hides the cursor. */
  cursor_invisible: string;
  /** Moves left one column. */
  cub1: string;
  /** Moves left one column. */
  cursor_left: string;
  /** Moves to a place in display memory, which may be off screen. */
  mrcup: Format<[row: number, column: number, page?: number]>;
  /** Moves to a place in display memory, which may be off screen. */
  cursor_mem_address: Format<[row: number, column: number, page?: number]>;
  /** Shows the usual cursor again, after civis or cvvis. */
  cnorm: string;
  /** Shows the usual cursor again, after civis or cvvis. */
  cursor_normal: string;
  /** Moves right one column, erasing nothing. */
  cuf1: string;
  /** Moves right one column, erasing nothing. */
  cursor_right: string;
  /** Moves to the bottom left. */
  ll: string;
  /** Moves to the bottom left. */
  cursor_to_ll: string;
  /** Moves up one row. */
  cuu1: string;
  /** Moves up one row. */
  cursor_up: string;
  /** Makes the cursor stand out more than usual. */
  cvvis: string;
  /** Makes the cursor stand out more than usual. */
  cursor_visible: string;
  /** Deletes the character at the cursor, pulling the rest of the row left. */
  dch1: string;
  /** Deletes the character at the cursor, pulling the rest of the row left. */
  delete_character: string;
  /** Deletes the cursor's row, pulling up those below. */
  dl1: string;
  /** Deletes the cursor's row, pulling up those below. */
  delete_line: string;
  /** Hides or empties the status line. */
  dsl: string;
  /** Hides or empties the status line. */
  dis_status_line: string;
  /** Moves down by half a row. */
  hd: string;
  /** Moves down by half a row. */
  down_half_line: string;
  /** Switches to the line-drawing character set. */
  smacs: string;
  /** Switches to the line-drawing character set. */
  enter_alt_charset_mode: string;
  /** Turns blinking on. */
  blink: string;
  /** Turns blinking on. */
  enter_blink_mode: string;
  /** Turns bold on. */
  bold: string;
  /** Turns bold on. */
  enter_bold_mode: string;
  /** Begins a full-screen session, often on the alternate screen. */
  smcup: string;
  /** Begins a full-screen session, often on the alternate screen. */
  enter_ca_mode: string;
  /** Enters the mode that dch1 needs. */
  smdc: string;
  /** Enters the mode that dch1 needs. */
  enter_delete_mode: string;
  /** Turns faint text on. */
  dim: string;
  /** Turns faint text on. */
  enter_dim_mode: string;
  /** Enters insert mode, where new text pushes the rest of the row right. */
  smir: string;
  /** Enters insert mode, where new text pushes the rest of the row right. */
  enter_insert_mode: string;
  /** Turns hidden text on. */
  invis: string;
  /** Turns hidden text on. */
  enter_secure_mode: string;
  /** Turns protected text on. */
  prot: string;
  /** Turns protected text on. */
  enter_protected_mode: string;
  /** Swaps foreground and background. */
  rev: string;
  /** Swaps foreground and background. */
  enter_reverse_mode: string;
  /** Turns on the terminal's best highlight. */
  smso: string;
  /** Turns on the terminal's best highlight. */
  enter_standout_mode: string;
  /** Turns underlining on. */
  smul: string;
  /** Turns underlining on. */
  enter_underline_mode: string;
  /** Blanks cells from the cursor on, without moving it. */
  ech: Format<[count: number]>;
  /** Blanks cells from the cursor on, without moving it. */
  erase_chars: Format<[count: number]>;
  /** Switches back from the line-drawing character set. */
  rmacs: string;
  /** Switches back from the line-drawing character set. */
  exit_alt_charset_mode: string;
  /** Turns every attribute off. */
  sgr0: string;
  /** Turns every attribute off. */
  exit_attribute_mode: string;
  /** Ends the full-screen session that smcup began. */
  rmcup: string;
  /** Ends the full-screen session that smcup began. */
  exit_ca_mode: string;
  /** Leaves the mode that smdc entered. */
  rmdc: string;
  /** Leaves the mode that smdc entered. */
  exit_delete_mode: string;
  /** Leaves insert mode. */
  rmir: string;
  /** Leaves insert mode. */
  exit_insert_mode: string;
  /** Turns the highlight of smso off. */
  rmso: string;
  /** Turns the highlight of smso off. */
  exit_standout_mode: string;
  /** Turns underlining off. */
  rmul: string;
  /** Turns underlining off. */
  exit_underline_mode: string;
  /** Flashes the screen, as a silent bell. */
  flash: string;
  /** Flashes the screen, as a silent bell. */
  flash_screen: string;
  /** Feeds to the next page of paper. */
  ff: string;
  /** Feeds to the next page of paper. */
  form_feed: string;
  /** Leaves the status line for where the cursor was before tsl. */
  fsl: string;
  /** Leaves the status line for where the cursor was before tsl. */
  from_status_line: string;
  /** The first string that initialises the terminal. */
  is1: string;
  /** The first string that initialises the terminal. */
  init_1string: string;
  /** The second and main string that initialises the terminal. */
  is2: string;
  /** The second and main string that initialises the terminal. */
  init_2string: string;
  /** The last string that initialises the terminal. */
  is3: string;
  /** The last string that initialises the terminal. */
  init_3string: string;
  /** The path of a file to send when initialising. */
  if: string;
  /** The path of a file to send when initialising. */
  init_file: string;
  /** Opens one blank cell at the cursor. */
  ich1: string;
  /** Opens one blank cell at the cursor. */
  insert_character: string;
  /** Opens one blank row at the cursor, pushing down those below. */
  il1: string;
  /** Opens one blank row at the cursor, pushing down those below. */
  insert_line: string;
  /** Sent after each inserted character, usually as a delay. */
  ip: string;
  /** Sent after each inserted character, usually as a delay. */
  insert_padding: string;
  /** Sent by Backspace. */
  kbs: string;
  /** Sent by Backspace. */
  key_backspace: string;
  /** Sent by the key that clears all tab stops. */
  ktbc: string;
  /** Sent by the key that clears all tab stops. */
  key_catab: string;
  /** Sent by the Clear key. */
  kclr: string;
  /** Sent by the Clear key. */
  key_clear: string;
  /** Sent by the key that clears one tab stop. */
  kctab: string;
  /** Sent by the key that clears one tab stop. */
  key_ctab: string;
  /** Sent by Delete. */
  kdch1: string;
  /** Sent by Delete. */
  key_dc: string;
  /** Sent by the Delete Line key. */
  kdl1: string;
  /** Sent by the Delete Line key. */
  key_dl: string;
  /** Sent by the down arrow. */
  kcud1: string;
  /** Sent by the down arrow. */
  key_down: string;
  /** Sent by the key that leaves insert mode. */
  krmir: string;
  /** Sent by the key that leaves insert mode. */
  key_eic: string;
  /** Sent by the key that erases to the end of the row. */
  kel: string;
  /** Sent by the key that erases to the end of the row. */
  key_eol: string;
  /** Sent by the key that erases to the end of the screen. */
  ked: string;
  /** Sent by the key that erases to the end of the screen. */
  key_eos: string;
  /** Sent by function key 0. */
  kf0: string;
  /** Sent by function key 0. */
  key_f0: string;
  /** Sent by function key 1. */
  kf1: string;
  /** Sent by function key 1. */
  key_f1: string;
  /** Sent by function key 10. */
  kf10: string;
  /** Sent by function key 10. */
  key_f10: string;
  /** Sent by function key 2. */
  kf2: string;
  /** Sent by function key 2. */
  key_f2: string;
  /** Sent by function key 3. */
  kf3: string;
  /** Sent by function key 3. */
  key_f3: string;
  /** Sent by function key 4. */
  kf4: string;
  /** Sent by function key 4. */
  key_f4: string;
  /** Sent by function key 5. */
  kf5: string;
  /** Sent by function key 5. */
  key_f5: string;
  /** Sent by function key 6. */
  kf6: string;
  /** Sent by function key 6. */
  key_f6: string;
  /** Sent by function key 7. */
  kf7: string;
  /** Sent by function key 7. */
  key_f7: string;
  /** Sent by function key 8. */
  kf8: string;
  /** Sent by function key 8. */
  key_f8: string;
  /** Sent by function key 9. */
  kf9: string;
  /** Sent by function key 9. */
  key_f9: string;
  /** Sent by Home. */
  khome: string;
  /** Sent by Home. */
  key_home: string;
  /** Sent by Insert. */
  kich1: string;
  /** Sent by Insert. */
  key_ic: string;
  /** Sent by the Insert Line key. */
  kil1: string;
  /** Sent by the Insert Line key. */
  key_il: string;
  /** Sent by the left arrow. */
  kcub1: string;
  /** Sent by the left arrow. */
  key_left: string;
  /** Sent by the key that goes to the bottom left. */
  kll: string;
  /** Sent by the key that goes to the bottom left. */
  key_ll: string;
  /** Sent by Page Down. */
  knp: string;
  /** Sent by Page Down. */
  key_npage: string;
  /** Sent by Page Up. */
  kpp: string;
  /** Sent by Page Up. */
  key_ppage: string;
  /** Sent by the right arrow. */
  kcuf1: string;
  /** Sent by the right arrow. */
  key_right: string;
  /** Sent by the key that scrolls forward, often Shift with the down arrow. */
  kind: string;
  /** Sent by the key that scrolls forward, often Shift with the down arrow. */
  key_sf: string;
  /** Sent by the key that scrolls back, often Shift with the up arrow. */
  kri: string;
  /** Sent by the key that scrolls back, often Shift with the up arrow. */
  key_sr: string;
  /** Sent by the key that sets a tab stop. */
  khts: string;
  /** Sent by the key that sets a tab stop. */
  key_stab: string;
  /** Sent by the up arrow. */
  kcuu1: string;
  /** Sent by the up arrow. */
  key_up: string;
  /** Returns the keypad and arrows to their usual mode. */
  rmkx: string;
  /** Returns the keypad and arrows to their usual mode. */
  keypad_local: string;
  /** Makes the keypad and arrows send the strings that this entry lists. */
  smkx: string;
  /** Makes the keypad and arrows send the strings that this entry lists. */
  keypad_xmit: string;
  /** What is printed on function key 0, if not F0. */
  lf0: string;
  /** What is printed on function key 0, if not F0. */
  lab_f0: string;
  /** What is printed on function key 1, if not F1. */
  lf1: string;
  /** What is printed on function key 1, if not F1. */
  lab_f1: string;
  /** What is printed on function key 10, if not F10. */
  lf10: string;
  /** What is printed on function key 10, if not F10. */
  lab_f10: string;
  /** What is printed on function key 2, if not F2. */
  lf2: string;
  /** What is printed on function key 2, if not F2. */
  lab_f2: string;
  /** What is printed on function key 3, if not F3. */
  lf3: string;
  /** What is printed on function key 3, if not F3. */
  lab_f3: string;
  /** What is printed on function key 4, if not F4. */
  lf4: string;
  /** What is printed on function key 4, if not F4. */
  lab_f4: string;
  /** What is printed on function key 5, if not F5. */
  lf5: string;
  /** What is printed on function key 5, if not F5. */
  lab_f5: string;
  /** What is printed on function key 6, if not F6. */
  lf6: string;
  /** What is printed on function key 6, if not F6. */
  lab_f6: string;
  /** What is printed on function key 7, if not F7. */
  lf7: string;
  /** What is printed on function key 7, if not F7. */
  lab_f7: string;
  /** What is printed on function key 8, if not F8. */
  lf8: string;
  /** What is printed on function key 8, if not F8. */
  lab_f8: string;
  /** What is printed on function key 9, if not F9. */
  lf9: string;
  /** What is printed on function key 9, if not F9. */
  lab_f9: string;
  /** Stops Meta from setting the top bit. */
  rmm: string;
  /** Stops Meta from setting the top bit. */
  meta_off: string;
  /** Makes Meta set the top bit. */
  smm: string;
  /** Makes Meta set the top bit. */
  meta_on: string;
  /** Moves to the first column of the next row. */
  nel: string;
  /** Moves to the first column of the next row. */
  newline: string;
  /** The byte to pad with, where it is not NUL. */
  pad: string;
  /** The byte to pad with, where it is not NUL. */
  pad_char: string;
  /** Deletes characters at the cursor, pulling the rest of the row left. */
  dch: Format<[count: number]>;
  /** Deletes characters at the cursor, pulling the rest of the row left. */
  parm_dch: Format<[count: number]>;
  /** Deletes rows at the cursor, pulling up those below. */
  dl: Format<[count: number]>;
  /** Deletes rows at the cursor, pulling up those below. */
  parm_delete_line: Format<[count: number]>;
  /** Moves down a number of rows. */
  cud: Format<[count: number]>;
  /** Moves down a number of rows. */
  parm_down_cursor: Format<[count: number]>;
  /** Opens a number of blank cells at the cursor. */
  ich: Format<[count: number]>;
  /** Opens a number of blank cells at the cursor. */
  parm_ich: Format<[count: number]>;
  /** Scrolls the text up a number of rows. */
  indn: Format<[count: number]>;
  /** Scrolls the text up a number of rows. */
  parm_index: Format<[count: number]>;
  /** Opens a number of blank rows at the cursor. */
  il: Format<[count: number]>;
  /** Opens a number of blank rows at the cursor. */
  parm_insert_line: Format<[count: number]>;
  /** Moves left a number of columns. */
  cub: Format<[count: number]>;
  /** Moves left a number of columns. */
  parm_left_cursor: Format<[count: number]>;
  /** Moves right a number of columns. */
  cuf: Format<[count: number]>;
  /** Moves right a number of columns. */
  parm_right_cursor: Format<[count: number]>;
  /** Scrolls the text down a number of rows. */
  rin: Format<[count: number]>;
  /** Scrolls the text down a number of rows. */
  parm_rindex: Format<[count: number]>;
  /** Moves up a number of rows. */
  cuu: Format<[count: number]>;
  /** Moves up a number of rows. */
  parm_up_cursor: Format<[count: number]>;
  /** Makes a function key act as if the text were typed. */
  pfkey: Format<[key: number, text: string]>;
  /** Makes a function key act as if the text were typed. */
  pkey_key: Format<[key: number, text: string]>;
  /** Makes a function key run the text in the terminal itself. */
  pfloc: Format<[key: number, text: string]>;
  /** Makes a function key run the text in the terminal itself. */
  pkey_local: Format<[key: number, text: string]>;
  /** Makes a function key send the text to the host. */
  pfx: Format<[key: number, text: string]>;
  /** Makes a function key send the text to the host. */
  pkey_xmit: Format<[key: number, text: string]>;
  /** Sends what is on screen to the printer. */
  mc0: string;
  /** Sends what is on screen to the printer. */
  print_screen: string;
  /** Stops passing output to the printer. */
  mc4: string;
  /** Stops passing output to the printer. */
  prtr_off: string;
  /** Starts passing output to the printer. */
  mc5: string;
  /** Starts passing output to the printer. */
  prtr_on: string;
  /** Writes one character, given by its code, a number of times. */
  rep: Format<[character: number, count: number]>;
  /** Writes one character, given by its code, a number of times. */
  repeat_char: Format<[character: number, count: number]>;
  /** The first string that resets a confused terminal. */
  rs1: string;
  /** The first string that resets a confused terminal. */
  reset_1string: string;
  /** The second string that resets a confused terminal. */
  rs2: string;
  /** The second string that resets a confused terminal. */
  reset_2string: string;
  /** The last string that resets a confused terminal. */
  rs3: string;
  /** The last string that resets a confused terminal. */
  reset_3string: string;
  /** The path of a file to send when resetting. */
  rf: string;
  /** The path of a file to send when resetting. */
  reset_file: string;
  /** Moves back to the place that sc saved. */
  rc: string;
  /** Moves back to the place that sc saved. */
  restore_cursor: string;
  /** Moves to a row in the same column, counting from 0. */
  vpa: Format<[row: number]>;
  /** Moves to a row in the same column, counting from 0. */
  row_address: Format<[row: number]>;
  /** Saves the cursor's place for rc. */
  sc: string;
  /** Saves the cursor's place for rc. */
  save_cursor: string;
  /** Scrolls the text up one row, when sent on the bottom row. */
  ind: string;
  /** Scrolls the text up one row, when sent on the bottom row. */
  scroll_forward: string;
  /** Scrolls the text down one row, when sent on the top row. */
  ri: string;
  /** Scrolls the text down one row, when sent on the top row. */
  scroll_reverse: string;
  /** Sets all nine classic attributes at once, each on or off. */
  sgr: Format<[standout?: boolean, underline?: boolean, reverse?: boolean, blink?: boolean, dim?: boolean, bold?: boolean, invisible?: boolean, protect?: boolean, altCharset?: boolean]>;
  /** Sets all nine classic attributes at once, each on or off. */
  set_attributes: Format<[standout?: boolean, underline?: boolean, reverse?: boolean, blink?: boolean, dim?: boolean, bold?: boolean, invisible?: boolean, protect?: boolean, altCharset?: boolean]>;
  /** Sets a tab stop at the cursor's column. */
  hts: string;
  /** Sets a tab stop at the cursor's column. */
  set_tab: string;
  /** Confines output to a rectangle. */
  wind: Format<[top: number, bottom: number, left: number, right: number]>;
  /** Confines output to a rectangle. */
  set_window: Format<[top: number, bottom: number, left: number, right: number]>;
  /** Moves right to the next tab stop. */
  ht: string;
  /** Moves right to the next tab stop. */
  tab: string;
  /** Enters the status line, at a column if the terminal can choose one. */
  tsl: Format<[column?: number]>;
  /** Enters the status line, at a column if the terminal can choose one. */
  to_status_line: Format<[column?: number]>;
  /** Underlines the character at the cursor and steps over it. */
  uc: string;
  /** Underlines the character at the cursor and steps over it. */
  underline_char: string;
  /** Moves up by half a row. */
  hu: string;
  /** Moves up by half a row. */
  up_half_line: string;
  /** The path of a program to run when initialising. */
  iprog: string;
  /** The path of a program to run when initialising. */
  init_prog: string;
  /** Sent by the top left key of the keypad. */
  ka1: string;
  /** Sent by the top left key of the keypad. */
  key_a1: string;
  /** Sent by the top right key of the keypad. */
  ka3: string;
  /** Sent by the top right key of the keypad. */
  key_a3: string;
  /** Sent by the middle key of the keypad. */
  kb2: string;
  /** Sent by the middle key of the keypad. */
  key_b2: string;
  /** Sent by the bottom left key of the keypad. */
  kc1: string;
  /** Sent by the bottom left key of the keypad. */
  key_c1: string;
  /** Sent by the bottom right key of the keypad. */
  kc3: string;
  /** Sent by the bottom right key of the keypad. */
  key_c3: string;
  /** Passes the next so many bytes to the printer. */
  mc5p: Format<[count: number]>;
  /** Passes the next so many bytes to the printer. */
  prtr_non: Format<[count: number]>;
  /** Sent after each character written outside insert mode, as a delay. */
  rmp: string;
  /** Sent after each character written outside insert mode, as a delay. */
  char_padding: string;
  /** Pairs of bytes: a VT100 line-drawing character, then this terminal's. */
  acsc: string;
  /** Pairs of bytes: a VT100 line-drawing character, then this terminal's. */
  acs_chars: string;
  /** Sets the text of a soft label. */
  pln: Format<[label: number, text: string]>;
  /** Sets the text of a soft label. */
  plab_norm: Format<[label: number, text: string]>;
  /** Sent by Shift with Tab. */
  kcbt: string;
  /** Sent by Shift with Tab. */
  key_btab: string;
  /** Turns XON/XOFF flow control on. */
  smxon: string;
  /** Turns XON/XOFF flow control on. */
  enter_xon_mode: string;
  /** Turns XON/XOFF flow control off. */
  rmxon: string;
  /** Turns XON/XOFF flow control off. */
  exit_xon_mode: string;
  /** Turns wrapping at the right edge on. */
  smam: string;
  /** Turns wrapping at the right edge on. */
  enter_am_mode: string;
  /** Turns wrapping at the right edge off. */
  rmam: string;
  /** Turns wrapping at the right edge off. */
  exit_am_mode: string;
  /** The byte that resumes output, where it is not Ctrl-Q. */
  xonc: string;
  /** The byte that resumes output, where it is not Ctrl-Q. */
  xon_character: string;
  /** The byte that pauses output, where it is not Ctrl-S. */
  xoffc: string;
  /** The byte that pauses output, where it is not Ctrl-S. */
  xoff_character: string;
  /** Prepares the line-drawing character set, before the first smacs. */
  enacs: string;
  /** Prepares the line-drawing character set, before the first smacs. */
  ena_acs: string;
  /** Shows the soft labels. */
  smln: string;
  /** Shows the soft labels. */
  label_on: string;
  /** Hides the soft labels. */
  rmln: string;
  /** Hides the soft labels. */
  label_off: string;
  /** Sent by the Begin key. */
  kbeg: string;
  /** Sent by the Begin key. */
  key_beg: string;
  /** Sent by the Cancel key. */
  kcan: string;
  /** Sent by the Cancel key. */
  key_cancel: string;
  /** Sent by the Close key. */
  kclo: string;
  /** Sent by the Close key. */
  key_close: string;
  /** Sent by the Command key. */
  kcmd: string;
  /** Sent by the Command key. */
  key_command: string;
  /** Sent by the Copy key. */
  kcpy: string;
  /** Sent by the Copy key. */
  key_copy: string;
  /** Sent by the Create key. */
  kcrt: string;
  /** Sent by the Create key. */
  key_create: string;
  /** Sent by End. */
  kend: string;
  /** Sent by End. */
  key_end: string;
  /** Sent by Enter on the keypad. */
  kent: string;
  /** Sent by Enter on the keypad. */
  key_enter: string;
  /** Sent by the Exit key. */
  kext: string;
  /** Sent by the Exit key. */
  key_exit: string;
  /** Sent by the Find key. */
  kfnd: string;
  /** Sent by the Find key. */
  key_find: string;
  /** Sent by the Help key. */
  khlp: string;
  /** Sent by the Help key. */
  key_help: string;
  /** Sent by the Mark key. */
  kmrk: string;
  /** Sent by the Mark key. */
  key_mark: string;
  /** Sent by the Message key. */
  kmsg: string;
  /** Sent by the Message key. */
  key_message: string;
  /** Sent by the Move key. */
  kmov: string;
  /** Sent by the Move key. */
  key_move: string;
  /** Sent by the Next key. */
  knxt: string;
  /** Sent by the Next key. */
  key_next: string;
  /** Sent by the Open key. */
  kopn: string;
  /** Sent by the Open key. */
  key_open: string;
  /** Sent by the Options key. */
  kopt: string;
  /** Sent by the Options key. */
  key_options: string;
  /** Sent by the Previous key. */
  kprv: string;
  /** Sent by the Previous key. */
  key_previous: string;
  /** Sent by the Print key. */
  kprt: string;
  /** Sent by the Print key. */
  key_print: string;
  /** Sent by the Redo key. */
  krdo: string;
  /** Sent by the Redo key. */
  key_redo: string;
  /** Sent by the Reference key. */
  kref: string;
  /** Sent by the Reference key. */
  key_reference: string;
  /** Sent by the Refresh key. */
  krfr: string;
  /** Sent by the Refresh key. */
  key_refresh: string;
  /** Sent by the Replace key. */
  krpl: string;
  /** Sent by the Replace key. */
  key_replace: string;
  /** Sent by the Restart key. */
  krst: string;
  /** Sent by the Restart key. */
  key_restart: string;
  /** Sent by the Resume key. */
  kres: string;
  /** Sent by the Resume key. */
  key_resume: string;
  /** Sent by the Save key. */
  ksav: string;
  /** Sent by the Save key. */
  key_save: string;
  /** Sent by the Suspend key. */
  kspd: string;
  /** Sent by the Suspend key. */
  key_suspend: string;
  /** Sent by the Undo key. */
  kund: string;
  /** Sent by the Undo key. */
  key_undo: string;
  /** Sent by Shift with the Begin key. */
  kBEG: string;
  /** Sent by Shift with the Begin key. */
  key_sbeg: string;
  /** Sent by Shift with the Cancel key. */
  kCAN: string;
  /** Sent by Shift with the Cancel key. */
  key_scancel: string;
  /** Sent by Shift with the Command key. */
  kCMD: string;
  /** Sent by Shift with the Command key. */
  key_scommand: string;
  /** Sent by Shift with the Copy key. */
  kCPY: string;
  /** Sent by Shift with the Copy key. */
  key_scopy: string;
  /** Sent by Shift with the Create key. */
  kCRT: string;
  /** Sent by Shift with the Create key. */
  key_screate: string;
  /** Sent by Shift with Delete. */
  kDC: string;
  /** Sent by Shift with Delete. */
  key_sdc: string;
  /** Sent by Shift with the Delete Line key. */
  kDL: string;
  /** Sent by Shift with the Delete Line key. */
  key_sdl: string;
  /** Sent by the Select key. */
  kslt: string;
  /** Sent by the Select key. */
  key_select: string;
  /** Sent by Shift with End. */
  kEND: string;
  /** Sent by Shift with End. */
  key_send: string;
  /** Sent by Shift with the key that erases to the end of the row. */
  kEOL: string;
  /** Sent by Shift with the key that erases to the end of the row. */
  key_seol: string;
  /** Sent by Shift with the Exit key. */
  kEXT: string;
  /** Sent by Shift with the Exit key. */
  key_sexit: string;
  /** Sent by Shift with the Find key. */
  kFND: string;
  /** Sent by Shift with the Find key. */
  key_sfind: string;
  /** Sent by Shift with the Help key. */
  kHLP: string;
  /** Sent by Shift with the Help key. */
  key_shelp: string;
  /** Sent by Shift with Home. */
  kHOM: string;
  /** Sent by Shift with Home. */
  key_shome: string;
  /** Sent by Shift with Insert. */
  kIC: string;
  /** Sent by Shift with Insert. */
  key_sic: string;
  /** Sent by Shift with the left arrow. */
  kLFT: string;
  /** Sent by Shift with the left arrow. */
  key_sleft: string;
  /** Sent by Shift with the Message key. */
  kMSG: string;
  /** Sent by Shift with the Message key. */
  key_smessage: string;
  /** Sent by Shift with the Move key. */
  kMOV: string;
  /** Sent by Shift with the Move key. */
  key_smove: string;
  /** Sent by Shift with the Next key, or with Page Down. */
  kNXT: string;
  /** Sent by Shift with the Next key, or with Page Down. */
  key_snext: string;
  /** Sent by Shift with the Options key. */
  kOPT: string;
  /** Sent by Shift with the Options key. */
  key_soptions: string;
  /** Sent by Shift with the Previous key, or with Page Up. */
  kPRV: string;
  /** Sent by Shift with the Previous key, or with Page Up. */
  key_sprevious: string;
  /** Sent by Shift with the Print key. */
  kPRT: string;
  /** Sent by Shift with the Print key. */
  key_sprint: string;
  /** Sent by Shift with the Redo key. */
  kRDO: string;
  /** Sent by Shift with the Redo key. */
  key_sredo: string;
  /** Sent by Shift with the Replace key. */
  kRPL: string;
  /** Sent by Shift with the Replace key. */
  key_sreplace: string;
  /** Sent by Shift with the right arrow. */
  kRIT: string;
  /** Sent by Shift with the right arrow. */
  key_sright: string;
  /** Sent by Shift with the Resume key. */
  kRES: string;
  /** Sent by Shift with the Resume key. */
  key_srsume: string;
  /** Sent by Shift with the Save key. */
  kSAV: string;
  /** Sent by Shift with the Save key. */
  key_ssave: string;
  /** Sent by Shift with the Suspend key. */
  kSPD: string;
  /** Sent by Shift with the Suspend key. */
  key_ssuspend: string;
  /** Sent by Shift with the Undo key. */
  kUND: string;
  /** Sent by Shift with the Undo key. */
  key_sundo: string;
  /** Asks a pseudo-terminal for the next character of input. */
  rfi: string;
  /** Asks a pseudo-terminal for the next character of input. */
  req_for_input: string;
  /** Sent by function key 11. */
  kf11: string;
  /** Sent by function key 11. */
  key_f11: string;
  /** Sent by function key 12. */
  kf12: string;
  /** Sent by function key 12. */
  key_f12: string;
  /** Sent by function key 13. */
  kf13: string;
  /** Sent by function key 13. */
  key_f13: string;
  /** Sent by function key 14. */
  kf14: string;
  /** Sent by function key 14. */
  key_f14: string;
  /** Sent by function key 15. */
  kf15: string;
  /** Sent by function key 15. */
  key_f15: string;
  /** Sent by function key 16. */
  kf16: string;
  /** Sent by function key 16. */
  key_f16: string;
  /** Sent by function key 17. */
  kf17: string;
  /** Sent by function key 17. */
  key_f17: string;
  /** Sent by function key 18. */
  kf18: string;
  /** Sent by function key 18. */
  key_f18: string;
  /** Sent by function key 19. */
  kf19: string;
  /** Sent by function key 19. */
  key_f19: string;
  /** Sent by function key 20. */
  kf20: string;
  /** Sent by function key 20. */
  key_f20: string;
  /** Sent by function key 21. */
  kf21: string;
  /** Sent by function key 21. */
  key_f21: string;
  /** Sent by function key 22. */
  kf22: string;
  /** Sent by function key 22. */
  key_f22: string;
  /** Sent by function key 23. */
  kf23: string;
  /** Sent by function key 23. */
  key_f23: string;
  /** Sent by function key 24. */
  kf24: string;
  /** Sent by function key 24. */
  key_f24: string;
  /** Sent by function key 25. */
  kf25: string;
  /** Sent by function key 25. */
  key_f25: string;
  /** Sent by function key 26. */
  kf26: string;
  /** Sent by function key 26. */
  key_f26: string;
  /** Sent by function key 27. */
  kf27: string;
  /** Sent by function key 27. */
  key_f27: string;
  /** Sent by function key 28. */
  kf28: string;
  /** Sent by function key 28. */
  key_f28: string;
  /** Sent by function key 29. */
  kf29: string;
  /** Sent by function key 29. */
  key_f29: string;
  /** Sent by function key 30. */
  kf30: string;
  /** Sent by function key 30. */
  key_f30: string;
  /** Sent by function key 31. */
  kf31: string;
  /** Sent by function key 31. */
  key_f31: string;
  /** Sent by function key 32. */
  kf32: string;
  /** Sent by function key 32. */
  key_f32: string;
  /** Sent by function key 33. */
  kf33: string;
  /** Sent by function key 33. */
  key_f33: string;
  /** Sent by function key 34. */
  kf34: string;
  /** Sent by function key 34. */
  key_f34: string;
  /** Sent by function key 35. */
  kf35: string;
  /** Sent by function key 35. */
  key_f35: string;
  /** Sent by function key 36. */
  kf36: string;
  /** Sent by function key 36. */
  key_f36: string;
  /** Sent by function key 37. */
  kf37: string;
  /** Sent by function key 37. */
  key_f37: string;
  /** Sent by function key 38. */
  kf38: string;
  /** Sent by function key 38. */
  key_f38: string;
  /** Sent by function key 39. */
  kf39: string;
  /** Sent by function key 39. */
  key_f39: string;
  /** Sent by function key 40. */
  kf40: string;
  /** Sent by function key 40. */
  key_f40: string;
  /** Sent by function key 41. */
  kf41: string;
  /** Sent by function key 41. */
  key_f41: string;
  /** Sent by function key 42. */
  kf42: string;
  /** Sent by function key 42. */
  key_f42: string;
  /** Sent by function key 43. */
  kf43: string;
  /** Sent by function key 43. */
  key_f43: string;
  /** Sent by function key 44. */
  kf44: string;
  /** Sent by function key 44. */
  key_f44: string;
  /** Sent by function key 45. */
  kf45: string;
  /** Sent by function key 45. */
  key_f45: string;
  /** Sent by function key 46. */
  kf46: string;
  /** Sent by function key 46. */
  key_f46: string;
  /** Sent by function key 47. */
  kf47: string;
  /** Sent by function key 47. */
  key_f47: string;
  /** Sent by function key 48. */
  kf48: string;
  /** Sent by function key 48. */
  key_f48: string;
  /** Sent by function key 49. */
  kf49: string;
  /** Sent by function key 49. */
  key_f49: string;
  /** Sent by function key 50. */
  kf50: string;
  /** Sent by function key 50. */
  key_f50: string;
  /** Sent by function key 51. */
  kf51: string;
  /** Sent by function key 51. */
  key_f51: string;
  /** Sent by function key 52. */
  kf52: string;
  /** Sent by function key 52. */
  key_f52: string;
  /** Sent by function key 53. */
  kf53: string;
  /** Sent by function key 53. */
  key_f53: string;
  /** Sent by function key 54. */
  kf54: string;
  /** Sent by function key 54. */
  key_f54: string;
  /** Sent by function key 55. */
  kf55: string;
  /** Sent by function key 55. */
  key_f55: string;
  /** Sent by function key 56. */
  kf56: string;
  /** Sent by function key 56. */
  key_f56: string;
  /** Sent by function key 57. */
  kf57: string;
  /** Sent by function key 57. */
  key_f57: string;
  /** Sent by function key 58. */
  kf58: string;
  /** Sent by function key 58. */
  key_f58: string;
  /** Sent by function key 59. */
  kf59: string;
  /** Sent by function key 59. */
  key_f59: string;
  /** Sent by function key 60. */
  kf60: string;
  /** Sent by function key 60. */
  key_f60: string;
  /** Sent by function key 61. */
  kf61: string;
  /** Sent by function key 61. */
  key_f61: string;
  /** Sent by function key 62. */
  kf62: string;
  /** Sent by function key 62. */
  key_f62: string;
  /** Sent by function key 63. */
  kf63: string;
  /** Sent by function key 63. */
  key_f63: string;
  /** Erases from the start of the row through the cursor. */
  el1: string;
  /** Erases from the start of the row through the cursor. */
  clr_bol: string;
  /** Removes the margins that have been set. */
  mgc: string;
  /** Removes the margins that have been set. */
  clear_margins: string;
  /** Puts the left margin at the cursor's column. */
  smgl: string;
  /** Puts the left margin at the cursor's column. */
  set_left_margin: string;
  /** Puts the right margin at the cursor's column. */
  smgr: string;
  /** Puts the right margin at the cursor's column. */
  set_right_margin: string;
  /** How the soft labels are laid out. */
  fln: string;
  /** How the soft labels are laid out. */
  label_format: string;
  /** Sets the terminal's clock. */
  sclk: Format<[hours: number, minutes: number, seconds: number]>;
  /** Sets the terminal's clock. */
  set_clock: Format<[hours: number, minutes: number, seconds: number]>;
  /** Shows the terminal's clock. */
  dclk: string;
  /** Shows the terminal's clock. */
  display_clock: string;
  /** Hides the terminal's clock. */
  rmclk: string;
  /** Hides the terminal's clock. */
  remove_clock: string;
  /** Defines a numbered window by its corners. */
  cwin: Format<[window: number, top: number, left: number, bottom: number, right: number]>;
  /** Defines a numbered window by its corners. */
  create_window: Format<[window: number, top: number, left: number, bottom: number, right: number]>;
  /** Switches to a numbered window. */
  wingo: Format<[window: number]>;
  /** Switches to a numbered window. */
  goto_window: Format<[window: number]>;
  /** Ends the telephone call. */
  hup: string;
  /** Ends the telephone call. */
  hangup: string;
  /** Calls a telephone number. */
  dial: Format<[phoneNumber: string]>;
  /** Calls a telephone number. */
  dial_phone: Format<[phoneNumber: string]>;
  /** Calls a telephone number with no check on progress. */
  qdial: Format<[phoneNumber: string]>;
  /** Calls a telephone number with no check on progress. */
  quick_dial: Format<[phoneNumber: string]>;
  /** Makes the modem dial with tones. */
  tone: string;
  /** Makes the modem dial with pulses. */
  pulse: string;
  /** Hangs up for an instant, to signal the exchange. */
  hook: string;
  /** Hangs up for an instant, to signal the exchange. */
  flash_hook: string;
  /** Makes the modem wait two or three seconds. */
  pause: string;
  /** Makes the modem wait two or three seconds. */
  fixed_pause: string;
  /** Makes the modem wait until it hears a dial tone. */
  wait: string;
  /** Makes the modem wait until it hears a dial tone. */
  wait_tone: string;
  /** Free for the entry's author to use. */
  u0: string;
  /** Free for the entry's author to use. */
  user0: string;
  /** Free for the entry's author to use. */
  u1: string;
  /** Free for the entry's author to use. */
  user1: string;
  /** Free for the entry's author to use. */
  u2: string;
  /** Free for the entry's author to use. */
  user2: string;
  /** Free for the entry's author to use. */
  u3: string;
  /** Free for the entry's author to use. */
  user3: string;
  /** Free for the entry's author to use. */
  u4: string;
  /** Free for the entry's author to use. */
  user4: string;
  /** Free for the entry's author to use. */
  u5: string;
  /** Free for the entry's author to use. */
  user5: string;
  /** By convention, the shape of the reply to u7. */
  u6: string;
  /** By convention, the shape of the reply to u7. */
  user6: string;
  /** By convention, asks where the cursor is. */
  u7: string;
  /** By convention, asks where the cursor is. */
  user7: string;
  /** By convention, the shape of the reply to u9. */
  u8: string;
  /** By convention, the shape of the reply to u9. */
  user8: string;
  /** By convention, asks the terminal to identify itself. */
  u9: string;
  /** By convention, asks the terminal to identify itself. */
  user9: string;
  /** Goes back to the default foreground and background. */
  op: string;
  /** Goes back to the default foreground and background. */
  orig_pair: string;
  /** Restores the whole palette to its defaults. */
  oc: string;
  /** Restores the whole palette to its defaults. */
  orig_colors: string;
  /** Changes a palette colour: red, green and blue from 0 to 1000, or HLS under hls. */
  initc: Format<[color: number, red: number, green: number, blue: number]>;
  /** Changes a palette colour: red, green and blue from 0 to 1000, or HLS under hls. */
  initialize_color: Format<[color: number, red: number, green: number, blue: number]>;
  /** Defines the foreground and background of a colour pair. */
  initp: Format<[pair: number, foregroundRed: number, foregroundGreen: number, foregroundBlue: number, backgroundRed: number, backgroundGreen: number, backgroundBlue: number]>;
  /** Defines the foreground and background of a colour pair. */
  initialize_pair: Format<[pair: number, foregroundRed: number, foregroundGreen: number, foregroundBlue: number, backgroundRed: number, backgroundGreen: number, backgroundBlue: number]>;
  /** Switches to a colour pair. */
  scp: Format<[pair: number]>;
  /** Switches to a colour pair. */
  set_color_pair: Format<[pair: number]>;
  /** Sets the foreground colour, in the old order where 1 is blue. */
  setf: Format<[color: number]>;
  /** Sets the foreground colour, in the old order where 1 is blue. */
  set_foreground: Format<[color: number]>;
  /** Sets the background colour, in the old order where 1 is blue. */
  setb: Format<[color: number]>;
  /** Sets the background colour, in the old order where 1 is blue. */
  set_background: Format<[color: number]>;
  /** Sets how many characters are printed to the inch. */
  cpi: Format<[pitch: number]>;
  /** Sets how many characters are printed to the inch. */
  change_char_pitch: Format<[pitch: number]>;
  /** Sets how many lines are printed to the inch. */
  lpi: Format<[pitch: number]>;
  /** Sets how many lines are printed to the inch. */
  change_line_pitch: Format<[pitch: number]>;
  /** Sets the size of a horizontal step. */
  chr: Format<[resolution: number]>;
  /** Sets the size of a horizontal step. */
  change_res_horz: Format<[resolution: number]>;
  /** Sets the size of a vertical step. */
  cvr: Format<[resolution: number]>;
  /** Sets the size of a vertical step. */
  change_res_vert: Format<[resolution: number]>;
  /** Begins the dot pattern of one custom character. */
  defc: Format<[character: number, width: number, descender: number]>;
  /** Begins the dot pattern of one custom character. */
  define_char: Format<[character: number, width: number, descender: number]>;
  /** Starts printing at double width. */
  swidm: string;
  /** Starts printing at double width. */
  enter_doublewide_mode: string;
  /** Switches to draft quality. */
  sdrfq: string;
  /** Switches to draft quality. */
  enter_draft_quality: string;
  /** Turns italics on. */
  sitm: string;
  /** Turns italics on. */
  enter_italics_mode: string;
  /** Makes the carriage advance to the left. */
  slm: string;
  /** Makes the carriage advance to the left. */
  enter_leftward_mode: string;
  /** Makes motions go by micro steps. */
  smicm: string;
  /** Makes motions go by micro steps. */
  enter_micro_mode: string;
  /** Switches to near letter quality. */
  snlq: string;
  /** Switches to near letter quality. */
  enter_near_letter_quality: string;
  /** Switches to ordinary print quality. */
  snrmq: string;
  /** Switches to ordinary print quality. */
  enter_normal_quality: string;
  /** Starts printing with a shadow. */
  sshm: string;
  /** Starts printing with a shadow. */
  enter_shadow_mode: string;
  /** Turns subscript on. */
  ssubm: string;
  /** Turns subscript on. */
  enter_subscript_mode: string;
  /** Turns superscript on. */
  ssupm: string;
  /** Turns superscript on. */
  enter_superscript_mode: string;
  /** Makes line feeds go up the page. */
  sum: string;
  /** Makes line feeds go up the page. */
  enter_upward_mode: string;
  /** Stops printing at double width. */
  rwidm: string;
  /** Stops printing at double width. */
  exit_doublewide_mode: string;
  /** Turns italics off. */
  ritm: string;
  /** Turns italics off. */
  exit_italics_mode: string;
  /** Makes the carriage advance to the right again. */
  rlm: string;
  /** Makes the carriage advance to the right again. */
  exit_leftward_mode: string;
  /** Makes motions go by whole cells again. */
  rmicm: string;
  /** Makes motions go by whole cells again. */
  exit_micro_mode: string;
  /** Stops printing with a shadow. */
  rshm: string;
  /** Stops printing with a shadow. */
  exit_shadow_mode: string;
  /** Turns subscript off. */
  rsubm: string;
  /** Turns subscript off. */
  exit_subscript_mode: string;
  /** Turns superscript off. */
  rsupm: string;
  /** Turns superscript off. */
  exit_superscript_mode: string;
  /** Makes line feeds go down the page again. */
  rum: string;
  /** Makes line feeds go down the page again. */
  exit_upward_mode: string;
  /** Moves to a horizontal position, in micro steps. */
  mhpa: Format<[position: number]>;
  /** Moves to a horizontal position, in micro steps. */
  micro_column_address: Format<[position: number]>;
  /** Moves down one micro step. */
  mcud1: string;
  /** Moves down one micro step. */
  micro_down: string;
  /** Moves left one micro step. */
  mcub1: string;
  /** Moves left one micro step. */
  micro_left: string;
  /** Moves right one micro step. */
  mcuf1: string;
  /** Moves right one micro step. */
  micro_right: string;
  /** Moves to a vertical position, in micro steps. */
  mvpa: Format<[position: number]>;
  /** Moves to a vertical position, in micro steps. */
  micro_row_address: Format<[position: number]>;
  /** Moves up one micro step. */
  mcuu1: string;
  /** Moves up one micro step. */
  micro_up: string;
  /** Which bit of image data fires which pin. */
  porder: string;
  /** Which bit of image data fires which pin. */
  order_of_pins: string;
  /** Moves down a number of micro steps. */
  mcud: Format<[count: number]>;
  /** Moves down a number of micro steps. */
  parm_down_micro: Format<[count: number]>;
  /** Moves left a number of micro steps. */
  mcub: Format<[count: number]>;
  /** Moves left a number of micro steps. */
  parm_left_micro: Format<[count: number]>;
  /** Moves right a number of micro steps. */
  mcuf: Format<[count: number]>;
  /** Moves right a number of micro steps. */
  parm_right_micro: Format<[count: number]>;
  /** Moves up a number of micro steps. */
  mcuu: Format<[count: number]>;
  /** Moves up a number of micro steps. */
  parm_up_micro: Format<[count: number]>;
  /** Switches to a numbered character set. */
  scs: Format<[set: number]>;
  /** Switches to a numbered character set. */
  select_char_set: Format<[set: number]>;
  /** Puts the bottom margin at the current line. */
  smgb: string;
  /** Puts the bottom margin at the current line. */
  set_bottom_margin: string;
  /** Puts the bottom margin at a line; without smgtp, takes the top and the bottom. */
  smgbp: Format<[line: number, second?: number]>;
  /** Puts the bottom margin at a line; without smgtp, takes the top and the bottom. */
  set_bottom_margin_parm: Format<[line: number, second?: number]>;
  /** Puts the left margin at a column; without smgrp, takes the right one too. */
  smglp: Format<[left: number, right?: number]>;
  /** Puts the left margin at a column; without smgrp, takes the right one too. */
  set_left_margin_parm: Format<[left: number, right?: number]>;
  /** Puts the right margin at a column; without smglp, takes the left and the right. */
  smgrp: Format<[column: number, right?: number]>;
  /** Puts the right margin at a column; without smglp, takes the left and the right. */
  set_right_margin_parm: Format<[column: number, right?: number]>;
  /** Puts the top margin at the current line. */
  smgt: string;
  /** Puts the top margin at the current line. */
  set_top_margin: string;
  /** Puts the top margin at a line; without smgbp, takes the bottom one too. */
  smgtp: Format<[top: number, bottom?: number]>;
  /** Puts the top margin at a line; without smgbp, takes the bottom one too. */
  set_top_margin_parm: Format<[top: number, bottom?: number]>;
  /** Begins the data of a bit image. */
  sbim: string;
  /** Begins the data of a bit image. */
  start_bit_image: string;
  /** Begins defining a custom character set. */
  scsd: Format<[set: number, count: number]>;
  /** Begins defining a custom character set. */
  start_char_set_def: Format<[set: number, count: number]>;
  /** Ends the data of a bit image. */
  rbim: string;
  /** Ends the data of a bit image. */
  stop_bit_image: string;
  /** Finishes defining a custom character set. */
  rcsd: Format<[set: number]>;
  /** Finishes defining a custom character set. */
  stop_char_set_def: Format<[set: number]>;
  /** The characters that can be printed as subscripts. */
  subcs: string;
  /** The characters that can be printed as subscripts. */
  subscript_characters: string;
  /** The characters that can be printed as superscripts. */
  supcs: string;
  /** The characters that can be printed as superscripts. */
  superscript_characters: string;
  /** The characters that make the carriage return when printed. */
  docr: string;
  /** The characters that make the carriage return when printed. */
  these_cause_cr: string;
  /** Prints the next character without advancing. */
  zerom: string;
  /** Prints the next character without advancing. */
  zero_motion: string;
  /** Gives the name of a numbered character set. */
  csnm: Format<[set: number]>;
  /** Gives the name of a numbered character set. */
  char_set_names: Format<[set: number]>;
  /** The bytes that begin a mouse report. */
  kmous: string;
  /** The bytes that begin a mouse report. */
  key_mouse: string;
  /** Describes the state of the mouse. */
  minfo: string;
  /** Describes the state of the mouse. */
  mouse_info: string;
  /** Asks where the mouse is. */
  reqmp: string;
  /** Asks where the mouse is. */
  req_mouse_pos: string;
  /** Asks for reports of mouse buttons. */
  getm: Format<[mode: number]>;
  /** Asks for reports of mouse buttons. */
  get_mouse: Format<[mode: number]>;
  /** Sets the foreground colour, in the ANSI order where 1 is red. */
  setaf: Format<[color: number]>;
  /** Sets the foreground colour, in the ANSI order where 1 is red. */
  set_a_foreground: Format<[color: number]>;
  /** Sets the background colour, in the ANSI order where 1 is red. */
  setab: Format<[color: number]>;
  /** Sets the background colour, in the ANSI order where 1 is red. */
  set_a_background: Format<[color: number]>;
  /** Sets both what a function key types and its soft label. */
  pfxl: Format<[key: number, text: string, label: string]>;
  /** Sets both what a function key types and its soft label. */
  pkey_plab: Format<[key: number, text: string, label: string]>;
  /** Says which languages and code sets the device has. */
  devt: string;
  /** Says which languages and code sets the device has. */
  device_type: string;
  /** Prepares the terminal for several code sets. */
  csin: string;
  /** Prepares the terminal for several code sets. */
  code_set_init: string;
  /** Switches to code set 0. */
  s0ds: string;
  /** Switches to code set 0. */
  set0_des_seq: string;
  /** Switches to code set 1. */
  s1ds: string;
  /** Switches to code set 1. */
  set1_des_seq: string;
  /** Switches to code set 2. */
  s2ds: string;
  /** Switches to code set 2. */
  set2_des_seq: string;
  /** Switches to code set 3. */
  s3ds: string;
  /** Switches to code set 3. */
  set3_des_seq: string;
  /** Sets the left and right margins together. */
  smglr: Format<[left: number, right: number]>;
  /** Sets the left and right margins together. */
  set_lr_margin: Format<[left: number, right: number]>;
  /** Sets the top and bottom margins together. */
  smgtb: Format<[top: number, bottom: number]>;
  /** Sets the top and bottom margins together. */
  set_tb_margin: Format<[top: number, bottom: number]>;
  /** Prints one cell of a bit image a number of times. */
  birep: Format<[cell: number, count: number]>;
  /** Prints one cell of a bit image a number of times. */
  bit_image_repeat: Format<[cell: number, count: number]>;
  /** Moves to the start of the next row of a bit image. */
  binel: string;
  /** Moves to the start of the next row of a bit image. */
  bit_image_newline: string;
  /** Moves to the start of the same row of a bit image. */
  bicr: string;
  /** Moves to the start of the same row of a bit image. */
  bit_image_carriage_return: string;
  /** Gives the name of a numbered colour. */
  colornm: Format<[color: number]>;
  /** Gives the name of a numbered colour. */
  color_names: Format<[color: number]>;
  /** Begins a rectangle of bit image. */
  defbi: string;
  /** Begins a rectangle of bit image. */
  define_bit_image_region: string;
  /** Ends a rectangle of bit image. */
  endbi: string;
  /** Ends a rectangle of bit image. */
  end_bit_image_region: string;
  /** Switches to a band of the printer's ribbon. */
  setcolor: Format<[color: number]>;
  /** Switches to a band of the printer's ribbon. */
  set_color_band: Format<[color: number]>;
  /** Sets the length of the page, in lines. */
  slines: Format<[lines: number]>;
  /** Sets the length of the page, in lines. */
  set_page_length: Format<[lines: number]>;
  /** Shows the glyph that a code has in the PC character set. */
  dispc: Format<[character: number]>;
  /** Shows the glyph that a code has in the PC character set. */
  display_pc_char: Format<[character: number]>;
  /** Starts showing bytes as PC glyphs, control codes included. */
  smpch: string;
  /** Starts showing bytes as PC glyphs, control codes included. */
  enter_pc_charset_mode: string;
  /** Stops showing bytes as PC glyphs. */
  rmpch: string;
  /** Stops showing bytes as PC glyphs. */
  exit_pc_charset_mode: string;
  /** Makes the keyboard send PC scan codes. */
  smsc: string;
  /** Makes the keyboard send PC scan codes. */
  enter_scancode_mode: string;
  /** Makes the keyboard send characters again, not scan codes. */
  rmsc: string;
  /** Makes the keyboard send characters again, not scan codes. */
  exit_scancode_mode: string;
  /** Settings for a terminal that imitates a PC. */
  pctrm: string;
  /** Settings for a terminal that imitates a PC. */
  pc_term_options: string;
  /** The escape used when scan codes are imitated. */
  scesc: string;
  /** The escape used when scan codes are imitated. */
  scancode_escape: string;
  /** A second escape used when scan codes are imitated. */
  scesa: string;
  /** A second escape used when scan codes are imitated. */
  alt_scancode_esc: string;
  /** Turns the horizontal highlight on. */
  ehhlm: string;
  /** Turns the horizontal highlight on. */
  enter_horizontal_hl_mode: string;
  /** Turns the highlight at the left of cells on. */
  elhlm: string;
  /** Turns the highlight at the left of cells on. */
  enter_left_hl_mode: string;
  /** Turns the highlight at the bottom of cells on. */
  elohlm: string;
  /** Turns the highlight at the bottom of cells on. */
  enter_low_hl_mode: string;
  /** Turns the highlight at the right of cells on. */
  erhlm: string;
  /** Turns the highlight at the right of cells on. */
  enter_right_hl_mode: string;
  /** Turns the highlight at the top of cells on. */
  ethlm: string;
  /** Turns the highlight at the top of cells on. */
  enter_top_hl_mode: string;
  /** Turns the vertical highlight on. */
  evhlm: string;
  /** Turns the vertical highlight on. */
  enter_vertical_hl_mode: string;
  /** Sets the six edge highlights at once, each on or off. */
  sgr1: Format<[horizontal?: boolean, left?: boolean, low?: boolean, right?: boolean, top?: boolean, vertical?: boolean]>;
  /** Sets the six edge highlights at once, each on or off. */
  set_a_attributes: Format<[horizontal?: boolean, left?: boolean, low?: boolean, right?: boolean, top?: boolean, vertical?: boolean]>;
  /** Sets the length of the page, in hundredths of an inch. */
  slength: Format<[length: number]>;
  /** Sets the length of the page, in hundredths of an inch. */
  set_pglen_inch: Format<[length: number]>;
  /** Termcap only: a further string that initialises the terminal. */
  OTi2: string;
  /** Termcap only: a further string that initialises the terminal. */
  termcap_init2: string;
  /** Termcap only: resets a confused terminal. */
  OTrs: string;
  /** Termcap only: resets a confused terminal. */
  termcap_reset: string;
  /** Termcap only: moves down a row, where a line feed does not. */
  OTnl: string;
  /** Termcap only: moves down a row, where a line feed does not. */
  linefeed_if_not_lf: string;
  /** Termcap only: moves left a column, where Ctrl-H does not. */
  OTbc: string;
  /** Termcap only: moves left a column, where Ctrl-H does not. */
  backspace_if_not_bs: string;
  /** Termcap only: the capabilities that have a key sending the same string. */
  OTko: string;
  /** Termcap only: the capabilities that have a key sending the same string. */
  other_non_function_keys: string;
  /** Termcap only: maps the arrow keys to vi's motion commands. */
  OTma: string;
  /** Termcap only: maps the arrow keys to vi's motion commands. */
  arrow_key_map: string;
  /** XENIX only: the character for the top left corner of a box. */
  OTG2: string;
  /** XENIX only: the character for the top left corner of a box. */
  acs_ulcorner: string;
  /** XENIX only: the character for the bottom left corner of a box. */
  OTG3: string;
  /** XENIX only: the character for the bottom left corner of a box. */
  acs_llcorner: string;
  /** XENIX only: the character for the top right corner of a box. */
  OTG1: string;
  /** XENIX only: the character for the top right corner of a box. */
  acs_urcorner: string;
  /** XENIX only: the character for the bottom right corner of a box. */
  OTG4: string;
  /** XENIX only: the character for the bottom right corner of a box. */
  acs_lrcorner: string;
  /** XENIX only: the character for a tee whose stem points right. */
  OTGR: string;
  /** XENIX only: the character for a tee whose stem points right. */
  acs_ltee: string;
  /** XENIX only: the character for a tee whose stem points left. */
  OTGL: string;
  /** XENIX only: the character for a tee whose stem points left. */
  acs_rtee: string;
  /** XENIX only: the character for a tee whose stem points up. */
  OTGU: string;
  /** XENIX only: the character for a tee whose stem points up. */
  acs_btee: string;
  /** XENIX only: the character for a tee whose stem points down. */
  OTGD: string;
  /** XENIX only: the character for a tee whose stem points down. */
  acs_ttee: string;
  /** XENIX only: the character for a horizontal line. */
  OTGH: string;
  /** XENIX only: the character for a horizontal line. */
  acs_hline: string;
  /** XENIX only: the character for a vertical line. */
  OTGV: string;
  /** XENIX only: the character for a vertical line. */
  acs_vline: string;
  /** XENIX only: the character for two lines that cross. */
  OTGC: string;
  /** XENIX only: the character for two lines that cross. */
  acs_plus: string;
  /** Freezes the rows above the cursor, so that they do not scroll. */
  meml: string;
  /** Freezes the rows above the cursor, so that they do not scroll. */
  memory_lock: string;
  /** Releases the rows that meml froze. */
  memu: string;
  /** Releases the rows that meml froze. */
  memory_unlock: string;
  /** AIX only: the characters that draw a box. */
  box1: string;
  /** AIX only: the characters that draw a box. */
  box_chars_1: string;
  /** Turns bracketed paste off. */
  BD: string;
  /** Turns bracketed paste on. */
  BE: string;
  /** Clears the left and right margins. */
  Clmg: string;
  /** Sets the left and right margins. */
  Cmg: Format<[left: number, right: number]>;
  /** Restores the cursor's default colour. */
  Cr: string;
  /** Sets the cursor's colour, by name or as rgb:RR/GG/BB. */
  Cs: Format<[color: string]>;
  /** Turns bracketed paste off, under tmux's name. */
  Dsbp: string;
  /** Turns extended key reports off. */
  Dseks: string;
  /** Turns focus reports off, under tmux's name. */
  Dsfcs: string;
  /** Disallows left and right margins. */
  Dsmg: string;
  /** Switches back from the character set that S0 chose. */
  E0: string;
  /** Erases the scrollback. */
  E3: string;
  /** Turns bracketed paste on, under tmux's name. */
  Enbp: string;
  /** Turns extended key reports on. */
  Eneks: string;
  /** Turns focus reports on, under tmux's name. */
  Enfcs: string;
  /** Allows left and right margins. */
  Enmg: string;
  /** Starts a hyperlink, or ends one if the address is empty. */
  Hls: Format<[id: string, url: string]>;
  /** Puts data, in base64, into a selection such as c, the clipboard. */
  Ms: Format<[selection: string, base64: string]>;
  /** The bytes that follow pasted text. */
  PE: string;
  /** The bytes that come before pasted text. */
  PS: string;
  /** Asks for the terminal's secondary device attributes. */
  RV: string;
  /** Turns overlining off. */
  Rmol: string;
  /** Chooses a character set by its final byte. */
  S0: Format<[set: number]>;
  /** Restores the cursor's default shape. */
  Se: string;
  /** Sets the underline colour, as 0xRRGGBB. */
  Setulc: Format<[rgb: number]>;
  /** Turns overlining on. */
  Smol: string;
  /** Sets the underline style: 0 none, 1 single, 2 double, 3 curly, 4 dotted, 5 dashed. */
  Smulx: Format<[style: number]>;
  /** Sets the cursor's shape: 1 or 2 block, 3 or 4 underline, 5 or 6 bar; odd ones blink. */
  Ss: Format<[shape: number]>;
  /** Holds back drawing with 1, and shows the finished frame with 2. */
  Sync: Format<[phase: number]>;
  /** Enters the status line or window title, with no column. */
  TS: string;
  /** Turns mouse reports on or off. */
  XM: Format<[enable: boolean]>;
  /** Asks for the terminal's name and version. */
  XR: string;
  /** Turns focus reports off. */
  fd: string;
  /** Turns focus reports on. */
  fe: string;
  /** Sent by the top middle key of the keypad. */
  ka2: string;
  /** Sent by the middle left key of the keypad. */
  kb1: string;
  /** Sent by the middle right key of the keypad. */
  kb3: string;
  /** Sent by the bottom middle key of the keypad. */
  kc2: string;
  /** Sent by Shift with the down arrow. */
  kDN: string;
  /** Sent by Shift with the up arrow. */
  kUP: string;
  /** The bytes that report gaining focus. */
  kxIN: string;
  /** The bytes that report losing focus. */
  kxOUT: string;
  /** Turns strikethrough off. */
  rmxx: string;
  /** The shape of the reply to RV. */
  rv: string;
  /** Sets the underline colour, as 0xRRGGBB, under ncurses' name. */
  setal: Format<[rgb: number]>;
  /** Sets the background to red, green and blue from 0 to 255. */
  setrgbb: Format<[red: number, green: number, blue: number]>;
  /** Sets the foreground to red, green and blue from 0 to 255. */
  setrgbf: Format<[red: number, green: number, blue: number]>;
  /** Turns strikethrough on. */
  smxx: string;
  /** The shape of a mouse report. */
  xm: string;
  /** The shape of the reply to XR. */
  xr: string;
  /** Sent by Alt with Delete. */
  kDC3: string;
  /** Sent by Shift and Alt with Delete. */
  kDC4: string;
  /** Sent by Ctrl with Delete. */
  kDC5: string;
  /** Sent by Shift and Ctrl with Delete. */
  kDC6: string;
  /** Sent by Alt and Ctrl with Delete. */
  kDC7: string;
  /** Sent by Alt with the down arrow. */
  kDN3: string;
  /** Sent by Shift and Alt with the down arrow. */
  kDN4: string;
  /** Sent by Ctrl with the down arrow. */
  kDN5: string;
  /** Sent by Shift and Ctrl with the down arrow. */
  kDN6: string;
  /** Sent by Alt and Ctrl with the down arrow. */
  kDN7: string;
  /** Sent by Alt with End. */
  kEND3: string;
  /** Sent by Shift and Alt with End. */
  kEND4: string;
  /** Sent by Ctrl with End. */
  kEND5: string;
  /** Sent by Shift and Ctrl with End. */
  kEND6: string;
  /** Sent by Alt and Ctrl with End. */
  kEND7: string;
  /** Sent by Alt with Home. */
  kHOM3: string;
  /** Sent by Shift and Alt with Home. */
  kHOM4: string;
  /** Sent by Ctrl with Home. */
  kHOM5: string;
  /** Sent by Shift and Ctrl with Home. */
  kHOM6: string;
  /** Sent by Alt and Ctrl with Home. */
  kHOM7: string;
  /** Sent by Alt with Insert. */
  kIC3: string;
  /** Sent by Shift and Alt with Insert. */
  kIC4: string;
  /** Sent by Ctrl with Insert. */
  kIC5: string;
  /** Sent by Shift and Ctrl with Insert. */
  kIC6: string;
  /** Sent by Alt and Ctrl with Insert. */
  kIC7: string;
  /** Sent by Alt with the left arrow. */
  kLFT3: string;
  /** Sent by Shift and Alt with the left arrow. */
  kLFT4: string;
  /** Sent by Ctrl with the left arrow. */
  kLFT5: string;
  /** Sent by Shift and Ctrl with the left arrow. */
  kLFT6: string;
  /** Sent by Alt and Ctrl with the left arrow. */
  kLFT7: string;
  /** Sent by Alt with Page Down. */
  kNXT3: string;
  /** Sent by Shift and Alt with Page Down. */
  kNXT4: string;
  /** Sent by Ctrl with Page Down. */
  kNXT5: string;
  /** Sent by Shift and Ctrl with Page Down. */
  kNXT6: string;
  /** Sent by Alt and Ctrl with Page Down. */
  kNXT7: string;
  /** Sent by Alt with Page Up. */
  kPRV3: string;
  /** Sent by Shift and Alt with Page Up. */
  kPRV4: string;
  /** Sent by Ctrl with Page Up. */
  kPRV5: string;
  /** Sent by Shift and Ctrl with Page Up. */
  kPRV6: string;
  /** Sent by Alt and Ctrl with Page Up. */
  kPRV7: string;
  /** Sent by Alt with the right arrow. */
  kRIT3: string;
  /** Sent by Shift and Alt with the right arrow. */
  kRIT4: string;
  /** Sent by Ctrl with the right arrow. */
  kRIT5: string;
  /** Sent by Shift and Ctrl with the right arrow. */
  kRIT6: string;
  /** Sent by Alt and Ctrl with the right arrow. */
  kRIT7: string;
  /** Sent by Alt with the up arrow. */
  kUP3: string;
  /** Sent by Shift and Alt with the up arrow. */
  kUP4: string;
  /** Sent by Ctrl with the up arrow. */
  kUP5: string;
  /** Sent by Shift and Ctrl with the up arrow. */
  kUP6: string;
  /** Sent by Alt and Ctrl with the up arrow. */
  kUP7: string;
}
