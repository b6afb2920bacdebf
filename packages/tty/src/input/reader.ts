import type { TerminalEvent } from "@tinfo/input";
import type { KeyOptions } from "./decoding.ts";
import type { EventQueue } from "./queue.ts";
import type { SavedSettings } from "./settings.ts";

/** What a keyboard knows of one who has borrowed it. */
export interface Reader {
  /** False while it is suspended. */
  readonly isActive: boolean;
  /** Absent if it only asks questions, and leaves the keys to others. */
  readonly keys: KeyReader | undefined;
  /** Whether reading should keep the process alive even while nothing is awaited. */
  readonly keepsAlive: boolean;
  /** What it has saved in place of raw mode, and in place of the settings that were found. */
  readonly settings: { program?: SavedSettings; shell?: SavedSettings };
  /** Absent if Ctrl-C and its kin are keys like any other. */
  readonly raise: ((signal: NodeJS.Signals) => void) | undefined;
}

export interface KeyReader extends KeyOptions {
  readonly queue: EventQueue<TerminalEvent>;
  /** What to queue for an event, if anything. */
  filter(event: TerminalEvent): TerminalEvent | undefined;
}

/** A new size, focus or colour scheme is a state, which must not be dropped with what was typed. */
export function isTyping({ type }: TerminalEvent): boolean {
  return type !== "resize" && type !== "focus" && type !== "scheme";
}
