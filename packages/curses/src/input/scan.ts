import { characterEvent, type InputEvent, unknownEvent, withAlt } from "./events.ts";
import type { KeyTable } from "./key-table.ts";
import { decodeSequence } from "./xterm-sequences.ts";

/** An event, and how many bytes it took. */
export interface Scanned {
  readonly event: InputEvent;
  readonly length: number;
}

/** Far above any key or mouse report. What is still unfinished at this length is given up. */
export const LONGEST_SEQUENCE = 64;

// ECMA-48 has intermediate bytes too, but no key uses them, and rxvt ends some keys with one: ESC [ 2 3 $.
const SEQUENCE = /^\x1b(?:\[M[ -\xff]{3}|\[(?!M)[0-?]*[$@-~]|O[\d;]*[@-~])/;
const SEQUENCE_START = /^\x1b(?:\[M[ -\xff]{0,2}|\[[0-?]*|O[\d;]*)?$/;

/**
 * Reads the event at the start of a byte string. Gives `undefined` if more bytes could change the answer, unless
 * `isFinal` says that no more are coming.
 */
export function scan(bytes: string, table: KeyTable, isFinal: boolean): Scanned | undefined {
  if (!isFinal && table.prefixes.has(bytes)) return undefined;
  const known = scanTable(bytes, table);
  if (known) return known;
  return bytes[0] === "\x1b" ? scanEscape(bytes, table, isFinal) : scanCharacter(bytes, isFinal);
}

function scanTable(bytes: string, { keys, prefixes }: KeyTable): Scanned | undefined {
  let longest: Scanned | undefined;
  for (let length = 1; length <= bytes.length; length++) {
    const start = bytes.slice(0, length);
    const event = keys.get(start);
    if (event) longest = { event: { ...event }, length };
    if (!prefixes.has(start)) break;
  }
  return longest;
}

function scanEscape(bytes: string, table: KeyTable, isFinal: boolean): Scanned | undefined {
  const [sequence] = SEQUENCE.exec(bytes) ?? [];
  if (sequence) return { event: decodeSequence(sequence), length: sequence.length };
  if (!isFinal && SEQUENCE_START.test(bytes)) return undefined;
  const [broken] = /^\x1b\[[0-?]+/.exec(bytes) ?? [];
  if (broken) return { event: unknownEvent(broken), length: broken.length };

  const escapeKey = { event: characterEvent(0x1b), length: 1 };
  if (bytes.length === 1 || bytes.startsWith("\x1b\x1b\x1b")) return escapeKey;
  const next = scan(bytes.slice(1), table, isFinal);
  if (!next) return undefined;
  // Alt puts an ESC before a key. Before anything else, or before a second Escape, it is a key of its own.
  if (next.event.type !== "key" || next.event.alt || next.event.key === "escape") return escapeKey;
  return { event: withAlt(next.event), length: next.length + 1 };
}

function scanCharacter(bytes: string, isFinal: boolean): Scanned | undefined {
  const lead = bytes.charCodeAt(0);
  if (lead < 0x80) return { event: characterEvent(lead), length: 1 };
  const wanted = lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let code = lead & (0x7f >> wanted);
  let length = 1;
  for (; length < wanted && (bytes.charCodeAt(length) & 0xc0) === 0x80; length++) {
    code = (code << 6) | (bytes.charCodeAt(length) & 0x3f);
  }
  if (length < wanted && length === bytes.length && !isFinal) return undefined;
  // Below these a form is overlong, or a C1 control, which no key types.
  const least = wanted === 4 ? 0x10000 : wanted === 3 ? 0x800 : 0xa0;
  const isValid = length === wanted && code >= least && code <= 0x10ffff && code >> 11 !== 0xd800 >> 11;
  return { event: isValid ? characterEvent(code) : unknownEvent(bytes.slice(0, length)), length };
}
