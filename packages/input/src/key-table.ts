import { type Entry, strfnames, strnames } from "@tinfo/terminfo-db";
import type { KeyEvent } from "./events.ts";
import { CTRL, keyEvent, SHIFT } from "./key-event.ts";
import { decodeKeys } from "./keys.ts";
import { Parser } from "./parser.ts";

/** The keys of one entry, by the bytes that they send. */
export interface KeyTable {
  readonly keys: ReadonlyMap<string, KeyEvent>;
  /** Every beginning of a sequence, short of the whole. */
  readonly prefixes: ReadonlySet<string>;
}

/** The keys whose long names are not the usual ones. */
const MAIN_KEYS: Record<string, string> = {
  ...{ kbs: "backspace", kcuu1: "up", kcud1: "down", kcub1: "left", kcuf1: "right", khome: "home" },
  ...{ kend: "end", kpp: "pageup", knp: "pagedown", kich1: "insert", kdch1: "delete", kent: "enter" },
};

/** The stems of the modified keys of user_caps(5): alone they are shifted, and a digit gives other modifiers. */
const STEMS: Record<string, string> = {
  ...{ UP: "up", DN: "down", LFT: "left", RIT: "right", HOM: "home", END: "end", BEG: "begin" },
  ...{ PRV: "pageup", NXT: "pagedown", IC: "insert", DC: "delete", FND: "find", RES: "resume" },
};

/** The keys around the keypad's digits. PuTTY's send what xterm's function keys and comma do. */
const KEYPAD_EDGE: Record<string, string> = {
  kpADD: "+",
  kpSUB: "-",
  kpMUL: "*",
  kpDIV: "/",
  kpNUM: "numlock",
};

const KEYPAD: Record<string, string> = {
  ...{ ka1: "home", ka3: "pageup", kb2: "begin", kbeg: "begin", kc1: "end", kc3: "pagedown" },
};

/** What the keypad's digits send after `smkx`. */
const KEYPAD_DIGIT = /^\x1bO[p-y]$/;

/** The keys of a PC's keyboard, apart from those that type. */
const TODAYS_KEY =
  /^(up|down|left|right|home|end|begin|page\w+|insert|delete|backspace|enter|tab|f([1-9]|1[012]))$/;

/** No keyboard sends more for a key. */
const LONGEST_KEY = 64;

const tables = /* @__PURE__ */ new WeakMap<Entry, KeyTable>();

/** Built once for each entry, however many screens use it. */
export function keyTable(entry: Entry): KeyTable {
  const table = tables.get(entry) ?? buildTable(entry);
  tables.set(entry, table);
  return table;
}

function buildTable(entry: Entry): KeyTable {
  const claims = new Map<string, KeyEvent[]>();
  const names = entry.capabilities().flatMap(({ name }) => (name.startsWith("k") ? name : []));
  const functionKeys = names.filter((name) => /^kf\d/.test(name));
  for (const capability of new Set([...Object.keys(MAIN_KEYS), ...functionKeys, ...names])) {
    // A few keys have a delay, by mistake. Terminfo stores a NUL as \x80.
    const bytes = (entry.string(capability) ?? "").replace(/\$<[\d.*/]+>/g, "").replaceAll("\x80", "\0");
    // No capability takes away Enter, Tab, Escape or a printable character.
    if (/^([\r\t\x1b]?$|[ -~])/.test(bytes) || bytes.length > LONGEST_KEY) continue;
    const event = todaysKey(entry, capability, bytes) ?? eventFor(capability, bytes);
    if (event) claims.set(bytes, [...(claims.get(bytes) ?? []), { ...event, capability }]);
  }

  const keys = new Map<string, KeyEvent>();
  const prefixes = new Set<string>();
  for (const [bytes, events] of claims) {
    keys.set(bytes, events.length === 1 ? (events[0] as KeyEvent) : likeliest(events, bytes));
    for (let length = 1; length < bytes.length; length++) prefixes.add(bytes.slice(0, length));
  }
  return { keys, prefixes };
}

/** Of capabilities with the same bytes, the first whose key today's keyboards have; else that key of xterm's. */
function likeliest(events: KeyEvent[], bytes: string): KeyEvent {
  const first = events[0] as KeyEvent;
  const usual = usualKey(bytes);
  const candidates = usual ? [...events, { ...first, ...usual }] : events;
  return candidates.find(({ key }) => TODAYS_KEY.test(key)) ?? first;
}

/** The key of a PC's keyboard that an entry lists under the name of a key which that keyboard lacks. */
function todaysKey(entry: Entry, capability: string, bytes: string): KeyEvent | undefined {
  if (capability === "kspd" && bytes === "\x1a") return keyEvent("z", CTRL);
  // PuTTY's scroll keys are its arrows, in the form that they have without `smkx`.
  if (/^k(ind|ri)$/.test(capability) && /^\x1b[[O][ABab]$/.test(bytes)) return usualKey(bytes);
  // A VT100's keypad stands in for its function keys. An entry with real ones may have been left with F0 there.
  const isStray =
    capability === "kf0" && KEYPAD_DIGIT.test(bytes) && !KEYPAD_DIGIT.test(entry.string("kf5") ?? "");
  return isStray ? usualKey(bytes) : undefined;
}

function eventFor(capability: string, bytes: string): KeyEvent | undefined {
  if (Object.hasOwn(MAIN_KEYS, capability)) return keyEvent(MAIN_KEYS[capability] as string);
  if (Object.hasOwn(KEYPAD_EDGE, capability)) return keyEvent(KEYPAD_EDGE[capability] as string);
  if (capability === "kcbt") return keyEvent("tab", SHIFT);
  const [, stem = "", digits] = /^k([A-Z]+)(\d*)$/.exec(capability) ?? [];
  if (STEMS[stem]) return keyEvent(STEMS[stem], digits ? Number(digits) - 1 : SHIFT);

  const longName = (strfnames as readonly string[])[(strnames as readonly string[]).indexOf(capability)];
  if (!longName?.startsWith("key_") || capability === "kmous") return undefined;
  // Terminfo has no names for Shift+F1 or the keypad's 7, and lists them as kf13 and ka1. The bytes say more.
  const usual = usualKey(bytes);
  const isModified = usual && usual.name !== usual.key && TODAYS_KEY.test(usual.key) && /\d/.test(bytes);
  // But rxvt's modified function keys are known by their numbers, F21 to F44.
  const isRxvtFunctionKey = capability.startsWith("kf") && /[$^@]$/.test(bytes);
  if (usual && (KEYPAD[capability] || (isModified && !isRxvtFunctionKey))) return usual;
  // The long name of a shifted key, such as kHLP, is that of the plain one after an s: key_shelp.
  return stem ? keyEvent(longName.slice(5), SHIFT) : keyEvent(KEYPAD[capability] ?? longName.slice(4));
}

/** The key that a 7-bit sequence is where no entry says otherwise. */
function usualKey(bytes: string): KeyEvent | undefined {
  if (bytes[0] !== "\x1b") return undefined;
  const parser = new Parser();
  const token = [...bytes].map((byte) => parser.next(byte)?.token).at(-1);
  if ((token?.kind !== "csi" && token?.kind !== "ss3") || token.bytes !== bytes) return undefined;
  const [event] = decodeKeys(token);
  return event?.type === "key" ? event : undefined;
}
