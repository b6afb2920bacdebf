import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { CommandError } from "../../command.ts";
import { oneLine } from "../../io.ts";
import { codeOf } from "../../system-error.ts";
import { isLeftOver } from "./owner.ts";

const PATIENCE_MS = 30_000;
const POLL_MS = 25;
/** An update of the whole of ncurses' database holds the lock for a fraction of this. */
const LONGEST_HOLD_MS = 3000;

/** Runs `work` while holding a file with our process id in it, so that two updates cannot lose each other's entries. */
export async function withLock(lock: string, work: () => void): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  let fd = tryToCreate(lock);
  for (; fd === undefined; fd = tryToCreate(lock)) {
    if (Date.now() > deadline) {
      throw new CommandError(
        `another tic process holds the lock file ${oneLine(lock)}. If no tic is running, remove that file.`,
      );
    }
    if (isAbandoned(lock)) fs.rmSync(lock, { force: true });
    else await setTimeout(POLL_MS);
  }
  try {
    fs.writeSync(fd, String(process.pid));
    work();
  } finally {
    fs.closeSync(fd);
    fs.rmSync(lock, { force: true });
  }
}

function tryToCreate(lock: string): number | undefined {
  try {
    return fs.openSync(lock, "wx");
  } catch (error) {
    if (codeOf(error) === "EEXIST") return undefined;
    throw error;
  }
}

function isAbandoned(lock: string): boolean {
  try {
    const pid = fs.readFileSync(lock, "utf8");
    // A holder that ended well has removed its lock, and the one that is there now may be another's.
    return isLeftOver(lock, pid, LONGEST_HOLD_MS) && fs.readFileSync(lock, "utf8") === pid;
  } catch (error) {
    if (codeOf(error) === "ENOENT") return false;
    throw error;
  }
}
