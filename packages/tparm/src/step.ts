import type { Formatter } from "./printf.ts";

// Where a step gets its value.
export const NOWHERE = 0;
export const STACK = 1;
export const REGISTER = 2;
export const CONSTANT = 3;
export const STATIC = 4;

// What it does with the value. The actions from TEST on write nothing.
export const END = 0;
export const DECIMAL = 1;
export const PRINT = 2;
export const CHARACTER = 3;
export const TEST = 4;
export const INCREMENT = 5;
export const SET_REGISTER = 6;
export const SET_STATIC = 7;
export const PUSH = 8;
export const UNARY = 9;
export const BINARY = 10;

/** The registers are the nine parameters, then the dynamic variables `a` to `z`. */
export const FIRST_VARIABLE = 9;

/** Writes `literal`, fetches a value and acts on it: `;%p2%d` is one step. */
export interface Step {
  readonly literal: string;
  readonly source: number;
  /** The constant, or the index of the register or static variable, that `source` reads. */
  readonly from: number;
  readonly action: number;
  /** The index of the variable to set, or else the character code of the `%` code. */
  readonly detail: number;
  readonly print: Formatter | undefined;
  readonly next: Step | undefined;
  /** Where a `TEST` of 0 goes. */
  readonly otherwise: Step | undefined;
  /** Whether it does nothing but test a register. An `sgr` is mostly these. */
  readonly plainTest: boolean;
}

/** Every step is made here, so that all have one shape and the engine's property reads stay fast. */
export function createStep({
  literal = "",
  source = STACK,
  from = 0,
  action = END,
  detail = 0,
  print,
  next,
  otherwise,
}: Partial<Step>): Step {
  const plainTest = action === TEST && source === REGISTER && !literal;
  return { literal, source, from, action, detail, print, next, otherwise, plainTest };
}
