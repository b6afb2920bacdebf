import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { CommandError, UsageError } from "../../command.ts";
import { type Io, oneLine, warn } from "../../io.ts";
import { isInline } from "../../search.ts";
import { codeOf } from "../../system-error.ts";

/** The absolute path to write to: a hashed database if it ends in `.db`, and otherwise a directory tree. */
export function chooseTarget(named: string | undefined, io: Io): string {
  // An unset variable in a script must not send entries to the current folder.
  if (named === "") throw new UsageError("-o needs a value.");
  const place = resolve(named ?? defaultPlace(io));
  if (place.endsWith(".db")) return place;
  // A database hides the folder of the same stem from every reader.
  if (fs.existsSync(`${place}.db`)) return `${place}.db`;
  const netbsd = place.endsWith(".cdb") ? place : `${place}.cdb`;
  if (netbsd !== place && !fs.existsSync(netbsd)) return place;
  throw new CommandError(
    `${oneLine(netbsd)} is in NetBSD's format, which tinfo can read but not write. Choose another location with -o.`,
  );
}

/** Where entries go, and then where they would go without TERMINFO. */
export function knownTargets(named: string | undefined, io: Io): string[] {
  const { HOME } = io.env;
  return [
    ...new Set([chooseTarget(named, io), ...(HOME ? [chooseTarget(join(HOME, ".terminfo"), io)] : [])]),
  ];
}

function defaultPlace(io: Io): string {
  const { TERMINFO, HOME } = io.env;
  if (TERMINFO && !isInline(TERMINFO)) {
    // Some terminals point TERMINFO into their own installation.
    if (!HOME || isWritable(resolve(TERMINFO))) return TERMINFO;
    warn(
      io,
      "tic",
      `TERMINFO is set to ${TERMINFO}, which cannot be written to. ~/.terminfo is used instead.`,
    );
  }
  if (HOME) return join(HOME, ".terminfo");
  throw new CommandError("neither TERMINFO nor HOME gives a location to write to. Choose one with -o.");
}

/** Whether a path can be written to, or made. */
function isWritable(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return true;
  } catch (error) {
    return codeOf(error) === "ENOENT" && dirname(path) !== path && isWritable(dirname(path));
  }
}
