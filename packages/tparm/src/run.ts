import { toValue } from "./arguments.ts";
import { binary, unary } from "./operators.ts";
import { asNumber, type Formatter, type Value } from "./printf.ts";
import type { Program } from "./program.ts";
import {
  BINARY,
  CHARACTER,
  CONSTANT,
  DECIMAL,
  END,
  FIRST_VARIABLE,
  INCREMENT,
  NOWHERE,
  PRINT,
  PUSH,
  REGISTER,
  SET_REGISTER,
  SET_STATIC,
  STACK,
  type Step,
  TEST,
  UNARY,
} from "./step.ts";

/** ncurses drops a push beyond this depth. */
const STACK_SIZE = 20;

// All runs share these, to allocate nothing. That is safe: a run calls no code of the user's.
const stack: Value[] = /* @__PURE__ */ Array(STACK_SIZE).fill(0);
const registers: Value[] = /* @__PURE__ */ Array(FIRST_VARIABLE + 26).fill(0);

/** Looking up a small number is faster than converting it. */
const DECIMALS = /* @__PURE__ */ Array.from({ length: 256 }, (_: unknown, number: number) => `${number}`);

/** Expands a program to a byte string. */
export function run(program: Program, args: readonly unknown[], statics: Int32Array): string {
  const { kinds, stacked, leavesValues } = program;
  for (let index = 0; index < kinds.length; index++) {
    registers[index] = toValue(args[index], kinds[index], index);
  }
  let depth = 0;
  for (; depth < stacked; depth++) stack[depth] = registers[stacked - 1 - depth] as Value;

  let output = "";
  let beforeNul: string | undefined;
  let incremented = false;
  for (let step = program.first; ; ) {
    // A short cut, for when neither text nor the depth of the stack can affect a test.
    if (depth === 0 && !leavesValues) {
      while (step.plainTest) step = (registers[step.from] === 0 ? step.otherwise : step.next) as Step;
    }
    const current = step;
    const { literal, source, from, action, detail } = current;
    step = current.next as Step;
    if (literal.length > 0) output = output.length > 0 ? output + literal : literal;

    let value: Value = 0;
    if (source !== NOWHERE) {
      if (source !== STACK && depth >= 0 && depth < STACK_SIZE) {
        value =
          source === REGISTER
            ? (registers[from] as Value)
            : source === CONSTANT
              ? from
              : (statics[from] as number);
      } else if (depth > 0) {
        value = stack[--depth] as Value;
      } else if (detail === 115 /* s */ || detail === 108 /* l */) {
        // In ncurses these sink below an empty stack, where pushes are lost until a number is popped.
        if (source === STACK) depth--;
      } else if (action !== PUSH) {
        depth = 0;
      }
    }
    const number = asNumber(value);

    switch (action) {
      case TEST:
        if (number === 0) step = current.otherwise as Step;
        continue;
      case DECIMAL:
        output += number >= 0 && number < 256 ? (DECIMALS[number] as string) : `${number}`;
        continue;
      case END:
        if (leavesValues) {
          stack.fill(0);
          registers.fill(0);
        }
        return beforeNul ?? output;
      case INCREMENT:
        // Only the first `%i` counts. In a termcap-style format it also overwrites the bottom of the stack,
        // which swaps the two arguments.
        for (let index = 0; index < 2 && !incremented; index++) {
          const parameter = registers[index];
          if (typeof parameter === "number") registers[index] = (parameter + 1) | 0;
          if (stacked >= 0) stack[index] = registers[index] as Value;
        }
        incremented = true;
        continue;
      case CHARACTER:
        // A C string cannot hold NUL. ncurses sends 0 as 128, but any other multiple of 256 ends its result.
        if (number && !(number & 255)) beforeNul ??= output;
        output += String.fromCharCode(number & 255 || 128);
        continue;
      case PRINT:
        output += (current.print as Formatter)(value);
        continue;
      case SET_REGISTER:
        registers[detail] = number;
        continue;
      case SET_STATIC:
        statics[detail] = number;
        continue;
      case UNARY:
        value = unary(detail, value);
        break;
      case BINARY:
        value = binary(detail, depth > 0 ? asNumber(stack[--depth] as Value) : 0, number);
    }
    // What is left is PUSH, and the result of an operator.
    if (depth >= 0) stack[depth] = value;
    depth++;
  }
}
