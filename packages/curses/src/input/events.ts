/** The keys that most keyboards have. An entry can name others, such as `help` or `undo`. */
type CommonKey =
  | ("up" | "down" | "left" | "right" | "home" | "end" | "pageup" | "pagedown" | "begin")
  | ("insert" | "delete" | "backspace" | "enter" | "tab" | "escape" | "space")
  | `f${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12}`;

/** Common names complete in an editor, and any other string is accepted. */
export type KeyName = CommonKey | `${"ctrl" | "alt" | "shift"}+${CommonKey}` | (string & {});

/** Which modifier keys were held. */
export interface Modifiers {
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
  readonly meta: boolean;
}

/** A key was pressed. */
export interface KeyEvent extends Modifiers {
  readonly type: "key";
  /** The key with its modifiers, in the order ctrl, alt, shift, meta: `q`, `Q`, `ctrl+a`, `ctrl+shift+up`. */
  readonly name: KeyName;
  /** The key without its modifiers. */
  readonly key: KeyName;
  /** What the key types: one printable character, or nothing. */
  readonly text: string;
  /** The capability of the entry that the bytes matched, such as `kcuu1`. */
  readonly capability?: string;
}

/** Text was pasted. Its lines end in `\n`. */
export interface PasteEvent {
  readonly type: "paste";
  readonly name: "paste";
  readonly text: string;
}

/** The mouse did something at row `y` and column `x` of the screen, counted from 0. */
export interface MouseEvent extends Modifiers {
  readonly type: "mouse";
  readonly name:
    | ("mousedown" | "mouseup" | "mousemove")
    | ("wheelup" | "wheeldown" | "wheelleft" | "wheelright");
  /** As X11 and curses number them: 1 left, 2 middle, 3 right, 4 to 7 the wheel, 8 to 11 others, 0 none. */
  readonly button: number;
  readonly y: number;
  readonly x: number;
}

/** The screen and `stdscr` have taken a new size. */
export interface ResizeEvent {
  readonly type: "resize";
  readonly name: "resize";
  readonly lines: number;
  readonly columns: number;
}

/** An escape sequence that names no key, or bytes that are not UTF-8. */
export interface UnknownEvent {
  readonly type: "unknown";
  readonly name: "unknown";
  /** A byte string. */
  readonly bytes: string;
}

/** Whatever a terminal can report. Switch on `name` for bindings, and on `type` for the other fields. */
export type InputEvent = KeyEvent | PasteEvent | MouseEvent | ResizeEvent | UnknownEvent;

// The bits of xterm's modifier parameter, which is their sum plus one.
export const SHIFT = 1;
export const ALT = 2;
export const CTRL = 4;
const META = 8;

export function modifiers(bits: number): Modifiers {
  const has = (bit: number): boolean => (bits & bit) !== 0;
  return { ctrl: has(CTRL), alt: has(ALT), shift: has(SHIFT), meta: has(META) };
}

/** `key` is the name of a key or a printable character. */
export function keyEvent(key: string, bits: number = 0): KeyEvent {
  const held = modifiers(bits);
  const base = key === " " ? "space" : key;
  const prefix = Object.entries(held).flatMap(([modifier, isHeld]) => (isHeld ? `${modifier}+` : []));
  const text = (bits & (CTRL | ALT | META)) === 0 && /^.$/su.test(key) ? key : "";
  return { type: "key", name: prefix.join("") + base, key: base, text, ...held };
}

export function withAlt({ key, ctrl, shift, meta }: KeyEvent): KeyEvent {
  return keyEvent(key, ALT | (ctrl ? CTRL : 0) | (shift ? SHIFT : 0) | (meta ? META : 0));
}

export function unknownEvent(bytes: string): UnknownEvent {
  return { type: "unknown", name: "unknown", bytes };
}

const CONTROL_KEYS: Record<number, string> = {
  8: "backspace",
  9: "tab",
  10: "enter",
  13: "enter",
  27: "escape",
  127: "backspace",
};

/** The key that sends a code point. */
export function characterEvent(code: number, bits: number = 0): KeyEvent {
  const named = CONTROL_KEYS[code];
  if (named) return keyEvent(named, bits);
  if (code >= 0x20) return keyEvent(String.fromCodePoint(code), bits);
  return keyEvent(code === 0 ? " " : String.fromCharCode(code + 0x40).toLowerCase(), bits | CTRL);
}
