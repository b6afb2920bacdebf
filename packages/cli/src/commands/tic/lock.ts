import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { CommandError } from "../../command.ts";
import { oneLine } from "../../io.ts";
import { codeOf } from "../../system-error.ts";
import { hasEnded } from "./owner.ts";

const PATIENCE_MS = 30_000;
const POLL_MS = 25;
/** A lock is empty for an instant as it is made, and stays so if its maker is killed just then. */
const EMPTY_LOCK_MS = 2000;

/** Runs `work` while holding a file with our process id in it, so that two updates cannot lose each other's entries. */
export async function withLock(lock: string, work: () => void): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  let fd = tryToCreate(lock);
  for (; fd === undefined; fd = tryToCreate(lock)) {
    if (Date.now() > deadline) {
      throw new CommandError(`another tic holds ${oneLine(lock)}. If none is running, remove that file.`);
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
    if (pid === "") return Date.now() - fs.statSync(lock).mtimeMs > EMPTY_LOCK_MS;
    // A holder that ended well has removed its lock, and the one that is there now may be another's.
    return hasEnded(Number(pid)) && fs.readFileSync(lock, "utf8") === pid;
  } catch (error) {
    if (codeOf(error) === "ENOENT") return false;
    throw error;
  }
}
