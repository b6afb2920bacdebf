import { createProgram, type Program } from "./program.ts";

const MAX_FORMATS = 1024;
const MAX_BYTES = 65_536;

const programs = /* @__PURE__ */ new Map<string, Program>();
let bytes = 0;

/** The program for a format, compiled once. A full cache is emptied, so that a hit needs no bookkeeping. */
export function programFor(format: string): Program {
  return programs.get(format) ?? remember(format, createProgram(format));
}

function remember(format: string, program: Program): Program {
  bytes += format.length;
  if (programs.size === MAX_FORMATS || bytes > MAX_BYTES) {
    programs.clear();
    bytes = format.length;
  }
  programs.set(format, program);
  return program;
}
