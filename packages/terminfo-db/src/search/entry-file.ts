import { MAX_ENTRY_SIZE, tooLarge } from "../compiled/format.ts";
import { decodeEntry } from "../compiled/parse.ts";
import type { Entry } from "../entry.ts";
import { quote, TerminfoError } from "../errors.ts";

export type FileSystem = typeof import("node:fs");

let scratch: Uint8Array | undefined;

/** Deno throws here when it has no permission to read. */
export function pathExists(fs: FileSystem, path: string): boolean {
  try {
    return fs.existsSync(path);
  } catch {
    return false;
  }
}

export function readEntryFile(fs: FileSystem, path: string): Entry {
  return withRegularFile(fs, path, (fd, size) => {
    if (size > MAX_ENTRY_SIZE) throw tooLarge("The file", size, path);
    scratch ??= new Uint8Array(MAX_ENTRY_SIZE);
    const bytes = scratch;
    const length = systemCall(path, () => fs.readSync(fd, bytes, 0, size, 0));
    return decodeEntry(bytes.subarray(0, length), { kind: "file", path });
  });
}

/** Opens a file for the length of `use`, turning every failure of the system into a `TerminfoError`. */
export function withRegularFile<T>(fs: FileSystem, path: string, use: (fd: number, size: number) => T): T {
  // Without O_NONBLOCK, opening a FIFO waits for a writer.
  const flags = fs.constants.O_RDONLY | fs.constants.O_NONBLOCK | fs.constants.O_NOCTTY;
  const fd = systemCall(path, () => fs.openSync(path, flags));
  try {
    const stats = systemCall(path, () => fs.fstatSync(fd));
    if (!stats.isFile()) throw unreadable(path, "it is not a regular file");
    return use(fd, stats.size);
  } finally {
    fs.closeSync(fd);
  }
}

/** Wraps the call alone, so that an error from the user's `decodeText` is not taken for the system's. */
export function systemCall<T>(path: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    const { code, name } = error as NodeJS.ErrnoException;
    throw unreadable(path, code ?? name);
  }
}

export function unreadable(file: string, reason: string): TerminfoError {
  return new TerminfoError("UNREADABLE", `${quote(file)} cannot be read: ${reason}.`, { file });
}
