import { TputsError } from "./errors.ts";

/** Checks that a value is a byte string, and finds its first `$`, before which there is no delay. -1 if none. */
export function scanBytes(bytes: string): number {
  if (typeof bytes !== "string") throw notAString("A capability", bytes);
  let dollar = -1;
  for (let index = bytes.length - 1; index >= 0; index--) {
    const code = bytes.charCodeAt(index);
    if (code === 0x24) dollar = index;
    else if (code > 0xff) throw notBytes(code, index);
  }
  return dollar;
}

/** Like `scanBytes`, but it looks no further than the first `$`, and gives the length if there is none. */
export function bytesBeforeDollar(bytes: string): number {
  let index = 0;
  for (const { length } = bytes; index < length; index++) {
    const code = bytes.charCodeAt(index);
    if (code === 0x24) break;
    if (code > 0xff) throw notBytes(code, index);
  }
  return index;
}

export function notAString(subject: "Text" | "A capability", value: unknown): TputsError {
  const isAbsent = value === undefined || value === null;
  const found = isAbsent ? value : `a value of type ${typeof value}`;
  const advice = isAbsent && subject !== "Text" ? " Check that the terminal has it." : "";
  return new TputsError("INVALID_ARGUMENT", `${subject} must be a string, not ${found}.${advice}`);
}

function notBytes(code: number, index: number): TputsError {
  const character = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const advice = "Send text with Writer's text(), or as a %s argument of tparm.";
  return new TputsError("NOT_BYTES", `${character} at index ${index} is not a byte. ${advice}`);
}

export function toUint8Array(bytes: string): Uint8Array {
  if (typeof Buffer === "function") return Buffer.from(bytes, "latin1");
  const array = new Uint8Array(bytes.length);
  for (let index = 0; index < bytes.length; index++) array[index] = bytes.charCodeAt(index);
  return array;
}

/** The parts end to end, in memory of their own: a stream that stalls keeps all of what a view belongs to. */
export function joinBytes(parts: Uint8Array[]): Uint8Array {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const joined = typeof Buffer === "function" ? Buffer.allocUnsafeSlow(length) : new Uint8Array(length);
  let end = 0;
  for (const part of parts) {
    joined.set(part, end);
    end += part.length;
  }
  return joined;
}

/** Encodes text as UTF-8, showing control characters other than tab, CR and LF as curses does: ^[ for ESC, ~[ for CSI. */
export function textToBytes(text: string): string {
  return text.replace(/[\0-\x08\v\f\x0e-\x1f\x7f-\x9f]|[\xa0-\uffff]+/g, (found) => {
    const code = found.charCodeAt(0);
    if (code < 0xa0) return (code < 0x80 ? "^" : "~") + String.fromCharCode((code & 0x7f) ^ 0x40);
    let bytes = "";
    for (const byte of new TextEncoder().encode(found)) bytes += String.fromCharCode(byte);
    return bytes;
  });
}
