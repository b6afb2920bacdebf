// A terminal that does with plain text what its entry says, by terminfo(5), for entries that no emulator knows.
import type { Entry } from "@tinfo/terminfo-db";
import { tparm } from "@tinfo/tparm";
import { stripPadding } from "@tinfo/tputs";
import { padOf, withPad } from "./pad.ts";
import type { Size } from "./scenes.ts";

interface State {
  rows: string[];
  /** NaN where terminfo(5) leaves it undefined. `x` is the number of columns while a wrap is pending. */
  y: number;
  x: number;
  top: number;
  bottom: number;
  inserts: boolean;
  wraps: boolean;
}

/** What changes, or `undefined` if the bytes cannot have this meaning here. */
type Effect = (state: State) => Partial<State> | undefined;

/** A cell whose content is undefined. */
const JUNK = "\0";
const WITHOUT_EFFECT = "smcup enacs smdc rmdc ip".split(" ");

export class ScreenModel {
  readonly #entry: Entry;
  readonly #size: Size;
  /** Bytes can have more than one meaning, as a line feed has, so every reading is followed. */
  readonly #effects = new Map<string, Effect[]>();
  #longest = 0;
  #states: State[];

  /** `plain` is the bytes that turn attributes off. */
  constructor(entry: Entry, size: Size, plain: string) {
    this.#entry = entry;
    this.#size = size;
    const rows = Array<string>(size.lines).fill(JUNK.repeat(size.columns));
    const wraps = entry.flag("am");
    this.#states = [{ rows, y: NaN, x: NaN, top: 0, bottom: size.lines - 1, inserts: false, wraps }];
    for (const bytes of [stripPadding(plain), padOf(entry)]) this.#add(bytes, () => ({}));
    for (const name of WITHOUT_EFFECT) this.#learn(name, () => ({}));
    this.#learnMotions();
    this.#learnWriting();
    this.#learnScrolling();
  }

