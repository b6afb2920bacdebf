// Checks on what users pass to a window's methods.
import { A_CHARTEXT } from "@tinfo/vid";
import { CursesError } from "../errors.ts";
import { HEAD } from "./cell.ts";
import type { CellStore } from "./store.ts";
import type { Attributes } from "./styles.ts";
import { isControl, MARK, TextReader } from "./text.ts";

/** One character as a string, or C's `chtype`: a byte with attributes and a pair, such as `ACS_HLINE | A_BOLD`. */
export type Character = string | number;

/** A method's arguments, with or without a place to move to first. */
export type At<Rest extends unknown[]> = Rest | [y: number, x: number, ...Rest];

/** A character and a style, as a cell holds them. */
export interface Glyph {
  readonly character: number;
  readonly style: number;
}

export function invalid(expected: string, value: unknown): CursesError {
  return new CursesError("INVALID_ARGUMENT", `${expected}, not ${show(value)}.`);
}

/** A value for a message, which may well be printed on a terminal. */
export function show(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return "an object";
  const shown = typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : String(value);
  return shown.replace(/[\0-\x1f\x7f-\x9f]/g, "?");
}

export function integer(name: string, value: unknown): number {
  if (!Number.isInteger(value)) throw invalid(`${name} must be a whole number`, value);
  return value as number;
}

export function checkOptions(options: unknown, example: string): void {
  if (typeof options !== "object" || options === null) {
    throw invalid(`Options must be an object such as ${example}`, options);
  }
}

export function text(value: unknown): string {
  if (typeof value !== "string")
    throw invalid("The text, which comes after any y and x, must be a string", value);
  return value;
}

/** Reads a `Character`, which may be a control character or a mark. */
export function glyph(store: CellStore, value: unknown, attributes?: Attributes): Glyph {
  const style = attributes === undefined ? 0 : store.styles.from(attributes);
  if (typeof value === "string") return { character: onlyCharacter(store, value), style };
  if (!Number.isInteger(value)) throw invalid("A character must be a string or a chtype", value);
  const own = store.styles.from(value as number);
  return { character: (value as number) & A_CHARTEXT, style: store.styles.over(style, own) };
}

/** Reads a `Character` that is to fill cells, as in a line or a background. 0 and undefined stand for `usual`. */
export function filler(store: CellStore, value: unknown, usual: number, attributes?: Attributes): Glyph {
  let found = glyph(store, value ?? 0, attributes);
  if (found.character === 0 && typeof value !== "string") {
    const fallback = glyph(store, usual);
    found = { character: fallback.character, style: store.styles.over(found.style, fallback.style) };
  }
  if (isControl(found.character) || found.character & (HEAD | MARK)) {
    throw invalid("A line or a background needs a printable character one column wide", value);
  }
  return found;
}

function onlyCharacter(store: CellStore, value: string): number {
  const reader = new TextReader(value, store);
  const character = value === "" ? undefined : reader.withMarks(reader.next());
  if (character === undefined || !reader.done) {
    throw invalid("Give one character here, and longer text to addstr", value);
  }
  return character;
}
