import type { Terminal } from "@tinfo/terminfo-db";
import { scanBytes } from "./bytes.ts";
import { type Delay, findDelays, readDelay } from "./delays.ts";
import { TputsError } from "./errors.ts";
import { rulesOf } from "./rules.ts";

/** Values that take the place of the terminal's own, as termcap's `ospeed` and `PC` do. */
export interface LineSettings {
  readonly baudRate?: number | undefined;
  /** A byte, 0 to 255. */
  readonly padCharacter?: number | undefined;
}

/** Bytes to send, or milliseconds to wait. */
export type Piece = string | number;

const MAX_DELAY_MS = 30_000;
/** Enough for the longest delay at 4,000,000 baud, the fastest rate of a Linux tty. */
const MAX_PADDING = 1 << 24;
/** ncurses counts nine bits to a character. */
const BAUD_MS_PER_CHARACTER = 9000;

/**
 * Turns a capability into what goes down the line: its bytes with pad characters in place of the delays, or, on a
 * terminal with no pad character (npc), byte strings and between them the milliseconds to wait.
 */
export function resolvePadding(
  terminal: Terminal | null,
  capability: string,
  affectedLines: number = 1,
  line: LineSettings = {},
): Piece[] {
  const length = plainLength(terminal, capability, affectedLines);
  if (length >= 0) return [capability.slice(0, length)];
  if (!Number.isInteger(affectedLines)) {
    throw new TputsError(
      "INVALID_ARGUMENT",
      `The count of affected lines must be a whole number, not ${affectedLines}.`,
    );
  }
  const pieces: Piece[] = [];
  let bytes = "";
  let from = 0;
  let totalMs = 0;
  for (const delay of findDelays(capability)) {
    bytes += capability.slice(from, delay.start);
    from = delay.end;
    const ms = wholeMs(delay, affectedLines);
    if (!(ms > 0)) continue;
    totalMs += ms;
    if (totalMs > MAX_DELAY_MS) {
      const message = `The delays in this string come to ${totalMs} ms, and the limit is ${MAX_DELAY_MS}. Shorten or strip them.`;
      throw new TputsError("DELAY_TOO_LONG", message);
    }
    if (!terminal || !(delay.mandatory || wantsPadding(terminal, capability, line))) continue;
    if (rulesOf(terminal.entry).npc) {
      pieces.push(bytes, ms);
      bytes = "";
    } else {
      bytes += padCharacters(terminal, ms, line, MAX_PADDING - bytes.length);
    }
  }
  pieces.push(bytes + capability.slice(from));
  return pieces;
}

/**
 * The quick answer for nearly every real string, which has no delay, or just one at its end that xon makes needless:
 * the length to send as it is. -1 for any other string.
 */
export function plainLength(terminal: Terminal | null, capability: string, affectedLines: number): number {
  const dollar = scanBytes(capability);
  if (dollar < 0) return capability.length;
  if (terminal === null || capability.charCodeAt(capability.length - 1) !== 0x3e) return -1;
  const rules = rulesOf(terminal.entry);
  if (!rules.xon || capability === rules.bel || capability === rules.flash) return -1;
  const delay = readDelay(capability, dollar);
  if (delay === undefined || delay.end !== capability.length || delay.mandatory) return -1;
  return Number.isInteger(affectedLines) && wholeMs(delay, affectedLines) <= MAX_DELAY_MS ? dollar : -1;
}

/** What sending a capability costs: its bytes, its padding, and any wait as the characters that would fit in it. */
export function paddedLength(terminal: Terminal, capability: string, affectedLines: number = 1): number {
  let length = 0;
  for (const piece of resolvePadding(terminal, capability, affectedLines)) {
    length += typeof piece === "string" ? piece.length : charactersIn(piece, terminal.baudRate);
  }
  return length;
}

/** The tests are ordered so that the speed, which costs a process to learn, is asked for last. */
function wantsPadding(terminal: Terminal, capability: string, line: LineSettings): boolean {
  const { bel, flash, xon, lowestRate } = rulesOf(terminal.entry);
  if (capability === bel || capability === flash) return true;
  if (xon || terminal.env.NCURSES_NO_PADDING !== undefined) return false;
  // ncurses takes pb#0 to mean that no rate needs padding.
  return lowestRate === undefined || (lowestRate > 0 && (line.baudRate ?? terminal.baudRate) >= lowestRate);
}

function padCharacters(terminal: Terminal, ms: number, line: LineSettings, room: number): string {
  const baudRate = line.baudRate ?? terminal.baudRate;
  const count = charactersIn(ms, baudRate);
  if (count > room) {
    throw new TputsError(
      "PADDING_TOO_LONG",
      `${ms} ms at ${baudRate} baud is over 16 MiB of padding. Check the rate.`,
    );
  }
  const byte = line.padCharacter ?? rulesOf(terminal.entry).padCharacter;
  return String.fromCharCode(byte & 0xff).repeat(count);
}

function charactersIn(ms: number, baudRate: number): number {
  return Math.max(0, Math.floor((ms * baudRate) / BAUD_MS_PER_CHARACTER));
}

function wholeMs({ tenthsOfMs, stars }: Delay, affectedLines: number): number {
  return Math.floor((stars === 0 ? tenthsOfMs : tenthsOfMs * affectedLines ** stars) / 10);
}
