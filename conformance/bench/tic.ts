// Whole processes, Node's start included, compiling every installed entry from one file into a new tree.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../harness/oracle.ts";
import { BIN, installedSource, theirs } from "../oracles/tools.ts";
import { type Contestant, printRaces, printTarget, race } from "./measure.ts";

const folder = scratchFolder();
const source = installedSource("-x");

/** The source several times over, each copy with names of its own. */
function sourceFile(copies: number): string {
  const renamed = (copy: number): string =>
    source.replace(/^[^#\s].*/gm, (names) => names.replaceAll("|", `.${copy}|`));
  const path = join(folder, `${copies}.ti`);
  writeFileSync(
    path,
    copies === 1 ? source : Array.from({ length: copies }, (_, copy) => renamed(copy)).join(""),
    "latin1",
  );
  return path;
}

function compiling(program: string[], file: string): Contestant {
  return () => {
    const target = mkdtempSync(join(folder, "tree-"));
    const start = process.hrtime.bigint();
    const { status, stderr } = theirs([...program, "-x", "-o", target, file]);
    const elapsed = Number(process.hrtime.bigint() - start);
    if (status !== 0) throw new Error(stderr);
    rmSync(target, { recursive: true });
    return elapsed;
  };
}

const TINFO = [process.execPath, BIN, "tic"];
const [once, tenfold] = [sourceFile(1), sourceFile(10)];
const times = race({
  tinfo: compiling(TINFO, once),
  ncurses: compiling(["tic"], once),
  "tinfo, ten times the source": compiling(TINFO, tenfold),
});
printRaces({ [`${(source.length / 1e6).toFixed(1)} MB`]: times });
printTarget("Time over ncurses'", times.tinfo / times.ncurses, "at most", 2);
printTarget(
  "Time for ten times the source",
  times["tinfo, ten times the source"] / times.tinfo,
  "at most",
  12,
);
