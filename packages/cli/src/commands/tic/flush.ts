// A rename can reach the disk before the bytes do, and a power cut would then leave an empty file in a good one's place.
import fs from "node:fs";
import { promisify } from "node:util";
import { codeOf } from "../../system-error.ts";

/** The codes of file systems that have no flush, and of Windows, which has none for a folder. */
const CANNOT_FLUSH = ["EINVAL", "ENOTSUP", "ENOSYS", "EPERM", "EISDIR", "EACCES"];

/** Flushes that wait together share the file system's commits, which makes a whole database ten times as quick. */
const AT_ONCE = 32;

/** Flushes files, and folders with the names and links in them. */
export async function flush(paths: string[]): Promise<void> {
  const queue = paths.values();
  const work = async (): Promise<void> => {
    for (const path of queue) await flushOne(path);
  };
  // All are awaited, so that no file is still open when the caller clears up.
  for (const result of await Promise.allSettled(Array.from({ length: AT_ONCE }, work))) {
    if (result.status === "rejected") throw result.reason;
  }
}

async function flushOne(path: string): Promise<void> {
  let fd: number | undefined;
  try {
    // Windows flushes only what is open for writing.
    fd = fs.openSync(path, process.platform === "win32" ? "r+" : "r");
    await promisify(fs.fsync)(fd);
  } catch (error) {
    if (!CANNOT_FLUSH.includes(codeOf(error) ?? "")) throw error;
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}
