import { createReadStream } from "node:fs";
import { MAX_SOURCE_SIZE, type ParseOptions } from "@tinfo/terminfo-source";
import { type Io, print } from "./io.ts";
import { failure } from "./system-error.ts";

/** Reads a file, or for `-` standard input. It stops just past the limit, for the parser to refuse an endless input. */
export async function readSource(path: string, io: Io): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? io.stdin : createReadStream(path, { highWaterMark: 1 << 20 })) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_SOURCE_SIZE) break;
    }
  } catch (error) {
    throw failure(error, "read", nameOf(path));
  }
  return Buffer.concat(chunks);
}

/** Has the parser name the file in its messages, and print its warnings. */
export function reporting(path: string, io: Io): ParseOptions {
  return { file: nameOf(path), onWarning: ({ message }) => print(io.stderr, `${message}\n`) };
}

export function nameOf(path: string): string {
  return path === "-" ? "<stdin>" : path;
}
