import { toValue } from "./arguments.ts";
import { binary, unary } from "./operators.ts";
import { asNumber, type Printer, type Value } from "./printf.ts";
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
  type Program,
  PUSH,
  REGISTER,
  SET_REGISTER,
  SET_STATIC,
  STACK,
  type Step,
  TEST,
  UNARY,
} from "./program.ts";

/** ncurses drops a push beyond this depth. */
const STACK_SIZE = 20;

// All runs share these, to allocate nothing. That is safe: a run calls no code of the user's.
const stack: Value[] = /* @__PURE__ */ Array(STACK_SIZE).fill(0);
const registers: Value[] = /* @__PURE__ */ Array(FIRST_VARIABLE + 26).fill(0);

/** Expands a program to a byte string. */
export function run(program: Program, args: readonly unknown[], statics: Int32Array): string {
  const { kinds, stacked } = program;
  for (let index = 0; index < kinds.length; index++) {
    registers[index] = toValue(args[index], kinds[index] as number, index);
  }
  let depth = 0;
  for (; depth < stacked; depth++) stack[depth] = registers[stacked - 1 - depth] as Value;

  let output = "";
  let beforeNul: string | undefined;
  let incremented = false;
  for (let step = program.first; ; ) {
    const { literal, source, from, action, detail } = step;
    output += literal;

    let value: Value = 0;
    if (source !== NOWHERE) {
      if (source === STACK || depth === STACK_SIZE) value = depth > 0 ? (stack[--depth] as Value) : 0;
      else if (source === REGISTER) value = registers[from] as Value;
      else value = source === CONSTANT ? from : (statics[from] as number);
    }
    const number = asNumber(value);

    switch (action) {
      case TEST:
        step = (number ? step.next : step.otherwise) as Step;
        continue;
      case DECIMAL:
        output += number;
        break;
      case END:
        if (program.leavesValues) {
          stack.fill(0);
          registers.fill(0);
        }
        return beforeNul ?? output;
      case PUSH:
        stack[depth++] = value;
        break;
      case BINARY: {
        const left = depth > 0 ? asNumber(stack[--depth] as Value) : 0;
        stack[depth++] = binary(detail, left, number);
        break;
      }
      case INCREMENT:
        // Only the first `%i` counts. In a termcap-style format it also overwrites the bottom of the stack,
        // which swaps the two arguments.
        for (let index = 0; index < 2 && !incremented; index++) {
          const parameter = registers[index];
          if (typeof parameter === "number") registers[index] = (parameter + 1) | 0;
          if (stacked >= 0) stack[index] = registers[index] as Value;
        }
        incremented = true;
        break;
      case CHARACTER:
        // A C string cannot hold NUL. ncurses sends 0 as 128, but any other multiple of 256 ends its result.
        if (number && !(number & 255)) beforeNul ??= output;
        output += String.fromCharCode(number & 255 || 128);
        break;
      case PRINT:
        output += (step.print as Printer)(value);
        break;
      case UNARY:
        stack[depth++] = unary(detail, value);
        break;
      case SET_REGISTER:
        registers[detail] = number;
        break;
      case SET_STATIC:
        statics[detail] = number;
    }
    step = step.next as Step;
  }
}
