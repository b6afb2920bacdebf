// Runs a program in a real terminal, reads what that shows, presses its keys and resizes it.
import { scratchFolder } from "../oracle.ts";
import { CHECKOUT } from "../shell.ts";
import type { Cursor, Driver } from "./driver.ts";
import { type Row, textOf } from "./dump.ts";
import { neovim, vim } from "./editors.ts";
import { ghostty, xtermJs } from "./emulators.ts";
import { Holder } from "./holder.ts";
import { linux } from "./linux.ts";
import { currentTmux, mosh, screen, tmux } from "./multiplexers.ts";
import { type Environment, Processes, until } from "./processes.ts";
import type { Size, Tty } from "./tty.ts";
import { alacritty, kitty, putty, st, urxvt, vte, xterm } from "./x11.ts";
import { zellij } from "./zellij.ts";

export { type Glyph, type Row, textOf } from "./dump.ts";
export { until } from "./processes.ts";

const LAUNCHERS = {
  xterm,
  kitty,
  alacritty,
  st,
  urxvt,
  putty,
  vte,
  tmux,
  "current tmux": currentTmux,
  screen,
  mosh,
  zellij,
  neovim,
  vim,
  linux,
  "xterm.js": xtermJs,
  ghostty,
};

export type TerminalName = keyof typeof LAUNCHERS;
export const TERMINAL_NAMES = Object.keys(LAUNCHERS) as TerminalName[];

/** A command for tests that need job control. Its prompt is `ready> `. */
export const SHELL: string[] = [
  "env",
  "PS1=ready> ",
  "HISTFILE=",
  "bash",
  "--norc",
  "--noprofile",
  "--noediting",
];

export interface TerminalOptions extends Partial<Size> {
  /** The program and its arguments. Without one, the terminal is there to be written to. */
  readonly command?: string[];
  /** Added to what the terminal gives the program: `TERM` here overrides the terminal's own. */
  readonly env?: Environment;
  readonly cwd?: string;
  /** More arguments for the terminal itself. */
  readonly args?: string[];
  /** What GNU screen, mosh, Zellij and the editors draw on, and so where keys are pressed. */
  readonly outer?: "tmux" | "xterm";
}

/** Starts a terminal, 80 by 24 unless told otherwise, and closes it when `work` ends in any way. */
export async function withTerminal<T>(
  name: TerminalName,
  options: TerminalOptions,
  work: (terminal: RealTerminal) => Promise<T>,
): Promise<T> {
  const { command = ["true"], lines = 24, columns = 80, cwd = CHECKOUT, args = [], outer = "tmux" } = options;
  const folder = scratchFolder();
  const processes = new Processes();
  const variables = Object.entries(options.env ?? {}).map((pair) => pair.join("="));
  const holder = new Holder(folder, ["env", ...variables, ...command], cwd, processes);
  const env = { PATH: process.env.PATH ?? "", HOME: folder, LANG: "C.UTF-8", SHELL: "/bin/sh" };
  try {
    const size = { lines, columns };
    const launch = {
      program: holder.path,
      size,
      env,
      args,
      outer,
      folder,
      processes,
      tty: () => holder.tty(),
    };
    const driver = await LAUNCHERS[name](launch);
    const terminal = new RealTerminal(name, driver, await holder.tty(), holder);
    await terminal.resize(size);
    await holder.start();
    return await work(terminal);
  } finally {
    holder.kill();
    await processes.end();
  }
}

export class RealTerminal {
  readonly name: TerminalName;
  readonly tty: Tty;
  /** A private folder, which is also the program's HOME. */
  readonly folder: string;
  /** As `resize` last set it. */
  size: Size = { lines: 0, columns: 0 };
  readonly #driver: Driver;
  readonly #holder: Holder;

  constructor(name: TerminalName, driver: Driver, tty: Tty, holder: Holder) {
    this.name = name;
    this.#driver = driver;
    this.tty = tty;
    this.#holder = holder;
    this.folder = holder.folder;
  }

  /** Waits until the terminal has taken in all that was written so far. It changes the window's title. */
  async settle(): Promise<void> {
    for (let count = this.#driver.sendsTitleFirst ? 2 : 1; count > 0; count--) {
      const title = await this.tty.sendMarker();
      await until(`${this.name} to read its input`, () => this.#driver.hasTitle(title));
    }
  }

  /** The screen's rows with their styles, as they are now. */
  async rows(): Promise<Row[]> {
    const rows = await this.#driver.read(false);
    return Array.from({ length: this.size.lines }, (_, y) => rows[y] ?? []);
  }

  /** The screen's rows, without the blanks at their ends. */
  async lines(): Promise<string[]> {
    return (await this.rows()).map(textOf);
  }

  /** The rows of the scrollback, oldest first, and then those of the screen. */
  history(): Promise<Row[]> {
    return this.#driver.read(true);
  }

  /** The lines of the scrollback and the screen, with wrapped rows joined. Only tmux, kitty and xterm.js tell. */
  async copy(): Promise<string[]> {
    if (!this.#driver.copy) throw new Error(`${this.name} does not tell which rows are wrapped.`);
    return (await this.#driver.copy()).trimEnd().split(/ *\n/);
  }

  /** Only tmux, kitty, xterm.js and Ghostty tell. */
  cursor(): Promise<Cursor> {
    if (!this.#driver.cursor) throw new Error(`${this.name} does not tell where its cursor is.`);
    return this.#driver.cursor();
  }

  /** Waits until the screen's lines, joined by line feeds, match. */
  shows(pattern: RegExp): Promise<RegExpExecArray> {
    let text = "";
    return until(
      () => `${this.name} to show ${pattern}:\n${text.trimEnd()}`,
      async () => {
        text = (await this.lines()).join("\n");
        return pattern.exec(text);
      },
    );
  }

  /** Presses keys, by X's names: `a`, `Return`, `ctrl+End`, `shift+F3`. */
  press(...keys: string[]): Promise<void> {
    return this.#driver.press(keys);
  }

  /** Types text. A line feed is the Enter key. */
  type(text: string): Promise<void> {
    return this.#driver.type(text);
  }

  /** Resolves once the program's tty has the size. */
  async resize(size: Size): Promise<void> {
    this.size = size;
    if (await this.tty.hasSize(size)) return;
    await this.#driver.resize(size);
    await until(`${this.name} to be ${size.columns} by ${size.lines}`, () => this.tty.hasSize(size));
  }

  pid(): Promise<number> {
    return this.#holder.pid();
  }

  /** Waits for the program's end, and gives its status as a shell would. The terminal stays open. */
  exited(): Promise<number> {
    return this.#holder.status();
  }
}
