// Checks on what users pass to the methods of windows and screens.
import { CursesError } from "./errors.ts";

/** A method's arguments, with or without a place to move to first. */
export type At<Rest extends unknown[]> = Rest | [y: number, x: number, ...Rest];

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

/** A line or column that may be outside a window, but not so far that counting from it would be inexact. */
export function position(name: string, value: unknown): number {
  return Math.min(Math.max(integer(name, value), -(2 ** 48)), 2 ** 48);
}

export function checkOptions(options: unknown, example: string): void {
  if (typeof options !== "object" || options === null) {
    throw invalid(`Options must be an object such as ${example}`, options);
  }
}

export function checkEnvironment(env: unknown = {}): void {
  if (typeof env !== "object" || env === null)
    throw invalid("env must be an object such as process.env", env);
}

/** What `setTimeout` can count. */
const LONGEST_WAIT = 0x7fffffff;

export function checkWait(name: string, ms: number): void {
  if (typeof ms === "number" && ms >= 0 && ms <= LONGEST_WAIT) return;
  throw new CursesError("INVALID_ARGUMENT", `${name} must be from 0 to ${LONGEST_WAIT} milliseconds.`);
}

export function text(value: unknown): string {
  if (typeof value !== "string")
    throw invalid("The text, which comes after any y and x, must be a string", value);
  return value;
}
