import { CommandError } from "../../command.ts";
import type { Io } from "../../io.ts";
import { USAGE } from "./status.ts";

/** The lines of a script for -S, each as soon as it is whole. */
export async function* readLines(input: Io["stdin"]): AsyncGenerator<string> {
  let rest = "";
  let number = 0;
  for await (const chunk of input) {
    const text = Buffer.from(chunk).toString("latin1");
    if (text.includes("\0")) {
      throw new CommandError("the input has NUL bytes. If it is UTF-16, save it as UTF-8.", USAGE);
    }
    const lines = (rest + text).split(/(?<=[\r\n])/);
    rest = /[\r\n]$/.test(text) ? "" : (lines.pop() as string);
    for (const line of lines) {
      yield decode(line, number + 1);
      if (line.endsWith("\n")) number++;
    }
  }
  yield decode(rest, number + 1);
}

/** A code page cannot be told from its bytes, and a guess would send the terminal the wrong text. */
function decode(line: string, number: number): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(Buffer.from(line, "latin1"));
  } catch {
    throw new CommandError(`line ${number} of the input is not UTF-8. Save it as UTF-8.`, USAGE);
  }
}
