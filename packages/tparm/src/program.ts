import { findJumps } from "./jumps.ts";
import { createFormatter } from "./printf.ts";
import { readSignature, type Signature, TEXT } from "./signature.ts";
import {
  BINARY,
  CHARACTER,
  CONSTANT,
  createStep,
  DECIMAL,
  FIRST_VARIABLE,
  INCREMENT,
  NOWHERE,
  PRINT,
  PUSH,
  REGISTER,
  SET_REGISTER,
  SET_STATIC,
  STACK,
  STATIC,
  type Step,
  TEST,
  UNARY,
} from "./step.ts";
import { type Token, tokenize } from "./tokens.ts";

/** Each conditional doubles the copies that merging literals takes. This many cover a usual `sgr`. */
const MAX_COPIES = 1000;

/** A compiled format. It has no state, so all terminals can share it. */
export interface Program extends Signature {
  readonly first: Step;
  /** Whether a run leaves text or dynamic variables behind, to be wiped. */
  readonly leavesValues: boolean;
  /** Roughly its memory, in steps. */
  readonly size: number;
}

/** Compiles a format. Jumps go only forward, so working backward finds each target already built. */
export function createProgram(format: string): Program {
  const tokens = tokenize(format);
  const { kinds, stacked } = readSignature(tokens);
  const { pastEnd, pastElse } = findJumps(format);
  let copies = 0;

  // Joining strings is most of the cost of a run. So a literal moves forward, down both sides of each
  // conditional, to merge with the next thing written.
  const withLiteral = (literal: string, step: Step): Step =>
    createStep(
      step.action >= TEST && !step.literal && copies++ < MAX_COPIES
        ? {
            ...step,
            next: withLiteral(literal, step.next as Step),
            otherwise: step.otherwise && withLiteral(literal, step.otherwise),
          }
        : { ...step, literal: literal + step.literal },
    );

  const stepAt: Step[] = Array(format.length + 1).fill(createStep({ source: NOWHERE }));
  for (const token of tokens.reverse()) {
    const { start, end, code } = token;
    const literal = code === "%" ? code : token.literal;
    const next = stepAt[code === "e" ? (pastEnd[end] as number) : end] as Step;
    stepAt[start] = literal
      ? withLiteral(literal, next)
      : withCode(token, next, stepAt[pastElse[end] as number] as Step);
  }
  const leavesValues = kinds.includes(TEXT) || /P[a-z]/.test(format);
  return { kinds, stacked, first: stepAt[0] as Step, leavesValues, size: format.length + copies };
}

/** The step that carries out a `%` code and goes on to `next`. */
function withCode(token: Token, next: Step, otherwise: Step): Step {
  const { code, operand, modifiers } = token;
  const act = (action: number, more?: Partial<Step>): Step =>
    createStep({ action, detail: code.charCodeAt(0), next, ...more });
  // A value that the next step would pop at once goes straight to it.
  const push = (source: number, from: number): Step =>
    createStep({ ...(next.source === STACK ? next : act(PUSH)), source, from });
  const byte = operand.charCodeAt(0);

  if (code === "p" && /[1-9]/.test(operand)) return push(REGISTER, +operand - 1);
  if (code === "'") return push(CONSTANT, byte | 0);
  if (code === "{") return push(CONSTANT, readInteger(operand));
  if (/[gP]/.test(code) && /[a-z]/.test(operand)) {
    const register = FIRST_VARIABLE + byte - 97;
    return code === "g" ? push(REGISTER, register) : act(SET_REGISTER, { detail: register });
  }
  if (/[gP]/.test(code) && /[A-Z]/.test(operand)) {
    return code === "g" ? push(STATIC, byte - 65) : act(SET_STATIC, { detail: byte - 65 });
  }
  if (code === "d" && !modifiers) return act(DECIMAL);
  if (/[doxXs]/.test(code)) return act(PRINT, { print: createFormatter(token) });
  if (code === "c") return act(CHARACTER);
  if (code === "t") return act(TEST, { otherwise });
  if (code === "i") return act(INCREMENT, { source: NOWHERE });
  if (/[!~l]/.test(code)) return act(UNARY);
  if (/[-+*/m&|^=<>AO]/.test(code)) return act(BINARY);
  // `%?`, `%e` and `%;` only shape the jumps, and an unknown code does nothing.
  return next;
}

/** The digits of `%{nn}`, wrapping at 32 bits. */
function readInteger(operand: string): number {
  return (operand.match(/\d/g) ?? []).reduce((sum: number, digit: string) => (sum * 10 + +digit) | 0, 0);
}
