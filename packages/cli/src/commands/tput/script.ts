import { CommandError } from "../../command.ts";
import type { Io } from "../../io.ts";
import { USAGE } from "./status.ts";

const BYTE_ORDER_MARKS: Readonly<Record<string, string>> = { fffe: "utf-16le", feff: "utf-16be" };

/** The lines of a script for -S, each as soon as it is whole. */
export async function* readLines(input: Io["stdin"]): AsyncGenerator<string> {
  let rest = "";
  let number = 0;
  for await (const chunk of asUtf8(input)) {
    if (chunk.length === 0) continue;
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

/** Windows PowerShell saves text as UTF-16, with a byte-order mark. Anything else is passed on as it is. */
async function* asUtf8(input: Io["stdin"]): AsyncGenerator<Uint8Array> {
  let start: Buffer | undefined = Buffer.alloc(0);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (let chunk of input) {
    if (start) {
      chunk = start = Buffer.concat([start, chunk]);
      if (start.length < 2) continue;
      const encoding = BYTE_ORDER_MARKS[start.toString("hex", 0, 2)];
      if (encoding) decoder = new TextDecoder(encoding);
      start = undefined;
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
  yield start ?? Buffer.from(decoder?.decode() ?? "");
}

/** A code page cannot be told from its bytes, and a guess would send the terminal the wrong text. */
function decode(line: string, number: number): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(Buffer.from(line, "latin1"));
  } catch {
    throw new CommandError(`line ${number} of the input is not UTF-8. Save it as UTF-8.`, USAGE);
  }
}
