// A database is written whole beside the old one, and then renamed over it.
import fs from "node:fs";
import { dirname } from "node:path";
import { type Entry, encodeDatabase, readDatabase } from "@tinfo/terminfo-db";
import { CommandError } from "../../command.ts";
import { oneLine } from "../../io.ts";
import { codeOf } from "../../system-error.ts";
import { flush } from "./flush.ts";
import { withLock } from "./lock.ts";

/** How the formats start that we read but do not write. The system that owns such a file could not read ours. */
const READ_ONLY_FORMATS = { "\0\x06\x15a": "the format of Berkeley DB 1.85", NBCD: "NetBSD's format" };

export async function updateDatabase(target: string, entries: Entry[]): Promise<void> {
  fs.mkdirSync(dirname(target), { recursive: true });
  // A link stays a link.
  const path = fs.existsSync(target) ? fs.realpathSync(target) : target;
  await withLock(`${path}.tic-lock`, () => {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) throw new CommandError(`${oneLine(path)} is not a regular file.`);
    // An empty file is what mktemp leaves.
    const kept = old?.size ? readWritable(path) : [];
    replace(path, encodeDatabase(kept.concat(entries)), old);
  });
  await flush([dirname(path)]);
}

function readWritable(path: string): Entry[] {
  const start = Buffer.alloc(4);
  withFile(path, "r+", (fd) => fs.readSync(fd, start));
  const format = Object.entries(READ_ONLY_FORMATS).find(([magic]) => magic === start.toString("latin1"))?.[1];
  if (format === undefined) return readDatabase(path);
  throw new CommandError(
    `${oneLine(path)} is in ${format}, which tinfo can read but not write. Choose another location with -o.`,
  );
}

function replace(path: string, bytes: Uint8Array, old: fs.Stats | undefined): void {
  const temporary = `${path}.tic-new`;
  fs.rmSync(temporary, { force: true });
  try {
    withFile(temporary, "wx", (fd) => {
      if (old) copyAccess(fd, old);
      fs.writeFileSync(fd, bytes);
      fs.fsyncSync(fd);
    });
    fs.renameSync(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function copyAccess(fd: number, { mode, uid, gid }: fs.Stats): void {
  fs.fchmodSync(fd, mode);
  try {
    fs.fchownSync(fd, uid, gid);
  } catch (error) {
    // Only root may give a file away.
    if (codeOf(error) !== "EPERM") throw error;
  }
}

function withFile(path: string, flags: string, use: (fd: number) => void): void {
  const fd = fs.openSync(path, flags);
  try {
    use(fd);
  } finally {
    fs.closeSync(fd);
  }
}
