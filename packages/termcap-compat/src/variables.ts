import { cur_term } from "@tinfo/terminfo-db";
import type { LineSettings } from "@tinfo/tputs";
import { currentDescription } from "./description.ts";
import { TermcapError } from "./errors.ts";
import { toBaudRate, toOspeed } from "./speed.ts";

/** termcap's global variables. */
export interface Variables {
  /** The byte that `tputs` pads with. */
  PC: number;
  /** Moves the cursor up, for `tgoto`. */
  UP: string | null;
  /** Moves the cursor left, for `tgoto`. With null, a backspace does. */
  BC: string | null;
  /** The speed that `tputs` pads for: one of Linux's codes, such as 13 for B9600, or else a baud rate. */
  ospeed: number;
}

let assigned: Partial<Variables> = {};

/** Each is that of the current terminal until it is assigned, and again after the next `tgetent`. */
export const variables: Variables = {
  get PC(): number {
    return assigned.PC ?? (currentDescription()?.strings.get("pc")?.charCodeAt(0) || 0);
  },
  set PC(byte: number) {
    assigned.PC = wholeNumber("PC", byte, 0xff);
  },
  get UP(): string | null {
    return assigned.UP === undefined ? (currentDescription()?.strings.get("up") ?? null) : assigned.UP;
  },
  set UP(bytes: string | null) {
    assigned.UP = motion("UP", bytes);
  },
  get BC(): string | null {
    return assigned.BC === undefined ? (currentDescription()?.strings.get("bc") ?? null) : assigned.BC;
  },
  set BC(bytes: string | null) {
    assigned.BC = motion("BC", bytes);
  },
  get ospeed(): number {
    return assigned.ospeed ?? toOspeed(cur_term?.baudRate ?? 0);
  },
  set ospeed(speed: number) {
    assigned.ospeed = wholeNumber("ospeed", speed, 0x7fffffff);
  },
};

export function forgetAssignments(): void {
  assigned = {};
}

/** Only what was assigned: the terminal's own speed costs a process to learn, and tputs seldom needs it. */
export function assignedLineSettings(): LineSettings {
  const { PC, ospeed } = assigned;
  return { padCharacter: PC, baudRate: ospeed === undefined ? undefined : toBaudRate(ospeed) };
}

function wholeNumber(name: string, value: number, largest: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= largest) return value;
  throw new TermcapError("INVALID_ARGUMENT", `${name} must be a whole number from 0 to ${largest}.`);
}

function motion(name: string, bytes: string | null): string | null {
  if (bytes === null || (typeof bytes === "string" && !/[^\0-\xff]/.test(bytes))) return bytes;
  throw new TermcapError(
    "INVALID_ARGUMENT",
    `${name} must be null or a byte string, such as one that tgetstr returns.`,
  );
}
