// The sequences of xterm and its imitators. They are accepted whatever the entry says, since entries leave out most
// modified keys and give only one of the two forms of the arrows.
import {
  ALT,
  CTRL,
  characterEvent,
  type InputEvent,
  keyEvent,
  type MouseEvent,
  modifiers,
  SHIFT,
  unknownEvent,
} from "./events.ts";

const BY_LETTER: Record<string, string> = {
  ...{ A: "up", B: "down", C: "right", D: "left", E: "begin", F: "end", H: "home" },
  ...{ P: "f1", Q: "f2", R: "f3", S: "f4" },
};

const BY_NUMBER: Record<string, string> = {
  ...{ 1: "home", 2: "insert", 3: "delete", 4: "end", 5: "pageup", 6: "pagedown", 7: "home", 8: "end" },
  ...{ 11: "f1", 12: "f2", 13: "f3", 14: "f4", 15: "f5", 17: "f6", 18: "f7", 19: "f8", 20: "f9" },
  ...{ 21: "f10", 23: "f11", 24: "f12" },
};

const WHEEL = ["wheelup", "wheeldown", "wheelleft", "wheelright"] as const;

/** The meaning of one whole CSI or SS3 sequence. */
export function decodeSequence(sequence: string): InputEvent {
  return decodeMouse(sequence) ?? decodeKey(sequence) ?? unknownEvent(sequence);
}

function decodeKey(sequence: string): InputEvent | undefined {
  const [, introducer, parameters = "", final = ""] = /^\x1b([[O])([\d;]*)(.)$/.exec(sequence) ?? [];
  const [first = 0, second = 0, third = 0] = parameters.split(";").map(Number);
  // The older form puts the modifier first and alone: ESC O 2 P.
  const bits = Math.max((second || (introducer === "O" ? first : 0)) - 1, 0);

  if (introducer === "O" && /[Mj-yX]/.test(final)) {
    // In the mode that smkx sets, the numeric keypad sends its characters 64 places up.
    return characterEvent(final === "X" ? 0x3d : final.charCodeAt(0) - 0x40, bits);
  }
  if (final === "u" || (final === "~" && first === 27)) {
    const code = final === "u" ? first : third;
    const isCharacter =
      code > 0 && code <= 0x10ffff && !/[\x80-\x9f\p{Cs}]/u.test(String.fromCodePoint(code));
    return isCharacter ? characterEvent(code, bits) : undefined;
  }
  if (final === "Z") return keyEvent("tab", bits | SHIFT);
  // A cursor position report, ESC [ 12 ; 40 R, is not F3.
  if (final !== "~" && introducer === "[" && first > 1) return undefined;
  const key = final === "~" ? BY_NUMBER[first] : BY_LETTER[final];
  return key === undefined ? undefined : keyEvent(key, bits);
}

function decodeMouse(sequence: string): MouseEvent | undefined {
  const sgr = /^\x1b\[<(\d{1,3});(\d{1,5});(\d{1,5})([Mm])$/.exec(sequence);
  if (sgr) return mouseEvent(Number(sgr[1]), Number(sgr[2]), Number(sgr[3]), sgr[4] === "m");
  if (!/^\x1b\[M[ -\xff]{3}$/.test(sequence)) return undefined;
  // A terminal that lacks SGR reports answers the request for them with these, which do not say what was released.
  const byte = (index: number): number => sequence.charCodeAt(index) - 0x20;
  return mouseEvent(byte(3), byte(4), byte(5), (byte(3) & 0xe3) === 3);
}

function mouseEvent(code: number, column: number, row: number, isRelease: boolean): MouseEvent {
  const low = code & 3;
  const button = code & 128 ? 8 + low : code & 64 ? 4 + low : (low + 1) % 4;
  const name = isRelease ? "mouseup" : code & 32 ? "mousemove" : (WHEEL[button - 4] ?? "mousedown");
  const held = modifiers((code & 4 ? SHIFT : 0) | (code & 8 ? ALT : 0) | (code & 16 ? CTRL : 0));
  return { type: "mouse", name, button, y: Math.max(row - 1, 0), x: Math.max(column - 1, 0), ...held };
}
