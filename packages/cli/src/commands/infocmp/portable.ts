import { boolnames, type Capability, numnames, strnames } from "@tinfo/terminfo-db";

const NAMES = { flag: boolnames, number: numnames, string: strnames };

/** Where a standard capability lies, counting from the first of its kind that System V lacks. Negative if it has it. */
export function placeBeyondPortable({ kind, name }: Capability): number {
  return NAMES[kind].indexOf(name) - NAMES[kind].findIndex((other) => other.startsWith("OT"));
}
