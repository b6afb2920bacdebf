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
  /** A private folder. */
  readonly folder: string;
  readonly processes: Processes;
  /** Resolves once the program runs. */
  tty(): Promise<Tty>;
}

export interface Driver {
  /** The screen's rows, after those of the scrollback if that is asked for. */
  read(withScrollback: boolean): Promise<Row[]>;
  /** Resolves once all that was written to the tty can be read back. */
  settle(): Promise<void>;
  press(keys: string[]): Promise<void>;
  type(text: string): Promise<void>;
  resize(size: Size): Promise<void>;
}

export type Launcher = (launch: Launch) => Promise<Driver>;
