import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Environment } from "@tinfo/terminfo-db";
import { CommandError, UsageError } from "../../command.ts";
import { oneLine } from "../../io.ts";
import { isInline } from "../../search.ts";

/** The absolute path to write to: a hashed database if it ends in `.db`, and otherwise a directory tree. */
export function chooseTarget(named: string | undefined, env: Environment): string {
  // An unset variable in a script must not send entries to the current folder.
  if (named === "") throw new UsageError("-o needs a value.");
  const place = resolve(named ?? defaultPlace(env));
  if (place.endsWith(".db")) return place;
  // A database hides the folder of the same stem from every reader.
  if (existsSync(`${place}.db`)) return `${place}.db`;
  const netbsd = place.endsWith(".cdb") ? place : `${place}.cdb`;
  if (netbsd !== place && !existsSync(netbsd)) return place;
  throw new CommandError(
    `${oneLine(netbsd)} is in NetBSD's format, which is read but not written. Name another place with -o.`,
  );
}

function defaultPlace({ TERMINFO, HOME }: Environment): string {
  if (TERMINFO && !isInline(TERMINFO)) return TERMINFO;
  if (HOME) return join(HOME, ".terminfo");
  throw new CommandError("neither TERMINFO nor HOME names a place to write to. Name one with -o.");
}
