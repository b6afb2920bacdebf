// Plays a Screen's output into xterm.js, and compares what that shows with the cells of a window.
import { type CapabilityValues, createEntry, type Entry, loadEntry, Terminal } from "@tinfo/terminfo-db";
import unicode11 from "@xterm/addon-unicode11";
import xterm, { type IBufferCell } from "@xterm/headless";
import { Screen, type ScreenOptions } from "../../src/index.ts";
import type { Cell, Window } from "../../src/window/index.ts";
import { imitate, imitateWidths, type Widths } from "./quirks.ts";

export interface RigOptions extends ScreenOptions {
  lines?: number;
  columns?: number;
  env?: Record<string, string>;
  baudRate?: number;
  /** Turns LF into CR LF, as a tty does. */
  translates?: boolean;
  /** Gives code points the widths of another terminal. */
  widths?: Widths;
}

/** xterm.js draws each part of these, so only the cells round them can be compared. */
export const SEQUENCES = ["👨‍👩‍👧", "❤\ufe0f", "👍🏽", "🇯🇵"];

const NCV_UNDERLINE = 2;
const NCV_BOLD = 32;

export function builtIn(name: string): Entry {
  return loadEntry(name, { searchPath: [] });
}

/** A built-in entry less some capabilities, which are named with spaces between, and with others added. */
export function variant(name: string, removed: string, added: CapabilityValues = {}): Entry {
  const gone = [...removed.split(" "), ...Object.keys(added)];
  const kept = builtIn(name)
    .capabilities()
    .filter((capability) => !gone.includes(capability.name));
  return createEntry(`${name} without ${removed}`, [...kept, ...createEntry("added", added).capabilities()]);
}

export class Rig {
  readonly display: Screen;
  readonly window: Window;
  readonly emulator: xterm.Terminal;
  /** Each write, as a byte string. */
  readonly writes: string[] = [];
  #played = 0;

  constructor(type: string | Entry, options: RigOptions = {}) {
    const { lines = 6, columns = 20, env = {}, baudRate, translates = false } = options;
    const entry = typeof type === "string" ? builtIn(type) : type;
    const write = (bytes: Uint8Array): number => this.writes.push(Buffer.from(bytes).toString("latin1"));
    this.display = new Screen(
      new Terminal(entry, { lines, columns, env, baudRate }),
      { write },
      null,
      options,
    );
    this.window = this.display.stdscr;
    this.emulator = new xterm.Terminal({
      rows: lines,
      cols: columns,
      convertEol: translates,
      allowProposedApi: true,
      logLevel: "off",
    });
    this.emulator.loadAddon(new unicode11.Unicode11Addon());
    this.emulator.unicode.activeVersion = "11";
    imitate(this.emulator, entry);
    if (options.widths) imitateWidths(this.emulator, options.widths);
  }

  /** Lets the emulator catch up, and returns the bytes that were new. */
  async play(): Promise<string> {
    const bytes = this.writes.slice(this.#played).join("");
    this.#played = this.writes.length;
    // Straight after a key, xterm.js parses at once instead of on a timer.
    this.emulator.input("");
    await new Promise<void>((resolve) => this.emulator.write(Buffer.from(bytes, "latin1"), resolve));
    return bytes;
  }

  refresh(): Promise<string> {
    this.window.refresh();
    return this.play();
  }

  /** What the emulator shows, without trailing blanks. */
  rows(): string[] {
    const { active } = this.emulator.buffer;
    const line = (y: number): string => active.getLine(active.baseY + y)?.translateToString() ?? "";
    return Array.from({ length: this.emulator.rows }, (_, y) => line(y).trimEnd());
  }

  /** Each row as a description of its cells, styles included. */
  looks(): string[] {
    const { rows, cols } = this.emulator;
    const row = (y: number): string =>
      Array.from({ length: cols }, (_, x) => describe(this.shown(y, x))).join();
    return Array.from({ length: rows }, (_, y) => row(y));
  }

  shown(y: number, x: number): IBufferCell {
    const { active } = this.emulator.buffer;
    return active.getLine(active.baseY + y)?.getCell(x) as IBufferCell;
  }

  /** The first way in which the emulator differs from stdscr, if it does. */
  difference(): string | undefined {
    const { window } = this;
    for (let y = 0; y < window.lines; y++) {
      for (let x = 0; x < window.columns; x++) {
        const cell = window.cell(y, x) as Cell;
        if (SEQUENCES.includes(cell.text)) {
          x++;
          continue;
        }
        const expected = this.#expected(cell);
        const actual = describe(this.shown(y, x));
        if (actual !== expected) return `line ${y}, column ${x} shows ${actual}, not ${expected}`;
      }
    }
    const { cursorY, cursorX } = this.emulator.buffer.active;
    const cursor = [cursorY, cursorX].join();
    return cursor === window.getyx().join() ? undefined : `the cursor is at ${cursor}, not ${window.getyx()}`;
  }

  /** Worked out from the entry, without the Pen. Colours must be ones that the terminal has. */
  #expected({ text, width, style }: Cell): string {
    if (width === 0) return "the right half";
    const { entry } = this.display.terminal;
    const pair = this.display.pair_content(style.pair ?? 0) ?? [-1, -1];
    const hasColor = entry.number("colors") !== undefined;
    const foreground = hasColor ? (style.foreground ?? pair[0]) : -1;
    const background = hasColor ? (style.background ?? pair[1]) : -1;
    const forbidden = foreground === -1 && background === -1 ? 0 : (entry.number("ncv") ?? 0);
    const underline = Boolean(style.underline) && !(forbidden & NCV_UNDERLINE);
    const bold = Boolean(style.bold) && !(forbidden & NCV_BOLD);
    return spell(text, foreground, background, bold, underline, Boolean(style.reverse));
  }
}

/** Draws on a screen that has been cleared, and returns what is sent for it. */
export async function sentFor(rig: Rig, ...args: unknown[]): Promise<string> {
  await rig.refresh();
  Reflect.apply(rig.window.addstr, rig.window, args);
  return Buffer.from(await rig.refresh(), "latin1").toString();
}

function describe(cell: IBufferCell): string {
  if (cell.getWidth() === 0) return "the right half";
  const color = (value: number, isRgb: boolean): number | string =>
    isRgb ? `#${value.toString(16).padStart(6, "0")}` : value;
  return spell(
    cell.getChars() || " ",
    color(cell.getFgColor(), cell.isFgRGB()),
    color(cell.getBgColor(), cell.isBgRGB()),
    cell.isBold() !== 0,
    cell.isUnderline() !== 0,
    cell.isInverse() !== 0,
  );
}

/** A space that is neither underlined nor reversed shows only its background. */
function spell(
  text: string,
  ink: unknown,
  paper: unknown,
  bold: boolean,
  underline: boolean,
  reverse: boolean,
): string {
  if (text === " " && !underline && !reverse) return `a blank on ${paper}`;
  // A mark that has no room in the last cell is composed with its letter.
  return `"${text.normalize()}" in ${ink} on ${paper}${bold ? " bold" : ""}${underline ? " underlined" : ""}${reverse ? " reversed" : ""}`;
}
