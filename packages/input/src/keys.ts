// The keys of xterm, rxvt, the Linux console and kitty's protocol. They are accepted whatever the entry says, since
// entries leave out most modified keys and give only one of the two forms of the arrows.
import type { KeyEvent, KeyUpEvent } from "./events.ts";
import { BY_LETTER, BY_NUMBER, isPrivate, privateKey } from "./function-keys.ts";
import { ALT, COMMAND_BITS, CTRL, characterEvent, HYPER, keyEvent, META, SHIFT } from "./key-event.ts";
import { isNonLatin, usualBase } from "./layouts.ts";
import type { ControlSequence } from "./parser.ts";

// Kitty's further modifier bits. The last, Num Lock, changes no name.
const KITTY_META = 32;
const CAPS_LOCK = 64;
const ALL_BITS = 255;

const REPEAT = 2;
const RELEASE = 3;

/** rxvt gives modifiers by the final byte. Older PuTTY doubles the bracket: ESC [ [ 5 ~. */
const RXVT_FINALS: Record<string, number> = { "~": 0, "[~": 0, $: SHIFT, "^": CTRL, "@": CTRL | SHIFT };

/** The events of a sequence that is a key's: one, unless it carries text of several characters. */
export function decodeKeys(sequence: ControlSequence): (KeyEvent | KeyUpEvent)[] {
  const { kind, parameters, bytes } = sequence;
  // The older form puts the modifiers first and alone: ESC O 2 P.
  const [field = 0, action = 0] = parameters[1] ?? (kind === "ss3" ? parameters[0] : undefined) ?? [];
  const sent = Math.max(field - 1, 0);
  if (sent > ALL_BITS || action > RELEASE) return [];
  const bits = (sent & (COMMAND_BITS | SHIFT)) | (sent & KITTY_META ? META : 0);

  const keys = pressedKeys(sequence, bits, (sent & CAPS_LOCK) !== 0);
  if (action === REPEAT) return keys.map((key) => ({ ...key, repeat: true }));
  if (action !== RELEASE) return keys;
  return keys.map(({ text: _, ...key }) => ({ ...key, type: "keyup", name: "keyup", bytes }));
}

function pressedKeys(sequence: ControlSequence, bits: number, hasCapsLock: boolean): KeyEvent[] {
  const { kind, command, parameters } = sequence;
  const [first = [], , third = []] = parameters;
  if (kind === "csi" && command === "u") return kittyKeys(first, third, bits, hasCapsLock);
  if (kind === "csi" && command === "~" && first[0] === 27) {
    // xterm's modifyOtherKeys sends the character that Shift has made.
    const [code = 0] = third;
    return kittyKeys([code, code], [], bits, false);
  }
  const key = kind === "ss3" ? ss3Key(command, bits) : csiKey(sequence, bits);
  return key ? [key] : [];
}

function ss3Key(final: string, bits: number): KeyEvent | undefined {
  // In the mode that smkx sets, the numeric keypad sends its characters 64 places up.
  if (/[IMj-y]/.test(final)) return characterEvent(final.charCodeAt(0) - 0x40, bits);
  if (final === "X") return keyEvent("=", bits);
  return letterKey(final, bits, CTRL);
}

