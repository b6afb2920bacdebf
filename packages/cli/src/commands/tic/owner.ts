import fs from "node:fs";
import { codeOf } from "../../system-error.ts";

/**
 * Whether the tic that left a lock or a half-written folder is gone. Its number says nothing if it is missing, or is our
 * own: in a container each run has the same one. Then it is gone if `path` has lain untouched for `longestMs`.
 */
export function isLeftOver(path: string, pid: string, longestMs: number): boolean {
  if (/^[1-9]\d{0,8}$/.test(pid) && Number(pid) !== process.pid) return hasEnded(Number(pid));
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  return stats !== undefined && Math.abs(Date.now() - stats.mtimeMs) > longestMs;
}

/** Signal 0 only asks. */
function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}
