import { codeOf } from "../../system-error.ts";

/** Whether the process that left a lock or a half-written folder is gone. Signal 0 only asks. */
export function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}
