// The entries that need no database, built in or inline, against the installed ones.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Entry, encodeEntry, listEntries, loadEntry, parseEntry } from "@tinfo/terminfo-db";
import { ask, installedFiles, scratchFolder } from "../harness/oracle.ts";
import { CHECKOUT } from "../harness/shell.ts";
import type { Report } from "../harness/tally.ts";

const PACKAGE = join(CHECKOUT, "packages/terminfo-db");

/** Debian ships only the parts of these. */
const FOOT = `
foot|foot terminal emulator,
\tuse=xterm+256color2, use=foot+base,
foot-direct|foot with direct color,
\tuse=xterm+direct, use=foot+base,
`;

export default function builtin(report: Report): void {
  compareBuiltins(report);
  compareInline(report);
  checkShipping(report);
}

function compareBuiltins(report: Report): void {
  const tally = report.tally("built-in entries are ncurses' own, under every name");
  const folder = scratchFolder();
  ask("tic", ["-x", "-o", folder, "-"], FOOT);
  const entries = listEntries({ searchPath: [] });
  for (const name of ["rxvt", ...entries.flatMap((entry) => [entry.name, ...entry.aliases])]) {
    const [, path = ""] = /from file: (.*)/.exec(ask("infocmp", [name], "", { TERMINFO: folder })) ?? [];
    tally.check(name, readFileSync(path).equals(encodeEntry(loadEntry(name, { searchPath: [] }))));
  }
  report.note(`${entries.length} entries are built in`);
}

function compareInline(report: Report): void {
  const tally = report.tally("hex: and b64: from infocmp -Q hold the installed entry");
  const present = (entry: Entry): unknown[] =>
    entry.capabilities().filter(({ value }) => value !== undefined);
  const files = [...installedFiles()].filter(([name], index) => index % 60 === 0 || name === "xterm-direct");
  for (const [name, path] of files) {
    const expected = parseEntry(readFileSync(path));
    for (const form of ["-0 -Q1", "-0 -Q2", "-Q1", "-Q2", "-Q3"]) {
      const TERMINFO = ask("infocmp", ["-q", "-x", ...form.split(" "), name]);
      const entry = loadEntry(expected.name, { env: { TERMINFO } });
      tally.equal(`${name} ${form}`, [entry.origin.kind, present(entry)], ["inline", present(expected)]);
    }
  }
}

function checkShipping(report: Report): void {
  const tally = report.tally("the table is up to date, and ships with its notice");
  const generator = spawnSync("npx", ["tsx", "scripts/generate-builtins.ts", "--check"], { cwd: CHECKOUT });
  tally.check(`the generator's check: ${generator.stderr}`, generator.status === 0);
  const pack = execFileSync("npm", ["pack", "--dry-run", "--json", "--ignore-scripts"], { cwd: PACKAGE });
  const files: { path: string }[] = JSON.parse(String(pack))[0].files;
  tally.check(
    "NOTICE is in the tarball",
    files.some(({ path }) => path === "NOTICE"),
  );
  const dist = readFileSync(join(PACKAGE, "dist/index.js"), "utf8");
  const lines = readFileSync(join(PACKAGE, "NOTICE"), "utf8").split("\n");
  tally.equal(
    "lines of the notice that dist lacks",
    lines.filter((line) => !dist.includes(line)),
    [],
  );
}
