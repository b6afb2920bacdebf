import { MAX_ENTRY_SIZE, tooLarge } from "../compiled/format.ts";
import { decodeEntry } from "../compiled/parse.ts";
import type { Entry } from "../entry.ts";
import { quote, TerminfoError } from "../errors.ts";

export type FileSystem = typeof import("node:fs");

let scratch: Uint8Array | undefined;

export function readEntryFile(fs: FileSystem, path: string): Entry {
  return withRegularFile(fs, path, (fd, size) => {
    if (size > MAX_ENTRY_SIZE) throw tooLarge("The file", size, path);
    scratch ??= new Uint8Array(MAX_ENTRY_SIZE);
    const length = fs.readSync(fd, scratch, 0, size, 0);
    return decodeEntry(scratch.subarray(0, length), { kind: "file", path });
  });
}

/** Opens a file for the length of `use`, turning every failure of the system into a `TerminfoError`. */
export function withRegularFile<T>(fs: FileSystem, path: string, use: (fd: number, size: number) => T): T {
  let fd: number | undefined;
  try {
    // Without O_NONBLOCK, opening a FIFO waits for a writer.
    fd = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK | fs.constants.O_NOCTTY);
    const stats = fs.fstatSync(fd);
    if (!stats.isFile()) throw unreadable(path, "it is not a regular file");
    return use(fd, stats.size);
  } catch (error) {
    const isSystemError = error instanceof Error && !(error instanceof TerminfoError) && "code" in error;
    throw isSystemError ? unreadable(path, String(error.code)) : error;
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}

function unreadable(file: string, reason: string): TerminfoError {
  return new TerminfoError("UNREADABLE", `${quote(file)} cannot be read: ${reason}.`, { file });
}
