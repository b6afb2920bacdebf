import { cur_term, setupterm, tigetnum } from "@tinfo/terminfo-db";
import { currentDescription } from "./description.ts";
import { TermcapError } from "./errors.ts";
import { forgetAssignments } from "./variables.ts";

/** C's `char **area`: a buffer, and the place in it where the next string goes. */
export interface Area {
  readonly buffer: Uint8Array | null;
  offset: number;
}

/**
 * Makes `name`, by default TERM, the current terminal, and sets the `variables` from it. Returns 1 on success, 0 if
 * there is no such entry or it is generic, and -1 if there is no database. The buffer `bp` is ignored.
 */
export function tgetent(_bp: unknown, name?: string | null): number {
  const result = { value: 0 };
  setupterm(name, 1, result);
  if (result.value === 1) forgetAssignments();
  return result.value;
}

/** 1 if the current terminal has the flag, or else 0. Only the first two characters of `id` count. */
export function tgetflag(id: string): number {
  const code = toCode(id);
  return currentDescription()?.flags.get(code) ? 1 : 0;
}

/** The number, or -1. `li` and `co` are the real size, as for `tigetnum`. Only the first two characters of `id` count. */
export function tgetnum(id: string): number {
  const code = toCode(id);
  if (cur_term && code === "li") return tigetnum("lines");
  if (cur_term && code === "co") return tigetnum("cols");
  return currentDescription()?.numbers.get(code) ?? -1;
}

/**
 * The string in terminfo's notation, or null. Only the first two characters of `id` count. With an `area`, the string
 * and a NUL are also copied there, and its offset moves past them.
 */
export function tgetstr(id: string, area?: Area | null): string | null {
  const code = toCode(id);
  const bytes = currentDescription()?.strings.get(code);
  if (bytes === undefined) return null;
  if (area && area.buffer !== null) append(area, bytes);
  return bytes;
}

function toCode(id: string): string {
  if (typeof id === "string") return id.slice(0, 2);
  throw new TermcapError(
    "INVALID_ARGUMENT",
    `A termcap code must be a string such as "cm", not ${typeof id}.`,
  );
}

function append(area: Area, bytes: string): void {
  const { buffer, offset } = area;
  if (!(buffer instanceof Uint8Array && Number.isInteger(offset) && offset >= 0)) {
    const message =
      "The area must be an object such as { buffer: new Uint8Array(1024), offset: 0 }. You can also leave it out.";
    throw new TermcapError("INVALID_ARGUMENT", message);
  }
  const end = offset + bytes.length + 1;
  if (end > buffer.length) {
    const message = `The area's buffer needs ${end} bytes but has only ${buffer.length}. Make it larger, or leave it out.`;
    throw new TermcapError("AREA_FULL", message);
  }
  for (let index = 0; index < bytes.length; index++) buffer[offset + index] = bytes.charCodeAt(index);
  buffer[end - 1] = 0;
  area.offset = end;
}
