// The C names that choose the current terminal: curs_terminfo(3X).
import type { Entry } from "./entry.ts";
import { checkObject, quote, TerminfoError, type TerminfoErrorCode } from "./errors.ts";
import { hostEnvironment } from "./host.ts";
import { loadEntry } from "./search/load.ts";
import { DEFAULT_COLUMNS, DEFAULT_LINES, Terminal } from "./terminal.ts";
import { isTty, windowSize } from "./tty.ts";

export const OK = 0;
export const ERR = -1;

/** C's `int *errret`. */
export interface ErrorReturn {
  value: number;
}

/** The terminal that the C names act on. */
export let cur_term: Terminal | null = null;
/** The name field of the current terminal. */
export let ttytype = "";

let usesEnvironment = true;
const requestedNames = /* @__PURE__ */ new WeakMap<Terminal, string>();
/** The terminals set up after `use_env(false)`, whose size is unknown if the entry has none. */
export const sizedByEntry: WeakSet<Terminal> = /* @__PURE__ */ new WeakSet();

const ERRRET: Partial<Record<TerminfoErrorCode, number>> = { HARDCOPY: 1, NO_DATABASE: -1, NO_TERM: -1 };

/** With false, later calls of `setupterm` take the size from the entry, not from LINES, COLUMNS or the window. */
export function use_env(flag: boolean): void {
  usesEnvironment = flag;
}

/**
 * Makes `term`, by default TERM, the current terminal. On failure it throws, unless `errret` is given: then it returns
 * ERR and stores 1 for a hardcopy terminal, 0 for an unknown or generic one, and -1 if there is no database.
 */
export function setupterm(term?: string | null, fd: number = 1, errret?: ErrorReturn | null): number {
  try {
    const name = term ?? hostEnvironment().TERM ?? "";
    const terminal = terminalFor(name, fd);
    const { entry } = terminal;
    if (entry.flag("gn") && !canDraw(entry)) throw unfit("GENERIC", name, "is a generic terminal type");
    setSize(terminal);
    // These two fail but become current all the same, so that their capabilities can be read.
    set_curterm(terminal);
    if (entry.flag("gn"))
      throw unfit(
        "HARDCOPY",
        name,
        "is marked as a generic terminal type (gn), although it can draw on a screen",
      );
    if (entry.flag("hc")) throw unfit("HARDCOPY", name, "is a hardcopy terminal");
  } catch (error) {
    if (!errret || !(error instanceof TerminfoError)) throw error;
    // To ncurses an empty name is an unknown one, though an empty TERM is no name at all.
    errret.value = term === "" ? 0 : (ERRRET[error.code] ?? 0);
    return ERR;
  }
  if (errret) errret.value = 1;
  return OK;
}

/** `setupterm(term, 1)`, under its BSD name. */
export function setterm(term?: string | null): number {
  return setupterm(term, 1);
}

/** Like `setupterm`, but always reads the entry, the size and the speed anew. The tty's modes are left alone. */
export function restartterm(term?: string | null, fd: number = 1, errret?: ErrorReturn | null): number {
  if (cur_term) requestedNames.delete(cur_term);
  return setupterm(term, fd, errret);
}

/** Makes `terminal` current, and returns the one that was. */
export function set_curterm(terminal: Terminal | null): Terminal | null {
  if (terminal) checkObject(terminal.entry, "set_curterm takes a Terminal, or null.");
  const previous = cur_term;
  cur_term = terminal ?? null;
  if (terminal) ttytype = terminal.entry.names;
  return previous;
}

/** Forgets a terminal. If it was the current one, there is none afterwards. */
export function del_curterm(terminal: Terminal | null): number {
  if (!terminal) return ERR;
  requestedNames.delete(terminal);
  if (terminal === cur_term) cur_term = null;
  return OK;
}

function terminalFor(name: string, fd: number): Terminal {
  if (cur_term?.fd === fd && requestedNames.get(cur_term) === name) return cur_term;
  // C callers pass -1 for no descriptor. The size comes later, from setSize.
  const terminal = new Terminal(loadEntry(name), { fd: fd < 0 ? undefined : fd, lines: 1, columns: 1 });
  requestedNames.set(terminal, name);
  return terminal;
}

function setSize(terminal: Terminal): void {
  const { entry } = terminal;
  // As in ncurses: with standard output redirected, the window is still there on standard error.
  const fd = terminal.fd === 1 && !isTty(1) ? 2 : terminal.fd;
  if (usesEnvironment) sizedByEntry.delete(terminal);
  else sizedByEntry.add(terminal);
  const env = usesEnvironment ? terminal.env : {};
  const window = usesEnvironment && fd !== undefined ? windowSize(fd) : {};
  terminal.lines = positive(env.LINES) || window.lines || entry.number("lines") || DEFAULT_LINES;
  terminal.columns = positive(env.COLUMNS) || window.columns || entry.number("cols") || DEFAULT_COLUMNS;
}

/** Reads a variable as C's strtol does with base 0; anything but a whole positive number gives 0. */
function positive(text: string | undefined): number {
  const [, digits] = /^\s*\+?(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i.exec(text ?? "") ?? [];
  const value = Number(digits?.replace(/^0(?=\d)/, "0o"));
  return value <= 0x7fffffff ? value : 0;
}

function canDraw(entry: Entry): boolean {
  const has = (name: string): boolean => entry.string(name) !== undefined;
  return has("clear") && (has("cup") || (has("cud1") && has("home")));
}

function unfit(code: TerminfoErrorCode, name: string, reason: string): TerminfoError {
  return new TerminfoError(
    code,
    `${quote(name)} ${reason}. Choose a specific terminal that has a screen, or use loadEntry to read this entry.`,
  );
}
