// What each release promised. The programs in promise/ were written against commit 507db42, and those in promise/bf4071c
// against that commit. Each one's tic wrote the tree and the database in its written/, from the source beside them, and
// its exports.json has the names that were new in it. Never edit any of them to make this suite pass.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { encodeEntry, loadEntry } from "@tinfo/terminfo-db";
import { ask, scratchFolder } from "../harness/oracle.ts";
import { CHECKOUT, shell, tool } from "../harness/shell.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { tinfo } from "../harness/tinfo.ts";

interface Release {
  readonly commit: string;
  readonly folder: string;
  /** The flag that its tic was given, and the names that it wrote. */
  readonly ticFlag: string;
  readonly entries: readonly string[];
}

const RELEASES: readonly Release[] = [
  {
    commit: "507db42",
    folder: join(CHECKOUT, "conformance/promise"),
    ticFlag: "-x",
    entries: ["plain", "simple", "direct", "long"],
  },
  // For the source above, this tic writes the same bytes. Its own files have commented capabilities, and folders in hex.
  {
    commit: "bf4071c",
    folder: join(CHECKOUT, "conformance/promise/bf4071c"),
    ticFlag: "-a",
    entries: ["kept", "remembered", "Kept"],
  },
];

const SHARED_BY_PROGRAMS = "emulator.ts";

export default async function promise(report: Report): Promise<void> {
  for (const release of RELEASES) {
    const tally = (label: string): Tally => report.tally(`${release.commit}: ${label}`);
    const { folder } = release;
    const programs = readdirSync(folder).filter(
      (file) => /\.(ts|cjs)$/.test(file) && file !== SHARED_BY_PROGRAMS,
    );
    const running = tally("programs that run");
    for (const path of programs.map((file) => join(folder, file))) {
      const { ok, output } = shell(
        scratchFolder(),
        path.endsWith(".ts") ? tool("tsx") : process.execPath,
        path,
      );
      running.check(`${path}: ${output}`, ok);
    }
    checkTypes(tally("their types"), folder, programs);
    await checkExports(tally("its exports, with the values of its constants"), folder);
    await checkWritten(tally("entries that its tic wrote, beside those of ncurses' tic"), release);
  }
}

function checkTypes(tally: Tally, folder: string, programs: readonly string[]): void {
  const strictest = ["--strict", "--exactOptionalPropertyTypes", "--noImplicitOverride"];
  const sources = ["--allowImportingTsExtensions", "--allowJs", "--checkJs"];
  const flags = ["--ignoreConfig", "--noEmit", "--module", "nodenext", "--types", "node"];
  const { ok, output } = shell(folder, tool("tsc"), ...flags, ...strictest, ...sources, ...programs);
  tally.check(output, ok);
}

async function checkExports(tally: Tally, folder: string): Promise<void> {
  const released: Record<string, object> = JSON.parse(readFileSync(join(folder, "exports.json"), "utf8"));
  for (const [owner, names] of Object.entries(released)) {
    const exported = await import(`@tinfo/${owner}`);
    for (const [name, was] of Object.entries(names))
      tally.equal(
        `${name} in ${owner}`,
        typeof was === "number" ? exported[name] : typeof exported[name],
        was,
      );
  }
}

async function checkWritten(tally: Tally, { folder, ticFlag, entries }: Release): Promise<void> {
  const written = join(folder, "written");
  const scratch = scratchFolder();
  const reference = join(scratch, "reference");
  ask("tic", [ticFlag, "-o", reference, join(written, "source.ti")]);
  const addition = join(scratch, "addition.ti");
  writeFileSync(addition, "added|a later entry,\n\tcols#7,\n");

  for (const place of ["tree", "terminfo.db"]) {
    const updated = join(scratch, place);
    cpSync(join(written, place), updated, { recursive: true, verbatimSymlinks: true });
    tally.equal(`adding to ${place}`, (await tinfo(["tic", "-o", updated, addition])).status, 0);
    for (const location of [join(written, place), updated]) {
      for (const name of entries) {
        const bytes = Buffer.from(encodeEntry(loadEntry(name, { searchPath: [location] })));
        tally.equal(`${name} in ${location}`, bytes, readFileSync(join(reference, name.charAt(0), name)));
      }
    }
  }
}
