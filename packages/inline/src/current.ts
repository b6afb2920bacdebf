import { set_term } from "@tinfo/curses";
import { cur_term, set_curterm } from "@tinfo/terminfo-db";

/** Starts a screen that minds the process's signals and exit, and leaves the C names on whatever they were acting on. */
export function keepingCurrent<Result>(start: () => Result): Result {
  const terminal = cur_term;
  const screen = set_term(null);
  try {
    return start();
  } finally {
    set_term(screen);
    set_curterm(terminal);
  }
}
