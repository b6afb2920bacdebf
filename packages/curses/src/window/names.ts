// ncurses' names for characters and keys: curs_util(3X).
import type { KeyEvent } from "@tinfo/input";
import { invalid } from "../arguments.ts";
import { textOf } from "../cells/cell.ts";
import type { ScreenEvent } from "../input/events.ts";
import { type Character, readCharacter, reader } from "./characters.ts";

/** Each key's name after KEY_, then with Shift, then its stem in user_caps(5) for the other modifiers. */
const KEYS: Record<string, [plain: string, shifted?: string, stem?: string]> = {
  up: ["UP", "SR", "kUP"],
  down: ["DOWN", "SF", "kDN"],
  left: ["LEFT", "SLEFT", "kLFT"],
  right: ["RIGHT", "SRIGHT", "kRIT"],
  home: ["HOME", "SHOME", "kHOM"],
  end: ["END", "SEND", "kEND"],
  pageup: ["PPAGE", "SPREVIOUS", "kPRV"],
  pagedown: ["NPAGE", "SNEXT", "kNXT"],
  insert: ["IC", "SIC", "kIC"],
  delete: ["DC", "SDC", "kDC"],
  begin: ["BEG", "SBEG"],
  backspace: ["BACKSPACE"],
};

const OTHERS: Record<string, string> = {
  enter: "^J",
  tab: "^I",
  escape: "^[",
  "ctrl+space": "^@",
  "shift+tab": "KEY_BTAB",
  resize: "KEY_RESIZE",
};

/** xterm's entry numbers the function keys on in dozens, for these sums of Shift (1), Alt (2) and Ctrl (4). */
const DOZENS = [0, 1, 4, 5, 2, 3];

/** What a window shows for a character, with controls spelled out: `^C` for 3. */
export function unctrl(character: Character): string {
  reader.read(textOf(readCharacter(character)), 0);
  return reader.text;
}

/** ncurses' name for an event or a byte, such as `KEY_UP`, `^C` or `a`. An event that it has none for keeps its own. */
export function keyname(key: ScreenEvent | number): string {
  if (typeof key === "number" && (key & 0xff) === key) return (key > 0x7f ? "M-" : "") + unctrl(key & 0x7f);
  if (typeof key !== "object" || typeof key?.name !== "string") {
    throw invalid("keyname takes an event from getch, or a code from 0 to 255", key);
  }
  if (key.type === "mouse") return "KEY_MOUSE";
  return OTHERS[key.name] ?? (key.type === "key" && !key.meta ? nameOfKey(key) : undefined) ?? key.name;
}

function nameOfKey({ name, key, text, shift, alt, ctrl }: KeyEvent): string | undefined {
  if (text !== "") return text;
  if (/^ctrl\+[a-z\\\]^_]$/.test(name)) return `^${key.toUpperCase()}`;
  const held = (shift ? 1 : 0) + (alt ? 2 : 0) + (ctrl ? 4 : 0);
  if (/^f\d+$/.test(key)) {
    const number = Number(key.slice(1)) + 12 * DOZENS.indexOf(held);
    return DOZENS.includes(held) && number < 64 ? `KEY_F(${number})` : undefined;
  }
  const [plain, shifted, stem] = KEYS[key] ?? [];
  if (held > 1) return stem && `${stem}${held + 1}`;
  const known = shift ? shifted : plain;
  return known && `KEY_${known}`;
}
