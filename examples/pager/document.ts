// Reads what the pager is to show, from a file or a pipe.
import { isUtf8 } from "node:buffer";
import { readFile } from "node:fs/promises";
import { basename, resolve } from "node:path";
import { buffer } from "node:stream/consumers";

export interface Document {
  readonly title: string;
  readonly text: string;
}

const ENCODING_BY_MARK: Record<string, string> = { fffe: "utf-16le", feff: "utf-16be" };

export async function readDocument(path: string): Promise<Document> {
  // npm runs a script in the project's root, and says in INIT_CWD where the user was.
  const file = resolve(process.env.INIT_CWD ?? ".", path);
  return decode(basename(file), await readFile(file));
}

export async function readStandardInput(): Promise<Document> {
  return decode("standard input", await buffer(process.stdin));
}

function decode(title: string, bytes: Buffer): Document {
  const encoding = ENCODING_BY_MARK[bytes.toString("hex", 0, 2)];
  const text = new TextDecoder(encoding).decode(bytes);

  // Nothing in a file says which code page it is in, so the reader is told, and we do not guess.
  const isReadable = (encoding !== undefined || isUtf8(bytes)) && !text.includes("\0");
  return { title: isReadable ? title : `${title} (not UTF-8: convert it with iconv)`, text };
}
