import type { Terminal } from "@tinfo/terminfo-db";
import { scanBytes } from "./bytes.ts";
import { type Delay, endsInSimpleDelay, findDelays } from "./delays.ts";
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
  const dollar = scanBytes(capability);
  if (dollar < 0) return [capability];
  if (endsInNeedlessDelay(terminal, capability, dollar, affectedLines)) return [capability.slice(0, dollar)];
  if (!Number.isInteger(affectedLines)) {
    throw new TputsError(
      "INVALID_ARGUMENT",
      `The number of affected lines must be a whole number, not ${affectedLines}.`,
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
      const message = `The delays in this string add up to ${totalMs} ms, and the limit is ${MAX_DELAY_MS} ms. Shorten or remove them.`;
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

/** Whether all that follows `start` is one delay that xon makes needless, as in nearly every padded string. */
export function endsInNeedlessDelay(
  terminal: Terminal | null,
  capability: string,
  start: number,
  lines: number,
): boolean {
  if (terminal === null) return false;
  const { xon, bel, flash } = rulesOf(terminal.entry);
  if (!xon || isSame(capability, bel) || isSame(capability, flash)) return false;
  return Number.isInteger(lines) && endsInSimpleDelay(capability, start);
}

/** The lengths are compared inline, and the contents only by a call into the engine. */
function isSame(capability: string, other: string | undefined): boolean {
  return other !== undefined && capability.length === other.length && capability === other;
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
      `A delay of ${ms} ms at ${baudRate} baud needs more than 16 MiB of padding. Check the baud rate.`,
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
