// The C names, which act on cur_term: curs_terminfo(3X), curs_color(3X) and default_colors(3X).
import { cur_term, ERR, OK } from "@tinfo/terminfo-db";
import { ColorPairs } from "./color-pairs.ts";

/** Turns colour on for the current terminal. Pair 0 is then white on black, unless `use_default_colors` is called. */
export function start_color(): number {
  if (!cur_term) return ERR;
  ColorPairs.of(cur_term).start();
  return OK;
}

/** Defines a colour pair of the current terminal. ERR before `start_color`, or if a number is out of range. */
export function init_pair(pair: number, foreground: number, background: number): number {
  return cur_term && ColorPairs.of(cur_term).set(pair, foreground, background) ? OK : ERR;
}

/** Makes colour -1, and pair 0, the terminal's own default colours. ERR if it cannot restore them. */
export function use_default_colors(): number {
  return cur_term && ColorPairs.of(cur_term).useDefaultColors() ? OK : ERR;
}
