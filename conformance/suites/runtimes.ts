// The built packages on Node, Bun and Deno, as one bundle, and in a browser. The first run installs the runtimes from npm.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createEntry, encodeDatabase } from "@tinfo/terminfo-db";
import headless from "@xterm/headless";
import { type BuildOptions, buildSync } from "esbuild";
import { ask, CLEAN_ENV, installedFiles, scratchFolder } from "../harness/oracle.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { runInBrowser } from "../runtimes/browser.ts";
import { exportedNames } from "../runtimes/exercise.ts";
import { install, RUNTIMES, type Runtime } from "../runtimes/install.ts";
import { readScreen, type Shown } from "../runtimes/read-screen.ts";

const ROOT = join(import.meta.dirname, "..");
const PROGRAM = join(ROOT, "runtimes/program.ts");
const SHOWN: Shown = { rows: { 4: "         héllo 世界" }, bold: true, color: 196 };

export default async function runtimes(report: Report): Promise<void> {
  const expected = { exports: exportedNames(), ...askNcurses() };
  const folder = scratchFolder();
  const database = join(folder, "terminfo.db");
  writeFileSync(database, encodeDatabase([createEntry("hashed|test")]));
  // The first imports the packages from node_modules. The second lies where there is none.
  const [program, bundle] = [join(ROOT, ".cache/program.mjs"), join(folder, "bundle.mjs")];
  build({ entryPoints: [PROGRAM], packages: "external", outfile: program, write: true });
  writeFileSync(bundle, build({ entryPoints: [PROGRAM], minify: true }));

  const check = async (label: string, runtime: Runtime, args: string[], found: object): Promise<void> => {
    const tally = report.tally(`${runtime.name} ${runtime.version}, ${label}`);
    const result = JSON.parse(run(runtime, [...args, database], folder));
    compare(tally, result.observed, expected);
    tally.equal("found on disk", result.found, found);
    const emulator = new headless.Terminal({ rows: 24, cols: 80, allowProposedApi: true });
    emulator.write(Uint8Array.from(result.drawn));
    tally.equal("the screen", await readScreen(emulator), SHOWN);
  };
  const onDisk = { tree: "file", database: "database" };
  for (const runtime of RUNTIMES) {
    const isDeno = runtime.name === "Deno";
    const start = isDeno ? ["run", "--no-prompt", "--no-lock", "--allow-read", "--allow-env"] : [];
    await check("the packages", runtime, [...start, program], onDisk);
    await check("one bundle", runtime, [...start, bundle], onDisk);
    if (!isDeno) continue;
    const nothing = { tree: "NO_DATABASE", database: "NO_DATABASE" };
    await check("with no permissions", runtime, ["run", "--no-prompt", bundle], nothing);
  }
  checkTreeShaking(report);
  await checkBrowser(report, expected);
}

function askNcurses(): Record<string, unknown> {
  const tput = (term: string, ...args: string[]): string => ask("tput", ["-T", term, ...args]);
  return {
    origin: "builtin",
    compiled: readFileSync(installedFiles().get("xterm-256color") as string).join(),
    inline: "inline",
    standIn: "xterm-256color",
    unknown: "NO_DATABASE",
    colors: Number(tput("xterm-256color", "colors")),
    cup: tput("xterm-256color", "cup", "4", "9"),
    setaf: tput("xterm-256color", "setaf", "196"),
    clear: tput("vt100", "clear"),
    cm: tput("vt52", "cup", "4", "9"),
    wrapped: ["héllo", "世界"],
    key: "up",
    piped: "plain",
    styled: `${tput("xterm-256color", "setaf", "196")}世界 \x1b[39m`,
    modes: tput("xterm-256color", "civis") + tput("xterm-256color", "cnorm"),
  };
}

function compare(tally: Tally, observed: Record<string, unknown>, expected: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(expected)) tally.equal(name, observed[name], value);
}

/** The neutral platform knows no module of Node's, so a static import of one fails the build. */
function build(options: BuildOptions): string {
  const defaults: BuildOptions = { bundle: true, format: "esm", platform: "neutral", write: false };
  return buildSync({ ...defaults, mainFields: ["module", "main"], ...options }).outputFiles?.[0]?.text ?? "";
}

function run(runtime: Runtime, args: string[], home: string): string {
  const env = { ...CLEAN_ENV, HOME: home, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", NO_COLOR: "1" };
  return execFileSync(install(runtime), args, { cwd: home, env, encoding: "utf8", timeout: 60_000 });
}

function checkTreeShaking(report: Report): void {
  const tally = report.tally("a bundle holds only what it imports");
  const marks = {
    "built-in entries": "xterm with 256 colors",
    notice: "Permission is hereby granted",
    "hashed readers": "NBCDB",
    "hashed writer": "encodeDatabase takes",
  };
  const expected = {
    parseEntry: [],
    loadEntry: ["built-in entries", "notice", "hashed readers"],
    readDatabase: ["hashed readers"],
    encodeDatabase: ["hashed writer"],
  };
  for (const [name, parts] of Object.entries(expected)) {
    const stdin = { contents: `export { ${name} } from "@tinfo/terminfo-db";`, resolveDir: ROOT };
    const code = build({ stdin, minify: true });
    const held = Object.entries(marks).flatMap(([part, mark]) => (code.includes(mark) ? [part] : []));
    tally.equal(name, held, parts);
    report.note(`${name} alone: ${code.length} bytes minified`);
  }
}

async function checkBrowser(report: Report, expected: Record<string, unknown>): Promise<void> {
  const { version, result } = await runInBrowser(build({ entryPoints: [join(ROOT, "runtimes/page.ts")] }));
  const tally = report.tally(`Chromium ${version}, driving xterm.js`);
  const { observed, found, screen, isEvalForbidden, nodeGlobals } = JSON.parse(result);
  compare(tally, observed, expected);
  tally.equal("found on disk", found, "NO_DATABASE");
  tally.equal("the screen", screen, SHOWN);
  tally.check("eval is forbidden", isEvalForbidden);
  tally.equal("polyfills", nodeGlobals, []);
}