function csiKey({ command, parameters }: ControlSequence, bits: number): KeyEvent | undefined {
  const number = parameters[0]?.[0] ?? 0;
  // The Linux console, and Node on Windows.
  if (/^\[[A-E]$/.test(command)) return keyEvent(`f${command.charCodeAt(1) - 0x40}`);
  const rxvtBits = RXVT_FINALS[command];
  const numbered = BY_NUMBER[number];
  if (rxvtBits !== undefined) return numbered ? keyEvent(numbered, bits | rxvtBits) : undefined;
  // Reports end in the same letters: CSI 12 ; 40 R is a position, and CSI 0 c is no arrow.
  const isReport = number > 1 || parameters.length > (command >= "a" ? 0 : 2);
  return isReport ? undefined : letterKey(command, bits, SHIFT);
}

/** rxvt gives a modified arrow a small letter, and what `smallBits` that stands for depends on the introducer. */
function letterKey(final: string, bits: number, smallBits: number): KeyEvent | undefined {
  if (final === "Z") return keyEvent("tab", bits | SHIFT);
  const isSmall = /^[a-d]$/.test(final);
  const key = BY_LETTER[isSmall ? final.toUpperCase() : final];
  return key ? keyEvent(key, isSmall ? bits | smallBits : bits) : undefined;
}

/** CSI key : shifted : base ; modifiers ; text u, under the name that the key has without the protocol. */
function kittyKeys(
  [code = 0, shifted = 0, base = 0]: readonly number[],
  text: readonly number[],
  bits: number,
  hasCapsLock: boolean,
): KeyEvent[] {
  const place = isPrintable(base) ? { base: String.fromCodePoint(base) } : {};
  if (isTyped(text, [code, shifted], bits))
    return text.map((point) => ({ ...characterEvent(point), ...place }));
  if (isPrivate(code)) {
    const name = privateKey(code);
    return name ? [keyEvent(name, bits)] : [];
  }
  if (code > 0 && (code <= 0x20 || code === 0x7f)) return [characterEvent(code, bits)];
  if (!isPrintable(code)) return [];
  const key = String.fromCodePoint(code);
  // Ctrl with a Cyrillic or Greek letter has always sent the control of the Latin one in its place.
  const latin = bits & CTRL && isNonLatin(key) ? (place.base ?? usualBase(key)) : undefined;
  if (latin) return [printableKey(latin, undefined, bits, false)];
  const withShift = isPrintable(shifted) ? String.fromCodePoint(shifted) : undefined;
  return [{ ...printableKey(key, withShift, bits, hasCapsLock), ...place }];
}

/**
 * Whether the text that comes with a key is what the user means. Alt that makes another character, as Option does, is
 * no modifier of it. But some terminals also send a key's own character with Alt.
 */
function isTyped(text: readonly number[], ownCodes: readonly number[], bits: number): boolean {
  if (text.length === 0 || !text.every(isPrintable) || bits & (CTRL | META | HYPER)) return false;
  if (!(bits & ALT)) return true;
  const own = ownCodes.filter(isPrintable).map((code) => privateKey(code) ?? String.fromCodePoint(code));
  const typed = String.fromCodePoint(...text);
  return !own.some((character) => typed === character || typed === character.toUpperCase());
}

/** Shift goes into the character, as in `A` and `alt+!`, except that Ctrl and a letter is `ctrl+shift+a`. */
function printableKey(
  key: string,
  shifted: string | undefined,
  bits: number,
  hasCapsLock: boolean,
): KeyEvent {
  const [small, capital] = [key.toLowerCase(), key.toUpperCase()];
  const isLetter = small !== capital && small.length === capital.length;
  const hasShift = (bits & SHIFT) !== 0;
  if (isLetter && bits & CTRL) return keyEvent(small, bits);
  if (hasCapsLock && isLetter && !(bits & COMMAND_BITS)) return keyEvent(hasShift ? small : capital);
  if (!hasShift) return keyEvent(key, bits);
  // After a dead key, kitty sends the accented capital as the key, and the bare one as its shifted form.
  if (isLetter && key === capital) return keyEvent(key, bits & ~SHIFT);
  // tmux sends the shifted character in the place of the key. Those of a US keyboard can be told.
  const made = shifted ?? (isLetter ? capital : /[~!@#$%^&*()_+{}|:"<>?]/.test(key) ? key : undefined);
  return made ? keyEvent(made, bits & ~SHIFT) : { ...keyEvent(key, bits), text: "" };
}

function isPrintable(code: number): boolean {
  return code <= 0x10ffff && !/[\p{Cc}\p{Cs}]/u.test(String.fromCodePoint(code));
}
