// The C names that start, end and act on the current screen: curs_initscr(3X) and curs_kernel(3X).

import type { InputEvent, KeyName } from "@tinfo/input";
import {
  cur_term,
  type Environment,
  ERR,
  loadEntry,
  OK,
  restartterm,
  set_curterm,
  Terminal,
} from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import type { Input, ReadOptions } from "@tinfo/tty";
import { checkOptions, checkWait, invalid } from "./arguments.ts";
import { CursesError } from "./errors.ts";
import type { ScreenEvent } from "./input/events.ts";
import type { ColorContent } from "./screen/palette.ts";
import type { ProcessOptions, ScreenOptions } from "./screen/parts.ts";
import { Screen } from "./screen.ts";
import type { LineOptions } from "./window/getstr.ts";
import type { Window } from "./window/window.ts";

export interface StartOptions extends ScreenOptions, ProcessOptions {
  /** Lets the nearest entry stand in for a terminal that has none, as in `loadEntry`. */
  readonly fallback?: boolean | undefined;
  /** Where NO_COLOR, FORCE_COLOR, the locale and their like are read. By default the process's variables. */
  readonly env?: Environment | undefined;
}

/** The current screen's main window: `null` before `initscr` or `newterm`. */
export let stdscr: Window | null = null;

let current: Screen | null = null;
let standard: Screen | undefined;

/** Starts curses on TERM, standard output and standard input, and returns `stdscr`. A second call returns the same. */
export function initscr(options?: StartOptions): Window {
  if (!globalThis.process?.stdout) {
    const message =
      "initscr needs process.stdout, which this runtime does not have. Use newterm(term, output, input) instead.";
    throw new CursesError("INVALID_ARGUMENT", message);
  }
  standard ??= newterm(null, process.stdout, process.stdin, options);
  set_term(standard);
  return standard.stdscr;
}

/** Starts curses on a terminal of type `term`, by default TERM, and makes it the current screen and `cur_term`. */
export function newterm(
  term: string | null | undefined,
  output: Output,
  input?: Input | null,
  options: StartOptions = {},
): Screen {
  checkOptions(options, "{ mouse: true }");
  const previous = cur_term;
  try {
    const terminal = setUp(term ?? undefined, output, options);
    const screen = new Screen(terminal, output, input, options, { process: options });
    set_term(screen);
    return screen;
  } catch (error) {
    set_curterm(previous);
    throw error;
  }
}

function setUp(term: string | undefined, output: Output, { fallback, env }: StartOptions): Terminal {
  const entry = fallback ? loadEntry(term, { fallback }) : undefined;
  const standIn = entry?.origin.standsInFor === undefined ? undefined : entry;
  const { fd } = Object(output);
  restartterm(standIn?.name ?? term, typeof fd === "number" ? fd : -1);
  const terminal = cur_term as Terminal;
  if (!standIn && !env) return terminal;
  // setupterm has found the size, but its entry does not tell that it stands in.
  return new Terminal(standIn ?? terminal.entry, {
    fd: terminal.fd,
    lines: terminal.lines,
    columns: terminal.columns,
    env,
  });
}

/** Makes a screen the current one, and returns the one that was. */
export function set_term(screen: Screen<ScreenEvent> | null): Screen | null {
  if (screen !== null && !(screen instanceof Screen))
    throw invalid("set_term takes a Screen or null", screen);
  const previous = current;
  current = screen as Screen | null;
  stdscr = screen?.stdscr ?? null;
  set_curterm(screen?.terminal ?? null);
  return previous;
}

/** Gives the terminal back. The next refresh takes it again. */
export function endwin(): number {
  return current?.endwin() ?? ERR;
}

/** Whether `endwin` has been called, with no refresh since. */
export function isendwin(): boolean {
  return current?.isendwin() ?? false;
}

/** Sends what has changed in `stdscr`. */
export function refresh(): number {
  return stdscr?.refresh() ?? ERR;
}

/** Sends what `noutrefresh` has gathered. */
export function doupdate(): number {
  return current?.doupdate() ?? ERR;
}

/** Hides the cursor (0), or makes it normal (1) or very visible (2). Returns what it was, or ERR if it cannot. */
export function curs_set(visibility: number): number {
  return current?.curs_set(visibility) ?? ERR;
}

/** The current screen's next key, paste, mouse report or resize. */
export async function getch(options?: ReadOptions): Promise<InputEvent | undefined> {
  return started("getch").getch(options);
}

/** Reads a line on the current screen. */
export async function getstr(options?: LineOptions<InputEvent>): Promise<string | undefined> {
  return started("getstr").getstr(options);
}

/** Makes an event or a key the next that `getch` gives. */
export function ungetch(key: InputEvent | KeyName | number): number {
  return current?.ungetch(key) ?? ERR;
}

/** Drops what has been typed and not yet read. */
export function flushinp(): number {
  return current?.flushinp() ?? ERR;
}

/** Blocks the thread, as in C, so that no key or signal is seen meanwhile. ERR where it may not block, as in a web page. */
export function napms(ms: number): number {
  checkWait("ms", ms);
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    return OK;
  } catch {
    return ERR;
  }
}

/** Whether `init_color` works on the current screen. */
export function can_change_color(): boolean {
  return current?.can_change_color() ?? false;
}

/** Redefines a colour, by parts from 0 to 1000. The terminal's own palette comes back with the terminal. */
export function init_color(color: number, red: number, green: number, blue: number): number {
  return current?.init_color(color, red, green, blue) ?? ERR;
}

/** A colour's red, green and blue, or `undefined` if it is out of range. */
export function color_content(color: number): ColorContent | undefined {
  return current?.color_content(color);
}

/** A window on the current screen. A size of 0 reaches to the screen's edge. */
export function newwin(lines: number, columns: number, y: number = 0, x: number = 0): Window {
  return started("newwin").newwin(lines, columns, y, x);
}

/** A window of any size, with no place on the current screen. */
export function newpad(lines: number, columns: number): Window {
  return started("newpad").newpad(lines, columns);
}

/** Saves the tty's present settings as those that curses runs with. */
export function def_prog_mode(): number {
  return current?.def_prog_mode() ?? ERR;
}

/** Saves the tty's present settings as those that `endwin` restores. */
export function def_shell_mode(): number {
  return current?.def_shell_mode() ?? ERR;
}

/** Gives the tty the settings that curses runs with. */
export function reset_prog_mode(): number {
  return current?.reset_prog_mode() ?? ERR;
}

/** Gives the tty the settings that `endwin` restores. */
export function reset_shell_mode(): number {
  return current?.reset_shell_mode() ?? ERR;
}

function started(name: string): Screen {
  if (current) return current;
  throw new CursesError("NO_SCREEN", `${name} needs a screen. Call initscr or newterm first.`);
}
