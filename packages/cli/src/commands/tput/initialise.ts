// `tput init` and `tput reset`, in the order of "Tabs and Initialization" in terminfo(5).
import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { constants } from "node:os";
import { tparm } from "@tinfo/tparm";
import type { Writer } from "@tinfo/tputs";
import { CommandError } from "../../command.ts";
import type { Io } from "../../io.ts";
import { SYSTEM_STATUS } from "./status.ts";

const MAX_FILE_SIZE = 1 << 20;

export function initialise(writer: Writer, io: Io, reset: boolean): void {
  const { entry, lines, columns } = writer.terminal;
  const size = io.stty(["size"]);
  if (size === undefined) {
    throw new CommandError("there is no terminal to set up.", SYSTEM_STATUS + constants.errno.ENXIO);
  }
  if (size.trim() === "0 0") io.stty(["rows", String(lines), "columns", String(columns)]);
  if (reset) io.stty(["sane"]);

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
  writer.capability(choose("rs1", "is1")).capability(choose("rs2", "is2"));
  clearMargins(writer);
  setTabStops(writer);
  const file = choose("rf", "if");
  if (file !== undefined) writer.bytes(readInitFile(file));
  writer.capability(choose("rs3", "is3"));
}

function clearMargins(writer: Writer): void {
  const { entry, columns } = writer.terminal;
  const { mgc, smglr, smglp, smgrp, smgl, smgr, cuf, cr = "\r" } = entry.caps;
  const last = columns - 1;
  if (mgc !== undefined) writer.capability(mgc);
  else if (smglr !== undefined) writer.capability(tparm<string>(smglr, 0, last));
  else if (smglp !== undefined && smgrp !== undefined) {
    writer.capability(tparm<string>(smglp, 0)).capability(tparm<string>(smgrp, last));
  } else if (smgl !== undefined && smgr !== undefined) {
    writer.capability(cr).capability(smgl);
    writer.capability(cuf === undefined ? " ".repeat(last) : tparm(cuf, last));
    writer.capability(smgr).capability(cr);
  }
}

function setTabStops(writer: Writer): void {
  const { entry, columns } = writer.terminal;
  const { it: spacing, tbc, hts, cr = "\r" } = entry.caps;
  if (spacing === undefined || spacing === 8 || tbc === undefined || hts === undefined) return;
  writer.capability(cr).capability(tbc);
  if (spacing <= 1) return;
  for (let column = spacing; column < columns; column += spacing)
    writer.text(" ".repeat(spacing)).capability(hts);
  writer.capability(cr);
}

function readInitFile(path: string): string {
  try {
    const stats = statSync(path);
    if (stats.isFile() && stats.size <= MAX_FILE_SIZE) return readFileSync(path, "latin1");
  } catch (error) {
    const { message, errno = -1 } = error as NodeJS.ErrnoException;
    throw new CommandError(message, SYSTEM_STATUS - errno);
  }
  throw new CommandError(
    `${path} is not a regular file of at most 1 MiB.`,
    SYSTEM_STATUS + constants.errno.EINVAL,
  );
}
