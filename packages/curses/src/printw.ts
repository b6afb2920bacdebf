// curs_printw(3X). A window that is null, or a place outside it, gives ERR; a bad format throws.
import { ERR } from "@tinfo/terminfo-db";
import { integer, invalid } from "./arguments.ts";
import { stdscr } from "./current.ts";
import { CursesError } from "./errors.ts";
import type { Window } from "./window/window.ts";

/** Formats as C's printf does, and writes the result to `stdscr`. */
export function printw(format: string, ...values: unknown[]): number {
  return vw_printw(stdscr, format, values);
}

/** `printw` to a window. */
export function wprintw(window: Window | null, format: string, ...values: unknown[]): number {
  return vw_printw(window, format, values);
}

/** Moves in `stdscr`, and then `printw`. */
export function mvprintw(y: number, x: number, format: string, ...values: unknown[]): number {
  return mvwprintw(stdscr, y, x, format, ...values);
}

/** Moves in a window, and then `wprintw`. */
export function mvwprintw(
  window: Window | null,
  y: number,
  x: number,
  format: string,
  ...values: unknown[]
): number {
  return checked(window)?.printw(integer("y", y), x, format, ...values) ?? ERR;
}

/** `wprintw` with its values in an array, which stands for C's va_list. */
export function vw_printw(window: Window | null, format: string, values: readonly unknown[]): number {
  // The method would take a number for a place.
  if (typeof format !== "string") throw new CursesError("INVALID_FORMAT", "The format must be a string.");
  if (!Array.isArray(values)) throw invalid("The values must be passed as an array", values);
  return checked(window)?.printw(format, ...values) ?? ERR;
}

/** The older name of `vw_printw`. */
export const vwprintw: typeof vw_printw = vw_printw;

function checked(window: Window | null): Window | null {
  if (window == null || typeof window.printw === "function") return window;
  throw invalid("The first argument must be a window, such as stdscr", window);
}
