// What the first release promised. The programs in promise/ were written against commit 507db42, and its tic wrote the
// tree and the database in promise/written from the source beside them. Never edit either to make this suite pass.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { encodeEntry, loadEntry } from "@tinfo/terminfo-db";
import { ask, scratchFolder } from "../harness/oracle.ts";
import { CHECKOUT, shell, tool } from "../harness/shell.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { tinfo } from "../harness/tinfo.ts";
import releasedExports from "../promise/exports.json" with { type: "json" };

const FOLDER = join(CHECKOUT, "conformance/promise");
const WRITTEN = join(FOLDER, "written");

export default async function promise(report: Report): Promise<void> {
  const programs = readdirSync(FOLDER).filter((file) => file.endsWith(".ts"));
  const paths = programs.map((file) => join(FOLDER, file));
  const running = report.tally("programs for the first release that run");
  for (const path of paths) {
    const { ok, output } = shell(scratchFolder(), tool("tsx"), path);
    running.check(`${path}: ${output}`, ok);
  }

  const strictest = ["--strict", "--exactOptionalPropertyTypes", "--noImplicitOverride"];
  const flags = ["--ignoreConfig", "--noEmit", "--module", "nodenext", "--types", "node", ...strictest];
  const types = shell(FOLDER, tool("tsc"), ...flags, ...programs);
  report.tally("their types").check(types.output, types.ok);

  const kept = report.tally("its exports, with the values of its constants");
  for (const [owner, names] of Object.entries(releasedExports)) {
    const exported = await import(`@tinfo/${owner}`);
    for (const [name, was] of Object.entries(names))
      kept.equal(
        `${name} in ${owner}`,
        typeof was === "number" ? exported[name] : typeof exported[name],
        was,
      );
  }

  await checkWritten(report.tally("entries that its tic wrote, beside those of ncurses' tic"));
}

async function checkWritten(tally: Tally): Promise<void> {
  const scratch = scratchFolder();
  const reference = join(scratch, "reference");
  ask("tic", ["-x", "-o", reference, join(WRITTEN, "source.ti")]);
  const addition = join(scratch, "addition.ti");
  writeFileSync(addition, "added|a later entry,\n\tcols#7,\n");

  for (const place of ["tree", "terminfo.db"]) {
    const updated = join(scratch, place);
    cpSync(join(WRITTEN, place), updated, { recursive: true, verbatimSymlinks: true });
    tally.equal(`adding to ${place}`, (await tinfo(["tic", "-o", updated, addition])).status, 0);
    for (const location of [join(WRITTEN, place), updated]) {
      for (const name of ["plain", "simple", "direct", "long"]) {
        const bytes = Buffer.from(encodeEntry(loadEntry(name, { searchPath: [location] })));
        tally.equal(`${name} in ${location}`, bytes, readFileSync(join(reference, name.charAt(0), name)));
      }
    }
  }
}
