import type { KeyEvent, Modifiers } from "./events.ts";

// The bits of the modifier parameter, which is their sum plus one. xterm has the first four, and kitty calls 8 Super.
export const SHIFT = 1;
export const ALT = 2;
export const CTRL = 4;
export const META = 8;
export const HYPER = 16;

/** With any of these a key types nothing. */
export const COMMAND_BITS = CTRL | ALT | META | HYPER;

const BITS = { ctrl: CTRL, alt: ALT, shift: SHIFT, meta: META, hyper: HYPER };

const CONTROL_KEYS: Record<number, string> = {
  8: "backspace",
  9: "tab",
  10: "enter",
  13: "enter",
  27: "escape",
  127: "backspace",
};

export function modifiers(bits: number): Modifiers {
  const has = (bit: number): boolean => (bits & bit) !== 0;
  return { ctrl: has(CTRL), alt: has(ALT), shift: has(SHIFT), meta: has(META) };
}

/** `key` is the name of a key or a printable character. */
export function keyEvent(key: string, bits: number = 0): KeyEvent {
  const named = key === " " ? "space" : key;
  const held = bits === 0 ? [] : Object.entries(BITS).flatMap(([name, bit]) => (bits & bit ? name : []));
  const text = (bits & COMMAND_BITS) === 0 && /^.$/su.test(key) ? key : "";
  const event: KeyEvent = {
    type: "key",
    name: [...held, named].join("+"),
    key: named,
    text,
    ...modifiers(bits),
  };
  return bits & HYPER ? { ...event, hyper: true } : event;
}

export function withAlt({ key, ctrl, shift, meta }: KeyEvent): KeyEvent {
  return keyEvent(key, ALT | (ctrl ? CTRL : 0) | (shift ? SHIFT : 0) | (meta ? META : 0));
}

/** The key that sends a code point. */
export function characterEvent(code: number, bits: number = 0): KeyEvent {
  const named = CONTROL_KEYS[code];
  if (named) return keyEvent(named, bits);
  if (code >= 0x20) return keyEvent(String.fromCodePoint(code), bits);
  return keyEvent(code === 0 ? " " : String.fromCharCode(code + 0x40).toLowerCase(), bits | CTRL);
}
