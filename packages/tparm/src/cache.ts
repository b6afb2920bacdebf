import { createProgram, type Program } from "./program.ts";

/** In steps, of about 100 bytes each. A terminal needs one or two thousand. */
const CAPACITY = 100_000;

const programs = /* @__PURE__ */ new Map<string, Program>();
let used = 0;

/** The program for a format, compiled once. A full cache is emptied, so that a hit needs no bookkeeping. */
export function programFor(format: string): Program {
  let program = programs.get(format);
  if (!program) {
    program = createProgram(format);
    used += program.size;
    if (used > CAPACITY) {
      programs.clear();
      used = program.size;
    }
    programs.set(format, program);
  }
  return program;
}
