import { parseArgs } from "node:util";
import { type Command, type Flags, UsageError } from "./command.ts";
import { oneLine } from "./io.ts";

/** Reads arguments as getopt does: `-1x`, `-Tvt100`, flags among operands, and `--` to end them. */
export function parseFlags(args: string[], known: Command["flags"]): { operands: string[]; flags: Flags } {
  const takesValue = new Map([["--help", false]]);
  const options: Record<string, { type: "string" }> = {};
  for (const spelling of Object.keys(known)) {
    const [flag = "", value] = spelling.replace("[N]", "").split(" ");
    takesValue.set(flag, value !== undefined);
    if (value !== undefined) options[flag.replace(/^--?/, "")] = { type: "string" };
  }
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const flags = new Map<string, string>();
  /** The argument in which digits now belong to the flag before them. */
  let levelIndex: number | undefined;
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value, index } = token;
    if (index === levelIndex && /^-\d$/.test(rawName)) continue;
    levelIndex = `${rawName}[N]` in known ? index : undefined;
    if (!takesValue.has(rawName)) throw new UsageError(`${rawName} is not supported.`);
    if (takesValue.get(rawName) !== (value !== undefined)) {
      throw new UsageError(`${rawName} ${value === undefined ? "needs a" : "takes no"} value.`);
    }
    flags.delete(rawName);
    flags.set(rawName, value ?? "");
  }
  return { operands: positionals, flags };
}

/** Of flags that undo each other, the one that was given last. */
export function lastOf(flags: Flags, ...rivals: string[]): string | undefined {
  return [...flags.keys()].findLast((flag) => rivals.includes(flag));
}

export function numberFlag(flags: Flags, flag: string): number | undefined {
  const value = flags.get(flag);
  if (value === undefined) return undefined;
  if (!/^\d+$/.test(value)) throw new UsageError(`${flag} takes a whole number, not "${oneLine(value)}".`);
  return Number(value);
}
