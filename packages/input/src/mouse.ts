import type { MouseEvent } from "./events.ts";
import { ALT, CTRL, modifiers, SHIFT } from "./key-event.ts";
import type { ControlSequence } from "./parser.ts";

const WHEEL = ["wheelup", "wheeldown", "wheelleft", "wheelright"] as const;
const MOTION = 32;
const FURTHEST = 99_999;
/** X10's reports have a byte for each coordinate, and xterm sends a NUL, which comes here as this, beyond it. */
const BEYOND_X10 = 224;

export function decodeMouse({ kind, command, parameters, bytes }: ControlSequence): MouseEvent | undefined {
  if (kind !== "csi" || parameters.length !== 3) return undefined;
  const [code = 0, column = 0, row = 0] = parameters.map(([value]) => value);
  if (code > 0xff || column > FURTHEST || row > FURTHEST) return undefined;
  if (command === "<M" || command === "<m") {
    // Of a move with no button held, Windows Terminal ends the report as a release, and JetBrains' omits the motion bit.
    const isHover = hasNoButton(code) && (command === "<M" || (code & MOTION) !== 0);
    return mouseEvent(isHover ? code | MOTION : code, column, row, command === "<m" && !isHover);
  }
  if (command !== "M") return undefined;
  // A terminal that lacks SGR reports sends X10's, or urxvt's decimal form of them. Neither says what was released.
  const isDecimal = bytes.at(-4) !== "M";
  if (isDecimal && code < 0x20) return undefined;
  const plain = isDecimal ? code - 0x20 : code;
  const limit = isDecimal ? FURTHEST : BEYOND_X10;
  return mouseEvent(
    plain,
    Math.min(column, limit),
    Math.min(row, limit),
    hasNoButton(plain) && !(plain & MOTION),
  );
}

function hasNoButton(code: number): boolean {
  return (code & 0xc3) === 3;
}

function mouseEvent(code: number, column: number, row: number, isRelease: boolean): MouseEvent {
  const low = code & 3;
  const button = code & 128 ? 8 + low : code & 64 ? 4 + low : (low + 1) % 4;
  const name = isRelease ? "mouseup" : code & MOTION ? "mousemove" : (WHEEL[button - 4] ?? "mousedown");
  const held = modifiers((code & 4 ? SHIFT : 0) | (code & 8 ? ALT : 0) | (code & 16 ? CTRL : 0));
  return { type: "mouse", name, button, y: Math.max(row - 1, 0), x: Math.max(column - 1, 0), ...held };
}