  /** Takes a frame. Returns whether some reading of it leaves rows that `accepts` likes, and the cursor at `y, x`. */
  shows(bytes: string, [y, x]: number[], accepts: (rows: string[]) => boolean): boolean {
    const reached = Array.from({ length: bytes.length + 1 }, () => new Map<string, State>());
    for (const state of this.#states) reached[0]?.set(JSON.stringify(state), state);
    reached.forEach((states, offset) => {
      for (let end = Math.min(offset + this.#longest, bytes.length); end > offset && states.size > 0; end--) {
        for (const effect of this.#effects.get(bytes.slice(offset, end)) ?? []) {
          for (const state of states.values()) {
            const change = effect(state);
            const next = { ...state, ...change };
            if (change) reached[end]?.set(JSON.stringify(next), next);
          }
        }
      }
    });
    const ends = [...(reached.at(-1)?.values() ?? [])];
    this.#states = ends.filter((end) => end.y === y && end.x === x && !end.inserts && accepts(end.rows));
    return this.#states.length > 0;
  }

  #learnMotions(): void {
    const { lines, columns } = this.#size;
    const to = (y: number, x: number): Partial<State> | undefined =>
      y < 0 || x < 0 || y >= lines || x >= columns ? undefined : { y, x };
    const settled = (x: number): number => (x < columns ? x : NaN);
    for (const [name, down, right] of [
      ["cud", 1, 0],
      ["cuu", -1, 0],
      ["cuf", 0, 1],
      ["cub", 0, -1],
    ] as const) {
      this.#learnCounted(name, `${name}1`, ({ y, x }, n) => to(y + n * down, settled(x) + n * right));
    }
    for (let y = 0; y < lines; y++) {
      this.#learn("vpa", ({ x }) => to(y, settled(x)), y);
      for (let x = 0; x < columns; x++) this.#learn("cup", () => ({ y, x }), y, x);
    }
    for (let x = 0; x < columns; x++) this.#learn("hpa", () => ({ x }), x);
    if (this.#entry.flag("bw"))
      this.#learn("cub1", ({ y, x }) => (x === 0 ? to(y - 1, columns - 1) : undefined));
    this.#learn("cr", () => ({ x: 0 }));
    this.#learn("home", () => ({ y: 0, x: 0 }));
    this.#learn("ll", () => ({ y: (this.#entry.number("lines") ?? lines) - 1, x: 0 }));
  }

  #learnWriting(): void {
    const { lines, columns } = this.#size;
    const blank = " ".repeat(columns);
    const edit = (
      { rows, y, x }: State,
      change: (left: string, rest: string) => string,
    ): Partial<State> | undefined => {
      const row = rows[y];
      if (row === undefined || !(x < columns)) return undefined;
      return { rows: rows.with(y, (change(row.slice(0, x), row.slice(x)) + blank).slice(0, columns)) };
    };
    for (let code = 0x20; code < 0x7f; code++) {
      const character = String.fromCharCode(code);
      this.#add(character, (state) => this.#print(state, character));
      for (let n = 2; n <= columns; n++)
        this.#learn("rep", (state) => this.#print(state, character.repeat(n)), code, n);
    }
    this.#learn("clear", () => ({ rows: Array(lines).fill(blank), y: 0, x: 0 }));
    this.#learn("el", (state) => edit(state, (left) => left));
    this.#learn("el1", (state) => edit(state, (left, rest) => " ".repeat(left.length + 1) + rest.slice(1)));
    this.#learn("ed", (state) => {
      const rows = edit(state, (left) => left)?.rows;
      return rows && { rows: rows.fill(blank, state.y + 1) };
    });
    this.#learnCounted("ech", "", (state, n) =>
      edit(state, (left, rest) => left + " ".repeat(n) + rest.slice(n)),
    );
    this.#learnCounted("ich", "ich1", (state, n) =>
      edit(state, (left, rest) => left + JUNK.repeat(n) + rest),
    );
    this.#learnCounted("dch", "dch1", (state, n) => edit(state, (left, rest) => left + rest.slice(n)));
    this.#learn("smir", () => ({ inserts: true }));
    this.#learn("rmir", () => ({ inserts: false }));
    this.#learn("smam", () => ({ wraps: true }));
    this.#learn("rmam", () => ({ wraps: false }));
  }

  #learnScrolling(): void {
    for (let bottom = 0; bottom < this.#size.lines; bottom++) {
      for (let top = 0; top <= bottom; top++)
        this.#learn("csr", () => ({ top, bottom, y: NaN, x: NaN }), top, bottom);
    }
    // Each is defined only at the left edge.
    const moving = (state: State, isDefined: boolean, from: number, n: number): Partial<State> | undefined =>
      isDefined && state.x === 0 ? { rows: this.#scrolled(state, from, n) } : undefined;
    this.#learnCounted("indn", "ind", (state, n) => moving(state, state.y === state.bottom, state.top, n));
    this.#learnCounted("rin", "ri", (state, n) => moving(state, state.y === state.top, state.top, -n));
    this.#learnCounted("dl", "dl1", (state, n) => moving(state, state.y >= 0, state.y, n));
    this.#learnCounted("il", "il1", (state, n) => moving(state, state.y >= 0, state.y, -n));
  }

  /** The lines from `from` to the bottom of the region move up by `n`, or down if it is negative. */
  #scrolled({ rows, bottom }: State, from: number, n: number): string[] {
    const remembers = n > 0 ? this.#entry.flag("db") : from === 0 && this.#entry.flag("da");
    const fresh = (remembers || this.#entry.flag("ndscr") ? JUNK : " ").repeat(this.#size.columns);
    const isInside = (y: number): boolean => y >= from && y <= bottom;
    return rows.map((row, y) => (!isInside(y) ? row : isInside(y + n) ? (rows[y + n] as string) : fresh));
  }

  #print(before: State, text: string): State | undefined {
    const { columns } = this.#size;
    const state = { ...before };
    const wrap = (): void => {
      if (state.y === state.bottom) state.rows = this.#scrolled(state, state.top, 1);
      else state.y++;
      state.x = 0;
    };
    for (const character of text) {
      if (state.x === columns) wrap();
      const { rows, y, x, inserts, wraps } = state;
      const row = rows[y];
      if (row === undefined || Number.isNaN(x)) return undefined;
      const written = row.slice(0, x) + (inserts ? character : this.#struck(row.charAt(x), character));
      state.rows = rows.with(y, written + (inserts ? row.slice(x, -1) : row.slice(x + 1)));
      if (x + 1 < columns || wraps) state.x++;
      if (state.x === columns && !this.#entry.flag("xenl")) wrap();
    }
    return state;
  }

  /** What a cell shows after a character is written over another. */
  #struck(old: string, character: string): string {
    if (!this.#entry.flag("os") || old === " " || old === character) return character;
    if (character !== " ") return JUNK;
    return this.#entry.flag("eo") ? " " : old;
  }

  #learnCounted(several: string, one: string, effect: (state: State, n: number) => ReturnType<Effect>): void {
    if (one) this.#learn(one, (state) => effect(state, 1));
    for (let n = 1; n <= this.#size.columns; n++) this.#learn(several, (state) => effect(state, n), n);
  }

  #learn(name: string, effect: Effect, ...parameters: number[]): void {
    const format = this.#entry.string(name);
    if (!format) return;
    const bare = stripPadding(format);
    this.#add(parameters.length > 0 ? tparm(bare, ...parameters) : bare, effect);
    const padded = name === "cup" && withPad(this.#entry, format);
    if (padded) this.#add(tparm(padded, ...parameters), effect);
  }

  #add(bytes: string, effect: Effect): void {
    this.#effects.set(bytes, [...(this.#effects.get(bytes) ?? []), effect]);
    this.#longest = Math.max(this.#longest, bytes.length);
  }
}
