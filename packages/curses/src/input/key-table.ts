import { type Entry, strfnames, strnames } from "@tinfo/terminfo-db";
import { stripPadding } from "@tinfo/tputs";
import { type KeyEvent, keyEvent, SHIFT } from "./events.ts";
import { decodeSequence } from "./xterm-sequences.ts";

/** The keys of one entry, by the bytes that they send. */
export interface KeyTable {
  readonly keys: ReadonlyMap<string, KeyEvent>;
  /** Every beginning of a sequence, short of the whole. */
  readonly prefixes: ReadonlySet<string>;
}

/** Where two capabilities have the same bytes, these win, and among them the earlier. */
const MAIN_KEYS: Record<string, string> = {
  ...{ kbs: "backspace", kcuu1: "up", kcud1: "down", kcub1: "left", kcuf1: "right", khome: "home" },
  ...{ kend: "end", kpp: "pageup", knp: "pagedown", kich1: "insert", kdch1: "delete", kent: "enter" },
};

/** The stems of the modified keys of user_caps(5): alone they are shifted, and a digit gives other modifiers. */
const STEMS: Record<string, string> = {
  ...{ UP: "up", DN: "down", LFT: "left", RIT: "right", HOM: "home", END: "end", BEG: "begin" },
  ...{ PRV: "pageup", NXT: "pagedown", IC: "insert", DC: "delete", FND: "find", RES: "resume" },
};

const KEYPAD: Record<string, string> = {
  ...{ ka1: "home", ka3: "pageup", kb2: "begin", kbeg: "begin", kc1: "end", kc3: "pagedown" },
};

const tables = /* @__PURE__ */ new WeakMap<Entry, KeyTable>();

/** Built once for each entry, however many screens use it. */
export function keyTable(entry: Entry): KeyTable {
  const table = tables.get(entry) ?? buildTable(entry);
  tables.set(entry, table);
  return table;
}

function buildTable(entry: Entry): KeyTable {
  const keys = new Map<string, KeyEvent>();
  const prefixes = new Set<string>();
  const names = entry.capabilities().flatMap(({ name }) => (name.startsWith("k") ? name : []));
  const functionKeys = names.filter((name) => /^kf\d/.test(name));
  for (const capability of new Set([...Object.keys(MAIN_KEYS), ...functionKeys, ...names])) {
    // Terminfo stores a NUL as \x80.
    const bytes = stripPadding(entry.string(capability) ?? "").replaceAll("\x80", "\0");
    // No capability takes away Enter, Tab, Escape or a printable character.
    if (/^([\r\t\x1b]?$|[ -~])/.test(bytes) || keys.has(bytes)) continue;
    const event = eventFor(capability, bytes);
    if (!event) continue;
    keys.set(bytes, { ...event, capability });
    for (let length = 1; length < bytes.length; length++) prefixes.add(bytes.slice(0, length));
  }
  return { keys, prefixes };
}

function eventFor(capability: string, bytes: string): KeyEvent | undefined {
  if (Object.hasOwn(MAIN_KEYS, capability)) return keyEvent(MAIN_KEYS[capability] as string);
  if (capability === "kcbt") return keyEvent("tab", SHIFT);
  const [, stem = "", digits] = /^k([A-Z]+)(\d*)$/.exec(capability) ?? [];
  if (STEMS[stem]) return keyEvent(STEMS[stem], digits ? Number(digits) - 1 : SHIFT);

  const longName = (strfnames as readonly string[])[(strnames as readonly string[]).indexOf(capability)];
  if (!longName?.startsWith("key_") || capability === "kmous") return undefined;
  // Terminfo has no names for Shift+F1 or the keypad's 7, and lists them as kf13 and ka1. The bytes say more.
  const decoded = decodeSequence(bytes);
  if (decoded.type === "key") {
    if (KEYPAD[capability] || (/\d/.test(bytes) && decoded.name !== decoded.key)) return decoded;
  }
  // The long name of a shifted key, such as kHLP, is that of the plain one after an s: key_shelp.
  return stem ? keyEvent(longName.slice(5), SHIFT) : keyEvent(KEYPAD[capability] ?? longName.slice(4));
}
