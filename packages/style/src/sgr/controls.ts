// Control characters in text: all but tab and a line's end.
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]|\r(?!\n)/g;

export function hasControls(text: string): boolean {
  CONTROL.lastIndex = 0;
  return CONTROL.test(text);
}

export function spellControls(text: string): string {
  return text.replace(CONTROL, spell);
}

/** A control character as a window shows it, such as `^[`. */
export function spell(control: string): string {
  const code = control.charCodeAt(0);
  return String.fromCharCode(code < 0x80 ? 0x5e : 0x7e, (code & 0x7f) ^ 0x40);
}
