// A terminal that does what its entry says, for following routes on entries that no emulator knows.
import type { Entry } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";
import { stripPadding } from "@tinfo/tputs";
import { padOf, withPad } from "./pad.ts";

/** Old row, old column, new row, new column. */
export type Move = [number, number, number, number];

/** NaN is a row or column that is not known. */
type Place = [row: number, column: number];
type Effect = (row: number, column: number) => Place;

/** Where a motion leads that the entry forbids. */
const OFF_SCREEN = -1;

export class MotionModel {
  readonly #lines: number;
  readonly #columns: number;
  /** Bytes can have more than one meaning, as when ll is home and then cuu1. */
  readonly #effects = new Map<string, Effect[]>();
  #longest = 0;

  constructor(entry: Entry, lines: number, columns: number) {
    this.#lines = lines;
    this.#columns = columns;
    const home = entry.string("cr") === "\r" ? entry.string("home") : undefined;
    const learn = (name: string, count: number, effect: (n: number) => Effect): void => {
      const format = entry.string(name);
      if (!format || (count > 1 && !format.includes("%"))) return;
      const expand = count === 1 ? (): string => format : compile(stripPadding(format));
      const paddedFormat = name === "cup" && withPad(entry, format);
      const padded = paddedFormat && compile(paddedFormat);
      for (let n = 0; n < count; n++) {
        if (padded) this.#add(padded(Math.floor(n / columns), n % columns), effect(n));
        const bytes = name === "cup" ? expand(Math.floor(n / columns), n % columns) : expand(n);
        this.#add(count === 1 ? stripPadding(bytes) : bytes, effect(n));
        // A cup that goes home and feeds lines is at the margin, where a CR changes nothing.
        const [, start, feeds = "", rest] =
          (bytes.includes("\n") && /^([^\n]+)(\n+)([^\n]*)$/.exec(bytes)) || [];
        if (start && start === home) this.#add(start + feeds.replaceAll("\n", "\r\n") + rest, effect(n));
      }
    };
    const tab = entry.number("it") ?? Number.NaN;
    const wrapsBack = entry.flag("bw");
    learn("cup", lines * columns, (n) => () => [Math.floor(n / columns), n % columns]);
    learn("vpa", lines, (n) => (row, column) => [entry.flag("xvpa") && !(n >= row) ? OFF_SCREEN : n, column]);
    learn("hpa", columns, (n) => (row, column) => [
      row,
      entry.flag("xhpa") && !(n >= column) ? OFF_SCREEN : n,
    ]);
    learn("cud", lines, (n) => (row, column) => [row + n, column]);
    learn("cuu", lines, (n) => (row, column) => [row - n, column]);
    learn("cuf", columns, (n) => (row, column) => [row, column + n]);
    learn("cub", columns, (n) => (row, column) => [row, column - n]);
    learn("cud1", 1, () => (row, column) => [row + 1, column]);
    learn("cuu1", 1, () => (row, column) => [row - 1, column]);
    // A space moves too, but wipes out a character unless the terminal overstrikes.
    const erases = stripPadding(entry.string("cuf1") ?? "") === " " && !entry.flag("os") && !entry.flag("hc");
    if (!erases) learn("cuf1", 1, () => (row, column) => [row, column + 1]);
    learn(
      "cub1",
      1,
      () => (row, column) => (column === 0 && wrapsBack ? [row - 1, columns - 1] : [row, column - 1]),
    );
    learn("ht", 1, () => (row, column) => [row, (Math.floor(column / tab) + 1) * tab]);
    learn("cbt", 1, () => (row, column) => [row, (Math.ceil(column / tab) - 1) * tab]);
    this.#add(padOf(entry), (row, column) => [row, column]);
    learn("cr", 1, () => (row) => [row, 0]);
    learn("home", 1, () => () => [0, 0]);
    learn("ll", 1, () => () => [(entry.number("lines") ?? lines) - 1, 0]);
  }

  /** Whether the bytes, which have no delays, can be read as motions that make the move and stay on the screen. */
  arrives(bytes: string, [oldrow, oldcol, newrow, newcol]: Move): boolean {
    const seen = new Set<string>();
    const follow = (offset: number, [row, column]: Place): boolean => {
      if (row < 0 || column < 0 || row >= this.#lines || column >= this.#columns) return false;
      if (offset === bytes.length) return row === newrow && column === newcol;
      const state = `${offset} ${row} ${column}`;
      if (seen.has(state)) return false;
      seen.add(state);
      for (let end = Math.min(offset + this.#longest, bytes.length); end > offset; end--) {
        const effects = this.#effects.get(bytes.slice(offset, end));
        if (effects?.some((effect) => follow(end, effect(row, column)))) return true;
      }
      return false;
    };
    return follow(0, [oldrow < 0 ? Number.NaN : oldrow, oldcol < 0 ? Number.NaN : oldcol]);
  }

  #add(bytes: string, effect: Effect): void {
    this.#effects.set(bytes, [...(this.#effects.get(bytes) ?? []), effect]);
    this.#longest = Math.max(this.#longest, bytes.length);
  }
}
