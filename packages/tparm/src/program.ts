import { findJumps } from "./jumps.ts";
import { createPrinter, type Printer } from "./printf.ts";
import { readSignature, type Signature, TEXT } from "./signature.ts";
import { type Token, tokenize } from "./tokens.ts";

// Where a step gets its value.
export const NOWHERE = 0;
export const STACK = 1;
export const REGISTER = 2;
export const CONSTANT = 3;
export const STATIC = 4;

// What it does with the value.
export const END = 0;
export const INCREMENT = 1;
export const PUSH = 2;
export const DECIMAL = 3;
export const PRINT = 4;
export const CHARACTER = 5;
export const TEST = 6;
export const SET_REGISTER = 7;
export const SET_STATIC = 8;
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
  /** The index of the variable to set, or the character code of the operator. */
  readonly detail: number;
  readonly print: Printer | undefined;
  readonly next: Step | undefined;
  /** Where a `TEST` of 0 goes. */
  readonly otherwise: Step | undefined;
}

/** A compiled format. It has no state, so all terminals can share it. */
export interface Program extends Signature {
  readonly first: Step;
  /** Whether a run leaves text or dynamic variables behind, to be wiped. */
  readonly leavesValues: boolean;
}

/** Compiles a format. Jumps go only forward, so working backward finds each target already built. */
export function createProgram(format: string): Program {
  const tokens = tokenize(format);
  const { kinds, stacked } = readSignature(tokens);
  const { pastEnd, pastElse } = findJumps(format);
  const steps: Step[] = Array(format.length + 1).fill(createStep({ source: NOWHERE, action: END }));
  for (const token of tokens.reverse()) {
    const { start, end, code } = token;
    const next = steps[code === "e" ? (pastEnd[end] as number) : end] as Step;
    steps[start] = prepend(token, next, steps[pastElse[end] as number] as Step);
  }
  return {
    kinds,
    stacked,
    first: steps[0] as Step,
    leavesValues: kinds.includes(TEXT) || /P[a-z]/.test(format),
  };
}

/** The step that does what `token` says and goes on to `next`. */
function prepend(token: Token, next: Step, otherwise: Step): Step {
  const { code, operand, modifiers } = token;
  const literal = code === "%" ? code : token.literal;
  if (literal) return createStep({ ...next, literal: literal + next.literal });

  const act = (action: number, detail?: number): Step => createStep({ action, detail, next, otherwise });
  // A value that the next step would pop at once goes straight to it.
  const push = (source: number, from: number): Step =>
    createStep({ ...(next.source === STACK ? next : act(PUSH)), source, from });
  const byte = operand.charCodeAt(0);

  if (code === "p" && /[1-9]/.test(operand)) return push(REGISTER, +operand - 1);
  if (code === "'") return push(CONSTANT, byte | 0);
  if (code === "{") return push(CONSTANT, readInteger(operand));
  if (/[gP]/.test(code) && /[a-z]/.test(operand)) {
    const register = FIRST_VARIABLE + byte - 97;
    return code === "g" ? push(REGISTER, register) : act(SET_REGISTER, register);
  }
  if (/[gP]/.test(code) && /[A-Z]/.test(operand)) {
    return code === "g" ? push(STATIC, byte - 65) : act(SET_STATIC, byte - 65);
  }
  if (code === "d" && !modifiers) return act(DECIMAL);
  if (/[doxXs]/.test(code)) return createStep({ action: PRINT, print: createPrinter(token), next });
  if (code === "c") return act(CHARACTER);
  if (code === "t") return act(TEST);
  if (code === "i") return createStep({ source: NOWHERE, action: INCREMENT, next });
  if (/[!~l]/.test(code)) return act(UNARY, code.charCodeAt(0));
  if (/[-+*/m&|^=<>AO]/.test(code)) return act(BINARY, code.charCodeAt(0));
  // `%?`, `%e` and `%;` only shape the jumps, and an unknown code does nothing.
  return next;
}

/** Every step is made here, so that all have one shape and the engine's property reads stay fast. */
function createStep({
  literal = "",
  source = STACK,
  from = 0,
  action = END,
  detail = 0,
  print,
  next,
  otherwise,
}: Partial<Step>): Step {
  return { literal, source, from, action, detail, print, next, otherwise };
}

/** The digits of `%{nn}`, wrapping at 32 bits. */
function readInteger(operand: string): number {
  return (operand.match(/\d/g) ?? []).reduce((sum: number, digit: string) => (sum * 10 + +digit) | 0, 0);
}
