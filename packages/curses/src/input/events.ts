import {
  Decoder,
  type FocusEvent,
  type InputEvent,
  type KeyUpEvent,
  type SchemeEvent,
  type TerminalEvent,
} from "@tinfo/input";
import type { Entry } from "@tinfo/terminfo-db";
import { invalid } from "../arguments.ts";

/** What a screen gives when it was opened with `focus`, `colorScheme` or `keyReleases`. */
export type ScreenEvent = InputEvent | FocusEvent | SchemeEvent | KeyUpEvent;

/** The kinds of report that a terminal sends only on request. */
export type Report = "focus" | "scheme" | "keyup" | "resize";

/** A reply, or a report that we did not ask for, is `unknown`: so a program meets no kind that it does not expect. */
export function asRequested(event: TerminalEvent, requested: ReadonlySet<Report>): ScreenEvent {
  if (event.type === "key" || event.type === "mouse" || event.type === "paste") return event;
  if (event.type !== "reply" && event.type !== "unknown" && requested.has(event.type)) return event;
  const bytes = event.type === "resize" ? `\x1b[48;${event.lines};${event.columns}t` : event.bytes;
  return { type: "unknown", name: "unknown", bytes };
}

const KEY_NAME = /^(ctrl\+)?(alt\+)?(shift\+)?(meta\+)?(\P{Cc}|[a-z]\w+)$/u;

/** Reads the argument of `ungetch`: an event, a key's name, a character or its code. */
export function toEvent(entry: Entry, key: ScreenEvent | string | number): ScreenEvent {
  if (typeof key === "object" && typeof key?.type === "string" && typeof key.name === "string") return key;
  const isCode = typeof key === "number" && Number.isInteger(key) && key >= 0 && key <= 0x10ffff;
  const name = isCode ? String.fromCodePoint(key) : typeof key === "string" ? key : "";
  if (/^.$/su.test(name)) {
    const decoder = new Decoder(entry);
    return [...decoder.push(name), ...decoder.flush()][0] as InputEvent;
  }
  const [, ctrl, alt, shift, meta, base] = KEY_NAME.exec(name) ?? [];
  if (!base) throw invalid('ungetch takes an event, a character, or a key name such as "ctrl+a"', key);
  const character = base === "space" ? " " : /^.$/u.test(base) ? base : "";
  const held = { ctrl: Boolean(ctrl), alt: Boolean(alt), shift: Boolean(shift), meta: Boolean(meta) };
  return { type: "key", name, key: base, text: ctrl || alt || meta ? "" : character, ...held };
}
