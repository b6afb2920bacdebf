// What each kind of terminal must provide.
import type { Row } from "./dump.ts";
import type { Environment, Processes } from "./processes.ts";
import type { Size, Tty } from "./tty.ts";

export interface Launch {
  /** The executable that the terminal is to run, with no arguments. */
  readonly program: string;
  readonly size: Size;
  readonly env: Environment;
  /** More arguments for the terminal itself. */
  readonly args: string[];
  /** What GNU screen, mosh, Zellij and the editors draw on. */
  readonly outer: "tmux" | "xterm";
  /** A private folder. */
  readonly folder: string;
  readonly processes: Processes;
  /** Resolves once the program runs. */
  tty(): Promise<Tty>;
}

/** On the screen, counted from 0. */
export interface Cursor {
  readonly y: number;
  readonly x: number;
  readonly isVisible: boolean;
}

export interface Driver {
  /** The screen's rows, after those of the scrollback if that is asked for. */
  read(withScrollback: boolean): Promise<Row[]>;
  /** The scrollback and the screen as a user would copy them: the rows of a line that the terminal wrapped are joined. */
  copy?(): Promise<string>;
  cursor?(): Promise<Cursor>;
  /** Whether the terminal has come to the sequence that sets this title. */
  hasTitle(title: string): Promise<boolean>;
  /** It sends a frame's title before the frame's cells. */
  readonly sendsTitleFirst?: boolean;
  press(keys: string[]): Promise<void>;
  type(text: string): Promise<void>;
  resize(size: Size): Promise<void>;
}

export type Launcher = (launch: Launch) => Promise<Driver>;
