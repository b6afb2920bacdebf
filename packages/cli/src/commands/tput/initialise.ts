// The strings of `init` and `reset`, in the order of "Tabs and Initialization" in terminfo(5).
import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import type { Terminal } from "@tinfo/terminfo-db";
import { tparm } from "@tinfo/tparm";
import type { Writer } from "@tinfo/tputs";
import { CommandError, systemStatus } from "../../command.ts";
import type { Io } from "../../io.ts";

const MAX_FILE_SIZE = 1 << 20;

/** Returns whether the entry had anything to send. */
export function sendInitialisation(writer: Writer, io: Io, reset: boolean): boolean {
  const { entry } = writer.terminal;
  const choose = (forReset: string, forInit: string): string | undefined =>
    (reset ? entry.string(forReset) : undefined) ?? entry.string(forInit);
  const program = entry.string("iprog");
  if (program !== undefined) {
    writer.flush();
    const { stdout } = spawnSync(program, {
      shell: true,
      stdio: ["inherit", "pipe", "inherit"],
      env: io.env,
    });
    writer.bytes(stdout?.toString("latin1") ?? "");
  }
  const [first, second, third] = [1, 2, 3].map((place) => choose(`rs${place}`, `is${place}`));
  writer.capability(first).capability(second);
  const layout = marginStrings(writer.terminal).concat(tabStrings(writer.terminal));
  for (const bytes of layout) writer.capability(bytes);
  const file = choose("rf", "if");
  if (file !== undefined) writer.bytes(readInitFile(file));
  writer.capability(third);
  return [first, second, ...layout, file, third].some((part) => part !== undefined);
}

function marginStrings({ entry, columns }: Terminal): string[] {
  const { mgc, smglr, smglp, smgrp, smgl, smgr, cuf, cr = "\r" } = entry.caps;
  const last = columns - 1;
  if (mgc !== undefined) return [mgc];
  if (smglr !== undefined) return [tparm<string>(smglr, 0, last)];
  if (smglp !== undefined && smgrp !== undefined)
    return [tparm<string>(smglp, 0), tparm<string>(smgrp, last)];
  if (smgl === undefined || smgr === undefined) return [];
  return [cr, smgl, cuf === undefined ? " ".repeat(last) : tparm(cuf, last), smgr, cr];
}

function tabStrings({ entry, columns }: Terminal): string[] {
  const { it: spacing, tbc, hts, cr = "\r" } = entry.caps;
  if (spacing === undefined || spacing === 8 || tbc === undefined || hts === undefined) return [];
  if (spacing <= 1) return [cr, tbc];
  const strings = [cr, tbc];
  for (let column = spacing; column < columns; column += spacing) strings.push(" ".repeat(spacing), hts);
  return [...strings, cr];
}

function readInitFile(path: string): string {
  try {
    const stats = statSync(path);
    if (stats.isFile() && stats.size <= MAX_FILE_SIZE) return readFileSync(path, "latin1");
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new CommandError(message, systemStatus(code));
  }
  throw new CommandError(`${path} is not a regular file of at most 1 MiB.`, systemStatus("EINVAL"));
}
